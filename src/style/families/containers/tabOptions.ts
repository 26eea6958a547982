import type { Enum } from '../../../core/enumeration';
import { QIcon } from '../../../core/QIcon';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import type { Const } from '../../../core/readOnly';

import { addFamily } from '../../familyTables';
import { QStyleOption } from '../../QStyleOption';
import { TAB_BAR_FAMILY } from './tabBar';
import { TAB_LOOKS_FAMILY } from './tabLooks';
import { placeStates, sideState, TabShape } from './tabShape';
import { TAB_SHEET_FAMILY } from './tabSheet';

function addTabFamilies(): void {
  for (const family of [TAB_BAR_FAMILY, TAB_LOOKS_FAMILY, TAB_SHEET_FAMILY]) addFamily(family);
}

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
  static readonly HasFrame: QStyleOptionTab.TabFeatures = 1;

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
    addTabFamilies();
    this.copyFrom(other);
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

/** The option of `PE_FrameTabBarBase`, the line that the tabs of a lone tab bar stand on. */
export class QStyleOptionTabBarBase extends QStyleOption {
  shape = TabShape.RoundedNorth;
  selectedTabRect = new QRect();
  documentMode = false;

  constructor(other?: Const<QStyleOption>) {
    super();
    addTabFamilies();
    this.copyFrom(other);
  }
}
