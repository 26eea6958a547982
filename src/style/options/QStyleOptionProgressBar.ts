import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { Pseudo } from '../../qss/pseudoStates';
import type { AnyLook } from '../look/Look';
import { PROGRESS_BAR } from '../looks/ranges/progressBar';
import { QStyle } from '../QStyle';
import { QStyleOption } from '../QStyleOption';

const LOOKS = [PROGRESS_BAR];

/** The option of a progress bar. The bar is vertical unless `state` has `State_Horizontal`, which it has at first. */
export class QStyleOptionProgressBar extends QStyleOption {
  /** A bar whose minimum and maximum are both 0 is busy. */
  minimum = 0;
  maximum = 0;
  progress = 0;
  text = '';
  textAlignment: Qt.Alignment = Qt.AlignLeft;
  textVisible = false;
  invertedAppearance = false;
  /** For styles that turn the text of a vertical bar; the built-in ones do not. */
  bottomToTop = false;

  constructor(other?: Const<QStyleOption>) {
    super();
    this.state = QStyle.State_Horizontal;
    this.copyFrom(other);
  }

  /** @internal */
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }

  /** @internal */
  override pseudoStates(): bigint {
    return !this.minimum && !this.maximum ? Pseudo.indeterminate : 0n;
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QProgressBar', 'QWidget'];
  }
}
