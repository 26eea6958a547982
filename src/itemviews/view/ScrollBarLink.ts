import type { QAbstractSlider } from '../../widgets/sliders/QAbstractSlider';
import type { ScrollAxis } from './ScrollAxis';

/** Keeps a scroll bar and an axis in agreement. */
export class ScrollBarLink {
  /** The value that the bar's slots last heard of. */
  private announced = 0;

  constructor(
    private readonly axis: ScrollAxis,
    private readonly bar: QAbstractSlider,
  ) {
    bar.valueChanged.connectFirst((value) => {
      this.announced = value;
      if (value !== axis.value()) axis.setValue(value);
    });
  }

  /** Shows the axis's range and value on the bar. It emits signals, so it is not for use in a render. */
  update(): void {
    const { axis, bar } = this;
    const show = (): void => {
      // A drag without tracking has its own position.
      if (bar.value() !== axis.value()) bar.showValue(axis.value());
    };
    bar.setPageStep(axis.pageStep());
    bar.setSingleStep(axis.singleStep());
    // Before the range too, or a smaller one would push the view to its end.
    show();
    bar.setRange(0, axis.maximum());
    show();
    if (bar.value() !== this.announced) bar.valueChanged.emit(bar.value());
  }
}
