import { clamp } from '../core/clamp';
import type { Enum, PlainStyle } from '../core/enumeration';
import { QBrush, type BrushLike } from '../core/QBrush';
import { QColor, type ColorLike } from '../core/QColor';
import { QFont } from '../core/QFont';
import { QPalette } from '../core/QPalette';
import { QPoint } from '../core/QPoint';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { normalized, spread, type PointArguments, type RectArguments } from './arguments';
import {
  boundsOf,
  compose,
  mapOutline,
  pathData,
  rectOutline,
  rotation,
  type Box,
  type Matrix,
  type Outline,
} from './outline';
import { QFontMetrics } from './QFontMetrics';
import type { QPainterPath } from './QPainterPath';
import { QPen, type PenLike } from './QPen';
import type { QRegion } from './QRegion';
import { QTransform } from './QTransform';
import type { PaintState, Surface } from './Surface';

/** A painter's state: pen, brush, font, transform, clip and opacity. */
export abstract class PainterSettings {
  private target: Surface | undefined;
  private saved: PaintState[] = [];
  private baseFont!: Const<QFont>;
  /** Moves the painted area's top left to the origin, and applies a pixmap's device pixel ratio. */
  private baseMatrix!: Matrix;

  /** @internal */
  protected start(surface: Surface): void {
    this.saved = [];
    this.target = surface;
    this.baseFont = surface.state.font;
    this.baseMatrix = surface.state.matrix;
  }

  /** @internal */
  get surface(): Surface {
    if (this.target) return this.target;
    throw new Error(
      'This QPainter has ended, or has not begun. Paint only during the call that was given it.',
    );
  }
  private get state(): PaintState {
    return this.surface.state;
  }
  /** @internal The pen, unless it draws nothing. */
  get stroke(): QPen | undefined {
    const pen = this.currentPen();
    return pen.style() === Qt.NoPen ? undefined : pen;
  }

  isActive(): boolean {
    return !!this.target;
  }
  /** Finishes painting, and says whether the painter was active. */
  end(): boolean {
    const wasActive = this.isActive();
    this.target = undefined;
    if (process.env.NODE_ENV !== 'production' && this.saved.length)
      console.warn(`QPainter ended with ${this.saved.length} save() that no restore() matched.`);
    return wasActive;
  }
  save(): void {
    this.saved.push({ ...this.state });
  }
  restore(): void {
    const state = this.saved.pop();
    if (!state) throw new Error('QPainter.restore() was called without a matching save().');
    this.surface.state = state;
  }

  pen(): QPen {
    return new QPen(this.currentPen());
  }
  setPen(pen: PenLike): void {
    this.state.pen = new QPen(pen);
  }
  brush(): QBrush {
    return new QBrush(this.state.brush);
  }
  /** A number other than `Qt.NoBrush` is a colour. */
  setBrush(brush: BrushLike | PlainStyle<'BrushStyle'>): void {
    this.state.brush = visibleBrush(brush as BrushLike);
  }
  /** What `eraseRect` fills with: at first the widget's background, or white on a pixmap. */
  background(): QBrush {
    const { palette, backgroundRole = QPalette.Window } = this.surface;
    return new QBrush(this.state.background ?? palette.brush(backgroundRole));
  }
  setBackground(brush: BrushLike): void {
    this.state.background = new QBrush(brush);
  }
  brushOrigin(): QPoint {
    return new QPoint(...this.state.brushOrigin);
  }
  setBrushOrigin(...point: PointArguments): void {
    this.state.brushOrigin = spread<[number, number]>(point);
  }
  font(): QFont {
    return new QFont(this.state.font);
  }
  /** What `font` leaves unset comes from the widget's font. */
  setFont(font: Const<QFont>): void {
    this.state.font = font.resolve(this.baseFont);
  }
  /** @internal Repeats text in `color` one pixel down and to the right, behind it. */
  setTextShadow(color?: ColorLike): void {
    this.state.textShadow = color === undefined ? color : new QColor(color).toCss();
  }
  fontMetrics(): QFontMetrics {
    return new QFontMetrics(this.state.font);
  }
  opacity(): number {
    return this.state.opacity;
  }
  setOpacity(opacity: number): void {
    this.state.opacity = clamp(opacity, 0, 1);
  }
  layoutDirection(): Qt.LayoutDirection {
    return this.state.direction;
  }
  setLayoutDirection(direction: Qt.LayoutDirection): void {
    this.state.direction = direction;
  }
  renderHints(): Enum<'RenderHint'> {
    return this.state.hints;
  }
  testRenderHint(hint: Enum<'RenderHint'>): boolean {
    return (this.state.hints & hint) !== 0;
  }
  setRenderHint(hint: Enum<'RenderHint'>, on = true): void {
    this.state.hints = on ? this.state.hints | hint : this.state.hints & ~hint;
  }
  setRenderHints(hints: Enum<'RenderHint'>, on = true): void {
    this.setRenderHint(hints, on);
  }

