import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { AnyLook } from '../look/Look';
import { SIZE_GRIP } from '../looks/bars/sizeGrip';
import { QStyleOptionComplex, type QStyleOption } from '../QStyleOption';

const LOOKS = [SIZE_GRIP];

/** The option of `CE_SizeGrip`. */
export class QStyleOptionSizeGrip extends QStyleOptionComplex {
  /** The corner of the window that the grip is in. */
  corner: Qt.Corner = Qt.BottomRightCorner;

  constructor(other?: Const<QStyleOption>) {
    super();
    this.copyFrom(other);
  }

  /** @internal */
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QSizeGrip', 'QWidget'];
  }
}
