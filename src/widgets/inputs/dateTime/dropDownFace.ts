import { QStyleOptionComboBox } from '../../../style/options/QStyleOptionComboBox';
import type { QStyleOptionSpinBox } from '../../../style/options/QStyleOptionSpinBox';
import { QStyle } from '../../../style/QStyle';
import type { Face } from '../spin/SpinBoxRoot';

/** A date edit with a calendar is drawn as an editable combo box. */
export const dropDownFace = (option: QStyleOptionSpinBox): Face => ({
  control: QStyle.CC_ComboBox,
  option: Object.assign(new QStyleOptionComboBox(option), { editable: true }),
  field: QStyle.SC_ComboBoxEditField,
  buttons: QStyle.SC_ComboBoxArrow,
});
