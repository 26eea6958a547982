import type { Enum } from '../../core/enumeration';
import { QIcon } from '../../core/QIcon';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import { Pseudo } from '../../qss/pseudoStates';
import { QStyle } from '../QStyle';
import { QStyleOption } from '../QStyleOption';
import type { AnyLook } from '../look/Look';
import { CHECK_BUTTONS } from '../looks/buttons/checkButtons';
import { ButtonFeature } from '../looks/buttons/features';
import { PUSH_BUTTON } from '../looks/buttons/pushButton';

const LOOKS = [PUSH_BUTTON, CHECK_BUTTONS];

/** The option of push buttons, check boxes and radio buttons. */
export class QStyleOptionButton extends QStyleOption {
  static readonly None: QStyleOptionButton.ButtonFeatures = 0;
  static readonly Flat: QStyleOptionButton.ButtonFeatures = ButtonFeature.Flat;
  static readonly HasMenu: QStyleOptionButton.ButtonFeatures = ButtonFeature.HasMenu;
  static readonly DefaultButton: QStyleOptionButton.ButtonFeatures = ButtonFeature.DefaultButton;
  static readonly AutoDefaultButton: QStyleOptionButton.ButtonFeatures =
    ButtonFeature.AutoDefaultButton;
  static readonly CommandLinkButton: QStyleOptionButton.ButtonFeatures =
    ButtonFeature.CommandLinkButton;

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
    this.copyFrom(other);
  }

  /** @internal */
  override looks(): readonly AnyLook[] {
    return LOOKS;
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
