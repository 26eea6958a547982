import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { Pseudo } from '../../../qss/pseudoStates';
import { addFamily } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { QStyleOptionComplex, type QStyleOption } from '../../QStyleOption';
import { CHECK_INDICATOR_FAMILY } from '../shared/checkIndicator';
import { QStyleOptionFrame } from './frame';
import { GROUP_BOX_FAMILY } from './groupBox';

/** The option of `CC_GroupBox`. It has a check box if `subControls` says so. */
export class QStyleOptionGroupBox extends QStyleOptionComplex {
  override subControls: QStyle.SubControl = QStyle.SC_GroupBoxFrame | QStyle.SC_GroupBoxLabel;
  features = QStyleOptionFrame.None;
  text = '';
  textAlignment: Qt.Alignment = Qt.AlignLeft;

  constructor(other?: Const<QStyleOption>) {
    super();
    addFamily(CHECK_INDICATOR_FAMILY);
    addFamily(GROUP_BOX_FAMILY);
    this.copyFrom(other);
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
