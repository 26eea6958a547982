import type { Enum } from '../../core/enumeration';
import { QIcon } from '../../core/QIcon';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { AnyLook } from '../look/Look';
import { TAB } from '../looks/containers/tab';
import { TAB_FACE } from '../looks/containers/tabFace';
import { placeStates, sideState, TabFeature, TabShape } from '../looks/containers/tabShape';
import { QStyleOption } from '../QStyleOption';

const LOOKS = [TAB, TAB_FACE];

/** The option of one tab of a tab bar. */
export class QStyleOptionTab extends QStyleOption {
  static readonly Beginning: QStyleOptionTab.TabPosition = 0;
  static readonly Middle: QStyleOptionTab.TabPosition = 1;
  static readonly End: QStyleOptionTab.TabPosition = 2;
  static readonly OnlyOneTab: QStyleOptionTab.TabPosition = 3;
  static readonly NotAdjacent: QStyleOptionTab.SelectedPosition = 0;
  static readonly NextIsSelected: QStyleOptionTab.SelectedPosition = 1;
  static readonly PreviousIsSelected: QStyleOptionTab.SelectedPosition = 2;
  static readonly None: QStyleOptionTab.TabFeatures = 0;
  static readonly HasFrame: QStyleOptionTab.TabFeatures = TabFeature.HasFrame;

  shape = TabShape.RoundedNorth;
  text = '';
  icon = new QIcon();
  iconSize = new QSize(16, 16);
  position = QStyleOptionTab.Beginning;
  selectedPosition = QStyleOptionTab.NotAdjacent;
  /** `HasFrame` if the tab belongs to a tab widget. */
  features = QStyleOptionTab.None;
  documentMode = false;
  /** Empty if there is no button before the text. */
  leftButtonSize = new QSize();
  /** Empty if there is no button after the text. */
  rightButtonSize = new QSize();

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
    return sideState(this.shape) | placeStates(this);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QTabBar', 'QWidget'];
  }
}

export declare namespace QStyleOptionTab {
  type TabPosition = Enum<'TabOptionPosition'>;
  type SelectedPosition = Enum<'TabSelectedPosition'>;
  type TabFeatures = Enum<'TabFeatures'>;
}
