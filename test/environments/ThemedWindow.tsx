// An application with most kinds of widget, and with models, hooks, handles and a delegate.
import { useEffect, useRef, useState } from 'react';
import {
  QAbstractItemView,
  QAction,
  QApplication,
  QCheckBox,
  QComboBox,
  QDial,
  QDialog,
  QDialogButtonBox,
  QDockWidget,
  QFormLayout,
  QFormRow,
  QGroupBox,
  QHBoxLayout,
  QItemSelectionModel,
  QLabel,
  QLineEdit,
  QListView,
  QMainWindow,
  QMenu,
  QMenuBar,
  QProgressBar,
  QPushButton,
  QRadioButton,
  QRect,
  QSlider,
  QSortFilterProxyModel,
  QSpacerItem,
  QSpinBox,
  QSplitter,
  QStandardItem,
  QStandardItemModel,
  QStatusBar,
  QStyle,
  QStyledItemDelegate,
  QStyleOptionButton,
  Qt,
  QTableView,
  QTabPage,
  QTabWidget,
  QToolBar,
  QTreeView,
  QVBoxLayout,
  QWidget,
  useArrayModel,
  useCurrentIndex,
  useItemData,
  useModelValue,
  useSelectedRows,
} from 'react-qwidgets';

export const THEME = `
  QWidget { background: #2b303b; color: #dfe3ea; selection-background-color: #3d6fa8 }
  QPushButton { border: 1px solid #566075; border-radius: 3px; padding: 3px 10px; background: #3a4150 }
  QPushButton:hover, QPushButton:focus { border-color: #7fb2f0 }
  QAbstractItemView, QLineEdit { background: #20242c; border: 1px solid #566075 }
  QTreeView::item { padding: 3px }
  QTreeView::item:selected { background: #35608f }
  QTreeView QPushButton { padding: 0 }`;

/** What outlives the window. */
export function createData() {
  const tasks = new QStandardItemModel();
  tasks.setHorizontalHeaderLabels(['Task', 'Owner']);
  for (let row = 0; row < 200; row++) {
    const task = new QStandardItem(`Task ${row}`);
    task.appendRow(new QStandardItem(`Step of ${row}`));
    tasks.appendRow([task, new QStandardItem(`Team ${row % 3}`)]);
  }
  const shown = new QSortFilterProxyModel();
  shown.setSourceModel(tasks);
  return { tasks, shown, selection: new QItemSelectionModel(shown), delegate: new DoneDelegate() };
}

class DoneDelegate extends QStyledItemDelegate {
  paint(painter, option, index) {
    super.paint(painter, option, index);
    if (index.column() > 0) return;
    const { rect } = option;
    const button = new QStyleOptionButton();
    button.rect = new QRect(rect.right() - 40, rect.y(), 40, rect.height());
    button.state = QStyle.State_Enabled;
    button.text = 'Done';
    button.accessibleName = `Done: ${index.data()}`;
    button.onClicked = () => index.model().removeRow(index.row(), index.parent());
    option.widget.style().drawControl(QStyle.CE_PushButton, button, painter);
  }
}

function Summary({ shown, selection }) {
  const count = useModelValue(shown, () => shown.rowCount());
  const selected = useSelectedRows(selection);
  const current = useItemData(useCurrentIndex(selection));
  const text = `${count} tasks, ${selected.length} selected, at ${current ?? 'none'}`;
  return <QLabel objectName="summary" text={text} />;
}

function Settings() {
  const [level, setLevel] = useState(20);
  const [notes, setNotes] = useState([1]);
  const model = useArrayModel(notes, { key: (id) => id, text: (id) => `Note ${id} at ${level}` }, [
    level,
  ]);
  return (
    <QVBoxLayout>
      <QFormLayout>
        <QFormRow label="Priority:">
          <QComboBox objectName="priority" items={['Low', 'Normal', 'High']} />
        </QFormRow>
        <QFormRow label="Days:">
          <QSpinBox objectName="days" defaultValue={3} />
        </QFormRow>
        <QFormRow label="Level:">
          <QSlider
            objectName="level"
            orientation={Qt.Horizontal}
            value={level}
            onValueChanged={setLevel}
          />
        </QFormRow>
        <QFormRow label="Progress:">
          <QProgressBar value={level} />
        </QFormRow>
      </QFormLayout>
      <QGroupBox title="Reminders">
        <QHBoxLayout>
          <QCheckBox objectName="remind" text="Remind" defaultChecked />
          <QRadioButton text="Daily" defaultChecked />
          <QRadioButton text="Weekly" />
          <QDial objectName="hour" accessibleName="Hour" />
        </QHBoxLayout>
      </QGroupBox>
      <QListView accessibleName="Notes" model={model} />
      <QHBoxLayout>
        <QSpacerItem />
        <QPushButton text="Add note" onClicked={() => setNotes([...notes, notes.length + 1])} />
      </QHBoxLayout>
    </QVBoxLayout>
  );
}

export function ThemedWindow({ data, styleSheet = THEME, nonce = undefined }) {
  const { tasks, shown, selection, delegate } = data;
  const tree = useRef(null);
  const dialog = useRef(null);
  useEffect(() => tree.current.setColumnWidth(0, 160), []);
  const expand = (
    <QAction text="&Expand all" shortcut="Ctrl+E" onTriggered={() => tree.current.expandAll()} />
  );
  return (
    <QApplication styleSheet={styleSheet} nonce={nonce}>
      <QMainWindow objectName="window" windowTitle="Tasks" style={{ width: 900, height: 600 }}>
        <QMenuBar>
          <QMenu title="&View">
            {expand}
            <QAction text="&Compact" checkable defaultChecked />
            <QMenu title="&Help">
              <QAction text="&About" onTriggered={() => dialog.current.open()} />
            </QMenu>
          </QMenu>
        </QMenuBar>
        <QToolBar objectName="tools" windowTitle="Tools">
          {expand}
        </QToolBar>
        <QDockWidget objectName="dock" windowTitle="Search" defaultExtent={150}>
          <QWidget>
            <QVBoxLayout>
              <QLineEdit
                accessibleName="Filter"
                onTextChanged={(text) => shown.setFilterFixedString(text)}
              />
              <QSpacerItem />
            </QVBoxLayout>
          </QWidget>
        </QDockWidget>
        <QSplitter objectName="splitter" defaultSizes={[300, 440]}>
          <QTreeView
            ref={tree}
            objectName="tree"
            accessibleName="Tasks"
            model={shown}
            selectionModel={selection}
            selectionMode={QAbstractItemView.ExtendedSelection}
            itemDelegate={delegate}
          />
          <QTabWidget objectName="tabs">
            <QTabPage title="Settings">
              <Settings />
            </QTabPage>
            <QTabPage title="Table">
              <QTableView objectName="table" accessibleName="All tasks" model={tasks} />
            </QTabPage>
          </QTabWidget>
        </QSplitter>
        <QStatusBar permanentWidgets={<Summary shown={shown} selection={selection} />} />
      </QMainWindow>
      <QDialog ref={dialog} windowTitle="About">
        <QVBoxLayout>
          <QLabel text="A list of <b>tasks</b>" />
          <QDialogButtonBox
            standardButtons={QDialogButtonBox.Ok}
            onAccepted={() => dialog.current.accept()}
          />
        </QVBoxLayout>
      </QDialog>
    </QApplication>
  );
}
