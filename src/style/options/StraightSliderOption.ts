import type { AnyLook } from '../look/Look';
import { SLIDER } from '../looks/ranges/slider';
import { SliderOption } from './SliderOption';

const LOOKS = [SLIDER];

/** The `QStyleOptionSlider` of a `QSlider`. */
export class StraightSliderOption extends SliderOption {
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }
}
