import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  QAbstractListModel,
  QAbstractTableModel,
  QColor,
  QListView,
  QModelIndex,
  QPushButton,
  QTableView,
  Qt,
  QVBoxLayout,
  useInstance,
} from 'react-qwidgets';

export default { title: 'Models/QAbstractItemModel' } satisfies Meta;

class Stock extends QAbstractTableModel {
  private rows: (string | number)[][] = [
    ['Bolt', 40],
    ['Washer', 3],
  ];

  rowCount() {
    return this.rows.length;
  }
  columnCount() {
    return 2;
  }
  override headerData(section: number, orientation: Qt.Orientation, role = Qt.DisplayRole) {
    return orientation === Qt.Horizontal && role === Qt.DisplayRole
      ? ['Part', 'Count'][section]
      : super.headerData(section, orientation, role);
  }
  data(index: QModelIndex, role = Qt.DisplayRole) {
    const value = this.rows[index.row()]?.[index.column()];
    if (role === Qt.DecorationRole && index.column() === 1)
      return new QColor(Number(value) < 10 ? 'tomato' : 'seagreen');
    return role === Qt.DisplayRole || role === Qt.EditRole ? value : undefined;
  }
  override flags(index: QModelIndex) {
    return super.flags(index) | Qt.ItemIsEditable;
  }
  override setData(index: QModelIndex, value: unknown) {
    this.rows[index.row()]![index.column()] = value as string | number;
    this.dataChanged.emit(index, index, []);
    return true;
  }
  append() {
    this.beginInsertRows(new QModelIndex(), this.rows.length, this.rows.length);
    this.rows.push(['New part', 0]);
    this.endInsertRows();
  }
}

/** `data` answers for each role, `setData` takes edits, and `begin…` and `end…` go around a change of structure. */
export const EditableTable: StoryObj = {
  render: function EditableTable() {
    const model = useInstance(() => new Stock());
    return (
      <QVBoxLayout style={{ width: 320, height: 220 }}>
        <QTableView aria-label="Stock" model={model} />
        <QPushButton text="Add a part" onClicked={() => model.append()} />
      </QVBoxLayout>
    );
  },
};

class Pages extends QAbstractListModel {
  private loaded = 0;

  rowCount(parent?: QModelIndex) {
    return parent?.isValid() ? 0 : this.loaded;
  }
  data(index: QModelIndex, role = Qt.DisplayRole) {
    return role === Qt.DisplayRole ? `Result ${index.row() + 1}` : undefined;
  }
  override canFetchMore(parent?: QModelIndex) {
    return !parent?.isValid() && this.loaded < 1000;
  }
  override async fetchMore() {
    await new Promise((done) => setTimeout(done, this.loaded && 300));
    this.beginInsertRows(new QModelIndex(), this.loaded, this.loaded + 49);
    this.loaded += 50;
    this.endInsertRows();
  }
}

/** Scroll to the end, and the view asks for the next fifty. */
export const PageByPage: StoryObj = {
  render: function PageByPage() {
    const model = useInstance(() => new Pages());
    return <QListView aria-label="Results" model={model} style={{ width: 320, height: 200 }} />;
  },
};
