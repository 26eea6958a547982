// A slider's tick marks, as test/probes/style/rangeMarks.py measures them.
import { QRect } from '../../../core/QRect';
import type { Const } from '../../../core/readOnly';
import type { Layer } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { SliderOption as Option } from '../../options/SliderOption';
import { QStyle } from '../../QStyle';
import { asHorizontal, travelled } from './axis';

interface Ticks {
  readonly color: Color;
  /** Whether they count from the end where the minimum is, and not always from the left or top. */
  readonly followsHandle: boolean;
  /** From where to where a tick runs, in pixels from the slider's near or far edge. */
  rows(slider: Scene<Option>, isEnd: boolean, isFar: boolean): readonly [number, number];
}

/** Single steps get a tick each if they are this many pixels apart. */
const CLOSEST = 2.5;

/** The values that have a tick. The maximum has one also if a step overshoots it by 1. */
export function tickValues(option: Const<Option>, travel: number): number[] {
  const { minimum, maximum, singleStep, pageStep, tickInterval } = option;
  const range = maximum - minimum;
  const usual = singleStep * travel >= CLOSEST * range ? singleStep : pageStep;
  // More than two ticks to a pixel would show nothing new.
  const step = Math.max(
    tickInterval > 0 ? tickInterval : usual,
    1,
    range / Math.max(1, 2 * travel),
  );
  return Array.from({ length: Math.floor((range + 1) / step) + 1 }, (_, at) =>
    Math.min(minimum + at * step, maximum),
  );
}

export const ticks = ({ color, followsHandle, rows }: Ticks): Layer<Option> => ({
  when: ({ option }) => option.tickPosition && option.subControls & QStyle.SC_SliderTickmarks,
  paint(slider, painter) {
    const { option } = slider;
    const [area, handle] = [asHorizontal(option, slider.rect), slider.metric('PM_SliderLength')];
    const travel = area.width() - handle;
    for (const value of new Set(tickValues(option, travel))) {
      const x =
        area.x() +
        (handle >> 1) +
        travelled(option, travel, value, followsHandle && option.upsideDown);
      for (const isFar of [false, true]) {
        if (!(option.tickPosition & (isFar ? 2 : 1))) continue;
        const [from, to] = rows(
          slider,
          value === option.minimum || value === option.maximum,
          isFar,
        );
        const y = area.y() + (isFar ? area.height() - to : from);
        if (to > from)
          painter.fillRect(
            asHorizontal(option, new QRect(x, y, 1, to - from)),
            slider.color(color),
          );
      }
    }
  },
});
