import { useSyncExternalStore } from 'react';
import type { Signal } from '../../core/Signal';
import type { QAbstractButtonProps } from './abstractButton';

/** What a button needs of an action. One from `useAction`, or the `ref` of a `QAction`, has it. */
export interface ButtonAction {
  /** Emitted when anything that the button shows has changed. */
  readonly changed: Signal;
  trigger(): void;
}

type ActionProps = Pick<
  QAbstractButtonProps,
  'icon' | 'enabled' | 'checkable' | 'checked' | 'toolTip' | 'statusTip' | 'font'
>;

/** The inside of the library's actions, whose folder comes after this one. */
export interface ShownAction {
  subscribe(listener: () => void): () => void;
  snapshot(): ActionProps & { iconText: string; visible: boolean };
}

const NO_ACTION = { subscribe: () => () => {}, snapshot: () => undefined };

/** A button's props, with those that its `defaultAction` decides where it gives none. */
export function useDefaultAction<Props extends Pick<QAbstractButtonProps, 'onClicked'>>({
  defaultAction,
  ...props
}: Props & { defaultAction?: ButtonAction | null }): Props {
  const { subscribe, snapshot } = (defaultAction as ShownAction | null | undefined) ?? NO_ACTION;
  if (!snapshot)
    throw new TypeError('A defaultAction must come from useAction() or from the ref of a QAction.');
  const state = useSyncExternalStore(subscribe, snapshot, snapshot);
  const own = props as unknown as Props;
  if (!state) return own;
  const { icon, enabled, checkable, checked, toolTip, statusTip, font } = state;
  return {
    ...{ icon, enabled, checkable, checked, toolTip, statusTip, font },
    text: state.iconText.replaceAll('&', '&&'),
    ...own,
    onClicked(isChecked: boolean) {
      defaultAction!.trigger();
      own.onClicked?.(isChecked);
    },
  };
}
