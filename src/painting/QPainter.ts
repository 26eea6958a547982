import type { CSSProperties, ReactNode } from 'react';
import type { Enum } from '../core/enumeration';
import { QBrush, type BrushLike } from '../core/QBrush';
import type { QPaintDevice } from '../core/QPaintDevice';
import { QPalette } from '../core/QPalette';
import { QPixmap } from '../core/QPixmap';
import type { QPoint } from '../core/QPoint';
import { QRect } from '../core/QRect';
import type { QRectF } from '../core/QRectF';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { guardCalls } from '../core/wrongArguments';
import type { CssRule } from '../qss/cssRule';
import {
  ellipseBox,
  firstOf,
  normalized,
  polylineOutline,
  spread,
  type EllipseArguments,
  type PointArguments,
  type Points,
  type RectArguments,
} from './arguments';
import { paintLine, paintRect } from './boxes';
import type { PartAttributes } from './displayList';
import { DISABLED_MODE, paintImage, styledPixmap } from './images';
import {
  arcOutline,
  compose,
  cornerRadii,
  ellipseOutline,
  type Box,
  type Outline,
} from './outline';
import { BOX, NODE, PART } from './paintClasses';
import { PainterSettings, visibleBrush } from './PainterSettings';
import { extensibleMarkup, pixmapSurface, storePainting } from './pixmapSurface';
import type { QImage } from './QImage';
import type { QLine } from './QLine';
import type { QPainterPath } from './QPainterPath';
import { QPen, type PenLike } from './QPen';
import type { QTextOption } from './QTextOption';
import { paintOutline, paintSvg } from './shapes';
import { Surface } from './Surface';
import { svgNode } from './svgPaint';
import { paintText, paintTextAt } from './text';

type Four = [number, number, number, number];
type ArcArguments = [...RectArguments, startAngle: number, spanAngle: number];
/** Where to draw a picture, the picture, and perhaps the part of it to draw. */
type PictureArguments<Picture> =
  | [...(PointArguments | RectArguments), picture: Picture]
  | [...(PointArguments | RectArguments), picture: Picture, ...RectArguments];

const DISABLED_OPACITY = 0.4;

/** Draws with Qt's calls. What it draws becomes DOM: text stays text, and shapes are CSS or SVG. */
export class QPainter extends PainterSettings {
  static readonly Antialiasing: QPainter.RenderHint = 1;
  static readonly TextAntialiasing: QPainter.RenderHint = 2;
  static readonly SmoothPixmapTransform: QPainter.RenderHint = 4;

  /** @internal The widget that is being painted. */
  widget: unknown;
  private painted: QPixmap | QImage | undefined;

  /** Begins painting on a pixmap or an image, if one is given. */
  constructor(device?: QPixmap | QImage);
  /** @internal */
  constructor(surface: Surface);
  constructor(device?: QPixmap | QImage | Surface) {
    super();
    if (device instanceof Surface) this.start(device);
    else if (device) this.begin(device);
  }

  /** Starts with the default pen, brush, font and transform. False if the painter is active already. */
  begin(device: QPixmap | QImage): boolean {
    if (this.isActive()) return false;
    const pixmap = device.paintTarget();
    const surface = pixmapSurface(pixmap);
    this.start(surface);
    this.painted = device;
    if (extensibleMarkup(pixmap) === undefined) this.drawPixmap(0, 0, pixmap);
    pixmap.catchUp = () => storePainting(surface, pixmap);
    return true;
  }
  override end(): boolean {
    const pixmap = this.isActive() && this.painted?.paintTarget();
    if (pixmap) {
      storePainting(this.surface, pixmap);
      pixmap.catchUp = undefined;
    }
    return super.end();
  }
  /** The pixmap or image, or the area of the widget or item. */
  device(): QPaintDevice {
    return this.painted ?? this.surface;
  }

