import type { ReactNode } from 'react';
import { QAction } from 'react-qwidgets';
import { useClient } from '../client';
import { shortId } from '../format';

/** What can be done with a commit, or with the branch or tag of that full `name`. */
export function CommitActions({ id, name }: { id: string; name?: string }): ReactNode {
  const { repository, run, confirm, show, askForBranch } = useClient();
  const start = name ?? id;
  const action = (text: string, activity: string, operation: () => Promise<unknown>): ReactNode => (
    <QAction text={text} onTriggered={() => run(activity, operation)} />
  );
  // A conflict is no failure: the window shows the operation, and the files to resolve.
  const apply: typeof repository.applyCommit = (...args) =>
    repository.applyCommit(...args).catch((error: Error) => {
      if (!/^CONFLICT/m.test(error.message)) throw error;
      show({ area: 'changes' });
    });
  const question = `Move the current branch to ${shortId(id)}? Your files stay as they are, and the difference is staged.`;
  return (
    <>
      {action(name ? '&Switch to It' : 'Check &Out', 'Switching', () => repository.switchTo(start))}
      <QAction
        text="New &Branch Here…"
        onTriggered={() => askForBranch({ action: 'newBranch', start })}
      />
      <QAction
        text="New &Tag Here…"
        onTriggered={() => askForBranch({ action: 'newTag', start })}
      />
      <QAction separator />
      {action('&Merge into Current Branch', 'Merging', () => apply('merge', start))}
      {!name && action('Cherry-&Pick', 'Cherry-picking', () => apply('cherry-pick', id))}
      {!name && action('Re&vert', 'Reverting', () => apply('revert', id))}
      {action(
        '&Reset Current Branch to Here…',
        'Resetting',
        async () => (await confirm('Reset', question)) && apply('reset', id),
      )}
      <QAction separator />
      {action('&Copy Id', 'Copying', () => navigator.clipboard.writeText(id))}
    </>
  );
}
