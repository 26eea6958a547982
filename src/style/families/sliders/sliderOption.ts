import type { Const } from '../../../core/readOnly';
import type { SliderOption } from '../../options/SliderOption';
import { QStyle } from '../../QStyle';

export { asHorizontal, isHorizontal } from '../../looks/ranges/axis';
export type { SliderOption };

/** The pixel, from 0 to `span`, at which `value` lies. */
export function pixelOf(
  { minimum, maximum, upsideDown, sliderPosition }: Const<SliderOption>,
  span: number,
  value = sliderPosition,
): number {
  return QStyle.sliderPositionFromValue(minimum, maximum, value, span, upsideDown);
}
