import { enumeration } from '../../../core/enumeration';
import type { QPoint } from '../../../core/QPoint';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QSize } from '../../../core/QSize';
import { QStyle } from '../../QStyle';
import { QStyleOptionComplex, type QStyleOption } from '../../QStyleOption';
import type { StyleCall } from '../../StyleCall';

// prettier-ignore
export const TickPosition = /* @__PURE__ */ enumeration('TickPosition', {
  NoTicks: 0, TicksAbove: 1, TicksLeft: 1, TicksBelow: 2, TicksRight: 2, TicksBothSides: 3,
});

/** The fields of `QStyleOptionSlider`. It brings no family, so that a scroll bar does not bundle the dial. */
export class SliderOption extends QStyleOptionComplex {
  orientation: Qt.Orientation = Qt.Horizontal;
  minimum = 0;
  maximum = 0;
  /** Where the handle is. It differs from `sliderValue` during a drag without tracking. */
  sliderPosition = 0;
  sliderValue = 0;
  singleStep = 0;
  pageStep = 0;
  /** Whether the maximum is at the left or the top. */
  upsideDown = false;
  tickPosition = TickPosition.NoTicks;
  tickInterval = 0;
  /** The pixels that a dial would like between its notches. */
  notchTarget = 0;
  dialWrapping = false;

  constructor(other?: Const<QStyleOption>) {
    super();
    this.copyFrom(other);
  }

  /** @internal */
  override widgetClassNames(element: number): readonly string[] {
    const name =
      element === QStyle.CC_Slider
        ? 'QSlider'
        : element === QStyle.CC_Dial
          ? 'QDial'
          : 'QScrollBar';
    return [name, 'QAbstractSlider', 'QWidget'];
  }
}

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

/** The pixel, from 0 to `span`, at which `value` lies. */
export function pixelOf(
  { minimum, maximum, upsideDown, sliderPosition }: Const<SliderOption>,
  span: number,
  value = sliderPosition,
): number {
  return QStyle.sliderPositionFromValue(minimum, maximum, value, span, upsideDown);
}

/** The first of `parts` that contains `point`, or `SC_None`. */
export function partAt(
  call: StyleCall,
  control: QStyle.ComplexControl,
  option: Const<SliderOption>,
  point: Const<QPoint>,
  parts: readonly QStyle.SubControl[],
): QStyle.SubControl {
  const isHit = (part: QStyle.SubControl): boolean => {
    const rect = call.partRect(control, option, part);
    return rect.isValid() && rect.contains(point);
  };
  return parts.find(isHit) ?? QStyle.SC_None;
}
