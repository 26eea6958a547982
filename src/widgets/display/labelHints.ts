import { QMargins } from '../../core/QMargins';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QFontMetrics } from '../../painting/QFontMetrics';
import type { SizeHints } from '../geometry/hints';

/** How much room a label's contents take. */
export interface Measured {
  /** At a given width; `Infinity` for no wrapping. */
  at(width: number): QSize;
  /** When they wrap and nothing sets their width, but for an upper limit. `sides` is the room that the label keeps beside them. */
  wrapped(widest: number, sides: number): QSize;
}

/** The width at which a long text wraps, in average characters. Measured by test/probes/layouts/hints.py. */
const FULL_COLUMN = 80;
/** A text that needs no more than `lines` `within` one share of the full column wraps at a smaller `share`. */
const NARROW_COLUMNS = [
  { lines: 1, within: 1 / 2, share: 1 / 4 },
  { lines: 3, within: 1, share: 1 / 2 },
];
const UNBOUNDED = 1e6;

export function measurePlain(metrics: QFontMetrics, text: string, flags: number): Measured {
  const at = (width: number): QSize =>
    metrics.boundingRect(0, 0, Math.min(width, UNBOUNDED), 0, flags, text).size();
  return {
    at,
    wrapped(widest, sides) {
      const full = Math.min(widest, FULL_COLUMN * metrics.averageCharWidth());
      const inColumn = (share: number): QSize => at(Math.floor(Math.max(0, full - sides) * share));
      const column = NARROW_COLUMNS.find(
        ({ lines, within }) =>
          Math.round(inColumn(within).height() / metrics.lineSpacing()) <= lines,
      );
      return inColumn(column?.share ?? 1);
    },
  };
}

/** `indent` on the sides that `alignment`, which is a visual one, puts the text against. */
export function indentMargins(alignment: Qt.Alignment, indent: number): QMargins {
  const on = (side: Qt.Alignment): number => (alignment & side ? Math.max(0, indent) : 0);
  return new QMargins(on(Qt.AlignLeft), on(Qt.AlignTop), on(Qt.AlignRight), on(Qt.AlignBottom));
}

export function wrappingHints(
  contents: Measured,
  around: Const<QMargins>,
  least: number,
  most: number,
): SizeHints {
  const sides = around.left() + around.right();
  const sizeHint = (least > 0 ? contents.at(least - sides) : contents.wrapped(most, sides)).grownBy(
    around,
  );
  const smallest = new QSize(contents.at(0).width(), contents.at(Infinity).height());
  return {
    sizeHint: sizeHint.expandedTo(new QSize(least, 0)),
    minimumSizeHint: smallest.grownBy(around),
    heightForWidth: (width) =>
      contents
        .at(Math.max(0, width - sides))
        .grownBy(around)
        .height(),
  };
}
