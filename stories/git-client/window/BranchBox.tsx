import type { ReactNode } from 'react';
import { QComboBox } from 'react-qwidgets';
import type { Ref, Status } from '../repository';

interface Props {
  current: string;
  refs: readonly Ref[];
  onSwitch(ref: Ref): void;
}

export const currentName = (status: Status | undefined): string =>
  status?.branch ?? (status?.head ? `Detached at ${status.head.slice(0, 7)}` : '');

/** Shows the current branch, and switches to another. If git refuses, it keeps showing the current one. */
export function BranchBox({ current, refs, onSwitch }: Props): ReactNode {
  const branches = refs.filter(({ kind }) => kind === 'branch');
  const names = branches.map(({ name }) => name);
  // A branch with no commit yet, and a detached HEAD, are not among the refs.
  if (!names.includes(current)) names.push(current);
  return (
    <QComboBox
      accessibleName="Branch"
      statusTip="Switch to another branch"
      minimumWidth={200}
      items={names}
      currentIndex={names.indexOf(current)}
      onActivated={(at) => branches[at] && !branches[at].current && onSwitch(branches[at])}
    />
  );
}
