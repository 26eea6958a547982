import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import type { Enum } from '../../../core/enumeration';
import { QMargins } from '../../../core/QMargins';
import { QPoint } from '../../../core/QPoint';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { QPainter } from '../../../painting/QPainter';
import { cssClass, cssTemplate } from '../../../qss/cssRule';
import { inset } from '../../../style/alignment';
import { QStyleOptionDockWidget } from '../../../style/options/QStyleOptionDockWidget';
import { QStyle } from '../../../style/QStyle';
import { withChanges } from '../../../style/QStyleOption';
import { handleOf, useWidgetHandle } from '../../base/handle';
import { useControlled, useLatest } from '../../base/hooks';
import { mergeProps } from '../../base/mergeProps';
import { usePointerDrag } from '../../base/usePointerDrag';
import { POPUP_PROPS, usePopup } from '../../base/usePopup';
import { unlessEqual } from '../../base/unlessEqual';
import { useWidget, type Widget } from '../../base/useWidget';
import { defineWidget } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { QWIDGETSIZE_MAX, type ContainerHints, type ContentHints } from '../../geometry/hints';
import { perAxis } from '../../geometry/box';
import { sizeRange } from '../../geometry/sizeRange';
import { beforeServerLayout } from '../../server/serverLayout';
import { rootOf, useRelayout } from '../arrangement';
import { areaOfSide, sideOfArea, withDockSide } from '../mainWindow/places';
import type { FloatBox } from '../mainWindow/savedLayout';
import {
  useMainWindow,
  useMember,
  useMemberDrag,
  useMemberKey,
  useWindowValue,
} from '../mainWindow/useMember';
import { DockButton } from './DockButton';
import { DOCK_WIDGET, type QDockWidgetProps } from './dockProps';
import { floatBoxOf } from './floating';
import { leastTitleSize, type ButtonKind } from './titleSize';

const ROWS = /* @__PURE__ */ cssClass('grid-template-rows:auto minmax(0,1fr)');
const PART = /* @__PURE__ */ cssClass(
  'display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);min-height:0',
);
const TITLE = /* @__PURE__ */ cssTemplate(
  '&{user-select:none;touch-action:none;outline:0;cursor:default}&:focus-visible{outline:1px dotted;outline-offset:-1px}',
);
const GRIP = /* @__PURE__ */ cssClass(
  'position:absolute;right:0;bottom:0;width:12px;height:12px;z-index:2;cursor:nwse-resize;touch-action:none',
);
const FIRST_BOX: FloatBox = [48, 48, 256, 192];

const partOf = (dock: Widget, name: 'title' | 'body'): Element | null =>
  rootOf(dock).querySelector(`:scope>[data-dock-${name}]`);

function dockHints(
  content: ContentHints,
  body: Element | null,
  title: QSize,
  frame: number,
): ContainerHints {
  const item = body ? content.children(body).find(({ visible }) => visible) : undefined;
  const extents = item && perAxis((axis) => sizeRange(item, axis));
  const sizeOf = (which: 'min' | 'hint' | 'max'): QSize =>
    new QSize(
      Math.max(title.width(), extents?.[0][which] ?? 0) + 2 * frame,
      title.height() + (extents?.[1][which] ?? 0) + 2 * frame,
    );
  const unlimited = new QSize(QWIDGETSIZE_MAX, QWIDGETSIZE_MAX);
  return {
    sizeHint: sizeOf('hint'),
    minimumSizeHint: sizeOf('min'),
    maximumSizeHint: item && sizeOf('max').boundedTo(unlimited),
  };
}

