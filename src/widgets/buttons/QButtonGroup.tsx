import { use, useImperativeHandle, useMemo, useState, type ReactNode, type Ref } from 'react';
import { handleAt } from '../base/handleAt';
import { useLatest } from '../base/hooks';
import type { QAbstractButtonHandle } from './abstractButton';
import { ButtonGroupContext, type ButtonGroup } from './buttonGroupContext';
import { GROUPED_BUTTONS } from './exclusion';

/** The methods on the `ref` of a `QButtonGroup`. */
export interface QButtonGroupHandle {
  /** The id of the checked button, or -1. */
  checkedId(): number;
  checkedButton(): QAbstractButtonHandle | null;
  button(id: number): QAbstractButtonHandle | null;
  /** The members, in the order of the page. */
  buttons(): QAbstractButtonHandle[];
  /** -1 for a button that is no member. */
  id(button: QAbstractButtonHandle): number;
}

/** The props of `QButtonGroup`. */
export interface QButtonGroupProps {
  /** The name by which a button picks this group with `buttonGroup`. */
  objectName?: string;
  /**
   * Keeps at most one button checked.
   * @default true
   */
  exclusive?: boolean;
  /** The id of the checked button, or -1 for none; controlled. Set it from `onIdClicked`. */
  checkedId?: number;
  /** The id of the button that starts checked. */
  defaultCheckedId?: number;
  /** Called when one of the buttons is clicked. */
  onIdClicked?: (id: number) => void;
  /** Called when one of the buttons is checked or unchecked. */
  onIdToggled?: (id: number, checked: boolean) => void;
  /** The group's methods. */
  ref?: Ref<QButtonGroupHandle>;
  /** The buttons that have a `buttonId`, at any depth, are the members. */
  children?: ReactNode;
}

function createHandle(): QButtonGroupHandle {
  const members = () =>
    GROUPED_BUTTONS.peersIn(group).map(({ element, member }) => ({
      ...member,
      handle: handleAt<QAbstractButtonHandle>(element)!,
    }));
  const checked = () => members().find(({ isChecked }) => isChecked);
  const group: QButtonGroupHandle = {
    checkedId: () => checked()?.id ?? -1,
    checkedButton: () => checked()?.handle ?? null,
    button: (wanted) => members().find(({ id }) => id === wanted)?.handle ?? null,
    buttons: () => members().map(({ handle }) => handle),
    id: (button) => members().find(({ handle }) => handle === button)?.id ?? -1,
  };
  return group;
}

/** Groups buttons, wherever they are placed. It renders no element. */
export function QButtonGroup(props: QButtonGroupProps): ReactNode {
  const { objectName, exclusive = true, checkedId, defaultCheckedId, ref, children } = props;
  const outer = use(ButtonGroupContext);
  const latest = useLatest(props);
  const [identity] = useState(createHandle);
  useImperativeHandle(ref, () => identity, [identity]);
  const groups = useMemo(
    (): ButtonGroup[] => [
      ...outer,
      {
        identity,
        objectName,
        exclusive,
        checkedId,
        defaultCheckedId,
        onIdClicked: (id) => latest.current.onIdClicked?.(id),
        onIdToggled: (id, checked) => latest.current.onIdToggled?.(id, checked),
      },
    ],
    [outer, identity, objectName, exclusive, checkedId, defaultCheckedId, latest],
  );
  return <ButtonGroupContext value={groups}>{children}</ButtonGroupContext>;
}
