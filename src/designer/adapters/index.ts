import { shortcutOf, withActions, withShortcuts } from './actions';
import type { Adapter } from './Adapter';
import { groupedButton } from './buttonGroups';
import { comboBox } from './comboBox';
import { dialog } from './dialog';
import { dateTimeEdit, lineEdit, slider, textEdit } from './editors';
import { itemView, listWidget, tableView, tableWidget, treeView, treeWidget } from './itemViews';
import { label } from './label';
import { lcdNumber } from './lcdNumber';
import { line } from './line';
import { dockWidget, mainWindow, toolBar } from './mainWindow';
import { splitter, stackedWidget } from './pages';
import { scrollArea } from './scrollArea';
import { tabWidget, toolBox } from './titledPages';
import { wizard } from './wizard';

const button: Adapter = (node, form) => {
  const shortcut = shortcutOf(node);
  return { ...groupedButton(node, form), ...(shortcut && { shortcut }) };
};

/** By class name. A widget gets those of its class and all its bases; the most derived wins. */
export const ADAPTERS: Readonly<Record<string, Adapter>> = {
  Line: line,
  QComboBox: comboBox,
  QDialog: dialog,
  QAbstractButton: button,
  QAbstractItemView: itemView,
  QAbstractSlider: slider,
  QDateTimeEdit: dateTimeEdit,
  QLineEdit: lineEdit,
  QPlainTextEdit: textEdit,
  QTextEdit: textEdit,
  QLabel: label,
  QLCDNumber: lcdNumber,
  QListWidget: listWidget,
  QDockWidget: dockWidget,
  QMainWindow: mainWindow,
  QMenu: withActions,
  QMenuBar: withActions,
  QScrollArea: scrollArea,
  QSplitter: splitter,
  QStackedWidget: stackedWidget,
  QTableView: tableView,
  QTableWidget: tableWidget,
  QTabWidget: tabWidget,
  QToolBox: toolBox,
  QToolBar: toolBar,
  QTreeView: treeView,
  QTreeWidget: treeWidget,
  QWidget: withShortcuts,
  QWizard: wizard,
};
