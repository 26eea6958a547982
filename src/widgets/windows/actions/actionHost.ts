import {
  createContext,
  use,
  useSyncExternalStore,
  type ComponentType,
  type ReactNode,
} from 'react';
import { useWidgetEnvironment } from '../../base/Environment';
import type { Widget } from '../../base/useWidget';
import type { Action, ActionState } from './Action';
import type { ActionGroup } from './ActionGroup';

export interface ItemProps {
  action: Action;
  /** The `QMenu` that the item opens. */
  menu?: ReactNode;
  /** Whether the item stands for that menu, and has nothing to trigger. */
  isMenu?: boolean;
}

/** A widget that shows the actions among its children: a menu, a menu bar or a tool bar. */
export interface ActionHost {
  /** Only the widget's own children are its items, not those of a widget inside it. */
  readonly description: Widget['environment']['description'];
  readonly Item: ComponentType<ItemProps>;
}

export const ActionHostContext = /* @__PURE__ */ createContext<ActionHost | undefined>(undefined);
export const ActionGroupContext = /* @__PURE__ */ createContext<ActionGroup | undefined>(undefined);

/** The host that shows an action rendered here. */
export function useActionHost(): ActionHost | undefined {
  const host = use(ActionHostContext);
  return host?.description === useWidgetEnvironment().description ? host : undefined;
}

export function useActionState(action: Action): ActionState {
  return useSyncExternalStore(action.subscribe, action.snapshot, action.snapshot);
}
