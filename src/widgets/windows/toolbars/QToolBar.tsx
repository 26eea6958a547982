import { useEffect, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { QMargins } from '../../../core/QMargins';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { QPainter } from '../../../painting/QPainter';
import { cssTemplate } from '../../../qss/cssRule';
import { Pseudo } from '../../../qss/pseudoStates';
import { QStyleOptionToolBar } from '../../../style/options/QStyleOptionToolBar';
import { QStyle } from '../../../style/QStyle';
import { withChanges } from '../../../style/QStyleOption';
import { useWidgetHandle } from '../../base/handle';
import { handleAt } from '../../base/handleAt';
import { useControlled } from '../../base/hooks';
import { unlessEqual } from '../../base/unlessEqual';
import { useWidget } from '../../base/useWidget';
import { defineWidget } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { QToolButton } from '../../buttons/QToolButton';
import type { ContentHints, ItemHints } from '../../geometry/hints';
import { writeGrid } from '../../layouts/writeGrid';
import type { Action } from '../actions/Action';
import { ActionHostContext } from '../actions/actionHost';
import { flowCss, hintsOfExtents, mirrored, rootOf, useRelayout } from '../arrangement';
import { areaOfSide, axisOf, sideOfArea } from '../mainWindow/places';
import {
  useMainWindow,
  useMember,
  useMemberDrag,
  useMemberKey,
  useWindowValue,
} from '../mainWindow/useMember';
import type { WindowModel } from '../mainWindow/WindowModel';
import { stepFrom, useEntries } from '../menus/entries';
import { ToolBarContext, ToolBarItem } from './ToolBarItem';
import { placeToolBar, toolBarExtents } from './toolBarLayout';
import { TOOL_BAR, type QToolBarProps } from './toolBarProps';

const EXTENSION_NAME = 'qt_toolbar_ext_button';
const OVERFLOW = /* @__PURE__ */ cssTemplate(
  '&>[data-overflow]{visibility:hidden;position:absolute}',
);

function positionInLine(model: WindowModel, key: string): QStyleOptionToolBar.ToolBarPosition {
  const { Beginning, Middle, End, OnlyOne } = QStyleOptionToolBar;
  const line = Object.values(model.docked().toolBars)
    .flat()
    .find((keys) => keys.includes(key)) ?? [key];
  return line.length === 1
    ? OnlyOne
    : key === line[0]
      ? Beginning
      : key === line.at(-1)
        ? End
        : Middle;
}

const itemsOf = (content: ContentHints): ItemHints[] =>
  content
    .children()
    .filter(({ visible, element }) => visible && element.dataset.objectName !== EXTENSION_NAME);

/** A row or a column of buttons for actions, and of other widgets. */
export const QToolBar = /* @__PURE__ */ defineWidget(
  TOOL_BAR,
  function QToolBar(given: QToolBarProps): ReactNode {
    const host = useMainWindow();
    const key = useMemberKey(given.objectName);
    const startSide = sideOfArea(given.area ?? Qt.TopToolBarArea) ?? 'top';
    const side = useWindowValue(host, (model) => model.sideOf(key) ?? startSide);
    const axis = side ? axisOf(side) : given.orientation === Qt.Vertical ? 1 : 0;
    const [isShown, setShown] = useControlled(
      given.visible,
      given.defaultVisible ?? true,
      given.onVisibilityChanged,
    );
    const orientation = axis ? Qt.Vertical : Qt.Horizontal;
    const widget = useWidget(
      TOOL_BAR,
      { ...given, orientation, visible: isShown },
      { pseudoStates: axis ? Pseudo.vertical : Pseudo.horizontal },
    );
    const {
      area: _a,
      orientation: _b,
      defaultVisible: _c,
      onVisibilityChanged: _d,
      ...more
    } = widget.props;
    const {
      windowTitle,
      toolBarBreak,
      allowedAreas,
      movable,
      iconSize,
      toolButtonStyle,
      onActionTriggered,
      children,
      ...rest
    } = more;
    const { elementRef } = widget.controls;
    const entries = useEntries();
    const viewAction = useMember(widget, host, {
      ...{ key, isShown, setShown, kind: 'toolBar', title: windowTitle, isClosable: true },
      target: { side: startSide, isNewLine: toolBarBreak },
      allowedAreas: movable ? allowedAreas : 0,
    });
    useWidgetHandle(widget, {
      toggleViewAction: () => viewAction,
      setVisible: setShown,
      show: () => setShown(true),
      hide: () => setShown(false),
      actions: () => entries.list().map(({ action }) => action),
      widgetForAction: (wanted: Action) =>
        handleAt(entries.list().find(({ action }) => action.twins.has(wanted))?.element),
      orientation: () => orientation,
    });
    const startDrag = useMemberDrag<void>(host, key);

    const style = widget.style();
    const option = widget.option(QStyleOptionToolBar);
    option.state |= axis ? 0 : QStyle.State_Horizontal;
    option.toolBarArea = side ? areaOfSide(side) : Qt.NoToolBarArea;
    option.features = host && movable ? QStyleOptionToolBar.Movable : QStyleOptionToolBar.None;
    option.positionWithinLine =
      useWindowValue(host, (model) => positionInLine(model, key)) ?? QStyleOptionToolBar.OnlyOne;
    const metric = (which: QStyle.PixelMetric): number => style.pixelMetric(which, option, widget);
    const margin = metric(QStyle.PM_ToolBarFrameWidth) + metric(QStyle.PM_ToolBarItemMargin);
    const margins = new QMargins(margin, margin, margin, margin);
    const metrics = {
      axis,
      spacing: metric(QStyle.PM_ToolBarItemSpacing),
      handle: option.features ? metric(QStyle.PM_ToolBarHandleExtent) : 0,
      extension: metric(QStyle.PM_ToolBarExtensionExtent),
    } as const;

    const [overflow, setOverflow] = useState<{ thickness: number }>();
    const [wantsMore, setExpanded] = useState(false);
    const isExpanded = wantsMore && !!overflow;
    useRelayout(widget, JSON.stringify([metrics, wantsMore]));
    useEffect(() => {
      const element = elementRef.current;
      if (!wantsMore || !element) return;
      const onPointerDown = (event: Event): unknown =>
        event.composedPath().includes(element) || setExpanded(false);
      element.ownerDocument.addEventListener('pointerdown', onPointerDown, true);
      return () => element.ownerDocument.removeEventListener('pointerdown', onPointerDown, true);
    }, [wantsMore, elementRef]);
    const arrange = (size: QSize, content: ContentHints): void => {
      const [items, inner] = [itemsOf(content), size.shrunkBy(margins)];
      const placed = placeToolBar(
        items,
        metrics,
        axis ? [inner.height(), inner.width()] : [inner.width(), inner.height()],
        wantsMore,
      );
      writeGrid(rootOf(widget), placed.areas);
      for (const { element } of items)
        element.toggleAttribute('data-overflow', !placed.areas.has(element));
      setOverflow(
        unlessEqual(placed.overflows ? { thickness: placed.thickness + 2 * margin } : undefined),
      );
    };

    const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
      const buttons = [
        ...event.currentTarget.querySelectorAll<HTMLElement>(
          ':scope>button:enabled:not([data-overflow])',
        ),
      ];
      const from = buttons.find((button) => button === event.target);
      const sign = widget.layoutDirection() === Qt.RightToLeft ? -1 : 1;
      const steps: Record<string, number> = axis
        ? { ArrowUp: -1, ArrowDown: 1 }
        : { ArrowLeft: -sign, ArrowRight: sign };
      const end = ({ Home: 1, End: -1 } as Record<string, number>)[event.key];
      const step = end ?? steps[event.key];
      if (!from || !step || event.defaultPrevented || event.altKey) return;
      event.preventDefault();
      stepFrom(buttons, end ? undefined : from, step)?.focus();
    };
    const whole = (option.rect = widget.rectOr(new QSize(100, 30)));
    const handle = style.subElementRect(QStyle.SE_ToolBarHandle, option, widget);
    const paint = (painter: QPainter): void => {
      if (isExpanded) painter.fillRect(whole, widget.environment.inheritedPalette.window());
      style.drawControl(QStyle.CE_ToolBar, option, painter, widget);
      if (option.features)
        style.drawPrimitive(
          QStyle.PE_IndicatorToolBarHandle,
          withChanges(option, { rect: handle }),
          painter,
          widget,
        );
    };
    const inner = whole.marginsRemoved(margins);
    const extension = new QRect(inner);
    if (axis) extension.setTop(inner.bottom() + 1 - metrics.extension);
    else extension.setLeft(inner.right() + 1 - metrics.extension);
    const iconSide = metric(QStyle.PM_ToolBarIconSize);
    const settings = {
      ...{ bar: widget, option, entries },
      iconSize: iconSize ?? host?.iconSize ?? new QSize(iconSide, iconSide),
      toolButtonStyle: toolButtonStyle ?? host?.toolButtonStyle ?? Qt.ToolButtonIconOnly,
      tabStop: entries.list().find(({ state }) => state.enabled)?.action,
      onTriggered(action: Action) {
        setExpanded(false);
        onActionTriggered?.(action);
      },
    };
    const { description } = widget.environment;
    const actionHost = useMemo(() => ({ description, Item: ToolBarItem }), [description]);
    const flow = flowCss(
      `flex-direction:${axis ? 'column' : 'row'};align-items:center;gap:${metrics.spacing}px`,
      // Room for the handle.
      `&::before{content:'';flex:0 0 ${Math.max(0, metrics.handle - metrics.spacing)}px;${metrics.handle ? '' : 'display:none'}}&>[role=separator]{align-self:stretch}`,
    );
    // An expanded bar grows over what lies beside it.
    const grown = axis
      ? { minWidth: overflow?.thickness, justifySelf: side === 'right' ? 'end' : undefined }
      : { minHeight: overflow?.thickness, alignSelf: side === 'bottom' ? 'end' : undefined };
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={{
          role: 'toolbar',
          // What a main window's CSS places it by in server HTML.
          'data-bar': side,
          'data-new-line': toolBarBreak ? '' : undefined,
          'aria-label': windowTitle || undefined,
          'aria-orientation': axis ? 'vertical' : undefined,
          className: `${flow.className} ${OVERFLOW.className}`,
          style: isExpanded ? { ...grown, zIndex: 2 } : undefined,
          onKeyDown,
        }}
        css={[flow, OVERFLOW]}
        sizePolicy={axis ? TOOL_BAR.sizePolicy.transposed() : undefined}
        contentsMargins={margins}
        hints={(content) => {
          const { sizeHint, minimumSizeHint } = hintsOfExtents(
            toolBarExtents(itemsOf(content), metrics),
          );
          return {
            sizeHint: sizeHint.grownBy(margins),
            minimumSizeHint: minimumSizeHint.grownBy(margins),
          };
        }}
        arrange={arrange}
        paint={paint}
      >
        {!!option.features && (
          <div
            data-handle=""
            style={{
              position: 'absolute',
              left: handle.x(),
              top: handle.y(),
              width: handle.width(),
              height: handle.height(),
              cursor: 'move',
              touchAction: 'none',
            }}
            onMouseDown={(event) => event.preventDefault()}
            onPointerDown={(event) => widget.isEnabled() && startDrag(event)}
          />
        )}
        <ToolBarContext value={settings}>
          <ActionHostContext value={actionHost}>{children}</ActionHostContext>
        </ToolBarContext>
        {overflow && (
          <QToolButton
            objectName={EXTENSION_NAME}
            subclassName="QToolBarExtension"
            accessibleName={widget.environment.application.tr('QToolBar', 'More')}
            aria-expanded={isExpanded}
            autoRaise
            icon={style.standardIcon(
              axis
                ? QStyle.SP_ToolBarVerticalExtensionButton
                : QStyle.SP_ToolBarHorizontalExtensionButton,
              option,
              widget,
            )}
            iconSize={new QSize(10, 10)}
            geometry={mirrored(widget, extension)}
            onClicked={() => setExpanded(!isExpanded)}
          />
        )}
      </WidgetRoot>
    );
  },
);
