import { useRef, type ReactNode } from 'react';
import {
  QAbstractItemView,
  QLineEdit,
  QMargins,
  QMenu,
  QSplitter,
  Qt,
  QTreeView,
  QVBoxLayout,
  QWidget,
  type QMenuHandle,
  type QModelIndex,
  type QTreeViewHandle,
} from 'react-qwidgets';
import type { DiffTarget } from '../repository';
import { THEME_COLORS } from '../themes/themeColors';
import type { Session } from '../useSession';
import { CommitBox } from './CommitBox';
import { StageDelegate } from './StageDelegate';
import { nodeOf, type Changes } from './useChanges';

interface Props {
  session: Session;
  changes: Changes;
  /** The actions of the context menu. */
  actions: ReactNode;
  onShowDiff(target: DiffTarget): void;
}

const DELEGATE = new StageDelegate();

/** The staging tree with its filter, above the commit message. */
export function ChangesPanel({ session, changes, actions, onShowDiff }: Props): ReactNode {
  const { model, selectionModel } = changes;
  const viewRef = useRef<QTreeViewHandle>(null);
  const menu = useRef<QMenuHandle>(null);
  function showDiff(index: QModelIndex): void {
    const node = index.isValid() ? nodeOf(index) : undefined;
    if (node?.change) onShowDiff({ ...node.change, area: node.area });
  }
  return (
    <QSplitter
      orientation={Qt.Vertical}
      childrenCollapsible={false}
      stretchFactors={[1, 0]}
      defaultSizes={[1000, 140]}
    >
      <QWidget>
        <QVBoxLayout contentsMargins={new QMargins()} spacing={0}>
          <QVBoxLayout contentsMargins={new QMargins(8, 0, 8, 6)}>
            <QLineEdit
              accessibleName="Filter files"
              placeholderText="Filter files"
              clearButtonEnabled
              text={changes.filter}
              onTextChanged={changes.setFilter}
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
          {actions}
        </QMenu>
      </QWidget>
      <CommitBox session={session} />
    </QSplitter>
  );
}
