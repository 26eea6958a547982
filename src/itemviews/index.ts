export { QStyleOptionComboBox } from '../style/families/comboBox';
export { QStyleOptionViewItem } from '../style/families/itemView';
export type { QComboBoxItem } from './combo/ComboListModel';
export type { QComboBoxHandle, QComboBoxProps } from './combo/comboProps';
export { QComboBox } from './combo/QComboBox';
export { QCompleter } from './completer/QCompleter';
export { QAbstractItemDelegate } from './delegates/QAbstractItemDelegate';
export { QStyledItemDelegate } from './delegates/QStyledItemDelegate';
export { QListView, type QListViewHandle, type QListViewProps } from './list/QListView';
export { QTreeView, type QTreeViewProps } from './tree/QTreeView';
export type { QTreeViewHandle } from './tree/treeHandle';
export { QAbstractItemView } from './view/QAbstractItemView';
export type { QAbstractItemViewProps } from './view/viewClass';
export type { QAbstractItemViewHandle, QViewportHandle } from './view/viewHandle';
export * from './hooks';
export {
  QInputDialog,
  type InputDialogOptions,
  type QInputDialogProps,
} from './dialogs/QInputDialog';
