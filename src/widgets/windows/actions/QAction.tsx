import {
  use,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import type { Enum } from '../../../core/enumeration';
import { useWidgetEnvironment } from '../../base/Environment';
import { Action } from './Action';
import type { ActionGroup, QActionGroupHandle } from './ActionGroup';
import { ActionGroupContext, useActionHost, useActionState } from './actionHost';
import { MenuRole, type QActionHandle, type QActionOptions } from './actionOptions';
import { useShortcut } from '../../base/shortcuts/useShortcut';

/** The props of `QAction`. */
export interface QActionProps extends QActionOptions {
  /** An action from `useAction` or a handle, to show here instead of the one that the other props describe. */
  action?: QActionHandle | null;
  /** A `QMenu` that it opens: a submenu in a menu, an arrow beside the button in a tool bar. */
  menu?: ReactNode;
  /** The `ref` of a `QActionGroup` to be a member of, for an action that is not inside it. */
  actionGroup?: QActionGroupHandle | null;
  /** The action as an object. */
  ref?: Ref<QActionHandle>;
}

export function useOwnAction(options: QActionOptions, group?: ActionGroup): Action {
  const [action] = useState(() => new Action(options, group));
  useLayoutEffect(() => action.update(options));
  return action;
}

/** An action that lasts as long as the component. Show it anywhere with `<QAction action={action} />`. */
export function useAction(options: QActionOptions): QActionHandle {
  return useOwnAction(options);
}

// An element has one props object, wherever it is rendered.
const twinsByProps = /* @__PURE__ */ new WeakMap<QActionProps, Set<Action>>();

function ActionElement(props: QActionProps): ReactNode {
  const around = use(ActionGroupContext);
  const group = (props.actionGroup as ActionGroup | null | undefined) ?? around;
  const own = useOwnAction(props, group);
  const action = props.action ?? own;
  if (!(action instanceof Action))
    throw new TypeError("QAction's `action` must come from useAction() or from a ref.");
  useLayoutEffect(() => {
    const twins = twinsByProps.get(props) ?? new Set();
    twinsByProps.set(props, twins);
    return own.joinTwins(twins);
  }, [own, props]);
  useLayoutEffect(() => group && action.joinGroup(group), [action, group]);
  useImperativeHandle(props.ref, () => action, [action]);

  const {
    sequences,
    shortcutContext: context,
    autoRepeat,
    enabled,
    visible,
  } = useActionState(action);
  const markerRef = useRef<HTMLTemplateElement>(null);
  const isParentEnabled = useWidgetEnvironment().enabled;
  useShortcut(markerRef, {
    sequences,
    context,
    autoRepeat,
    enabled: enabled && isParentEnabled,
    activate: () => action.trigger(),
  });
  const host = useActionHost();
  // A handle that is not there yet shows nothing.
  const isAwaited = 'action' in props && !props.action && !props.text;
  return (
    <>
      {sequences.length > 0 && <template ref={markerRef} />}
      {host && visible && !isAwaited && <host.Item action={action} menu={props.menu} />}
    </>
  );
}

/**
 * A command: an item in a menu, a button in a tool bar, and only its shortcut in any other widget.
 * One element that is rendered in several places is one action.
 */
export const QAction = /* @__PURE__ */ Object.assign(
  ActionElement,
  { displayName: 'QAction' },
  MenuRole,
);

export declare namespace QAction {
  type MenuRole = Enum<'MenuRole'>;
}
