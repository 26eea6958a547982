// The items of menus and menu bars. They only show: their owner handles the input.
import { use, useMemo, type ReactNode, type RefObject } from 'react';
import { readingAs } from '../../../core/currentReader';
import { mnemonicShortcut, withoutMnemonic } from '../../../core/mnemonic';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { QStyleOptionMenuItem } from '../../../style/options/QStyleOptionMenuItem';
import { QStyle } from '../../../style/QStyle';
import { withChanges } from '../../../style/QStyleOption';
import { MenuHostContext, type MenuHost } from '../../base/MenuHost';
import type { ElementProps } from '../../base/mergeProps';
import { spokenText } from '../../base/toolTips';
import type { Widget } from '../../base/useWidget';
import { beforeServerLayout } from '../../server/serverLayout';
import type { ActionState } from '../actions/Action';
import { ActionGroupContext, useActionState, type ItemProps } from '../actions/actionHost';
import { useEntry } from './entries';
import { ItemOwnerContext, type ItemOwner } from './menuContext';
import { itemOption } from './menuLayout';
import { ITEM_CSS, PaintedItem } from './PaintedItem';

interface ItemViewProps {
  owner: ItemOwner;
  elementRef: RefObject<HTMLDivElement | null>;
  state: ActionState;
  menu: ReactNode;
  control: QStyle.ControlElement;
  /** Undefined while the item does not show. */
  resting: QStyleOptionMenuItem | undefined;
  /** Added to the state while it is the current item. */
  activeState: QStyle.State;
  dom: ElementProps;
}

function ItemView(props: ItemViewProps): ReactNode {
  const { owner, elementRef, state, menu, control, resting, activeState, dom } = props;
  const element = elementRef.current;
  const isOpen = !!element && owner.opened?.element === element;
  const flags = element && owner.current === element ? activeState : 0;
  const option = useMemo(
    () => (resting && flags ? withChanges(resting, { state: resting.state | flags }) : resting),
    [resting, flags],
  );
  const { closeOpened } = owner;
  const byKeyboard = isOpen && owner.opened.byKeyboard;
  const host = useMemo(
    (): MenuHost => ({
      open: isOpen,
      byKeyboard,
      anchor: () => elementRef.current,
      close: closeOpened,
    }),
    [isOpen, byKeyboard, elementRef, closeOpened],
  );
  // With a shortcut, the two painted texts are the name.
  const label = resting?.text.includes('\t') ? undefined : withoutMnemonic(state.text) || undefined;
  const kind = state.exclusive ? 'menuitemradio' : 'menuitemcheckbox';
  const item = !state.separator && {
    role: state.checkable ? kind : 'menuitem',
    tabIndex: -1,
    'aria-checked': state.checkable ? state.checked : undefined,
    'aria-disabled': state.enabled && owner.widget.isEnabled() ? undefined : true,
    'aria-haspopup': menu ? ('menu' as const) : undefined,
    'aria-expanded': menu ? isOpen : undefined,
    'aria-description': spokenText(state.whatsThis),
    'data-status-tip': state.statusTip,
  };
  return (
    <>
      <div
        ref={elementRef}
        role="separator"
        aria-label={label}
        {...item}
        {...dom}
        data-action={state.objectName || undefined}
        className={ITEM_CSS.className}
        hidden={!option}
        style={option && { width: option.rect.width(), height: option.rect.height() }}
      >
        {option && (
          <PaintedItem
            widget={owner.widget}
            elementRef={elementRef}
            element={control}
            option={option}
          />
        )}
      </div>
      {menu && (
        <MenuHostContext value={host}>
          <ActionGroupContext value={undefined}>{menu}</ActionGroupContext>
        </MenuHostContext>
      )}
    </>
  );
}

export function MenuItem({ action, menu }: ItemProps): ReactNode {
  const owner = use(ItemOwnerContext)!;
  const state = useActionState(action);
  const elementRef = useEntry(owner.entries, action, state, !!menu);
  const shortcuts = state.sequences.filter((each) => each.count() === 1).join(' ');
  return (
    <ItemView
      {...{ owner, elementRef, state, menu }}
      control={QStyle.CE_MenuItem}
      resting={owner.layout?.options.get(elementRef.current!)}
      activeState={QStyle.State_Selected}
      dom={{ 'aria-keyshortcuts': shortcuts.replaceAll('Ctrl', 'Control') || undefined }}
    />
  );
}

/** The option of a menu bar's item at rest, in its size. */
export function barItemOption(
  widget: Widget,
  state: ActionState,
): QStyleOptionMenuItem | undefined {
  if (state.separator || !(state.text || state.icon)) return undefined;
  const option = itemOption(widget, state);
  const side = widget.metric(QStyle.PM_SmallIconSize);
  const contents = option.icon.isNull()
    ? option.fontMetrics.size(Qt.TextShowMnemonic, option.text)
    : new QSize(side, side);
  const size = widget.style().sizeFromContents(QStyle.CT_MenuBarItem, option, contents, widget);
  option.rect = new QRect(0, 0, size.width(), size.height());
  return option;
}

export function MenuBarItem({ action, menu }: ItemProps): ReactNode {
  const owner = use(ItemOwnerContext)!;
  const { widget, entries, opened } = owner;
  const state = useActionState(action);
  const elementRef = useEntry(entries, action, state, !!menu);
  beforeServerLayout(widget.controls.elementRef, () => entries.serverStates.push(state));
  const resting = useMemo(
    () => readingAs(widget.reader, () => barItemOption(widget, state)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- these stand for `widget`
    [widget.environment, widget.reader, state],
  );
  const first = entries.list().find((entry) => entry.state.enabled && !entry.state.separator);
  const isTabStop =
    widget.isEnabled() && first?.element === elementRef.current && !widget.hasFocus();
  return (
    <ItemView
      {...{ owner, elementRef, state, menu, resting }}
      control={QStyle.CE_MenuBarItem}
      activeState={
        QStyle.State_Selected | QStyle.State_HasFocus | (opened ? QStyle.State_Sunken : 0)
      }
      dom={{ tabIndex: isTabStop ? 0 : -1, 'aria-keyshortcuts': mnemonicShortcut(state.text) }}
    />
  );
}
