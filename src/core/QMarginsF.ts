import { QMargins } from './QMargins';
import type { Const } from './readOnly';
import { roundAway } from './roundAway';

/** Four fractional distances around a rectangle. They are accepted wherever QMargins are. */
export class QMarginsF extends QMargins {
  override plus(other: Const<QMargins> | number): QMarginsF {
    return new QMarginsF(super.plus(other));
  }
  /** The nearest whole margins. */
  toMargins(): QMargins {
    return new QMargins(
      roundAway(this.left()),
      roundAway(this.top()),
      roundAway(this.right()),
      roundAway(this.bottom()),
    );
  }
}
