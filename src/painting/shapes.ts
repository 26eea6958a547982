import type { QBrush } from '../core/QBrush';
import { Qt } from '../core/Qt';
import type { SvgNode } from './displayList';
import {
  boundsOf,
  isTranslation,
  mapOutline,
  matrixCss,
  pathData,
  rectOutline,
  short,
  type Box,
  type Matrix,
  type Outline,
} from './outline';
import type { QPen } from './QPen';
import type { Surface } from './Surface';
import { svgNode, svgPaint } from './svgPaint';

export const ANTIALIASING = 1;
// Just short of the pixel's centre, so that the first dash covers it.
const DASHED_LEAD = 0.45;

function strokeAttributes(
  pen: QPen,
  width: number,
  isThin: boolean,
  lead: number,
): SvgNode['attributes'] {
  const dashes = pen.dashPattern();
  // Qt gives the dashes of a thin line no caps.
  const isCapless = isThin && dashes.length > 0;
  const cap = isCapless ? Qt.FlatCap : pen.capStyle();
  const join = pen.joinStyle();
  return {
    strokeWidth: width,
    strokeLinecap: cap === Qt.FlatCap ? undefined : cap === Qt.RoundCap ? 'round' : 'square',
    strokeLinejoin: join === Qt.MiterJoin ? undefined : join === Qt.RoundJoin ? 'round' : 'bevel',
    strokeMiterlimit: join === Qt.MiterJoin ? 2 * pen.miterLimit() : undefined,
    strokeDasharray: dashes.map((length) => length * width).join() || undefined,
    strokeDashoffset: pen.dashOffset() * width + (isCapless ? lead : 0) || undefined,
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
    // Qt blends a shape's fill and its stroke one after the other.
    ...(opacity < 1 &&
      (tag === 'g' ? { opacity } : { fillOpacity: opacity, strokeOpacity: opacity })),
  };
  const [x, y, width, height] = boundsOf(mapOutline(matrix, rectOutline(box))).map(short) as [
    ...Box,
  ];
  const [left, top] = [Math.floor(x), Math.floor(y)];
  surface.addShape({
    box: [left, top, Math.ceil(x + width) - left, Math.ceil(y + height) - top],
    node: { tag, attributes: { ...attributes, ...placement }, children },
    definitions,
  });
}

/** Fills and strokes an SVG element whose geometry lies within `bounds`. */
export function paintGeometry(
  surface: Surface,
  geometry: SvgNode,
  bounds: Box,
  brush?: QBrush,
  pen?: QPen,
): void {
  if (!brush && !pen) return;
  let { matrix } = surface.state;
  const isAliased = !(surface.state.hints & ANTIALIASING);
  const width = pen ? pen.widthF() || 1 : 0;
  const isThin = !!pen && width * (pen.isCosmetic() ? 1 : Math.hypot(matrix[0], matrix[1])) <= 1;
  // A thin aliased line lights the pixels that its points lie in, so it runs through their centres.
  const [a, b, c, d, dx, dy] = matrix;
  const isSnapped = isAliased && isThin && !(a % 1 || b % 1);
  const lead = !isSnapped ? 0 : pen.style() === Qt.SolidLine ? 0.5 : DASHED_LEAD;
  if (lead) matrix = [a, b, c, d, Math.floor(dx) + lead, Math.floor(dy) + lead];
  const definitions: SvgNode[] = [];
  const attributes = {
    ...geometry.attributes,
    fill: brush && svgPaint(surface, brush, bounds, definitions),
    stroke: pen && svgPaint(surface, pen.brush(), bounds, definitions),
    ...(pen && strokeAttributes(pen, width, isThin, lead)),
    vectorEffect: pen?.isCosmetic() ? 'non-scaling-stroke' : undefined,
    shapeRendering: isAliased ? 'crispEdges' : undefined,
  };
  paintSvg(
    surface,
    boundsOf(rectOutline(bounds), width),
    { ...geometry, attributes },
    definitions,
    matrix,
  );
}

/** Fills and strokes any outline, as an SVG path. */
export function paintOutline(
  surface: Surface,
  outline: Outline,
  brush?: QBrush,
  pen?: QPen,
  rule: Qt.FillRule = Qt.OddEvenFill,
): void {
  const fillRule = brush && rule === Qt.OddEvenFill ? 'evenodd' : undefined;
  if (outline.length)
    paintGeometry(
      surface,
      svgNode('path', { d: pathData(outline), fillRule }),
      boundsOf(outline),
      brush,
      pen,
    );
}
