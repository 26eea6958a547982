// Ranges are worked out as if they were horizontal, and then turned.
import { QRect } from '../../../core/QRect';
import type { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { Axis } from '../../../qss/Rule';
import type { Facing } from '../../look/Look';
import type { SliderOption } from '../../options/SliderOption';
import { QStyle } from '../../QStyle';

type Oriented = Pick<SliderOption, 'orientation'>;

export const isHorizontal = ({ orientation }: Oriented): boolean => orientation === Qt.Horizontal;

/** Turns a vertical control's rectangle or size into a horizontal one's, and back. */
export function asHorizontal(option: Oriented, value: Const<QRect>): QRect;
export function asHorizontal(option: Oriented, value: Const<QSize>): QSize;
export function asHorizontal(option: Oriented, value: Const<QRect> | Const<QSize>): QRect | QSize {
  if (!('x' in value)) return isHorizontal(option) ? value.times(1) : value.transposed();
  return isHorizontal(option)
    ? new QRect(value)
    : new QRect(value.y(), value.x(), value.height(), value.width());
}

export const facing = (option: Oriented): Facing => (isHorizontal(option) ? 'top' : 'left');
export const lengthAxis = (option: Oriented): Axis => (isHorizontal(option) ? 'width' : 'height');
export const thicknessAxis = (option: Oriented): Axis =>
  isHorizontal(option) ? 'height' : 'width';

/** The piece of `track` that starts `from` pixels after its left or top. */
export const pieceOf = (
  option: Oriented,
  track: Const<QRect>,
  from: number,
  length: number,
): QRect =>
  isHorizontal(option)
    ? new QRect(track.x() + from, track.y(), length, track.height())
    : new QRect(track.x(), track.y() + from, track.width(), length);

/** How far a handle that can move by `travel` pixels has gone at a value. */
export const travelled = (
  option: Const<SliderOption>,
  travel: number,
  value = option.sliderPosition,
  isReversed = option.upsideDown,
): number =>
  QStyle.sliderPositionFromValue(option.minimum, option.maximum, value, travel, isReversed);
