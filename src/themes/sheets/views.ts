export const VIEWS = `
/* Item views. */
QAbstractItemView {
  border: 1px solid var(--q-line);
  border-radius: var(--q-small-radius);
  padding: 1px;
  background: var(--q-base);
  gridline-color: var(--q-line);
  show-decoration-selected: 1;
  outline: none;
}
QAbstractItemView:focus-visible { border-color: var(--q-focus) }
QAbstractItemView[frameShape="0"], QColumnView QAbstractItemView, QDockWidget > QAbstractItemView[frameShape] {
  border: none;
  border-radius: 0;
  padding: 0;
}
QAbstractItemView::item { min-height: var(--q-row); border: none; padding: 0 4px; -qt-style-features: background-color }
QAbstractItemView::item:hover, QTreeView::branch:hover { background: var(--q-hover) }
QAbstractItemView::item:selected, QTreeView::branch:selected { background: var(--q-selection) }
QAbstractItemView::item:selected:disabled, QTreeView::branch:selected:disabled { background: var(--q-hover) }
QAbstractItemView::item:focus { border: 1px solid var(--q-focus); padding: 0 3px }
QTreeView[allColumnsShowFocus="true"] { outline: 1px solid var(--q-focus) }
QAbstractItemView::indicator:focus-visible { margin: 1px; border-width: 1px }

QTreeView::branch { border: none; padding: 0 var(--q-branch-pad) }
QTreeView::branch:has-children:closed { image: var(--q-icon-right) }
QTreeView[layoutDirection="1"]::branch:has-children:closed { image: var(--q-icon-left) }
QTreeView::branch:has-children:open { image: var(--q-icon-down) }
QColumnView QAbstractItemView::right-arrow { image: var(--q-icon-right) }
QColumnView QAbstractItemView::left-arrow { image: var(--q-icon-left) }
QColumnViewGrip { background: var(--q-base); image: var(--q-icon-grip) }

/* Headers. */
QHeaderView, QHeaderView[frameShape] { border: none; border-radius: 0; padding: 0; background: var(--q-base) }
/* The focused section is outlined in this colour. */
QHeaderView { selection-background-color: var(--q-focus) }
QHeaderView::section, QTableCornerButton::section {
  border: 0 solid var(--q-line);
  border-bottom-width: 1px;
  padding: 0 7px;
  background: var(--q-base);
  color: var(--q-muted);
  font-weight: 500;
}
QHeaderView::section:horizontal { min-height: var(--q-row) }
QTableView QHeaderView::section, QTableCornerButton::section { border-right-width: 1px }
QTableView[layoutDirection="1"] QHeaderView::section, QTableCornerButton[layoutDirection="1"]::section { border-width: 0 0 1px 1px }
QHeaderView::section:hover { background: var(--q-hover); color: var(--q-text) }
QHeaderView::section:checked { background: var(--q-hover); color: var(--q-text) }
QHeaderView::section:pressed { background: var(--q-pressed) }
QHeaderView::section:disabled { color: var(--q-disabled) }
QHeaderView[orientation="1"]::up-arrow, QHeaderView[orientation="1"]::down-arrow { subcontrol-origin: padding; subcontrol-position: right center; right: 2px; width: 14px; height: 14px }
QHeaderView[orientation="1"]::up-arrow { image: var(--q-icon-up) }
QHeaderView[orientation="1"]::down-arrow { image: var(--q-icon-down) }

/* What a RowExtrasDelegate adds to a row. */
RowBadge { color: var(--q-text) }
RowButton { min-width: var(--q-row); border-radius: var(--q-small-radius) }
RowButton:focus { outline: 2px solid var(--q-focus) }
RowLabel#added:enabled { color: var(--q-success) }
RowLabel#modified:enabled { color: var(--q-warning) }
RowLabel#deleted:enabled, RowLabel#conflicted:enabled { color: var(--q-danger) }
RowLabel#muted:enabled { color: var(--q-muted) }
RowLabel#added:selected { color: var(--q-success) }
RowLabel#modified:selected { color: var(--q-warning) }
RowLabel#deleted:selected, RowLabel#conflicted:selected { color: var(--q-danger) }
RowLabel#muted:selected { color: var(--q-muted) }

/* Editors, and the controls that delegates paint, take the size of their cell. */
QAbstractItemView QLineEdit, QAbstractItemView QAbstractSpinBox, QAbstractItemView QComboBox { min-height: 0; border-radius: 0 }
QAbstractItemView QLineEdit { padding: 0 3px }
QAbstractItemView QPushButton, QAbstractItemView QToolButton { min-width: 0; min-height: 0; border-radius: var(--q-small-radius) }
QAbstractItemView QPushButton { padding: 0 var(--q-inset) }
QAbstractItemView QCheckBox { min-height: 0 }

/* The list of a combo box. */
QComboBox QAbstractItemView[frameShape] { border: 1px solid var(--q-border); padding: 4px; background: var(--q-raised) }
QComboBox QAbstractItemView::item { border-radius: var(--q-small-radius) }
`;
