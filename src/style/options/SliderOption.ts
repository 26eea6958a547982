import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { TickPosition } from '../looks/ranges/tickPosition';
import { QStyle } from '../QStyle';
import { QStyleOptionComplex, type QStyleOption } from '../QStyleOption';

/** The fields of `QStyleOptionSlider`. Each widget adds its own look, so that a scroll bar does not bundle the dial. */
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