  eraseRect(...rect: RectArguments): void {
    this.fillRect(...spread<Four>(rect), this.background());
  }
  fillRect(...args: [...RectArguments, brush: BrushLike]): void {
    const [x, y, width, height, brush] = spread<[...Four, BrushLike]>(args);
    paintRect(this.surface, normalized(x, y, width, height), visibleBrush(brush));
  }
  /** As in Qt, the outline makes the rectangle one pen width larger. */
  drawRect(...rect: RectArguments): void {
    paintRect(
      this.surface,
      normalized(...spread<Four>(rect)),
      this.surface.state.brush,
      this.stroke,
    );
  }
  drawRects(rects: readonly Const<QRect>[], count?: number): void {
    for (const rect of firstOf(rects, count)) this.drawRect(rect);
  }
  drawRoundedRect(
    ...args:
      | [...RectArguments, xRadius: number, yRadius: number]
      | [...RectArguments, xRadius: number, yRadius: number, mode: Qt.SizeMode]
  ): void {
    const [x, y, width, height, rx, ry, mode] = spread<[...Four, number, number, number?]>(args);
    const box = normalized(x, y, width, height);
    const radii = cornerRadii(box, rx, ry, mode === Qt.RelativeSize);
    paintRect(this.surface, box, this.surface.state.brush, this.stroke, ...radii);
  }

  drawLine(
    ...args:
      | [line: Const<QLine>]
      | [from: Const<QPoint>, to: Const<QPoint>]
      | [x1: number, y1: number, x2: number, y2: number]
  ): void {
    const ends = spread<Four>(args.length === 1 ? [args[0].p1(), args[0].p2()] : args);
    if (this.stroke) paintLine(this.surface, ...ends, this.stroke);
  }
  /** Draws lines, or a line for each pair of points. */
  drawLines(lines: readonly Const<QLine>[] | Points, count = Infinity): void {
    const ends = [...lines].flatMap((line) => ('p1' in line ? [line.p1(), line.p2()] : [line]));
    const points = firstOf(ends, 2 * count);
    for (let at = 1; at < points.length; at += 2) this.drawLine(points[at - 1]!, points[at]!);
  }
  drawPoint(...point: PointArguments): void {
    const [x, y] = spread<Four>(point);
    const pen = this.pen();
    if (pen.capStyle() === Qt.FlatCap) pen.setCapStyle(Qt.SquareCap);
    if (this.stroke) paintLine(this.surface, x, y, x, y, pen);
  }
  drawPoints(points: Points, count?: number): void {
    for (const point of firstOf(points, count)) this.drawPoint(point);
  }
  drawPolyline(points: Points, count?: number): void {
    paintOutline(this.surface, polylineOutline(points, count), undefined, this.stroke);
  }
  drawPolygon(
    points: Points,
    ...args: [fillRule?: Qt.FillRule] | [count: number, fillRule?: Qt.FillRule]
  ): void {
    // The fill rules are 0 and 1, and no polygon has so few points.
    const count = args.length > 1 || args[0]! > 1 ? args.shift() : undefined;
    const outline = polylineOutline(points, count);
    if (outline.length) this.drawOutline([...outline, ['Z']], args[0]);
  }
  drawConvexPolygon(points: Points, count?: number): void {
    this.drawPolygon(firstOf(points, count));
  }

  drawEllipse(...args: EllipseArguments): void {
    this.drawOutline(ellipseOutline(ellipseBox(args)));
  }
  /** Angles are in sixteenths of a degree, counter-clockwise from three o'clock. */
  drawArc(...args: ArcArguments): void {
    paintOutline(this.surface, arcOf(args, 'M'), undefined, this.stroke);
  }
  drawChord(...args: ArcArguments): void {
    this.drawOutline([...arcOf(args, 'M'), ['Z']]);
  }
  drawPie(...args: ArcArguments): void {
    const [x, y, width, height] = spread<Four>(args);
    this.drawOutline([['M', x + width / 2, y + height / 2], ...arcOf(args, 'L'), ['Z']]);
  }
  drawPath(path: QPainterPath): void {
    path.paint(this.surface, this.surface.state.brush, this.stroke);
  }
  fillPath(path: QPainterPath, brush: BrushLike): void {
    path.paint(this.surface, visibleBrush(brush));
  }
  strokePath(path: QPainterPath, pen: PenLike): void {
    const stroke = new QPen(pen);
    if (stroke.style() !== Qt.NoPen) path.paint(this.surface, undefined, stroke);
  }

