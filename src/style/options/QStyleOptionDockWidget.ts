import type { Const } from '../../core/readOnly';
import { Pseudo } from '../../qss/pseudoStates';
import type { AnyLook } from '../look/Look';
import { DOCK_WIDGET } from '../looks/bars/dockWidget';
import { QStyleOption } from '../QStyleOption';

const LOOKS = [DOCK_WIDGET];

/** The option of a dock widget's title bar. */
export class QStyleOptionDockWidget extends QStyleOption {
  title = '';
  closable = false;
  movable = false;
  floatable = false;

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
      (this.closable ? Pseudo.closable : 0n) |
      (this.movable ? Pseudo.movable : 0n) |
      (this.floatable ? Pseudo.floatable : 0n)
    );
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QDockWidget', 'QWidget'];
  }
}
