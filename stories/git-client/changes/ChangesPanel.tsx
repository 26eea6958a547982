import { memo, useRef, type ReactNode } from 'react';
import {
  QAbstractItemView,
  QFrame,
  QLineEdit,
  QTreeView,
  RowExtrasDelegate,
  useInstance,
  type QModelIndex,
  type QTreeViewHandle,
  type RowExtra,
} from 'react-qwidgets';
import { displayPath } from 'react-qwidgets/git';
import { useClient } from '../client';
import { ICONS } from '../icons';
import { FileActions } from '../window/Bars';
import { Panel } from '../window/Panel';
import type { Commands } from '../window/useCommands';
import type { FileOperations } from './FileOperations';
import { statusLabel } from './status';
import type { Changes } from './useChanges';

interface Props extends Pick<Changes, 'operations' | 'filter' | 'setFilter'> {
  commands: Commands;
}

/** The + or - that moves a file, a folder or all under a heading, and then a status or a count. */
function extrasOf(operations: FileOperations, index: QModelIndex): RowExtra[] {
  const { kind, path, group, file, fileCount } = operations.model.itemFromIndex(index)!;
  const button = {
    icon: group === 'staged' ? ICONS.unstage : ICONS.stage,
    accessibleName: `${group === 'staged' ? 'Unstage' : 'Stage'} ${displayPath(path) || 'all changes'}`,
    onClicked: () => operations.move(operations.model.filesUnder([index])),
  };
  if (kind !== 'group') return [button, file ? statusLabel(file) : { text: '' }];
  return fileCount ? [{ text: `${fileCount}`, badge: true }, button, { text: '' }] : [];
}

/** The staging tree with its filter. */
export const ChangesPanel = memo(function ChangesPanel({
  operations,
  filter,
  setFilter,
  commands,
}: Props): ReactNode {
  const { show } = useClient();
  const { model, selection } = operations;
  const view = useRef<QTreeViewHandle>(null);
  const delegate = useInstance(
    () => new RowExtrasDelegate((index) => extrasOf(operations, index)),
    [operations],
  );
  return (
    <Panel
      bar={
        <QLineEdit
          accessibleName="Filter files"
          placeholderText="Filter files"
          clearButtonEnabled
          text={filter}
          onTextChanged={setFilter}
        />
      }
      actions={<FileActions commands={commands} />}
    >
      <QTreeView
        ref={view}
        accessibleName="Changed files"
        model={model}
        selectionModel={selection}
        itemDelegate={delegate}
        frameShape={QFrame.NoFrame}
        headerHidden
        uniformRowHeights
        defaultExpandedLevels={Infinity}
        selectionMode={QAbstractItemView.ExtendedSelection}
        dragDropMode={QAbstractItemView.DragDrop}
        // A change from outside must not replace the commit that is being read.
        onCurrentChanged={() => view.current?.hasFocus() && show({ area: 'changes' })}
        onPressed={() => show({ area: 'changes' })}
        onActivated={(index) =>
          model.itemFromIndex(index)?.file && operations.move(model.filesUnder([index]))
        }
      />
    </Panel>
  );
});