  /**
   * At a point, which is the start of the baseline; or in a rectangle, by alignment and text flags or by an
   * option. `bounds` is set to the rectangle that the text needs.
   */
  drawText(
    ...args:
      | [...PointArguments, text: string]
      | [rect: Const<QRect>, text: string, option?: Const<QTextOption>]
      | [...RectArguments, flags: number, text: string]
      | [...RectArguments, flags: number, text: string, bounds: QRect]
  ): void {
    const flat = spread<unknown[]>(args);
    const hasFlags = flat.length > 5 && typeof flat[4] === 'number';
    const text = String(flat[hasFlags ? 5 : flat.length > 3 ? 4 : 2] ?? '');
    const [x, y, width, height] = flat as Four;
    if (!hasFlags && flat[5]) return (flat[5] as QTextOption).draw(this, args[0] as QRect, text);
    const flags = hasFlags ? (flat[4] as number) : Qt.TextWordWrap;
    if (flat.length > 7) {
      const bounds = args.at(-1) as QRect;
      bounds.setRect(x, y, width, height);
      bounds.setRect(...this.boundingRect(bounds, flags, text).getRect());
    }
    const pen = this.stroke;
    if (!text || !pen) return;
    if (flat.length === 3) paintTextAt(this.surface, x, y, text, pen);
    else if (flags & Qt.TextDontClip || (width > 0 && height > 0))
      paintText(this.surface, [x, y, Math.max(0, width), height], flags, text, pen);
  }
  /** The rectangle that `drawText` needs for the same arguments. */
  boundingRect(
    rect: Const<QRectF>,
    ...args: [flags: number, text: string] | [text: string, option?: Const<QTextOption>]
  ): QRectF;
  boundingRect(...args: [...RectArguments, flags: number, text: string]): QRect;
  boundingRect(...args: unknown[]): QRect {
    const metrics = this.fontMetrics();
    const [rect, text, option] = args as [QRect, unknown, QTextOption?];
    if (typeof text !== 'string') return metrics.boundingRect(...(args as [QRect, number, string]));
    return option?.bounds(this, rect, text) ?? metrics.boundingRect(rect, Qt.TextWordWrap, text);
  }

