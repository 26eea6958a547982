/** The signals of each class that reach an `on...` prop. No other name in a form becomes a handler. */
const SIGNALS: Readonly<Record<string, string>> = {
  QWidget: 'customContextMenuRequested',
  QAbstractButton: 'clicked pressed released toggled',
  QButtonGroup: 'idClicked idToggled',
  QCheckBox: 'stateChanged',
  QToolButton: 'triggered',
  QDialogButtonBox: 'accepted rejected clicked helpRequested',
  QGroupBox: 'clicked toggled',
  QLabel: 'linkActivated linkHovered',
  QLineEdit:
    'textChanged textEdited returnPressed editingFinished selectionChanged cursorPositionChanged inputRejected',
  QPlainTextEdit: 'textChanged selectionChanged cursorPositionChanged',
  QTextEdit: 'textChanged selectionChanged cursorPositionChanged',
  QTextBrowser: 'anchorClicked',
  QAbstractSpinBox: 'editingFinished',
  QSpinBox: 'valueChanged textChanged',
  QDoubleSpinBox: 'valueChanged textChanged',
  QDateTimeEdit: 'dateChanged timeChanged dateTimeChanged',
  QAbstractSlider:
    'valueChanged sliderMoved sliderPressed sliderReleased rangeChanged actionTriggered',
  QProgressBar: 'valueChanged',
  QComboBox:
    'currentIndexChanged currentTextChanged editTextChanged activated textActivated highlighted textHighlighted',
  QTabWidget: 'currentChanged tabCloseRequested tabBarClicked tabBarDoubleClicked',
  QToolBox: 'currentChanged',
  QStackedWidget: 'currentChanged',
  QSplitter: 'splitterMoved',
  QAbstractItemView: 'activated clicked doubleClicked pressed entered',
  QTreeView: 'expanded collapsed',
  QListWidget:
    'currentRowChanged currentTextChanged currentItemChanged itemActivated itemChanged itemClicked itemDoubleClicked itemSelectionChanged',
  QTreeWidget:
    'currentItemChanged itemActivated itemChanged itemClicked itemDoubleClicked itemExpanded itemCollapsed itemSelectionChanged',
  QTableWidget:
    'cellActivated cellChanged cellClicked cellDoubleClicked currentCellChanged currentItemChanged itemActivated itemChanged itemClicked itemDoubleClicked itemSelectionChanged',
  QDialog: 'accepted rejected finished',
  QDockWidget: 'visibilityChanged topLevelChanged dockLocationChanged',
  QMenu: 'triggered hovered aboutToShow aboutToHide',
  QMenuBar: 'triggered hovered',
  QToolBar: 'actionTriggered',
  QStatusBar: 'messageChanged',
};

// The overloads of Qt 4 and 5 and their names in Qt 6.
const RENAMED = /* @__PURE__ */ new Map([
  ['buttonClicked(int)', 'idClicked'],
  ['buttonToggled(int)', 'idToggled'],
  ['valueChanged(QString)', 'textChanged'],
  ['currentIndexChanged(QString)', 'currentTextChanged'],
  ['activated(QString)', 'textActivated'],
  ['highlighted(QString)', 'textHighlighted'],
]);

/** A signal or slot as a form writes it, such as `toggled(bool)`. */
export interface Signature {
  readonly name: string;
  readonly parameters: readonly string[];
}

export function parseSignature(text: string): Signature | undefined {
  const [, name, list] = /^([A-Za-z_]\w*)\s*\(([^()]*)\)$/.exec(text) ?? [];
  return name ? { name, parameters: list!.trim() ? list!.split(',') : [] } : undefined;
}

/** The name in Qt 6 of a signal that one of the classes has. */
export function stockSignal(
  { name, parameters }: Signature,
  classNames: readonly string[],
): string | undefined {
  const type = /QString|int/.exec(parameters[0] ?? '');
  const current = RENAMED.get(`${name}(${type})`) ?? name;
  const has = (className: string): boolean =>
    Object.hasOwn(SIGNALS, className) && SIGNALS[className]!.split(' ').includes(current);
  return classNames.some(has) ? current : undefined;
}

/** `onClicked` for `clicked`. */
export const handlerName = (signal: string): string =>
  `on${signal.charAt(0).toUpperCase()}${signal.slice(1)}`;

/** `clicked` for `onClicked`, and `text` for `setText`. */
export const withoutPrefix = (name: string): string =>
  name.replace(/^[a-z]+(.?)/, (_, first: string) => first.toLowerCase());
