import {
  useEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { QPalette } from '../../../core/QPalette';
import { QPoint } from '../../../core/QPoint';
import type { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { QPainter } from '../../../painting/QPainter';
import { colorOf, type Recipe } from '../../../style/look/recipe';
import { QStyle } from '../../../style/QStyle';
import { QStyleOption } from '../../../style/QStyleOption';
import { pointIn } from '../../base/events';
import { useWidgetHandle } from '../../base/handle';
import { useLatest } from '../../base/hooks';
import { unlessEqual } from '../../base/unlessEqual';
import { useWidget, type Widget } from '../../base/useWidget';
import { defineWidget } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import type { ContentHints } from '../../geometry/hints';
import type { Area } from '../../geometry/box';
import { writeGrid } from '../../layouts/writeGrid';
import { mirrored, rectOf, rootOf, useRelayout } from '../arrangement';
import { geometryMethods } from '../savedGeometry';
import { ArrangeMenu, type MenuRequest } from './ArrangeMenu';
import { DockSeparator, SEPARATOR_CSS } from './DockSeparator';
import { DockTabs } from './DockTabs';
import { dropAt } from './dropTargets';
import { MAIN_WINDOW, type QMainWindowProps } from './mainWindowProps';
import { areaOfSide, isFarSide, type Side } from './places';
import { MainWindowContext, type MainWindowHost } from './useMember';
import { WAITING_CSS } from './waitingCss';
import { WindowLayout, type Placement } from './windowLayout';
import { windowMethods } from './windowMethods';
import { WindowModel } from './WindowModel';

const DROP_FILL: Recipe = { from: 'Highlight', alpha: 0.27 };

/** Shows where a dragged member would land. */
function DropMark({ widget, area: [across, down] }: { widget: Widget; area: Area }): ReactNode {
  const color = widget.palette().color(QPalette.Highlight);
  return (
    <div
      data-drop-mark=""
      style={{
        ...{ position: 'absolute', zIndex: 3, boxSizing: 'border-box', pointerEvents: 'none' },
        ...{
          insetInlineStart: across.start,
          top: down.start,
          width: across.size,
          height: down.size,
        },
        background: colorOf(DROP_FILL, widget.palette()).toCss(),
        border: `1px solid ${color.toCss()}`,
      }}
    />
  );
}

/** Calls `onChange` when the saved state changes, but not for the one that the window starts with. */
function useStateReports(
  model: WindowModel,
  revision: number,
  onChange: ((state: string) => void) | undefined,
): void {
  const reported = useRef<string>(undefined);
  const latest = useLatest(onChange);
  useEffect(() => {
    if (!latest.current || revision !== model.revision.read()) return;
    const [before, state] = [reported.current, model.saveState(0)];
    reported.current = state;
    if (before !== undefined && state !== before) latest.current(state);
  }, [model, revision, latest]);
}

/** An application's window: a central widget with a menu bar, tool bars, dock widgets and a status bar around it. */
export const QMainWindow = /* @__PURE__ */ defineWidget(
  MAIN_WINDOW,
  function QMainWindow(given: QMainWindowProps): ReactNode {
    const widget = useWidget(MAIN_WINDOW, given);
    const {
      windowTitle,
      iconSize,
      toolButtonStyle,
      corners,
      dockNestingEnabled,
      documentMode,
      defaultState,
      onStateChanged,
      children,
      ...rest
    } = widget.props;
    const { elementRef } = widget.controls;
    const [model] = useState(() => {
      const created = new WindowModel();
      created.restoreState(defaultState, 0);
      return created;
    });
    const revision = useSyncExternalStore(
      model.revision.subscribe,
      model.revision.read,
      model.revision.read,
    );
    const [placement, setPlacement] = useState<Placement>();
    const [hovered, setHovered] = useState<number>();
    const [mark, setMark] = useState<Area>();
    const [request, setRequest] = useState<MenuRequest>();
    useWidgetHandle(widget, { ...windowMethods(model, elementRef), ...geometryMethods(widget) });
    useStateReports(model, revision, onStateChanged);

    const gap = widget.metric(QStyle.PM_DockWidgetSeparatorExtent);
    const takesCorner = (upright: Side, flat: Side): boolean =>
      corners?.[Number(isFarSide(upright)) + 2 * Number(isFarSide(flat))] === areaOfSide(upright);
    const layoutOf = (content: ContentHints): WindowLayout =>
      new WindowLayout(content, model, { gap, takesCorner });
    useRelayout(widget, JSON.stringify([revision, gap, corners]));
    const arrange = (size: QSize, content: ContentHints): void => {
      const placed = layoutOf(content).place(size);
      writeGrid(rootOf(widget), placed.areas);
      setPlacement(unlessEqual<Placement | undefined>(placed.placement));
    };

    const latest = useLatest({
      placement,
      dockNestingEnabled,
      isMirrored: widget.layoutDirection() === Qt.RightToLeft,
    });
    const { description } = widget.environment;
    const [iconWidth, iconHeight] = [iconSize?.width(), iconSize?.height()];
    const host = useMemo(
      (): MainWindowHost => ({
        ...{ description, model, iconSize, toolButtonStyle },
        showMenu: (key, pos) => setRequest({ key, pos }),
        aim(key, pointer) {
          const [{ placement: placed, isMirrored }, root, member] = [
            latest.current,
            elementRef.current,
            model.members.get(key),
          ];
          const at = root && pointer && pointIn(root, pointer);
          const drop =
            at && placed && member
              ? dropAt(
                  placed,
                  key,
                  member,
                  [isMirrored ? root.offsetWidth - at.x() : at.x(), at.y()],
                  latest.current.dockNestingEnabled,
                )
              : undefined;
          setMark(unlessEqual(drop?.area));
          return drop?.target;
        },
      }),
      // eslint-disable-next-line react-hooks/exhaustive-deps -- its sides stand for `iconSize`
      [description, model, iconWidth, iconHeight, toolButtonStyle],
    );
    const onContextMenu = (event: MouseEvent<HTMLElement>): void => {
      const part = (event.target as Element).closest(
        '[data-dock-title],[role=toolbar],[role=menubar],input,textarea',
      );
      const [key] =
        [...model.members].find(([, { element }]) => element === part?.closest('[data-qwidget]')) ??
        [];
      const isOnMenuBar = part?.role === 'menubar' && part.parentElement === event.currentTarget;
      if (event.defaultPrevented || !model.members.size || (key === undefined && !isOnMenuBar))
        return;
      event.preventDefault();
      setRequest({ key, pos: new QPoint(event.clientX, event.clientY) });
    };
    const paint = (painter: QPainter): void =>
      placement?.separators.forEach(({ area, axis }, at) => {
        const option = widget.option(QStyleOption);
        option.rect = mirrored(widget, rectOf(area));
        option.state &= QStyle.State_Enabled;
        option.state |=
          (axis ? QStyle.State_Horizontal : 0) | (at === hovered ? QStyle.State_MouseOver : 0);
        widget
          .style()
          .drawPrimitive(QStyle.PE_IndicatorDockWidgetResizeHandle, option, painter, widget);
      });
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={{
          role: 'group',
          'aria-label': windowTitle || undefined,
          className: WAITING_CSS.className,
          style: { '--q-gap': `${gap}px` } as CSSProperties,
          onContextMenu,
        }}
        css={[WAITING_CSS, SEPARATOR_CSS]}
        hints={(content) => layoutOf(content).hints()}
        arrange={arrange}
        paint={paint}
      >
        <MainWindowContext value={host}>{children}</MainWindowContext>
        <DockTabs model={model} documentMode={documentMode} />
        {placement?.separators.map((separator, at) => (
          <DockSeparator
            key={`${separator.depth} ${separator.keys[0]}`}
            {...{ widget, model, separator }}
            onHover={(isHovered) => setHovered(isHovered ? at : undefined)}
          />
        ))}
        {mark && <DropMark widget={widget} area={mark} />}
        {request && (
          <ArrangeMenu
            model={model}
            request={request}
            mayNest={dockNestingEnabled}
            onClose={() => setRequest(undefined)}
          />
        )}
      </WidgetRoot>
    );
  },
);
