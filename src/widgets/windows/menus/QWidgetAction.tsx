import {
  use,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  type SyntheticEvent,
} from 'react';
import { QSize } from '../../../core/QSize';
import { EnvironmentContext } from '../../base/Environment';
import { tabStopsIn } from '../../base/focus';
import { measuring } from '../../base/measuring';
import { unlessEqual } from '../../base/unlessEqual';
import { useWidget } from '../../base/useWidget';
import { WIDGET } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { Disabled } from '../../containers/Disabled';
import type { ContentHints } from '../../geometry/hints';
import { sizeAt } from '../../geometry/sizeRange';
import type { Action } from '../actions/Action';
import { ActionHostContext, useActionHost, useActionState } from '../actions/actionHost';
import type { QActionHandle, QActionOptions } from '../actions/actionOptions';
import { useOwnAction } from '../actions/QAction';
import { useEntry } from './entries';
import { MenuItem } from './items';
import { ItemOwnerContext } from './menuContext';

/** The props of `QWidgetAction`. */
export interface QWidgetActionProps extends Pick<
  QActionOptions,
  'objectName' | 'enabled' | 'visible' | 'data' | 'onHovered'
> {
  /** One widget, layout or element. */
  children?: ReactNode;
  /** The action as an object. */
  ref?: Ref<QActionHandle>;
}

const stop = (event: SyntheticEvent): void => event.stopPropagation();

/** The menu gets the keys that leave the widget, unless the widget has a use for them. */
function shareKeys(event: KeyboardEvent<HTMLElement>): void {
  const stops = tabStopsIn(event.currentTarget);
  const isLast = event.target === stops.at(event.shiftKey ? 0 : -1);
  const leaves = /^(Escape|ArrowUp|ArrowDown)$/.test(event.key) || (event.key === 'Tab' && isLast);
  if (!leaves || event.defaultPrevented) event.stopPropagation();
}

function hintOf(content: ContentHints): QSize {
  const item = content.children().find(({ visible }) => visible);
  return item ? sizeAt(item, 'hint') : new QSize(0, 0);
}

/** Tells the size hint of its child. Style sheets do not see it. */
const Measured = /* @__PURE__ */ measuring(function Measured(props: {
  onMeasured(size: QSize): void;
  children: ReactNode;
}): ReactNode {
  const widget = useWidget(WIDGET, {});
  return (
    <WidgetRoot
      widget={widget}
      rest={{ style: { display: 'grid', gridTemplate: '100%/100%', width: '100%', minHeight: 1 } }}
      hints={(content) => ({ sizeHint: hintOf(content), minimumSizeHint: new QSize() })}
      arrange={(_, content) => props.onMeasured(hintOf(content))}
    >
      <EnvironmentContext value={widget.parentEnvironment}>{props.children}</EnvironmentContext>
    </WidgetRoot>
  );
});

function WidgetItem({ action, children }: { action: Action; children: ReactNode }): ReactNode {
  const { entries, layout } = use(ItemOwnerContext)!;
  const state = useActionState(action);
  const [size, setSize] = useState(() => new QSize(0, 0));
  // The arrow keys pass over a widget that takes no focus, such as a heading.
  const [takesFocus, setTakesFocus] = useState(true);
  const listed = useMemo(
    () => ({ ...state, enabled: state.enabled && takesFocus }),
    [state, takesFocus],
  );
  const elementRef = useEntry(entries, action, listed, false, size);
  useLayoutEffect(() => {
    if (layout) setTakesFocus(tabStopsIn(elementRef.current!).length > 0);
  }, [layout, state, children, elementRef]);
  return (
    <div
      ref={elementRef}
      role="menuitem"
      tabIndex={-1}
      aria-disabled={state.enabled ? undefined : true}
      data-action={state.objectName || undefined}
      style={{ flex: 'none', outline: 0, width: layout?.size.width() || 1 }}
      onFocus={({ target, currentTarget }) => {
        if (target === currentTarget) tabStopsIn(target)[0]?.focus({ preventScroll: true });
      }}
      onKeyDown={shareKeys}
      onMouseDown={(event) => takesFocus && stop(event)}
      onPointerUp={stop}
      onClick={stop}
      onContextMenu={stop}
    >
      <Measured onMeasured={(hint) => setSize(unlessEqual(hint))}>
        <ActionHostContext value={undefined}>{children}</ActionHostContext>
      </Measured>
    </div>
  );
}

/** Puts a widget among the items of a menu, which stays open while the widget is used. Elsewhere it is just the widget. */
export function QWidgetAction({ children, ref, ...options }: QWidgetActionProps): ReactNode {
  const action = useOwnAction(options);
  useImperativeHandle(ref, () => action, [action]);
  const { enabled, visible } = useActionState(action);
  const isInMenu = useActionHost()?.Item === MenuItem;
  if (!visible) return null;
  const widget = <Disabled when={!enabled}>{children}</Disabled>;
  return isInMenu ? <WidgetItem action={action}>{widget}</WidgetItem> : widget;
}
