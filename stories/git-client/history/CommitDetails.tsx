import { memo, useMemo, useRef, type ReactNode } from 'react';
import {
  QAction,
  QFrame,
  QPlainTextEdit,
  QSplitter,
  Qt,
  QTreeView,
  RowExtrasDelegate,
  useInstance,
  type QModelIndex,
  type QTreeViewHandle,
} from 'react-qwidgets';
import { usePathTreeModel } from 'react-qwidgets/git';
import { iconOf, statusLabel } from '../changes/status';
import { useClient } from '../client';
import { useLoaded } from '../useLoaded';
import { Panel } from '../window/Panel';
import type { Commands } from '../window/useCommands';

interface Props {
  commit?: string;
  /** The commit with a stash's new files. */
  untracked?: string;
  commands: Commands;
}

/** A commit's whole message, and the files that it changed. */
export const CommitDetails = memo(function CommitDetails({
  commit,
  untracked,
  commands,
}: Props): ReactNode {
  const { repository, show } = useClient();
  const view = useRef<QTreeViewHandle>(null);
  const load = useMemo(() => {
    const ids = [commit ?? [], untracked ?? []].flat();
    return () => Promise.all(ids.map((id) => repository.commitDetails(id)));
  }, [repository, commit, untracked]);
  const { value, error } = useLoaded(load);
  const files = useMemo(() => value?.flatMap((each) => each.files), [value]);
  const model = usePathTreeModel(files, { flat: true, icon: iconOf });
  const delegate = useInstance(
    () => new RowExtrasDelegate((index) => model.filesUnder([index]).map(statusLabel)),
    [model],
  );
  const details = value?.[0];
  function showFile(index: QModelIndex): void {
    const { path, oldPath } = model.itemFromIndex(index)?.file ?? {};
    if (details)
      show({ area: 'commit', commit: details.id, untracked: value[1]?.id, path, oldPath });
  }
  const text =
    details &&
    `${details.message}\n\n${details.author} <${details.email}>\n${new Date(details.time).toLocaleString()}\n${details.id}`;
  return (
    <QSplitter orientation={Qt.Vertical} defaultSizes={[100, 100]}>
      <QPlainTextEdit
        accessibleName="Details"
        placeholderText="Select a commit"
        frameShape={QFrame.NoFrame}
        readOnly
        layoutDirection={Qt.LeftToRight}
        plainText={error?.message ?? text ?? ''}
      />
      <Panel
        actions={
          details && (
            <>
              <QAction action={commands.fileHistory} />
              <QAction action={commands.blame} />
            </>
          )
        }
      >
        <QTreeView
          key={details?.id}
          ref={view}
          accessibleName="Files of the commit"
          model={model}
          itemDelegate={delegate}
          frameShape={QFrame.NoFrame}
          headerHidden
          uniformRowHeights
          rootIsDecorated={false}
          textElideMode={Qt.ElideLeft}
          onCurrentChanged={(index) => view.current?.hasFocus() && showFile(index)}
          onPressed={showFile}
        />
      </Panel>
    </QSplitter>
  );
});
