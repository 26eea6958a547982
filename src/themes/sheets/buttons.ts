export const BUTTONS = `
/* Buttons. A control keeps a margin of one pixel, into which its border grows to show the focus. */
QPushButton, QToolButton {
  margin: 1px;
  border: 1px solid var(--q-border);
  border-radius: var(--q-radius);
  background: var(--q-button);
  color: var(--q-text);
  outline: none;
}
QPushButton { min-height: var(--q-control); padding: 0 var(--q-pad); font-weight: 500 }
QToolButton { min-width: var(--q-tool); min-height: var(--q-tool); padding: 0 2px }
QPushButton:flat, QToolButton[autoRaise="true"] { border-color: transparent; background: transparent }
QPushButton:hover, QToolButton:hover, QToolButton[autoRaise="true"]:hover { background: var(--q-hover) }
QPushButton:pressed, QToolButton:pressed, QToolButton[autoRaise="true"]:pressed { background: var(--q-pressed) }
QPushButton:checked, QToolButton:checked, QToolButton[autoRaise="true"]:checked {
  border-color: var(--q-accent-edge);
  background: var(--q-selection);
  color: var(--q-accent-text);
}
QPushButton:checked:hover, QToolButton[autoRaise]:checked:hover { background: var(--q-accent-ground) }
QPushButton:focus-visible:enabled, QToolButton[autoRaise]:focus-visible:enabled { margin: 0; border: 2px solid var(--q-focus) }
QPushButton:disabled, QToolButton[autoRaise]:disabled { color: var(--q-disabled) }
QPushButton:disabled:!flat, QToolButton[autoRaise="false"]:disabled { border-color: var(--q-line); background: var(--q-window) }
QPushButton:disabled:checked, QToolButton[autoRaise]:disabled:checked { border-color: var(--q-border); background: var(--q-hover) }

/* The default button, and any with properties={{ variant: 'primary' }} or 'danger'. */
QPushButton:default:enabled, QPushButton[variant="primary"]:enabled {
  border-color: var(--q-accent-edge);
  background: var(--q-accent);
  color: var(--q-on-accent);
}
QPushButton:default:hover, QPushButton[variant="primary"]:hover { background: var(--q-accent-hover) }
QPushButton:default:pressed, QPushButton[variant="primary"]:pressed { background: var(--q-accent-pressed) }
QPushButton:default:focus-visible, QPushButton[variant="primary"]:focus-visible { border-color: var(--q-text) }
QPushButton[variant="danger"]:enabled { color: var(--q-danger); background: var(--q-button) }
QPushButton[variant="danger"]:hover { background: var(--q-danger-ground) }
QPushButton[variant="danger"]:pressed { background: var(--q-pressed) }
QDialogButtonBox QPushButton { min-width: 3em }

QCommandLinkButton { padding: var(--q-gap); font-weight: 400 }

/* Arrows, and the marks of a menu. */
QPushButton::menu-indicator {
  subcontrol-position: right center;
  right: 4px;
  width: 16px;
  height: 16px;
  image: var(--q-icon-down);
}
QPushButton::menu-indicator:default, QPushButton[variant="primary"]::menu-indicator { image: var(--q-icon-down-on-accent) }
QToolButton::menu-indicator { subcontrol-position: right bottom; width: 10px; height: 10px; image: var(--q-icon-down) }
QToolButton[popupMode="1"] { padding-left: var(--q-inset); padding-right: var(--q-side) }
QToolButton[popupMode="1"][layoutDirection="1"] { padding-left: var(--q-side); padding-right: var(--q-inset) }
QToolButton::menu-button { width: var(--q-side); margin: 5px 0; border: 0 solid var(--q-line); border-left-width: 1px; background: transparent }
QToolButton[layoutDirection="1"]::menu-button { border-width: 0 1px 0 0 }
QToolButton::menu-arrow { width: 16px; height: 16px; image: var(--q-icon-down) }
QToolButton::up-arrow { width: 16px; height: 16px; image: var(--q-icon-up) }
QToolButton::down-arrow { width: 16px; height: 16px; image: var(--q-icon-down) }
QToolButton::left-arrow { width: 16px; height: 16px; image: var(--q-icon-left) }
QToolButton::right-arrow { width: 16px; height: 16px; image: var(--q-icon-right) }
QToolButton::up-arrow:disabled { image: var(--q-icon-up-disabled) }
QToolButton::left-arrow:disabled { image: var(--q-icon-left-disabled) }
QToolButton::right-arrow:disabled { image: var(--q-icon-right-disabled) }
QToolButton::down-arrow:disabled, QToolButton::menu-arrow:disabled,
QToolButton::menu-indicator:disabled, QPushButton[flat]::menu-indicator:disabled { image: var(--q-icon-down-disabled) }

/* Check boxes and radio buttons, also those of group boxes and views. */
QCheckBox, QRadioButton { min-height: var(--q-choice); spacing: 7px; outline: none }
QWidget::indicator {
  width: var(--q-mark);
  height: var(--q-mark);
  margin: 1px;
  border: 1px solid var(--q-edge);
  border-radius: var(--q-small-radius);
  background: var(--q-base);
}
QRadioButton::indicator { border-radius: var(--q-mark-radius) }
QWidget::indicator:hover { border-color: var(--q-text) }
QWidget::indicator:pressed { background: var(--q-pressed) }
QWidget::indicator:checked, QWidget::indicator:indeterminate { border-color: var(--q-accent-edge); background: var(--q-accent) }
QWidget::indicator:checked:hover, QWidget::indicator:indeterminate:hover { background: var(--q-accent-hover) }
QWidget::indicator:checked:pressed, QWidget::indicator:indeterminate:pressed { background: var(--q-accent-pressed) }
QWidget::indicator:checked { image: var(--q-icon-check) }
QWidget::indicator:indeterminate { image: var(--q-icon-dash) }
QRadioButton::indicator:checked { image: var(--q-icon-dot) }
QWidget::indicator:focus-visible { margin: 0; border: 2px solid var(--q-text) }
QWidget::indicator:disabled { border-color: var(--q-border); background: var(--q-hover) }
QWidget::indicator:checked:disabled { image: var(--q-icon-check-disabled) }
QWidget::indicator:indeterminate:disabled { image: var(--q-icon-dash-disabled) }
QRadioButton::indicator:checked:disabled { image: var(--q-icon-dot-disabled) }
`;
