import { QIcon } from '../../core/QIcon';
import type { Const } from '../../core/readOnly';
import type { AnyLook } from '../look/Look';
import { placeStates, type TabPlace } from '../looks/containers/tabShape';
import { TOOL_BOX } from '../looks/containers/toolBox';
import { QStyleOption } from '../QStyleOption';

const LOOKS = [TOOL_BOX];

/** The option of the tab of a tool box's page. */
export class QStyleOptionToolBox extends QStyleOption {
  static readonly Beginning: QStyleOptionToolBox.TabPosition = 0;
  static readonly Middle: QStyleOptionToolBox.TabPosition = 1;
  static readonly End: QStyleOptionToolBox.TabPosition = 2;
  static readonly OnlyOneTab: QStyleOptionToolBox.TabPosition = 3;
  static readonly NotAdjacent: QStyleOptionToolBox.SelectedPosition = 0;
  static readonly NextIsSelected: QStyleOptionToolBox.SelectedPosition = 1;
  static readonly PreviousIsSelected: QStyleOptionToolBox.SelectedPosition = 2;

  text = '';
  icon = new QIcon();
  position = QStyleOptionToolBox.Beginning;
  selectedPosition = QStyleOptionToolBox.NotAdjacent;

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
    return placeStates(this);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QToolBox', 'QFrame', 'QWidget'];
  }
}

export declare namespace QStyleOptionToolBox {
  type TabPosition = TabPlace['position'];
  type SelectedPosition = TabPlace['selectedPosition'];
}
