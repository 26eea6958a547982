import type { Enum } from '../../../core/enumeration';
import { QIcon } from '../../../core/QIcon';
import { QSize } from '../../../core/QSize';
import type { Const } from '../../../core/readOnly';
import { Pseudo } from '../../../qss/pseudoStates';
import { addFamily } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { QStyleOption } from '../../QStyleOption';
import { CHECK_BUTTON_FAMILIES } from './checkButtons';
import { CHECK_INDICATOR_FAMILY } from '../shared/checkIndicator';
import { FEATURES, PUSH_BUTTON_FAMILY } from './pushButton';

/** The option of push buttons, check boxes and radio buttons. */
export class QStyleOptionButton extends QStyleOption {
  static readonly None: QStyleOptionButton.ButtonFeatures = 0;
  static readonly Flat: QStyleOptionButton.ButtonFeatures = FEATURES.Flat;
  static readonly HasMenu: QStyleOptionButton.ButtonFeatures = FEATURES.HasMenu;
  static readonly DefaultButton: QStyleOptionButton.ButtonFeatures = FEATURES.DefaultButton;
  static readonly AutoDefaultButton: QStyleOptionButton.ButtonFeatures = FEATURES.AutoDefaultButton;
  static readonly CommandLinkButton: QStyleOptionButton.ButtonFeatures = FEATURES.CommandLinkButton;

  features = QStyleOptionButton.None;
  text = '';
  icon = new QIcon();
  iconSize = new QSize(16, 16);
  /** What a screen reader calls a button that a delegate draws; its text if empty. Not in Qt. */
  accessibleName = '';
  /** Called when a button that a delegate draws is clicked, by mouse, touch or keyboard. Not in Qt. */
  onClicked: (() => void) | undefined = undefined;

  constructor(other?: Const<QStyleOption>) {
    super();
    for (const family of [PUSH_BUTTON_FAMILY, CHECK_INDICATOR_FAMILY, ...CHECK_BUTTON_FAMILIES])
      addFamily(family);
    this.copyFrom(other);
  }

  /** @internal */
  override pseudoStates(): bigint {
    return (
      (this.features & QStyleOptionButton.Flat ? Pseudo.flat : 0n) |
      (this.features & QStyleOptionButton.DefaultButton ? Pseudo.default : 0n)
    );
  }

  /** @internal */
  override widgetClassNames(element: number): readonly string[] {
    const name =
      element >= QStyle.CE_RadioButton
        ? 'QRadioButton'
        : element >= QStyle.CE_CheckBox
          ? 'QCheckBox'
          : 'QPushButton';
    return [name, 'QAbstractButton', 'QWidget'];
  }
}

export declare namespace QStyleOptionButton {
  type ButtonFeatures = Enum<'ButtonFeatures'>;
}
