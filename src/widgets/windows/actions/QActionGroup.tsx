import { useImperativeHandle, useLayoutEffect, useState, type ReactNode, type Ref } from 'react';
import type { Enum } from '../../../core/enumeration';
import {
  ActionGroup,
  ExclusionPolicy,
  type QActionGroupHandle,
  type QActionGroupOptions,
} from './ActionGroup';
import { ActionGroupContext } from './actionHost';

/** The props of `QActionGroup`. */
export interface QActionGroupProps extends QActionGroupOptions {
  /** The actions, which show where the group is. */
  children?: ReactNode;
  /** The group as an object. */
  ref?: Ref<QActionGroupHandle>;
}

/** Makes the checkable actions inside it exclude one another. It renders no element. */
export const QActionGroup = /* @__PURE__ */ Object.assign(function QActionGroup(
  props: QActionGroupProps,
): ReactNode {
  const [group] = useState(() => new ActionGroup(props));
  useLayoutEffect(() => group.update(props));
  useImperativeHandle(props.ref, () => group, [group]);
  return <ActionGroupContext value={group}>{props.children}</ActionGroupContext>;
}, ExclusionPolicy);

export declare namespace QActionGroup {
  type ExclusionPolicy = Enum<'ExclusionPolicy'>;
}
