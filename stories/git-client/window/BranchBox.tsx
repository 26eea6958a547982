import type { ReactNode } from 'react';
import { QComboBox } from 'react-qwidgets';
import { useClient } from '../client';
import { shortId } from '../format';
import type { Ref, Status } from '../repository';

interface Props {
  current: string;
  refs: readonly Ref[];
}

export const currentName = (status: Status | undefined): string =>
  status?.branch ?? (status?.head ? `Detached at ${shortId(status.head)}` : '');

/** Shows the current branch, and switches to another. If git refuses, it keeps showing the current one. */
export function BranchBox({ current, refs }: Props): ReactNode {
  const { repository, run } = useClient();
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
      onActivated={(at) =>
        branches[at] &&
        !branches[at].current &&
        run('Switching', () => repository.switchTo(branches[at]!.fullName))
      }
    />
  );
}
