import { QValidator } from './QValidator';

/** How far from zero a number may be while it is typed: after a minus sign, and without one. */
export type Reach = readonly [negative: number, positive: number];

/**
 * The state of `text`, which reads as `value`, or as NaN while it has no number yet. Around the range lies a
 * wider zone of unfinished input, on the sides of zero that the range has. test/probes/controls/numberInput.py
 * maps that zone for each kind of editor.
 */
export function judgeNumber(
  text: string,
  value: number,
  [bottom, top]: readonly [number, number],
  [negative, positive]: Reach,
): QValidator.State {
  const zones: Record<string, number | false> = {
    '': positive,
    '+': top >= 0 && positive,
    '-': bottom < 0 && negative,
  };
  const zone = zones[/^[-+]?/.exec(text)![0]]!;
  if (zone === false || Math.abs(value) > zone) return QValidator.Invalid;
  return value >= bottom && value <= top ? QValidator.Acceptable : QValidator.Intermediate;
}
