import { useMemo, type ReactNode } from 'react';
import {
  QMargins,
  QPlainTextEdit,
  Qt,
  QTreeView,
  QVBoxLayout,
  QWidget,
  useArrayModel,
  type QModelIndex,
} from 'react-qwidgets';
import { describeChange, KIND_ROLE, StatusDelegate } from '../changes/StatusDelegate';
import { fileIcon } from '../icons';
import {
  displayPath,
  type Commit,
  type DiffTarget,
  type FileChange,
  type Repository,
} from '../repository';
import { THEME_COLORS } from '../themes/themeColors';
import { useLoaded } from '../useLoaded';

interface Props {
  repository: Repository;
  commit: Commit | undefined;
  onShowDiff(target: DiffTarget): void;
}

const DELEGATE = new StatusDelegate();
const NO_FILES: FileChange[] = [];

/** A commit's whole message, and the files that it changed. */
export function CommitDetails({ repository, commit, onShowDiff }: Props): ReactNode {
  const load = useMemo(
    () => commit && (async () => ({ ...commit, ...(await repository.commitDetails(commit.id)) })),
    [repository, commit],
  );
  const { value: details, error } = useLoaded(load);
  const model = useArrayModel(details?.files ?? NO_FILES, {
    key: ({ path }) => path,
    text: ({ path }) => displayPath(path),
    icon: ({ path }) => fileIcon(path),
    data: (file, role) =>
      role === KIND_ROLE
        ? file.kind
        : role === Qt.AccessibleDescriptionRole
          ? describeChange(file)
          : undefined,
  });
  function showDiff(index: QModelIndex): void {
    const file = model.itemFromIndex(index);
    if (file && details) onShowDiff({ ...file, area: 'commit', commit: details.id });
  }
  const text = details
    ? `${details.message.trim()}\n\n${details.author} <${details.email}>\n${details.id}`
    : '';
  return (
    <QWidget>
      <QVBoxLayout contentsMargins={new QMargins(6, 0, 6, 0)} stretch={[1, 1]}>
        <QPlainTextEdit
          accessibleName="Details"
          placeholderText="Select a commit"
          readOnly
          plainText={error?.message ?? text}
        />
        <QTreeView
          objectName="commitFiles"
          accessibleName="Files of the commit"
          model={model}
          itemDelegate={DELEGATE}
          properties={THEME_COLORS}
          headerHidden
          uniformRowHeights
          rootIsDecorated={false}
          textElideMode={Qt.ElideMiddle}
          onCurrentChanged={showDiff}
          onClicked={showDiff}
        />
      </QVBoxLayout>
    </QWidget>
  );
}