/** A panel of a main window that the user can resize, close, float, and drag to another area or onto another panel. */
export const QDockWidget = /* @__PURE__ */ defineWidget(
  DOCK_WIDGET,
  function QDockWidget(given: QDockWidgetProps): ReactNode {
    const host = useMainWindow();
    const key = useMemberKey(given.objectName);
    const [isShown, setShown] = useControlled(
      given.visible,
      given.defaultVisible ?? true,
      given.onVisibilityChanged,
    );
    const [wantsFloat, setFloating, readFloating] = useControlled(
      given.floating,
      !!given.defaultFloating,
      given.onTopLevelChanged,
    );
    const isFloating = wantsFloat && !!host;
    const widget = useWidget(DOCK_WIDGET, { ...given, visible: isShown }, { isWindow: isFloating });
    const {
      windowTitle,
      area,
      tabifiedWith,
      splitWith,
      splitOrientation,
      defaultExtent,
      allowedAreas,
      features,
      titleBarWidget,
      ...more
    } = widget.props;
    const {
      defaultVisible: _a,
      floating: _b,
      defaultFloating: _c,
      onVisibilityChanged: _d,
      onTopLevelChanged: _e,
      ...others
    } = more;
    const { onDockLocationChanged, children, ...rest } = others;
    const { elementRef } = widget.controls;
    const [wantedBox, setBox] = useState(FIRST_BOX);
    const [least, setLeast] = useState([0, 0]);
    const [left, top, wantedWidth, wantedHeight] = wantedBox;
    const box: FloatBox = [
      left,
      top,
      Math.max(wantedWidth, least[0]!),
      Math.max(wantedHeight, least[1]!),
    ];
    useRelayout(widget, isFloating);
    const option = widget.option(QStyleOptionDockWidget);
    const { DockWidgetClosable, DockWidgetMovable, DockWidgetFloatable } = DOCK_WIDGET.enums;
    option.title = windowTitle;
    option.closable = !!(features & DockWidgetClosable);
    option.movable = !!(features & DockWidgetMovable);
    option.floatable = !!(features & DockWidgetFloatable) && !!host;

    const setFloatBox = (next: FloatBox | undefined): void => {
      if (next) setBox(next);
      setFloating(!!next);
    };
    const float = (floats: boolean): void => {
      if (floats !== readFloating())
        setFloatBox(floats ? floatBoxOf(elementRef.current!) : undefined);
      if (!floats) host?.model.raise(key);
    };
    const startSide = sideOfArea(area) ?? 'left';
    const viewAction = useMember(widget, host, {
      ...{ key, isShown, setShown, kind: 'dock', title: windowTitle, isClosable: option.closable },
      target: {
        side: startSide,
        tabWith: tabifiedWith,
        after: splitWith,
        axis: splitOrientation === Qt.Vertical ? 1 : 0,
      },
      allowedAreas: option.movable ? allowedAreas : 0,
      floatBox: isFloating ? box : undefined,
      setFloatBox: option.floatable ? setFloatBox : undefined,
    });
    const side = useWindowValue(host, (model) => model.sideOf(key));
    const isCovered = !!useWindowValue(host, (model) => model.isCovered(key));
    const model = host?.model;
    const takeExtent = useCallback(() => {
      if (
        defaultExtent &&
        model?.sideOf(key) === startSide &&
        model.places.docks[startSide].size === undefined
      )
        model.setPlaces(withDockSide(model.places, startSide, { size: Math.round(defaultExtent) }));
    }, [model, key, startSide, defaultExtent]);
    useLayoutEffect(takeExtent, [takeExtent]);
    beforeServerLayout(elementRef, takeExtent);
    const reported = useRef(side);
    const latest = useLatest(onDockLocationChanged);
    useEffect(() => {
      if (side && reported.current && side !== reported.current) latest.current?.(areaOfSide(side));
      reported.current = side;
    }, [side, latest]);
    useWidgetHandle(widget, {
      toggleViewAction: () => viewAction,
      setVisible: setShown,
      show: () => setShown(true),
      hide: () => setShown(false),
      raise: () => model?.raise(key),
      isFloating: readFloating,
      setFloating: float,
    });

    // Not as a prop: the attribute must outlast the closing of the popup.
    useLayoutEffect(() => {
      elementRef.current!.popover = isFloating ? POPUP_PROPS.popover : null;
    }, [isFloating, elementRef]);
    usePopup(elementRef, {
      open: isFloating && isShown,
      flips: false,
      placement: widget.layoutDirection() ? 'bottom-end' : 'bottom-start',
      anchor() {
        const { x, y } = elementRef.current!.parentElement!.getBoundingClientRect();
        return new QRect(x + box[0], y + box[1], 0, 0);
      },
      onDismiss() {},
    });
    const startMove = useMemberDrag<FloatBox>(
      host,
      key,
      ([x, y, width, height], dx, dy, isDropped) => {
        const hasLeft = isDropped && !elementRef.current!.matches(':hover');
        if (isFloating || (hasLeft && option.floatable))
          setFloatBox([Math.round(x + dx), Math.round(y + dy), width, height]);
      },
    );
    const startResize = usePointerDrag<[number, number]>({
      onMove({ clientX, clientY }, [x, y]) {
        setBox([
          box[0],
          box[1],
          Math.round(Math.max(least[0]!, clientX - x)),
          Math.round(Math.max(least[1]!, clientY - y)),
        ]);
      },
    });

    const style = widget.style();
    const frame = isFloating ? widget.metric(QStyle.PM_DockWidgetFrameWidth) : 0;
    const hasOwnTitle = titleBarWidget === undefined;
    const title = hasOwnTitle
      ? leastTitleSize(widget, option.closable, option.floatable)
      : new QSize(0, 0);
    const whole = widget.rectOr(new QSize(100, 100));
    option.rect = new QRect(
      inset(whole, frame).topLeft(),
      new QSize(whole.width() - 2 * frame, title.height()),
    );
    const paint = (painter: QPainter): void => {
      if (isFloating)
        style.drawPrimitive(
          QStyle.PE_FrameDockWidget,
          withChanges(option, { rect: whole }),
          painter,
          widget,
        );
      if (hasOwnTitle) style.drawControl(QStyle.CE_DockWidgetTitle, option, painter, widget);
    };
    const hints = (content: ContentHints): ContainerHints => {
      const custom = hasOwnTitle ? undefined : content.children(partOf(widget, 'title'))[0];
      return dockHints(
        content,
        partOf(widget, 'body'),
        custom ? new QSize(0, sizeRange(custom, 1).hint) : title,
        frame,
      );
    };
    // No layout holds a floating dock to its content's minimum, which may change at any time.
    const followMinimum = (_: QSize, content: ContentHints): void => {
      const { minimumSizeHint } = hints(content);
      setLeast(unlessEqual([minimumSizeHint.width(), minimumSizeHint.height()]));
    };
    const titleInput = host &&
      widget.isEnabled() && {
        onPointerDown: (event: PointerEvent) =>
          (option.movable || isFloating) &&
          !(event.target as Element).closest('button,input') &&
          startMove(event, floatBoxOf(elementRef.current!, 0, 0)),
        onDoubleClick: ({ target }: { target: unknown }) =>
          option.floatable && !(target as Element).closest('button,input') && float(!isFloating),
        ...(hasOwnTitle && {
          role: 'button',
          tabIndex: 0,
          'aria-label': widget.environment.application
            .tr('QDockWidget', 'Arrange %1', windowTitle)
            .trim(),
          'aria-haspopup': 'menu' as const,
          onMouseDown: (event: { preventDefault(): void }) => event.preventDefault(),
          onKeyDown(event: KeyboardEvent) {
            if (!['Enter', ' ', 'ArrowDown'].includes(event.key)) return;
            event.preventDefault();
            const { x, bottom } = event.currentTarget.getBoundingClientRect();
            host.showMenu(key, new QPoint(x, bottom));
          },
        }),
      };
    const button = (
      kind: ButtonKind,
      element: QStyle.SubElement,
      verb: string,
      onClick: () => void,
    ): ReactNode => (
      <DockButton
        dock={widget}
        kind={kind}
        label={`${verb} ${windowTitle}`.trim()}
        place={style.subElementRect(element, option, widget)}
        onClick={onClick}
      />
    );
    // What the main window's CSS places it by in server HTML.
    const extent = model?.places.docks[side ?? startSide].size ?? defaultExtent;
    const waiting = {
      'data-dock': isFloating || tabifiedWith ? '' : (side ?? startSide),
      style: { '--q-extent': extent ? `${extent}px` : 'auto' } as CSSProperties,
    };
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={mergeProps(
          { role: 'group', 'aria-label': windowTitle || undefined, className: ROWS.className },
          host && waiting,
          isCovered && { inert: true, style: { visibility: 'hidden' } },
          isFloating && { style: POPUP_PROPS.style },
          isFloating && { style: { width: box[2], height: box[3], boxShadow: '0 4px 16px #0005' } },
        )}
        css={[ROWS, PART, TITLE, GRIP]}
        contentsMargins={new QMargins(frame, frame, frame, frame)}
        hints={hints}
        arrange={isFloating ? followMinimum : undefined}
        paint={paint}
      >
        <div
          data-dock-title=""
          className={`${PART.className} ${TITLE.className}`}
          style={hasOwnTitle ? { height: title.height() } : undefined}
          {...titleInput}
        >
          {titleBarWidget}
        </div>
        <div data-dock-body="" className={PART.className}>
          {children}
        </div>
        {hasOwnTitle &&
          option.floatable &&
          button(
            'float',
            QStyle.SE_DockWidgetFloatButton,
            isFloating
              ? widget.environment.application.tr('QDockWidget', 'Dock')
              : widget.environment.application.tr('QDockWidget', 'Float'),
            () => float(!isFloating),
          )}
        {hasOwnTitle &&
          option.closable &&
          button(
            'close',
            QStyle.SE_DockWidgetCloseButton,
            widget.environment.application.tr('QDockWidget', 'Close'),
            () => handleOf(widget).close(),
          )}
        {isFloating && (
          <div
            className={GRIP.className}
            onPointerDown={(event) =>
              startResize(event, [event.clientX - box[2], event.clientY - box[3]])
            }
          />
        )}
      </WidgetRoot>
    );
  },
);

export declare namespace QDockWidget {
  type DockWidgetFeatures = Enum<'DockWidgetFeatures'>;
}
