// Our own seven-segment digits, in the places where test/probes/controls/lcd.py finds Qt's.
import type { QColor } from '../../../core/QColor';
import { QPoint } from '../../../core/QPoint';
import type { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { QPainter } from '../../../painting/QPainter';
import type { LcdCell } from './lcdText';

type Outline = readonly (readonly [x: number, y: number])[];

// The usual letters of the segments: a to f clockwise from the top, and g in the middle.
// prettier-ignore
const SEGMENTS: Readonly<Record<string, string>> = {
  0: 'abcdef', 1: 'bc', 2: 'abdeg', 3: 'abcdg', 4: 'bcfg', 5: 'acdfg', 6: 'acdefg', 7: 'abc', 8: 'abcdefg', 9: 'abcdfg',
  A: 'abcefg', B: 'cdefg', C: 'adef', D: 'bcdeg', E: 'adefg', F: 'aefg', H: 'bcefg', L: 'def', O: 'abcdef', P: 'abefg',
  R: 'eg', S: 'acdfg', U: 'bcdef', Y: 'bcdfg', g: 'abcdfg', h: 'cefg', o: 'cdeg', u: 'cde',
  '-': 'g', "'": 'abfg', '.': '.', ':': '^v',
};

/** The outlines, all clockwise, of the parts of a digit that is `unit` wide and twice as high. */
function shapesFor(unit: number): Record<string, Outline> {
  const [thick, right, bottom] = [Math.floor(unit / 5), unit - 1, 2 * unit];
  const [above, below] = [unit - (thick >> 1), unit - (thick >> 1) + thick];
  const dot = (x: number, y: number): Outline => [
    [x, y],
    [x + thick, y],
    [x + thick, y + thick],
    [x, y + thick],
  ];
  const mirrored = (outline: Outline): Outline =>
    outline.map(([x, y]) => [right - x, y] as const).reverse();
  const upper: Outline = [
    [0, 1],
    [thick, thick + 1],
    [thick, above - 1],
    [0, unit - 1],
  ];
  const lower: Outline = [
    [0, unit + 1],
    [thick, below + 1],
    [thick, bottom - thick - 1],
    [0, bottom - 1],
  ];
  // prettier-ignore
  return {
    a: [[0, 0], [right, 0], [right - thick, thick], [thick, thick]],
    d: [[0, bottom], [thick, bottom - thick], [right - thick, bottom - thick], [right, bottom]],
    g: [[0, unit], [thick, above], [right - thick, above], [right, unit], [right - thick, below], [thick, below]],
    f: upper, b: mirrored(upper), e: lower, c: mirrored(lower),
    '.': dot(unit >> 1, bottom - thick),
    ',': dot(unit + (thick >> 1), bottom - thick),
    '^': dot(unit >> 1, (unit >> 1) + (thick >> 1)),
    v: dot(unit >> 1, unit + (unit >> 1)),
  };
}

/** The segments that are lit, in a widget of this size with `count` positions. */
export function litSegments(
  cells: readonly LcdCell[],
  count: number,
  hasSmallPoints: boolean,
  size: QSize,
): Outline[] {
  // A small point needs twice the usual room between digits.
  const gap = hasSmallPoints ? 0.4 : 0.2;
  const unit = Math.floor(
    Math.min(size.width() / (count * (1 + gap) + gap), size.height() / 2.4) + 1e-9,
  );
  const pitch = Math.floor(unit * (1 + gap) + 1e-9);
  const left = (size.width() - count * pitch + Math.floor(unit / 5)) >> 1;
  const [top, shapes] = [(size.height() >> 1) - unit, shapesFor(unit)];
  return cells.flatMap(([character, hasPoint], at) => {
    const names =
      (SEGMENTS[character] ?? SEGMENTS[character.toUpperCase()] ?? '') + (hasPoint ? ',' : '');
    const start = left + (count - cells.length + at) * pitch;
    return [...names].map((name) => shapes[name]!.map(([x, y]) => [start + x, top + y] as const));
  });
}

/** Fills the segments, and raises them with a light and a dark edge, where these colours are given. */
export function paintSegments(
  painter: QPainter,
  segments: readonly Outline[],
  fill: QColor | undefined,
  edges: readonly [light: QColor, dark: QColor] | undefined,
): void {
  const outlines = segments.map((outline) => outline.map(([x, y]) => new QPoint(x, y)));
  if (fill) {
    painter.setPen(Qt.NoPen);
    painter.setBrush(fill);
    for (const outline of outlines) painter.drawPolygon(outline);
  }
  const sides = outlines.flatMap((points) =>
    points.map((to, at) => [points.at(at - 1)!, to] as const),
  );
  edges?.forEach((color, isDark) => {
    // The light comes from above, and a little from the left.
    const isShaded = ([from, to]: readonly [QPoint, QPoint]): boolean =>
      2 * (to.x() - from.x()) < to.y() - from.y();
    painter.setPen(color);
    painter.drawLines(sides.filter((side) => isShaded(side) === !!isDark).flat());
  });
}
