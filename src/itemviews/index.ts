export { QStyleOptionComboBox } from '../style/options/QStyleOptionComboBox';
export { QStyleOptionViewItem } from '../style/options/QStyleOptionViewItem';
export type { QComboBoxItem } from './combo/ComboListModel';
export type { QComboBoxHandle, QComboBoxProps } from './combo/comboProps';
export { QComboBox } from './combo/QComboBox';
export { QCompleter } from './completer/QCompleter';
export { QAbstractItemDelegate } from './delegates/QAbstractItemDelegate';
export { QItemDelegate } from './delegates/QItemDelegate';
export { QStyledItemDelegate } from './delegates/QStyledItemDelegate';
export type { ItemEditor, ItemEditorComponent, ItemEditorProps } from './editing/ItemEditor';
export { QItemEditorFactory, type EditorValueType } from './editing/QItemEditorFactory';
export { WidgetEditorFactory } from './editing/WidgetEditorFactory';
export type { RowExtra } from './extras/RowExtra';
export { RowExtrasDelegate } from './extras/RowExtrasDelegate';
export { QListView, type QListViewHandle, type QListViewProps } from './list/QListView';
export { QTreeView, type QTreeViewProps } from './tree/QTreeView';
export type { QTreeViewHandle } from './tree/treeHandle';
export { QAbstractItemView } from './view/QAbstractItemView';
export type { QAbstractItemViewProps } from './view/viewClass';
export type { QAbstractItemViewHandle, QViewportHandle } from './view/viewHandle';
export * from './hooks';
export {
  QInputDialog,
  type QInputDialogHandle,
  type QInputDialogOptions,
  type QInputDialogProps,
} from './dialogs/QInputDialog';
export { QStyleOptionHeader } from '../style/options/QStyleOptionHeader';
export type { QHeaderViewHandle } from './header/headerHandle';
export type { HeaderSortIndicator } from './header/headerOptions';
export type { HeaderProps } from './header/HeaderWidget';
export type { SectionPainter } from './header/paintedSection';
export { QHeaderView, type QHeaderViewProps } from './header/QHeaderView';
export { QTableView, type QTableViewProps } from './table/QTableView';
export type { QTableViewHandle } from './table/tableHandle';
export type { ItemDescription, ItemSpec } from './items/itemSpec';
export type { QListWidgetHandle } from './items/listWidgetHandle';
export { QListWidget, type QListWidgetProps } from './items/QListWidget';
export { QListWidgetItem } from './items/QListWidgetItem';
export { QTableWidget, type QTableWidgetProps } from './items/QTableWidget';
export { QTableWidgetItem } from './items/QTableWidgetItem';
export { QTreeWidget, type QTreeWidgetProps } from './items/QTreeWidget';
export { QTreeWidgetItem } from './items/QTreeWidgetItem';
export type { QTableWidgetHandle } from './items/tableWidgetHandle';
export type { TreeItemDescription, TreeItemSpec } from './items/TreeItemsModel';
export type { QTreeWidgetHandle } from './items/treeWidgetHandle';
export type { QColumnViewHandle, QColumnViewProps } from './column/columnProps';
export { QColumnView } from './column/QColumnView';
export * from './files';
export type {
  CalendarFormat,
  QCalendarWidgetHandle,
  QCalendarWidgetProps,
} from './calendar/calendarProps';
export { QCalendarWidget } from './calendar/QCalendarWidget';
export {
  QFontComboBox,
  type QFontComboBoxHandle,
  type QFontComboBoxProps,
} from './fonts/QFontComboBox';
export { QFontDialog, type QFontDialogHandle, type QFontDialogProps } from './fonts/QFontDialog';
export { QDrag } from './dragdrop/QDrag';
