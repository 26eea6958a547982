export const FIELDS = `
/* Fields. */
QLineEdit, QAbstractSpinBox, QComboBox, QTextEdit, QPlainTextEdit {
  margin: 1px;
  border: 1px solid var(--q-edge);
  border-radius: var(--q-radius);
  background: var(--q-base);
  outline: none;
}
QLineEdit, QAbstractSpinBox, QComboBox { min-height: var(--q-control); padding: 0 var(--q-inset) }
QTextEdit, QPlainTextEdit { padding: 3px }
QLineEdit:hover, QAbstractSpinBox:hover, QComboBox:hover { border-color: var(--q-muted) }
QLineEdit:read-only, QAbstractSpinBox[readOnly="true"] { background: var(--q-window) }
QLineEdit:focus, QAbstractSpinBox:focus, QComboBox:editable:focus, QComboBox:focus-visible, QComboBox:on,
QTextEdit:focus, QPlainTextEdit:focus { margin: 0; border: 2px solid var(--q-focus) }
QLineEdit:disabled, QAbstractSpinBox:disabled, QComboBox:disabled, QTextEdit:disabled, QPlainTextEdit:disabled {
  border-color: var(--q-line);
  background: var(--q-window);
}
QLineEdit[frame="false"]:!focus, QAbstractSpinBox[frame="false"]:!focus, QComboBox[frame="false"]:!focus { border-color: transparent }
QTextEdit[frameShape="0"]:enabled, QPlainTextEdit[frameShape="0"]:enabled { margin: 0; border: none; border-radius: 0 }
QTextEdit[frameShape="0"], QPlainTextEdit[frameShape="0"] { padding: 0 }
QLineEdit { lineedit-clear-button-icon: var(--q-icon-close) }

/* A field with properties={{ invalid: true }}. */
QLineEdit[invalid="true"]:enabled, QAbstractSpinBox[invalid="true"]:enabled, QComboBox[invalid="true"]:enabled,
QTextEdit[invalid="true"]:enabled, QPlainTextEdit[invalid="true"]:enabled { border-color: var(--q-danger) }

/* The buttons at a field's side. */
QAbstractSpinBox, QComboBox { padding-right: 0 }
QAbstractSpinBox[layoutDirection="1"], QComboBox[layoutDirection="1"] { padding: 0 var(--q-inset) 0 0 }
QComboBox[editable="false"][layoutDirection="0"] { padding-left: var(--q-label-inset) }
QComboBox[editable="false"][layoutDirection="1"] { padding-right: var(--q-label-inset) }
QAbstractSpinBox::up-button, QAbstractSpinBox::down-button, QComboBox::drop-down, QDateTimeEdit::drop-down {
  subcontrol-origin: padding;
  width: var(--q-side);
  border: none;
  border-radius: var(--q-small-radius);
  background: transparent;
}
QAbstractSpinBox::up-button { subcontrol-position: top right }
QAbstractSpinBox::down-button { subcontrol-position: bottom right }
QAbstractSpinBox::up-button:hover, QAbstractSpinBox::down-button:hover { background: var(--q-hover) }
QAbstractSpinBox::up-button:pressed, QAbstractSpinBox::down-button:pressed { background: var(--q-pressed) }
QAbstractSpinBox::up-arrow { width: 14px; height: 14px; image: var(--q-icon-up) }
QAbstractSpinBox::down-arrow { width: 14px; height: 14px; image: var(--q-icon-down) }
QAbstractSpinBox::up-arrow:disabled, QAbstractSpinBox::up-arrow:off { image: var(--q-icon-up-disabled) }
QAbstractSpinBox::down-arrow:disabled, QAbstractSpinBox::down-arrow:off { image: var(--q-icon-down-disabled) }
QAbstractSpinBox[buttonSymbols="1"]::up-arrow { image: var(--q-icon-plus) }
QAbstractSpinBox[buttonSymbols="1"]::down-arrow { image: var(--q-icon-minus) }
QAbstractSpinBox[buttonSymbols="1"]::up-arrow:off { image: var(--q-icon-plus-disabled) }
QAbstractSpinBox[buttonSymbols="1"]::down-arrow:off { image: var(--q-icon-minus-disabled) }
QAbstractSpinBox[buttonSymbols="2"][layoutDirection] { padding: 0 var(--q-inset) }
QAbstractSpinBox[buttonSymbols="2"]::up-button, QAbstractSpinBox[buttonSymbols="2"]::down-button { width: 0 }
QAbstractSpinBox[buttonSymbols="2"]::up-arrow, QAbstractSpinBox[buttonSymbols="2"]::down-arrow { width: 0; height: 0 }
QDateTimeEdit[calendarPopup="true"]::down-arrow { width: 16px; height: 16px; image: var(--q-icon-calendar) }
QComboBox::down-arrow { width: 16px; height: 16px; image: var(--q-icon-down) }
QComboBox::down-arrow:disabled { image: var(--q-icon-down-disabled) }

/* The editor within a spin box or a combo box has no look of its own. */
QAbstractSpinBox > QLineEdit[frame][readOnly], QComboBox > QLineEdit[frame][readOnly] {
  min-height: 0;
  margin: 0;
  border: none;
  padding: 0;
  background: transparent;
}
`;
