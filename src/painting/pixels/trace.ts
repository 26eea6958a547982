// The geometry of a painter's shapes on a canvas, in whatever paint the canvas has.
import type { Context } from './canvas';
import { numbersIn, numbersOf, type Element } from './parseMarkup';

type HitTest = (x: number, y: number) => boolean;

/** Just short of a pixel's centre, which settles an edge that runs through it. */
const CENTER = 0.499;
/** Between these coverages, the share of a pixel that a shape covers does not tell whether it has the centre. */
const [LEAST, MOST] = [48, 208];

/** The pixels of the canvas that a shape may touch. */
export function reachOf(context: Context, shape: Element): [number, number, number, number] {
  const { width, height } = context.canvas;
  const { d } = shape.attributes;
  if (!d) return [0, 0, width, height];
  const matrix = context.getTransform();
  const [pen, miter] = numbersOf(shape, 'stroke-width', 'stroke-miterlimit');
  const margin =
    1 + pen * Math.max(1, miter) * Math.max(1, Math.hypot(matrix.a, matrix.b, matrix.c, matrix.d));
  const numbers = numbersIn(d);
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let at = 0; at < numbers.length; at += 2) {
    const { x, y } = matrix.transformPoint({ x: numbers[at], y: numbers[at + 1] });
    [left, top] = [Math.min(left, Math.floor(x - margin)), Math.min(top, Math.floor(y - margin))];
    [right, bottom] = [
      Math.max(right, Math.ceil(x + margin)),
      Math.max(bottom, Math.ceil(y + margin)),
    ];
  }
  [left, top] = [Math.max(left, 0), Math.max(top, 0)];
  return [left, top, Math.min(right, width) - left, Math.min(bottom, height) - top];
}

/** Fills or strokes a shape, and for a path gives the test of whether that covers a point of the canvas. */
export function trace(
  context: Context,
  shape: Element,
  part: 'fill' | 'stroke',
): HitTest | undefined {
  const { attributes } = shape;
  const [x, y, width, offset] = numbersOf(shape, 'x', 'y', 'stroke-width', 'stroke-dashoffset');
  context.lineWidth = width;
  context.lineDashOffset = offset;
  context.setLineDash(numbersIn(attributes['stroke-dasharray']));
  context.lineCap = (attributes['stroke-linecap'] ?? 'butt') as CanvasLineCap;
  context.lineJoin = (attributes['stroke-linejoin'] ?? 'miter') as CanvasLineJoin;
  context.miterLimit = +(attributes['stroke-miterlimit'] ?? 4);
  if (shape.tag === 'text') {
    context.font = attributes.font!;
    context.letterSpacing = attributes['letter-spacing']!;
    context.textRendering = 'geometricPrecision';
    context[`${part}Text`](shape.text, x, y);
    return undefined;
  }
  // A canvas gives a line without a length no caps, and so would not draw a point.
  const path = new Path2D(attributes.d?.replace(/^M([^L]+)L\1$/, '$&h.001'));
  if (part === 'fill') {
    const rule = attributes['fill-rule'] as CanvasFillRule | undefined;
    context.fill(path, rule);
    return (x, y) => context.isPointInPath(path, x, y, rule);
  }
  let line = path;
  if (attributes['vector-effect']) {
    (line = new Path2D()).addPath(path, context.getTransform());
    context.resetTransform();
  }
  context.stroke(line);
  return (x, y) => context.isPointInStroke(line, x, y);
}

/** Makes each pixel of a stencil all or nothing, by whether the shape covers its centre. */
function harden(stencil: Context, covers: HitTest): void {
  const { width, height } = stencil.canvas;
  const image = stencil.getImageData(0, 0, width, height);
  for (let at = 0; at < width * height; at++) {
    const share = image.data[4 * at + 3]!;
    const isCovered =
      share > MOST ||
      (share > LEAST && covers((at % width) + CENTER, Math.floor(at / width) + CENTER));
    image.data[4 * at + 3] = isCovered ? 255 : 0;
  }
  stencil.putImageData(image, 0, 0);
}

/** Traces a path without antialiasing. */
export function traceAliased(stencil: Context, shape: Element, part: 'fill' | 'stroke'): void {
  const { d = '', 'stroke-width': width, 'stroke-dasharray': dashes } = shape.attributes;
  const matrix = stencil.getTransform();
  const isHairline =
    part === 'stroke' && width === '1' && !dashes && Math.hypot(matrix.a, matrix.b) === 1;
  const isOneLine = /^M[^MCZ]*$/.test(d) && shape.attributes['stroke-linecap'];
  if (isHairline && isOneLine) plot(stencil, numbersIn(d));
  else harden(stencil, trace(stencil, shape, part)!);
}

/** A thin line lights one pixel in each column or row, which is fewer than a band one pixel wide covers. */
function plot(stencil: Context, coordinates: number[]): void {
  const matrix = stencil.getTransform();
  const { width, height } = stencil.canvas;
  const pointAt = (at: number): DOMPoint =>
    matrix.transformPoint({ x: coordinates[at], y: coordinates[at + 1] });
  stencil.resetTransform();
  for (let at = 2; at < coordinates.length; at += 2) {
    const [from, to] = [pointAt(at - 2), pointAt(at)];
    const isSteep = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
    const [along, across] = isSteep ? (['y', 'x'] as const) : (['x', 'y'] as const);
    const slope = (to[across] - from[across]) / (to[along] - from[along]) || 0;
    const last = Math.min(Math.max(from[along], to[along]), isSteep ? height : width);
    for (
      let step = Math.max(0, Math.floor(Math.min(from[along], to[along])));
      step <= last;
      step++
    ) {
      const offset = Math.floor(from[across] + slope * (step + 0.5 - from[along]));
      stencil.fillRect(isSteep ? offset : step, isSteep ? step : offset, 1, 1);
    }
  }
}
