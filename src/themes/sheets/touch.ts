export const TOUCH = `
/* For a finger, a spin box has its buttons side by side. */
QAbstractSpinBox { padding: 0 var(--q-side) 0 var(--q-inset) }
QAbstractSpinBox[layoutDirection="1"] { padding: 0 var(--q-inset) 0 var(--q-side) }
QDateTimeEdit[calendarPopup="true"][layoutDirection="0"] { padding-right: 0 }
QDateTimeEdit[calendarPopup="true"][layoutDirection="1"] { padding-left: 0 }
QAbstractSpinBox::up-button { subcontrol-position: center right; height: var(--q-control) }
QAbstractSpinBox::down-button { subcontrol-position: center right; right: var(--q-side); height: var(--q-control) }
QAbstractSpinBox::up-arrow { width: 18px; height: 18px; image: var(--q-icon-plus) }
QAbstractSpinBox::down-arrow { width: 18px; height: 18px; image: var(--q-icon-minus) }
QAbstractSpinBox::up-arrow:disabled, QAbstractSpinBox::up-arrow:off { image: var(--q-icon-plus-disabled) }
QAbstractSpinBox::down-arrow:disabled, QAbstractSpinBox::down-arrow:off { image: var(--q-icon-minus-disabled) }
`;
