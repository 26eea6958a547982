import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { DisplayList } from '../../painting/displayList';
import { stretchesInto } from '../../painting/stretch';

/** Odd, so that a part that is centred, and so would come to lie between two pixels, does not pass. */
const LOOK_AHEAD = 301;

/** What one render of a widget painted, and the sizes at which CSS can stretch that into the right picture. */
export class Picture {
  /** The least and greatest width, and then height, that are known to stretch. */
  private readonly range: [number, number, number, number];

  constructor(
    readonly list: DisplayList,
    /** Paints the widget again, in its present state. */
    readonly paintAt: (size: Const<QSize>) => DisplayList,
  ) {
    this.range = [list.width, list.width, list.height, list.height];
  }

  /** Whether painting again would give the same picture. */
  isCurrent(): boolean {
    const [least, most, top, bottom] = this.range;
    return (
      this.holdsAt(least, top) && ((least === most && top === bottom) || this.holdsAt(most, bottom))
    );
  }

  /** Whether it is right at `size`. What is right at two sizes is taken to be right between them. */
  stretchesTo(size: Const<QSize>): boolean {
    const { range } = this;
    return [size.width(), size.height()].every((side, axis) => {
      const [least, most] = [range[2 * axis]!, range[2 * axis + 1]!];
      if (side >= least && side <= most) return true;
      // Trying further out than asked makes the next steps of a resize free.
      const own = axis ? this.list.height : this.list.width;
      const trial =
        side > most ? own + 2 * (side - own) + LOOK_AHEAD : side - (((own - side) % 2) ^ 1);
      range[2 * axis + +(side > most)] = trial;
      return axis ? this.holdsAt(this.list.width, trial) : this.holdsAt(trial, this.list.height);
    });
  }

  private holdsAt(width: number, height: number): boolean {
    return stretchesInto(this.list, this.paintAt(new QSize(width, height)));
  }
}
