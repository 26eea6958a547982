import type { Const } from '../../core/readOnly';
import type { AnyLook } from '../look/Look';
import { DIAL } from '../looks/ranges/dial';
import { SCROLL_BAR } from '../looks/ranges/scrollBar';
import { SLIDER } from '../looks/ranges/slider';
import type { QStyleOption } from '../QStyleOption';
import { SliderOption } from './SliderOption';

const LOOKS = [SCROLL_BAR, SLIDER, DIAL];

/** The option of scroll bars, sliders and dials. */
export class QStyleOptionSlider extends SliderOption {
  constructor(other?: Const<QStyleOption>) {
    super(other);
  }

  /** @internal */
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }

  /**
   * The widgets use smaller classes, and `qstyleoption_cast` must accept their options.
   * @internal
   */
  static override [Symbol.hasInstance](option: unknown): boolean {
    return option instanceof SliderOption;
  }
}
