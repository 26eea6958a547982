import { QMargins } from '../../core/QMargins';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QFontMetrics } from '../../painting/QFontMetrics';
import type { SizeHints } from '../geometry/useGeometry';

/** How much room a label's contents take. */
export interface Measured {
  /** At a given width; `Infinity` for no wrapping. */
  at(width: number): QSize;
  /** When they wrap and nothing sets their width, but for an upper limit. */
  wrapped(widest: number): QSize;
}

const LONG_LINE = 80;
const UNBOUNDED = 1e6;

export function measurePlain(metrics: QFontMetrics, text: string, flags: number): Measured {
  const at = (width: number): QSize =>
    metrics.boundingRect(0, 0, Math.min(width, UNBOUNDED), 0, flags, text).size();
  return {
    at,
    // A text of few lines is made narrower, so that it does not become one long strip.
    wrapped(widest) {
      const width = Math.min(widest, LONG_LINE * metrics.averageCharWidth());
      let size = at(width);
      for (const [lines, share] of [
        [4, 2],
        [2, 4],
      ] as const) {
        if (size.height() < lines * metrics.lineSpacing() && size.width() > width / share)
          size = at(Math.floor(width / share));
      }
      return size;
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
  const sizeHint = (least > 0 ? contents.at(least - sides) : contents.wrapped(most)).grownBy(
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
