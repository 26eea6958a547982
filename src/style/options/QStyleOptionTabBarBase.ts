import { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import type { AnyLook } from '../look/Look';
import { TAB_BAR_BASE } from '../looks/containers/tabBarBase';
import { TabShape } from '../looks/containers/tabShape';
import { QStyleOption } from '../QStyleOption';

const LOOKS = [TAB_BAR_BASE];

/** The option of `PE_FrameTabBarBase`, the line that the tabs of a lone tab bar stand on. */
export class QStyleOptionTabBarBase extends QStyleOption {
  shape = TabShape.RoundedNorth;
  selectedTabRect = new QRect();
  documentMode = false;

  constructor(other?: Const<QStyleOption>) {
    super();
    this.copyFrom(other);
  }

  /** @internal */
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }
}
