// The scale around a dial, which spans `sweep` degrees. test/probes/controls/dial.py records Qt's.
import type { SliderOption } from '../../style/options/SliderOption';

/**
 * The values between two notches: as many single steps as come closest to `notchTarget` pixels. It gives
 * Qt's number if a page is a whole number of steps, and in two of three other cases.
 */
export function valuesPerNotch(option: SliderOption, sweep: number): number {
  const { rect, minimum, maximum, singleStep, pageStep, notchTarget } = option;
  // The pixels count on a circle of half the dial's size.
  const diameter = Math.min(rect.width(), rect.height()) / 2;
  const length = Math.round((Math.PI * diameter * sweep) / 360);
  const page = Math.max(1, pageStep);
  const pixelsPerValue = length / Math.max(maximum - minimum, page) + 0.5 / page;
  const stride = Math.floor(singleStep * pixelsPerValue) || 1;
  return singleStep * (Math.round(notchTarget / stride) || 1);
}

/** How far along the scale, from 0 to 1, a direction from the centre points. The gap is at the bottom. */
export function shareToward(dx: number, dy: number, sweep: number): number {
  const degreesFromTop = (Math.atan2(dx, -dy) * 180) / Math.PI;
  return 0.5 + degreesFromTop / sweep;
}
