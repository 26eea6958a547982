import type { QBrush } from '../core/QBrush';
import { Qt } from '../core/Qt';
import type { SvgNode } from './displayList';
import {
  boundsOf,
  compose,
  isTranslation,
  mapOutline,
  matrixCss,
  pathData,
  rectOutline,
  type Box,
  type Matrix,
  type Outline,
} from './outline';
import type { QPen } from './QPen';
import type { Surface } from './Surface';
import { svgPaint } from './svgPaint';

export const ANTIALIASING = 1;

function strokeAttributes(pen: QPen, width: number): SvgNode['attributes'] {
  const cap = pen.capStyle();
  const join = pen.joinStyle();
  return {
    strokeWidth: width,
    strokeLinecap: cap === Qt.FlatCap ? undefined : cap === Qt.RoundCap ? 'round' : 'square',
    strokeLinejoin: join === Qt.MiterJoin ? undefined : join === Qt.RoundJoin ? 'round' : 'bevel',
    strokeMiterlimit: join === Qt.MiterJoin ? 2 * pen.miterLimit() : undefined,
    strokeDasharray:
      pen
        .dashPattern()
        .map((length) => length * width)
        .join() || undefined,
    strokeDashoffset: pen.dashOffset() * width || undefined,
  };
}

/** Adds an SVG element that lies within `box` in the caller's coordinates. */
export function paintSvg(
  surface: Surface,
  box: Box,
  { tag, attributes, children }: SvgNode,
  definitions: readonly SvgNode[] = [],
  matrix: Matrix = surface.state.matrix,
): void {
  const { opacity } = surface.state;
  const isIdentity = isTranslation(matrix) && !matrix[4] && !matrix[5];
  const placement = {
    transform: isIdentity ? undefined : matrixCss(matrix),
    opacity: opacity < 1 ? opacity : undefined,
  };
  surface.addShape({
    box: boundsOf(mapOutline(matrix, rectOutline(box))),
    node: { tag, attributes: { ...attributes, ...placement }, children },
    definitions,
  });
}

/** Fills and strokes any outline, as an SVG path. */
export function paintOutline(
  surface: Surface,
  outline: Outline,
  brush?: QBrush,
  pen?: QPen,
  fillRule: Qt.FillRule = Qt.OddEvenFill,
): void {
  if (!outline.length || !(brush || pen)) return;
  const { hints, brushOrigin } = surface.state;
  let { matrix } = surface.state;
  const isAliased = !(hints & ANTIALIASING);
  const bounds = boundsOf(outline);
  const width = pen ? pen.widthF() || 1 : 0;
  const scale = Math.hypot(matrix[0], matrix[1]);
  // A thin aliased line lights the pixels to the right of and below its points.
  if (isAliased && pen && width * (pen.isCosmetic() ? 1 : scale) <= 1)
    matrix = compose([1, 0, 0, 1, 0.5, 0.5], matrix);
  const definitions: SvgNode[] = [];
  const attributes = {
    d: pathData(outline),
    fill: brush && svgPaint(brush, bounds, brushOrigin, definitions),
    fillRule: brush && fillRule === Qt.OddEvenFill ? 'evenodd' : undefined,
    stroke: pen && svgPaint(pen.brush(), bounds, brushOrigin, definitions),
    ...(pen && strokeAttributes(pen, width)),
    vectorEffect: pen?.isCosmetic() ? 'non-scaling-stroke' : undefined,
    shapeRendering: isAliased ? 'crispEdges' : undefined,
  };
  paintSvg(surface, boundsOf(outline, width), { tag: 'path', attributes }, definitions, matrix);
}
