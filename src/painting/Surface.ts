import type { CSSProperties, ReactNode } from 'react';
import type { QBrush } from '../core/QBrush';
import type { QFont } from '../core/QFont';
import { QPaintDevice } from '../core/QPaintDevice';
import type { QPalette } from '../core/QPalette';
import type { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import type { CssRule } from '../qss/cssRule';
import type { Clip, DisplayList, ElementOp, Shape } from './displayList';
import {
  compose,
  encloses,
  isTranslation,
  matrixCss,
  overlaps,
  type Box,
  type Matrix,
} from './outline';
import { LAYER, SVG, TEXT_TARGET } from './paintClasses';
import type { QPen } from './QPen';
import { reader } from './Reader';

/** What `save()` keeps. Its values are replaced, never mutated. */
export interface PaintState {
  /** Unset until the first use, since most painters set their own. */
  pen: QPen | undefined;
  brush: QBrush | undefined;
  /** Unset while it is the widget's. */
  background: QBrush | undefined;
  brushOrigin: readonly [x: number, y: number];
  font: Const<QFont>;
  /** From the caller's coordinates to the painted area's. */
  matrix: Matrix;
  clip: Clip | undefined;
  isClipping: boolean;
  opacity: number;
  hints: number;
  direction: Qt.LayoutDirection;
  /** A CSS colour. */
  textShadow: string | undefined;
}

const TEXT_ANTIALIASING = 2;
// How far back a shape looks for an <svg> to join, which keeps recording linear.
const MERGE_REACH = 16;
const EVERYWHERE: Box = [-1e9, -1e9, 2e9, 2e9];

/** Collects a display list, and applies the painter's transform, clip and opacity to each op. */
export class Surface extends QPaintDevice {
  readonly list: DisplayList;
  backgroundRole: QPalette.ColorRole | undefined;
  private hasNodes = false;

  constructor(
    width: number,
    height: number,
    public state: PaintState,
    readonly palette: Const<QPalette>,
    /** True for a pixmap, where everything must be a shape. */
    readonly isImage = false,
  ) {
    super();
    this.list = { width, height, ops: [], rules: [] };
  }

  width(): number {
    return this.list.width;
  }
  height(): number {
    return this.list.height;
  }
  devicePixelRatio(): number {
    return (!reader().isServerRender && globalThis.devicePixelRatio) || 1;
  }

  use(rule: CssRule): string {
    if (!this.list.rules.includes(rule)) this.list.rules.push(rule);
    return rule.className;
  }

  /** Adds a `span` at `box`, in the caller's coordinates. Takes over `style`. */
  addElement(
    kind: ElementOp['kind'],
    box: Box,
    className: string,
    style: CSSProperties,
    content?: ReactNode,
    frame?: ElementOp['frame'],
    attributes?: ElementOp['attributes'],
  ): void {
    if (this.isImage)
      throw new Error('A React node or a styled part cannot be painted on a pixmap.');
    // Text that is drawn after a node may lie over it, and must not take its clicks.
    this.hasNodes ||= kind === 'node';
    if (kind === 'text' && !this.hasNodes) className += ` ${this.use(TEXT_TARGET)}`;
    const { matrix, opacity } = this.state;
    let placed: Box = [box[0] + matrix[4], box[1] + matrix[5], box[2], box[3]];
    if (isTranslation(matrix)) {
      style.left = placed[0];
      style.top = placed[1];
      if (frame && (matrix[4] || matrix[5])) {
        const [[x, y, width, height], across, down, lean] = frame;
        frame = [[x + matrix[4], y + matrix[5], width, height], across, down, lean];
      }
    } else {
      style.left = style.top = 0;
      style.transformOrigin = '0 0';
      style.transform = matrixCss(compose(matrix, [1, 0, 0, 1, box[0], box[1]]));
      placed = EVERYWHERE;
    }
    style.width = box[2];
    if (kind !== 'text') style.height = box[3];
    if (opacity < 1) style.opacity = opacity * Number(style.opacity ?? 1);
    const clip = this.clipFor(placed);
    if (clip !== null)
      this.list.ops.push({ kind, box: placed, className, style, content, clip, frame, attributes });
  }

  /** Adds a shape that is already in the painted area's coordinates. */
  addShape(shape: Shape): void {
    const clip = this.clipFor(shape.box);
    if (clip === null) return;
    const { ops } = this.list;
    for (let at = ops.length - 1; at >= 0 && at >= ops.length - MERGE_REACH; at--) {
      const op = ops[at]!;
      if (op.kind === 'shapes' && op.clip === clip) return void op.shapes.push(shape);
      if (op.kind === 'shapes' || overlaps(op.box, shape.box)) break;
    }
    this.use(SVG);
    ops.push({ kind: 'shapes', shapes: [shape], clip });
  }

  /** The clip that something at `box` needs: none if it is all visible, null if none of it is. */
  private clipFor(box: Box): Clip | undefined | null {
    const { clip, isClipping } = this.state;
    if (!clip || !isClipping || (clip.box && encloses(clip.box, box))) return undefined;
    if (clip.box && !overlaps(clip.box, box)) return null;
    this.use(LAYER);
    return clip;
  }
}

/** The state of a new painter whose area has its top left at `x`, `y`. */
export function initialState(
  x: number,
  y: number,
  font: Const<QFont>,
  direction: Qt.LayoutDirection,
): PaintState {
  return {
    pen: undefined,
    brush: undefined,
    background: undefined,
    brushOrigin: [0, 0],
    font,
    matrix: [1, 0, 0, 1, -x, -y],
    clip: undefined,
    isClipping: false,
    opacity: 1,
    hints: TEXT_ANTIALIASING,
    direction,
    textShadow: undefined,
  };
}
