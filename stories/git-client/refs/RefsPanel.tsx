import { memo, useMemo, useState, type ReactNode } from 'react';
import { QAction, QFrame, Qt, QTreeView, useArrayModel, type QModelIndex } from 'react-qwidgets';
import { useClient } from '../client';
import { BOLD } from '../format';
import { CommitActions } from '../history/CommitActions';
import { ICONS } from '../icons';
import type { Ref, Stash } from '../repository';
import { Panel } from '../window/Panel';

interface Props {
  refs: readonly Ref[];
  stashes: readonly Stash[];
}

interface Row {
  key: string;
  name: string;
  ref?: Ref;
  stash?: Stash;
  children?: Row[];
}

const HEADINGS = { branch: 'Branches', stash: 'Stashes', remote: 'Remotes', tag: 'Tags' };

function rowsOf(refs: readonly Ref[], stashes: readonly Stash[]): Row[] {
  const rows: Row[] = [
    ...refs.map((ref) => ({ key: ref.fullName, name: ref.name, ref })),
    ...stashes.map((stash, at) => ({
      key: `${stashes.length - at} ${stash.id}`,
      name: stash.subject,
      stash,
    })),
  ];
  return Object.entries(HEADINGS)
    .map(([key, name]) => ({
      key,
      name,
      children: rows.filter(({ ref }) => (ref?.kind ?? 'stash') === key),
    }))
    .filter(({ children }) => children.length);
}

/** Branches, stashes and tags. A click reveals one; a double click or Enter switches to a branch or a tag. */
export const RefsPanel = memo(function RefsPanel({ refs, stashes }: Props): ReactNode {
  const { repository, run, confirm, show, showHistory } = useClient();
  const model = useArrayModel(
    useMemo(() => rowsOf(refs, stashes), [refs, stashes]),
    {
      key: ({ key }) => key,
      text: ({ name }) => name,
      children: ({ children }) => children,
      icon: ({ ref, stash }) =>
        ref ? ICONS[ref.kind === 'tag' ? 'tag' : 'branch'] : stash && ICONS.stash,
      data({ ref, children }, role) {
        if (role === Qt.FontRole) return children || ref?.current ? BOLD : undefined;
        return role === Qt.AccessibleDescriptionRole && ref?.current ? 'Current branch' : undefined;
      },
    },
  );
  const [current, setCurrent] = useState('');
  const { ref, stash } = model.itemFromIndex(model.indexFromKey(current)) ?? {};
  function reveal(index: QModelIndex): void {
    const row = model.itemFromIndex(index);
    if (row?.ref) showHistory({ reveal: row.ref.commit });
    if (row?.stash) show({ area: 'commit', commit: row.stash.id, untracked: row.stash.untracked });
  }
  const unstash = (action: 'apply' | 'pop' | 'drop') => async () =>
    (action !== 'drop' || (await confirm('Drop', `Drop this stash?\n\n${stash!.subject}`))) &&
    run('Unstashing', () => repository.unstash(action, stash!.id));
  const stashActions = stash && (
    <>
      <QAction text="&Pop" onTriggered={unstash('pop')} />
      <QAction text="&Apply and Keep" onTriggered={unstash('apply')} />
      <QAction text="&Drop…" onTriggered={unstash('drop')} />
    </>
  );
  return (
    <Panel actions={ref ? <CommitActions id={ref.commit} name={ref.fullName} /> : stashActions}>
      <QTreeView
        accessibleName="Branches and tags"
        model={model}
        frameShape={QFrame.NoFrame}
        headerHidden
        uniformRowHeights
        defaultExpandedLevels={1}
        onCurrentChanged={(index) => setCurrent(model.itemFromIndex(index)?.key ?? '')}
        onClicked={reveal}
        onKeyUp={({ key }) =>
          /^(Arrow|Page|Home|End| )/.test(key) && reveal(model.indexFromKey(current))
        }
        onActivated={() =>
          ref && !ref.current && run('Switching', () => repository.switchTo(ref.fullName))
        }
      />
    </Panel>
  );
});
