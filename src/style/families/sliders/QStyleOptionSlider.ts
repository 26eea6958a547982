import type { Const } from '../../../core/readOnly';
import { addFamily } from '../../familyTables';
import type { QStyleOption } from '../../QStyleOption';
import { DIAL_FAMILY } from './dial';
import { SCROLL_BAR_FAMILY } from './scrollBar';
import { SLIDER_FAMILY } from './slider';
import { SliderOption } from './sliderOption';

/** The option of scroll bars, sliders and dials. */
export class QStyleOptionSlider extends SliderOption {
  constructor(other?: Const<QStyleOption>) {
    super(other);
    for (const family of [SCROLL_BAR_FAMILY, SLIDER_FAMILY, DIAL_FAMILY]) addFamily(family);
  }

  /**
   * The widgets use the base class, and `qstyleoption_cast` must accept their options.
   * @internal
   */
  static override [Symbol.hasInstance](option: unknown): boolean {
    return option instanceof SliderOption;
  }
}
