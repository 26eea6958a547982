/** What a style sheet can select in a widget. Each entry lists names, separated by spaces. */
export interface Styling {
  /** The widget's pseudo-states, beside those of every widget. */
  states?: string;
  /** Its sub-controls, each with the pseudo-states that are its own. */
  parts?: Record<string, string>;
  /** Selectors for the widgets inside it, separated by commas. */
  inner?: string;
  note?: string;
}

export const COMMON_STATES = 'enabled disabled hover focus active';

const PLACES = 'first middle last only-one';
const SIDES = 'top bottom left right';
const AXES = 'horizontal vertical';
const CHECKS = 'checked unchecked indeterminate';
const PRESS = 'hover pressed';
const NEIGHBOURS = 'next-selected previous-selected';

const FRAME: Styling = { note: 'It takes the whole box model: margin, border and padding.' };
const SCROLL_AREA: Styling = { parts: { corner: '' }, inner: 'QScrollBar' };
const TEXT_EDITOR: Styling = { ...SCROLL_AREA, states: 'read-only editable' };
const PUSH_BUTTON: Styling = {
  states: 'pressed checked default flat open closed',
  parts: { 'menu-indicator': `${PRESS} open` },
};
const SPIN_BOX: Styling = {
  states: 'read-only no-frame',
  parts: {
    'up-button': `${PRESS} off`,
    'down-button': `${PRESS} off`,
    'up-arrow': `${PRESS} off`,
    'down-arrow': `${PRESS} off`,
  },
  note: 'A button and its arrow are `:off` at the end of the range.',
};
const DATE_TIME_EDIT: Styling = {
  ...SPIN_BOX,
  parts: { ...SPIN_BOX.parts, 'drop-down': PRESS },
  inner: 'QCalendarWidget',
  note: 'With `calendarPopup`, `::drop-down` and its `::down-arrow` replace the two buttons.',
};
const ITEM_PARTS = {
  item: `selected hover focus alternate ${PLACES}`,
  indicator: CHECKS,
  icon: '',
  text: '',
  corner: '',
};
const LIST: Styling = { parts: ITEM_PARTS, inner: 'QScrollBar' };
const TABLE: Styling = { parts: ITEM_PARTS, inner: 'QHeaderView, QTableCornerButton, QScrollBar' };
const TREE: Styling = {
  parts: {
    ...ITEM_PARTS,
    item: `${ITEM_PARTS.item} has-children open`,
    branch: 'has-children has-siblings adjoins-item open closed selected hover',
  },
  inner: 'QHeaderView, QScrollBar',
};

