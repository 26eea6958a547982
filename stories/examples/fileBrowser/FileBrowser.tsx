import { type ReactNode } from 'react';
import {
  QAbstractItemView,
  QHBoxLayout,
  QHeaderView,
  QItemSelectionModel,
  QLabel,
  QLineEdit,
  QSplitter,
  Qt,
  QTableView,
  QTreeView,
  QVBoxLayout,
  QWidget,
  useCurrentIndex,
  useInstance,
  useModelValue,
  type QModelIndex,
  type QWidgetProps,
} from 'react-qwidgets';
import { FileModel, nodeAt } from './FileModel';
import { FolderProxy, ListingProxy } from './proxies';
import { listFolder } from './sampleDisk';
import { SizeDelegate } from './SizeDelegate';

const SHEET = `
  #path { font-weight: bold }
  QLineEdit { border: 1px solid palette(mid); border-radius: 4px; padding: 3px }
  QLineEdit:focus { border-color: palette(highlight) }
  QTreeView::item { height: 24px }
  QHeaderView::section { border: none; border-bottom: 1px solid palette(mid); padding: 4px; background: palette(base) }
`;

function createModels() {
  const files = new FileModel(listFolder);
  const folders = new FolderProxy(files);
  const listing = new ListingProxy(files);
  listing.setFilterCaseSensitivity(Qt.CaseInsensitive);
  const selection = new QItemSelectionModel(folders);
  selection.setCurrentIndex(folders.index(0, 0), QItemSelectionModel.ClearAndSelect);
  return { folders, listing, selection };
}

/** A tree of folders, and a table of the current one. Both show one lazy model, each through a proxy. */
export function FileBrowser(props: QWidgetProps): ReactNode {
  const { folders, listing, selection } = useInstance(createModels);
  const delegate = useInstance(() => new SizeDelegate());
  const folder = folders.mapToSource(useCurrentIndex(selection));
  const root = listing.mapFromSource(folder);
  const count = useModelValue(listing, () => listing.rowCount(root));

  function open(index: QModelIndex): void {
    const inTree = folders.mapFromSource(listing.mapToSource(index.siblingAtColumn(0)));
    if (inTree.isValid()) selection.setCurrentIndex(inTree, QItemSelectionModel.ClearAndSelect);
  }

  return (
    <QWidget styleSheet={SHEET} {...props}>
      <QVBoxLayout stretch={[0, 1, 0]}>
        <QHBoxLayout stretch={[2, 1]}>
          <QLabel objectName="path" textFormat={Qt.PlainText} text={nodeAt(folder).path} />
          <QLineEdit
            accessibleName="Filter"
            placeholderText="Filter files"
            clearButtonEnabled
            onTextChanged={(text) => listing.setFilterFixedString(text)}
          />
        </QHBoxLayout>
        <QSplitter defaultSizes={[200, 520]} stretchFactors={[0, 1]}>
          <QTreeView
            accessibleName="Folders"
            model={folders}
            selectionModel={selection}
            defaultExpandedLevels={1}
            headerHidden
          />
          <QTableView
            accessibleName="Files"
            model={listing}
            rootIndex={root}
            itemDelegateForColumn={{ 2: delegate }}
            selectionBehavior={QAbstractItemView.SelectRows}
            showGrid={false}
            tabKeyNavigation={false}
            sortingEnabled
            horizontalHeader={{
              sectionResizeMode: { 0: QHeaderView.Stretch },
              defaultSizes: { 2: 170 },
              defaultSortIndicator: { section: 0, order: Qt.AscendingOrder },
              defaultAlignment: Qt.AlignLeft | Qt.AlignVCenter,
              highlightSections: false,
            }}
            verticalHeader={{ visible: false, defaultSectionSize: 24 }}
            onActivated={open}
          />
        </QSplitter>
        <QLabel role="status" text={`${count} ${count === 1 ? 'item' : 'items'}`} />
      </QVBoxLayout>
    </QWidget>
  );
}
