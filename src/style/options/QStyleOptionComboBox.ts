import { QIcon } from '../../core/QIcon';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { Pseudo } from '../../qss/pseudoStates';
import type { AnyLook } from '../look/Look';
import { COMBO_BOX } from '../looks/fields/comboBox';
import { QStyleOptionComplex, type QStyleOption } from '../QStyleOption';

const LOOKS = [COMBO_BOX];

/** The option of `CC_ComboBox` and `CE_ComboBoxLabel`. */
export class QStyleOptionComboBox extends QStyleOptionComplex {
  editable = false;
  frame = true;
  currentText = '';
  currentIcon = new QIcon();
  iconSize = new QSize(16, 16);
  textAlignment: Qt.Alignment = Qt.AlignLeft | Qt.AlignVCenter;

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
    return (this.editable ? Pseudo.editable : Pseudo.readOnly) | (this.frame ? 0n : Pseudo.noFrame);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QComboBox', 'QWidget'];
  }
}
