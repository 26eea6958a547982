import type { QPoint } from '../../core/QPoint';
import type { ItemView } from './ItemView';
import type { ScrollAxis } from './ScrollAxis';

const TICK_MS = 50;
const PIXELS_PER_TICK = 4;

/** Scrolls a view, ever faster, while a drag stays near or beyond one of its edges. */
export class AutoScroller {
  private timer: ReturnType<typeof setInterval> | undefined;
  private tick: (() => void) | undefined;
  private ticks = 0;

  constructor(private readonly view: ItemView) {}

  /** Call it for each move of the drag. `onScrolled` runs after each step. */
  follow(point: QPoint, onScrolled: () => void): void {
    const { view } = this;
    const { autoScroll = true, autoScrollMargin = 16 } = view.options;
    const directionOn = ({ viewport }: ScrollAxis, at: number): number =>
      at < autoScrollMargin ? -1 : at >= viewport - autoScrollMargin ? 1 : 0;
    const down = directionOn(view.vertical, point.y());
    const across = directionOn(view.horizontal, point.x()) * (view.isRightToLeft() ? -1 : 1);
    if (!autoScroll || !(down || across)) return this.stop();
    this.tick = () => {
      const pixels = Math.min(++this.ticks * PIXELS_PER_TICK, view.vertical.viewport);
      if (down) view.vertical.scrollBy(down * pixels);
      if (across) view.horizontal.scrollBy(across * pixels);
      onScrolled();
    };
    this.timer ??= setInterval(() => this.tick!(), TICK_MS);
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.ticks = 0;
  }
}
