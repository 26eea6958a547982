import type { ReactNode } from 'react';
import type { Changes } from '../changes/useChanges';
import { useClient } from '../client';
import { counted } from '../format';
import type { Status } from '../repository';
import { Banner } from './Banner';

/** The operation that git is in the middle of, and the ways out of the current file's conflict. */
export function ProgressBanners({
  status,
  current,
  operations,
}: { status: Status } & Changes): ReactNode {
  const { repository, run, confirm } = useClient();
  const { operation, message, unstaged } = status;
  const name = `git ${operation}`;
  const conflicts = unstaged.filter(({ kind }) => kind === 'conflicted').length;
  const next = conflicts
    ? `Resolve ${counted(conflicts, 'conflict')}.`
    : message
      ? 'Commit to go on.'
      : '';
  const hasSteps = operation !== 'merge' && operation !== 'bisect';
  const giveUp = (verb: 'Skip' | 'Abort', what: string) => async () =>
    (await confirm(verb, `${verb} ${what}? The conflicts that you resolved in it are lost.`)) &&
    run(name, () => repository.proceed(verb === 'Skip' ? 'skip' : 'abort'));
  return (
    <>
      {operation && (
        <Banner
          kind="progress"
          text={`${name} is in progress. ${next}`}
          buttons={{
            Continue: hasSteps && !next && (() => run(name, () => repository.proceed('continue'))),
            Skip: hasSteps && giveUp('Skip', 'this commit'),
            Abort: giveUp('Abort', name),
          }}
        />
      )}
      {current?.kind === 'conflicted' && (
        <Banner
          text={`Conflict: ${current.conflict ?? 'both modified'}.${operation === 'rebase' ? ' In a rebase, your commit is theirs.' : ''}`}
          buttons={{
            'Use Ours': () => operations.takeSide([current], 'ours'),
            'Use Theirs': () => operations.takeSide([current], 'theirs'),
            'Mark Resolved': () => operations.move([current]),
          }}
        />
      )}
    </>
  );
}