  /** Draws an image as `drawPixmap` draws a pixmap. After `x, y, image`, two numbers give where the part starts. */
  drawImage(
    ...args:
      | PictureArguments<Const<QImage>>
      | [x: number, y: number, image: Const<QImage>, sx: number, sy: number]
  ): void {
    this.drawPixmap(
      ...(args.map((arg) => (arg as Partial<QImage>).toPixmap?.() ?? arg) as [QRect, QPixmap]),
    );
  }
  /** Draws a pixmap or a part of it, at a point or stretched over a rectangle. A part without a size reaches the edges. */
  drawPixmap(...args: PictureArguments<QPixmap>): void {
    const flat = spread<unknown[]>(args);
    const at = flat.findIndex((arg) => arg instanceof QPixmap);
    if (at < 0) throw new TypeError('QPainter.drawPixmap() needs a QPixmap.');
    const pixmap = styledPixmap(flat[at] as QPixmap, this.widget);
    const source = flat.length > at + 1 ? partOf(pixmap, flat.slice(at + 1) as Four) : undefined;
    const ratio = pixmap.devicePixelRatio();
    const [
      x,
      y,
      width = (source?.[2] ?? pixmap.width()) / ratio,
      height = (source?.[3] ?? pixmap.height()) / ratio,
    ] = flat.slice(0, at) as [number, number, number?, number?];
    const { drawing, mode } = pixmap.picture;
    if (!drawing) return paintImage(this.surface, [x, y, width, height], pixmap, source);
    this.save();
    if (mode === DISABLED_MODE) {
      // A disabled widget's pen is faint already, and would fade twice.
      this.setPen(this.surface.palette.color(QPalette.Active, QPalette.WindowText));
      this.setOpacity(this.opacity() * DISABLED_OPACITY);
    }
    if (source) {
      this.setClipRect(x, y, width, height, Qt.IntersectClip);
      this.translate(x, y);
      this.scale(width / source[2], height / source[3]);
      this.translate(-source[0], -source[1]);
    }
    drawing(this as never, source ? pixmap.rect() : new QRect(x, y, width, height));
    this.restore();
  }
  /** Fills a rectangle with copies of a pixmap. `offset` is the point of it at the top left. */
  drawTiledPixmap(
    ...args:
      [...RectArguments, pixmap: QPixmap] | [...RectArguments, pixmap: QPixmap, ...PointArguments]
  ): void {
    const [x, y, width, height, pixmap, dx = 0, dy = 0] =
      spread<[...Four, QPixmap, number?, number?]>(args);
    this.save();
    this.setBrushOrigin(x - dx, y - dy);
    this.fillRect(x, y, width, height, new QBrush(pixmap));
    this.restore();
  }

  /** Places a React node, which fills `rect` and takes pointer input. Qt has no such call. */
  drawNode(rect: Const<QRect>, node: ReactNode): void {
    const { surface } = this;

    surface.addElement('node', spread<Box>([rect]), surface.use(NODE), {}, node);
  }
  /** @internal An element with `attributes` that takes pointer input, and is its children's positioned parent. */
  drawPart(rect: Const<QRect>, children: ReactNode, attributes: PartAttributes): void {
    const { surface } = this;
    const className = surface.use(PART) + (attributes.className ? ` ${attributes.className}` : '');
    surface.addElement(
      'node',
      spread<Box>([rect]),
      className,
      { ...attributes.style },
      children,
      undefined,
      attributes,
    );
  }
  /** @internal An element with the class of `css`, whose border box is `rect`. */
  drawBox(rect: Const<QRect>, css: CssRule, inlineStyle?: CSSProperties): void {
    const { surface } = this;
    if (!rect.isEmpty())
      surface.addElement('box', spread<Box>([rect]), `${surface.use(BOX)} ${surface.use(css)}`, {
        ...inlineStyle,
      });
  }
  /** @internal Fills SVG path data, drawn on a square of `gridSize`, in the pen's colour. */
  fillPathData(rect: Const<QRect>, d: string, gridSize: number): void {
    const [x, y, width, height] = spread<Box>([rect]);
    const matrix = compose(this.surface.state.matrix, [
      width / gridSize,
      0,
      0,
      height / gridSize,
      x,
      y,
    ]);
    const node = svgNode('path', { d, fill: this.pen().color().toCss() });
    paintSvg(this.surface, [0, 0, gridSize, gridSize], node, [], matrix);
  }

  private drawOutline(outline: Outline, fillRule?: Qt.FillRule): void {
    paintOutline(this.surface, outline, this.surface.state.brush, this.stroke, fillRule);
  }
}

if (process.env.NODE_ENV !== 'production') guardCalls('QPainter', QPainter.prototype);

export declare namespace QPainter {
  type RenderHint = Enum<'RenderHint'>;
}

const partOf = (pixmap: QPixmap, [x, y, width, height]: Four): Box => [
  x,
  y,
  width > 0 ? width : pixmap.width() - x,
  height > 0 ? height : pixmap.height() - y,
];

function arcOf(args: ArcArguments, lead: 'M' | 'L'): Outline {
  const [x, y, width, height, start, span] = spread<[...Four, number, number]>(args);
  return arcOutline(normalized(x, y, width, height), start / 16, span / 16, lead);
}