  translate(...offset: PointArguments): void {
    this.prepend([1, 0, 0, 1, ...spread<[number, number]>(offset)]);
  }
  scale(sx: number, sy: number): void {
    this.prepend([sx, 0, 0, sy, 0, 0]);
  }
  /** Degrees, clockwise. */
  rotate(degrees: number): void {
    this.prepend(rotation(degrees));
  }
  shear(horizontal: number, vertical: number): void {
    this.prepend([1, vertical, horizontal, 1, 0, 0]);
  }
  transform(): QTransform {
    const [ratio, , , , dx, dy] = this.baseMatrix;
    return new QTransform(...compose([1 / ratio, 0, 0, 1 / ratio, -dx, -dy], this.state.matrix));
  }
  /** Replaces the transform or, with `combine`, applies `transform` before it. */
  setTransform(transform: QTransform, combine = false): void {
    if (!combine) this.resetTransform();
    this.prepend(transform.matrix);
  }
  resetTransform(): void {
    this.state.matrix = this.baseMatrix;
  }

  setClipRect(...args: RectArguments | [...RectArguments, operation: Qt.ClipOperation]): void {
    const [x, y, width, height, operation] =
      spread<[number, number, number, number, number?]>(args);
    const { matrix } = this.state;
    const outline = rectOutline(normalized(x, y, Math.max(0, width), Math.max(0, height)));
    this.clipTo(outline, Qt.WindingFill, operation, !matrix[1] && !matrix[2]);
  }
  setClipPath(path: QPainterPath, operation?: Qt.ClipOperation): void {
    this.clipTo(path.outline, path.fillRule(), operation);
  }
  setClipRegion(region: Const<QRegion>, operation?: Qt.ClipOperation): void {
    this.clipTo(region.outline(), Qt.WindingFill, operation);
  }
  hasClipping(): boolean {
    return this.state.isClipping && !!this.state.clip;
  }
  /** Switches the last clip off or on again. */
  setClipping(enabled: boolean): void {
    this.state.isClipping = enabled;
  }

  private currentPen(): QPen {
    return (this.state.pen ??= new QPen(this.surface.palette.windowText()));
  }
  private prepend(matrix: Matrix): void {
    this.state.matrix = compose(this.state.matrix, matrix);
  }
  /** @internal */
  clipTo(outline: Outline, rule: Qt.FillRule, operation: number | undefined, isRect = false): void {
    const { state } = this;
    let outer = operation === Qt.IntersectClip && state.isClipping ? state.clip : undefined;
    let mapped = mapOutline(state.matrix, outline);
    let box: Box | undefined;
    if (isRect && (!outer || outer.box)) {
      box = intersection(boundsOf(mapped), outer?.box);
      mapped = rectOutline(box);
      outer = undefined;
    }
    const shape = `path(${rule === Qt.OddEvenFill ? 'evenodd,' : ''}"${pathData(mapped) || 'M0 0'}")`;
    state.clip = { shape, box, outer };
    state.isClipping = operation !== Qt.NoClip;
  }
}

function intersection(a: Box, b = a): Box {
  const [x, y] = [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
  const extent = (axis: 0 | 1, start: number): number =>
    Math.max(0, Math.min(a[axis] + a[axis + 2]!, b[axis] + b[axis + 2]!) - start);
  return [x, y, extent(0, x), extent(1, y)];
}

/** A copy of the brush, unless it fills nothing. */
export function visibleBrush(source: BrushLike): QBrush | undefined {
  const brush = new QBrush(source);
  const isClear = brush.style() === Qt.SolidPattern && !brush.color().alpha();
  return isClear || brush.style() === Qt.NoBrush ? undefined : brush;
}
