import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { Pseudo } from '../../qss/pseudoStates';
import type { AnyLook } from '../look/Look';
import { GROUP_BOX } from '../looks/containers/groupBox';
import { QStyle } from '../QStyle';
import { QStyleOptionComplex, type QStyleOption } from '../QStyleOption';
import { QStyleOptionFrame } from './QStyleOptionFrame';

const LOOKS = [GROUP_BOX];

/** The option of `CC_GroupBox`. It has a check box if `subControls` says so. */
export class QStyleOptionGroupBox extends QStyleOptionComplex {
  override subControls: QStyle.SubControl = QStyle.SC_GroupBoxFrame | QStyle.SC_GroupBoxLabel;
  features = QStyleOptionFrame.None;
  text = '';
  textAlignment: Qt.Alignment = Qt.AlignLeft;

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
    return this.features & QStyleOptionFrame.Flat ? Pseudo.flat : 0n;
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QGroupBox', 'QWidget'];
  }
}
