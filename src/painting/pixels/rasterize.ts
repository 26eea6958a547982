// A painter writes SVG, which a browser turns into pixels only after it has loaded it. A QImage needs them at once,
// so the few elements that a painter writes are drawn on a canvas here.
import { imageAt } from '../loadImage';
import { imageSize, reader } from '../Reader';
import { pixelsOfUrl } from './bitmapUrl';
import { contextOf, createContext, readPixels, type Context } from './canvas';
import { numbersIn, parseMarkup, type Element } from './parseMarkup';
import type { Pixels } from './Pixels';

/** The gradients and patterns of one painting, by the value of `fill` that names them. */
type Definitions = Map<string, Element>;

type HitTest = (x: number, y: number) => boolean;

const PAINTED_URL =
  /^data:image\/svg\+xml,(%3Csvg%20xmlns[^#]*?preserveAspectRatio%3D%22none%22%3E[^#]*)/;
/** How often a gradient is repeated or reflected to each side, since a canvas only pads. */
const PERIODS = 64;
/** Just short of a pixel's centre, which settles an edge that runs through it. */
const CENTER = 0.499;
/** Between these coverages, the share of a pixel that a shape covers does not tell whether it has the centre. */
const [LEAST, MOST] = [48, 208];

const matrixOf = (text: string | undefined): DOMMatrix =>
  new DOMMatrix(text ? numbersIn(text) : undefined);
const numbersOf = <Names extends string[]>({ attributes }: Element, ...names: Names) =>
  names.map((name) => parseFloat(attributes[name] ?? '0')) as { [At in keyof Names]: number };

export function rasterize(markup: string, width: number, height: number): Pixels {
  const context = createContext(width, height);
  drawPainting(context, parseMarkup(markup));
  return readPixels(context);
}

function drawPainting(context: Context, root: Element): void {
  const definitions: Definitions = new Map();
  const collect = (element: Element): void => {
    if (element.attributes.id) definitions.set(`url(#${element.attributes.id})`, element);
    element.children.forEach(collect);
  };
  collect(root);
  draw(context, root, definitions);
}

function draw(
  context: Context,
  element: Element,
  definitions: Definitions,
  inherited = 'none',
): void {
  const { tag, attributes } = element;
  if (attributes.id) return;
  const { fill = inherited, stroke = 'none', opacity = 1, 'clip-path': clip } = attributes;
  context.save();
  context.setTransform(context.getTransform().multiply(matrixOf(attributes.transform)));
  context.globalAlpha *= +opacity;
  if (clip)
    context.clip(new Path2D(clip.split('"')[1]), clip.includes('evenodd') ? 'evenodd' : 'nonzero');
  if (tag === 'svg') enterViewport(context, element);
  if (tag === 'image') drawImage(context, element);
  else if (tag === 'rect') {
    // What `fill()` writes, which covers its viewport.
    context.fillStyle = fill;
    context.fillRect(0, 0, 0x8000, 0x8000);
  } else if (tag === 'path' || tag === 'text') {
    paintShape(context, element, 'fill', fill, definitions);
    paintShape(context, element, 'stroke', stroke, definitions);
  }
  for (const child of element.children) draw(context, child, definitions, fill);
  context.restore();
}

function enterViewport(context: Context, element: Element): void {
  const [x, y, width, height] = numbersOf(element, 'x', 'y', 'width', 'height');
  const [left = 0, top = 0, across = width, down = height] = numbersIn(element.attributes.viewBox);
  const frame = new Path2D();
  frame.rect(x, y, width, height);
  context.clip(frame);
  context.translate(x, y);
  context.scale(width / across, height / down);
  context.translate(-left, -top);
}

function drawImage(context: Context, element: Element): void {
  const { href = '', filter = 'none', 'image-rendering': rendering } = element.attributes;
  const [width, height] = numbersOf(element, 'width', 'height');
  context.filter = filter;
  context.imageSmoothingEnabled = rendering !== 'pixelated';
  const painting = PAINTED_URL.exec(href)?.[1];
  if (painting) {
    const [root] = parseMarkup(decodeURIComponent(painting)).children;
    return drawPainting(context, {
      ...root!,
      attributes: { ...root!.attributes, width: `${width}`, height: `${height}` },
    });
  }
  const pixels = pixelsOfUrl(href);
  const source = pixels ? contextOf(pixels).canvas : loadedImage(href.replace(/#svgView.*/, ''));
  if (source) context.drawImage(source, 0, 0, width || source.width, height || source.height);
}

function loadedImage(url: string): HTMLImageElement | undefined {
  if (imageSize(url)) return imageAt(url)!.element;
  // A widget paints again when the image arrives, but nothing else does.
  if (process.env.NODE_ENV !== 'production' && !reader().subscription)
    console.warn(
      `${url.slice(0, 100)} is missing from a QImage, since it has not loaded. Await a QImageReader, and draw its image.`,
    );
  return undefined;
}

function paintShape(
  context: Context,
  shape: Element,
  part: 'fill' | 'stroke',
  paint: string,
  definitions: Definitions,
): void {
  if (paint === 'none') return;
  const matrix = context.getTransform();
  const definition = definitions.get(paint);
  const isAliased = shape.tag === 'path' && shape.attributes['shape-rendering'] === 'crispEdges';
  context.save();
  context.globalAlpha *= +(shape.attributes[`${part}-opacity`] ?? 1);
  if (!definition && !isAliased) {
    context.fillStyle = context.strokeStyle = paint;
    trace(context, shape, part);
  } else {
    // A canvas always antialiases, and gives a gradient no transform of its own. So the shape becomes a stencil.
    const [x, y, width, height] = reachOf(context, shape);
    if (width > 0 && height > 0) {
      const stencil = createContext(width, height);
      const placed = new DOMMatrix().translate(-x, -y).multiply(matrix);
      stencil.setTransform(placed);
      const covers = trace(stencil, shape, part);
      if (isAliased) harden(stencil, covers!);
      stencil.globalCompositeOperation = 'source-in';
      flood(stencil, placed, definition ?? paint);
      context.resetTransform();
      context.drawImage(stencil.canvas, x, y);
    }
  }
  context.restore();
}

/** The pixels of the canvas that a shape may touch. */
function reachOf(context: Context, shape: Element): [number, number, number, number] {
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
function trace(context: Context, shape: Element, part: 'fill' | 'stroke'): HitTest | undefined {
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

/** Covers a canvas with a colour, or with a gradient or a pattern whose coordinates `matrix` maps. */
function flood(context: Context, matrix: DOMMatrix, paint: string | Element): void {
  let own = new DOMMatrix();
  if (typeof paint === 'string') context.fillStyle = paint;
  else {
    own = matrix.multiply(
      matrixOf(paint.attributes.gradientTransform ?? paint.attributes.patternTransform),
    );
    context.fillStyle =
      paint.tag === 'pattern' ? patternOf(context, paint, own) : gradientOf(context, paint);
  }
  const all = new Path2D();
  all.addPath(
    new Path2D(`M0 0H${context.canvas.width}V${context.canvas.height}H0Z`),
    own.inverse(),
  );
  context.setTransform(own);
  context.fill(all);
}

function patternOf(context: Context, pattern: Element, matrix: DOMMatrix): CanvasPattern | string {
  const [x, y, width, height] = numbersOf(pattern, 'x', 'y', 'width', 'height');
  const across = Math.ceil(width * Math.hypot(matrix.a, matrix.b));
  const down = Math.ceil(height * Math.hypot(matrix.c, matrix.d));
  if (!across || !down) return 'transparent';
  const tile = createContext(across, down);
  tile.scale(across / width, down / height);
  // The wedges of a conical gradient each cover a share of a pixel, and the shares add up.
  if (pattern.children.length > 1) tile.globalCompositeOperation = 'lighter';
  for (const child of pattern.children)
    drawPainting(tile, {
      ...child,
      attributes: { ...child.attributes, 'shape-rendering': undefined },
    });
  const result = context.createPattern(tile.canvas, 'repeat')!;
  result.setTransform(new DOMMatrix([width / across, 0, 0, height / down, x, y]));
  return result;
}

function gradientOf(context: Context, element: Element): CanvasGradient {
  const { spreadMethod } = element.attributes;
  const isLinear = element.tag === 'linearGradient';
  const [x1, y1, x2, y2, radius] = isLinear
    ? numbersOf(element, 'x1', 'y1', 'x2', 'y2', 'r')
    : numbersOf(element, 'fx', 'fy', 'cx', 'cy', 'r');
  const [first, end] = spreadMethod === 'pad' ? [0, 1] : [isLinear ? -PERIODS : 0, PERIODS];
  const along = (share: number) => [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share] as const;
  const gradient = isLinear
    ? context.createLinearGradient(...along(first), ...along(end))
    : context.createRadialGradient(x1, y1, 0, ...along(end), radius * end);
  const given = element.children.map(
    ({ attributes }) => [+attributes.offset!, attributes['stop-color']!] as const,
  );
  const stops = [[0, given[0]![1]] as const, ...given, [1, given.at(-1)![1]] as const];
  for (let period = first; period < end; period++) {
    const isReflected = spreadMethod === 'reflect' && period % 2;
    for (const [offset, color] of isReflected ? stops.toReversed() : stops)
      gradient.addColorStop(
        (period - first + (isReflected ? 1 - offset : offset)) / (end - first),
        color,
      );
  }
  return gradient;
}
