import type { AnyLook } from '../look/Look';
import { SCROLL_BAR } from '../looks/ranges/scrollBar';
import { SliderOption } from './SliderOption';

const LOOKS = [SCROLL_BAR];

/** The `QStyleOptionSlider` of a `QScrollBar`. */
export class ScrollBarOption extends SliderOption {
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }
}
