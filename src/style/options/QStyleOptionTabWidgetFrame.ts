import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { AnyLook } from '../look/Look';
import { sideState, TabShape } from '../looks/containers/tabShape';
import { TAB_WIDGET } from '../looks/containers/tabWidget';
import { QStyleOption } from '../QStyleOption';

const LOOKS = [TAB_WIDGET];

/** The option of a tab widget's pane, and of the places of its parts. */
export class QStyleOptionTabWidgetFrame extends QStyleOption {
  shape = TabShape.RoundedNorth;
  /** 0 in document mode. */
  lineWidth = 0;
  tabBarSize = new QSize(0, 0);
  leftCornerWidgetSize = new QSize(0, 0);
  rightCornerWidgetSize = new QSize(0, 0);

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
    return sideState(this.shape);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QTabWidget', 'QWidget'];
  }
}
