import { memo, useRef, type ReactNode } from 'react';
import {
  QAbstractItemView,
  QLineEdit,
  QMargins,
  QMenu,
  QTreeView,
  QVBoxLayout,
  QWidget,
  type QMenuHandle,
  type QModelIndex,
  type QTreeViewHandle,
} from 'react-qwidgets';
import type { DiffTarget } from '../repository';
import { THEME_COLORS } from '../themes/themeColors';
import { FileActions } from '../window/Bars';
import type { Commands } from '../window/useCommands';
import { StageDelegate } from './StageDelegate';
import { nodeOf, type Changes } from './useChanges';

interface Props extends Pick<Changes, 'model' | 'selectionModel' | 'filter' | 'setFilter'> {
  commands: Commands;
  onShowDiff(target: DiffTarget): void;
}

const DELEGATE = new StageDelegate();

/** The staging tree with its filter. */
export const ChangesPanel = memo(function ChangesPanel({
  model,
  selectionModel,
  filter,
  setFilter,
  commands,
  onShowDiff,
}: Props): ReactNode {
  const viewRef = useRef<QTreeViewHandle>(null);
  const menu = useRef<QMenuHandle>(null);
  function showDiff(index: QModelIndex): void {
    const node = index.isValid() ? nodeOf(index) : undefined;
    if (node?.change) onShowDiff({ ...node.change, area: node.area });
  }
  return (
    <QWidget>
      <QVBoxLayout contentsMargins={new QMargins()} spacing={0}>
        <QVBoxLayout contentsMargins={new QMargins(8, 0, 8, 6)}>
          <QLineEdit
            accessibleName="Filter files"
            placeholderText="Filter files"
            clearButtonEnabled
            text={filter}
            onTextChanged={setFilter}
          />
        </QVBoxLayout>
        <QTreeView
          ref={viewRef}
          objectName="changes"
          accessibleName="Changed files"
          model={model}
          selectionModel={selectionModel}
          itemDelegate={DELEGATE}
          properties={THEME_COLORS}
          headerHidden
          uniformRowHeights
          indentation={16}
          defaultExpandedLevels={Infinity}
          selectionMode={QAbstractItemView.ExtendedSelection}
          dragDropMode={QAbstractItemView.DragDrop}
          onCurrentChanged={showDiff}
          onClicked={showDiff}
          onActivated={(index) => nodeOf(index).change && model.requestMove(nodeOf(index))}
          onCustomContextMenuRequested={(point) =>
            menu.current?.popup(viewRef.current!.viewport().mapToGlobal(point))
          }
        />
      </QVBoxLayout>
      <QMenu ref={menu} accessibleName="Selected files">
        <FileActions commands={commands} />
      </QMenu>
    </QWidget>
  );
});
