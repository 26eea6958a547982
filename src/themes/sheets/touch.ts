export const TOUCH = `
/* For a finger, a spin box has one large button at each end. */
QAbstractSpinBox::up-button { subcontrol-position: center right; height: var(--q-control) }
QAbstractSpinBox::down-button { subcontrol-position: center left; height: var(--q-control) }
QAbstractSpinBox::up-arrow { width: 18px; height: 18px; image: var(--q-icon-plus) }
QAbstractSpinBox::down-arrow { width: 18px; height: 18px; image: var(--q-icon-minus) }
QAbstractSpinBox::up-arrow:disabled, QAbstractSpinBox::up-arrow:off { image: var(--q-icon-plus-disabled) }
QAbstractSpinBox::down-arrow:disabled, QAbstractSpinBox::down-arrow:off { image: var(--q-icon-minus-disabled) }
`;
