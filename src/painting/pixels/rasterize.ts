// A painter writes SVG, which a browser turns into pixels only after it has loaded it. A QImage needs them at once,
// so the few elements that a painter writes are drawn on a canvas here.
import { imageAt } from '../loadImage';
import { imageSize, reader } from '../Reader';
import { pixelsOfUrl } from './bitmapUrl';
import { contextOf, createContext, readPixels, type Context } from './canvas';
import { gradientOf } from './gradientOf';
import { numbersIn, numbersOf, parseMarkup, type Element } from './parseMarkup';
import type { Pixels } from './Pixels';
import { reachOf, trace, traceAliased } from './trace';

/** The gradients and patterns of one painting, by the value of `fill` that names them. */
type Definitions = Map<string, Element>;

const PAINTED_URL =
  /^data:image\/svg\+xml,(%3Csvg%20xmlns[^#]*?preserveAspectRatio%3D%22none%22%3E[^#]*)/;

const matrixOf = (text: string | undefined): DOMMatrix =>
  new DOMMatrix(text ? numbersIn(text) : undefined);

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
      (isAliased ? traceAliased : trace)(stencil, shape, part);
      stencil.globalCompositeOperation = 'source-in';
      flood(stencil, placed, definition ?? paint);
      context.resetTransform();
      context.drawImage(stencil.canvas, x, y);
    }
  }
  context.restore();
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
