const WIDGETS = [
  'QTreeView',
  'QTableView',
  'QComboBox',
  'QPushButton',
  'QScrollBar',
  'QHeaderView',
  'QLineEdit',
];
const PARTS = ['', '::item', '::branch', '::drop-down', '::handle'];
const STATES = ['', ':hover', ':selected:active', ':disabled'];

const colour = (seed) => `#${((seed * 2654435761) % 0xffffff).toString(16).padStart(6, '0')}`;

/** Rules for named panels and flat widgets, as most of a large theme is about other widgets than the one in view. */
export function generatedSheet(bytes = 50_000) {
  let text = '',
    rules = 0;
  for (let i = 0; text.length < bytes; rules = ++i) {
    text += `/* rule ${i} */\nQWidget#panel${i} > ${WIDGETS[i % 7]}${PARTS[i % 5]}${STATES[i % 4]}, ${WIDGETS[(i + 3) % 7]}[flat="true"] {
  color: ${colour(i)};\n  background-color: rgba(${i % 256}, 40, 60, 50%);\n  border: 1px solid ${colour(i)};
  padding: ${i % 5}px 4px;\n  image: url(icons/arrow-${i}.svg);\n}\n`;
  }
  return { text, rules };
}

/** 50 KB that end with rules for every widget that the benchmarks show. */
export const theme = (background = '#19232d') => `${generatedSheet(49_000).text}
QWidget { color: #dfe1e2; background-color: ${background}; selection-background-color: #346792; }
QAbstractItemView { border: 1px solid #455364; border-radius: 4px; }
QTreeView::item { padding: 0 2px; border: none; }
QTreeView::item:hover { background: #37414f; }
QTreeView::item:selected { background: #346792; color: white; }
QTreeView::branch:selected { background: #346792; }
QPushButton { background: #455364; border: 1px solid #60798b; border-radius: 4px; padding: 2px; }
QPushButton:hover { background: #54687a; }
QLineEdit { border: 1px solid #455364; border-radius: 4px; padding: 2px 4px; }
QCheckBox::indicator { width: 14px; height: 14px; border: 1px solid #60798b; }
QScrollBar:vertical { width: 16px; margin: 0; border: 1px solid #455364; border-radius: 4px; }
QScrollBar::handle:vertical { background: #60798b; min-height: 8px; border-radius: 4px; }
QScrollBar::add-line, QScrollBar::sub-line { height: 0; border: none; }
`;
