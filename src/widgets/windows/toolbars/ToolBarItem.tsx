import { createContext, use, useLayoutEffect, useRef, type ReactNode } from 'react';
import { QSize } from '../../../core/QSize';
import { QSizePolicy } from '../../../core/QSizePolicy';
import type { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QStyleOptionToolBar } from '../../../style/options/QStyleOptionToolBar';
import { QStyle } from '../../../style/QStyle';
import { withChanges } from '../../../style/QStyleOption';
import { useWidgetHandle } from '../../base/handle';
import { measuring } from '../../base/measuring';
import { useWidget, type Widget } from '../../base/useWidget';
import { subclass, WIDGET } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { QToolButton, type QToolButtonHandle } from '../../buttons/QToolButton';
import type { Action } from '../actions/Action';
import { ActionGroupContext, useActionState, type ItemProps } from '../actions/actionHost';
import type { Entries } from '../menus/entries';

/** What a tool bar tells its items. */
export interface ToolBarSettings {
  readonly bar: Widget;
  readonly option: QStyleOptionToolBar;
  readonly iconSize: Const<QSize>;
  readonly toolButtonStyle: Qt.ToolButtonStyle;
  readonly entries: Entries;
  /** The button that Tab stops at; the arrow keys reach the others. */
  readonly tabStop: Action | undefined;
  onTriggered(action: Action): void;
}

export const ToolBarContext = /* @__PURE__ */ createContext<ToolBarSettings | undefined>(undefined);

const SEPARATOR = /* @__PURE__ */ subclass(WIDGET, 'QToolBarSeparator');

const ToolBarSeparator = /* @__PURE__ */ measuring(function ToolBarSeparator(): ReactNode {
  const { bar, option } = use(ToolBarContext)!;
  const widget = useWidget(SEPARATOR, {});
  useWidgetHandle(widget, {});
  const extent = bar.style().pixelMetric(QStyle.PM_ToolBarSeparatorExtent, option, bar);
  const sizeHint = new QSize(extent, extent);
  const isUpright = !!(option.state & QStyle.State_Horizontal);
  const policy = new QSizePolicy(QSizePolicy.Fixed, QSizePolicy.Minimum);
  const own = withChanges(option, { rect: widget.rectOr(sizeHint), palette: widget.palette() });
  return (
    <WidgetRoot
      widget={widget}
      rest={{}}
      dom={{ role: 'separator', 'aria-orientation': isUpright ? 'vertical' : 'horizontal' }}
      hints={{ sizeHint, minimumSizeHint: sizeHint }}
      sizePolicy={isUpright ? policy : policy.transposed()}
      paint={(painter) =>
        bar.style().drawPrimitive(QStyle.PE_IndicatorToolBarSeparator, own, painter, bar)
      }
    />
  );
});

/** An action in a tool bar. */
export function ToolBarItem({ action, menu, isMenu }: ItemProps): ReactNode {
  const { iconSize, toolButtonStyle, entries, tabStop, onTriggered } = use(ToolBarContext)!;
  const state = useActionState(action);
  const button = useRef<QToolButtonHandle>(null);
  const hasMenu = !!menu;
  useLayoutEffect(() => {
    const element = button.current?.element();
    return element ? entries.add({ element, action, state, hasMenu }) : undefined;
  }, [entries, action, state, hasMenu]);
  if (state.separator) return <ToolBarSeparator />;
  return (
    <QToolButton
      {...{ iconSize, toolButtonStyle }}
      ref={button}
      defaultAction={action}
      autoRaise
      menu={menu && <ActionGroupContext value={undefined}>{menu}</ActionGroupContext>}
      popupMode={
        !menu ? undefined : isMenu ? QToolButton.InstantPopup : QToolButton.MenuButtonPopup
      }
      tabIndex={action === (tabStop ?? action) ? undefined : -1}
      data-action={state.objectName || undefined}
      onPointerEnter={() => state.enabled && action.hover()}
      onClicked={() => onTriggered(action)}
    />
  );
}