/** By class name. What is not a widget, such as a layout, has no entry. */
export const STYLING: Record<string, Styling | undefined> = {
  QCalendarWidget: {
    inner:
      'QTableView#qt_calendar_calendarview, QWidget#qt_calendar_navigationbar, QToolButton, QMenu, QSpinBox',
    note: 'The buttons are `#qt_calendar_prevmonth`, `#qt_calendar_nextmonth`, `#qt_calendar_monthbutton` and `#qt_calendar_yearbutton`.',
  },
  QCheckBox: { states: `pressed ${CHECKS}`, parts: { indicator: `${CHECKS} ${PRESS}` } },
  QColorDialog: { inner: 'QLabel, QSpinBox, QLineEdit, QPushButton' },
  QColumnView: {
    parts: { 'left-arrow': '', 'right-arrow': '', corner: '' },
    inner: 'QListView, QColumnViewGrip, QScrollBar',
  },
  QComboBox: {
    states: 'editable read-only no-frame on open pressed',
    parts: {
      'drop-down': `${PRESS} on editable`,
      'down-arrow': `${PRESS} on editable`,
      item: 'selected checked',
      indicator: 'checked',
      separator: '',
    },
    inner: 'QAbstractItemView, QLineEdit',
    note: '`::item`, `::indicator` and `::separator` style the menu that Fusion opens. With `combobox-popup: 0` it opens a list, which `QComboBox QAbstractItemView::item` styles.',
  },
  QCommandLinkButton: PUSH_BUTTON,
  QDateEdit: DATE_TIME_EDIT,
  QDateTimeEdit: DATE_TIME_EDIT,
  QDial: { note: 'A sheet can only tint a dial, with `background-color`.' },
  QDialog: {},
  QDialogButtonBox: {
    inner: 'QPushButton',
    note: 'It reads `button-layout`, `dialogbuttonbox-buttons-have-icons` and the `dialog-*-icon` properties.',
  },
  QDockWidget: {
    states: 'closable movable floatable',
    parts: { title: 'closable movable floatable', 'close-button': PRESS, 'float-button': PRESS },
  },
  QDoubleSpinBox: SPIN_BOX,
  QFileDialog: {
    inner:
      'QTreeView#treeView, QListView#listView, QListView#sidebar, QLineEdit#fileNameEdit, QComboBox, QToolButton',
  },
  QFontComboBox: {
    states: 'editable read-only on',
    parts: { 'drop-down': PRESS, 'down-arrow': PRESS },
    note: 'It is a `QComboBox`.',
  },
  QFontDialog: { inner: 'QListView, QLineEdit, QGroupBox, QDialogButtonBox' },
  QFrame: FRAME,
  QGroupBox: {
    states: 'flat checked unchecked',
    parts: { title: '', indicator: `checked unchecked ${PRESS}` },
  },
  QHeaderView: {
    parts: {
      section: `${AXES} ${PLACES} checked ${NEIGHBOURS} ${PRESS}`,
      'up-arrow': '',
      'down-arrow': '',
    },
  },
  QInputDialog: { inner: 'QLabel, QLineEdit, QDialogButtonBox' },
  QKeySequenceEdit: { inner: 'QLineEdit' },
  QLCDNumber: { note: 'It takes the whole box model, and `color` fills its segments.' },
  QLabel: FRAME,
  QLineEdit: { states: 'read-only editable no-frame' },
  QListView: LIST,
  QListWidget: LIST,
  QMainWindow: { parts: { separator: `${AXES} hover` } },
  QMenu: {
    parts: {
      item: 'selected checked unchecked exclusive non-exclusive',
      indicator: 'selected checked unchecked exclusive non-exclusive',
      icon: 'checked',
      separator: '',
      'right-arrow': 'selected',
      'left-arrow': 'selected',
    },
  },
  QMenuBar: { parts: { item: 'selected pressed' }, inner: 'QMenu' },
  QMessageBox: { inner: 'QLabel, QDialogButtonBox' },
  QPlainTextEdit: TEXT_EDITOR,
  QProgressBar: { states: `${AXES} indeterminate`, parts: { chunk: AXES } },
  QProgressDialog: { inner: 'QLabel, QProgressBar, QPushButton' },
  QPushButton: PUSH_BUTTON,
  QRadioButton: {
    states: 'pressed checked unchecked',
    parts: { indicator: `checked unchecked ${PRESS}` },
  },
  QScrollArea: { ...SCROLL_AREA, note: 'Its contents match `QScrollArea > QWidget > QWidget`.' },
  QScrollBar: {
    states: AXES,
    parts: {
      handle: `${AXES} ${PRESS}`,
      'add-line': `${AXES} ${PRESS}`,
      'sub-line': `${AXES} ${PRESS}`,
      'add-page': `${AXES} ${PRESS}`,
      'sub-page': `${AXES} ${PRESS}`,
      'up-arrow': PRESS,
      'down-arrow': PRESS,
      'left-arrow': PRESS,
      'right-arrow': PRESS,
    },
  },
  QSizeGrip: { note: 'Its picture is its `image`.' },
  QSlider: {
    states: AXES,
    parts: { groove: AXES, handle: `${AXES} ${PRESS}`, 'sub-page': AXES, 'add-page': AXES },
  },
  QSpinBox: SPIN_BOX,
  QSplitter: { parts: { handle: `${AXES} ${PRESS}` }, inner: 'QSplitterHandle' },
  QStackedWidget: FRAME,
  QStatusBar: { parts: { item: '' }, inner: 'QSizeGrip' },
  QTabBar: {
    parts: {
      tab: `selected hover ${SIDES} ${PLACES} ${NEIGHBOURS}`,
      'close-button': PRESS,
      scroller: '',
      tear: '',
    },
    inner: 'QToolButton',
  },
  QTabWidget: {
    parts: { pane: SIDES, 'tab-bar': SIDES, 'left-corner': '', 'right-corner': '' },
    inner: 'QTabBar, QStackedWidget',
  },
  QTableView: TABLE,
  QTableWidget: TABLE,
  QTextBrowser: TEXT_EDITOR,
  QTextEdit: TEXT_EDITOR,
  QTimeEdit: SPIN_BOX,
  QToolBar: {
    states: `${AXES} ${SIDES} ${PLACES} movable`,
    parts: { handle: AXES, separator: AXES },
    inner: 'QToolButton',
  },
  QToolBox: { parts: { tab: `selected ${PRESS} ${PLACES} ${NEIGHBOURS}` } },
  QToolButton: {
    states: 'pressed checked open closed',
    parts: {
      'menu-indicator': '',
      'menu-button': PRESS,
      'menu-arrow': 'open',
      'up-arrow': '',
      'down-arrow': '',
      'left-arrow': '',
      'right-arrow': '',
    },
  },
  QToolTip: FRAME,
  QTreeView: TREE,
  QTreeWidget: TREE,
  QWizard: { inner: 'QWizardPage, QLabel, QPushButton' },
  QWizardPage: {},
  QWidget: {
    note: 'A custom widget is selected by its `subclassName`, and draws sub-controls with `drawSubControl`.',
  },
};

/** The words of an entry. */
export const namesIn = (list = ''): string[] => list.split(' ').filter(Boolean);
