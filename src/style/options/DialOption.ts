import type { AnyLook } from '../look/Look';
import { DIAL } from '../looks/ranges/dial';
import { SliderOption } from './SliderOption';

const LOOKS = [DIAL];

/** The `QStyleOptionSlider` of a `QDial`. */
export class DialOption extends SliderOption {
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }
}
