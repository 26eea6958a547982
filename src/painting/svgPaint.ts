import type { QBrush } from '../core/QBrush';
import { QColor } from '../core/QColor';
import {
  QConicalGradient,
  QGradient,
  QLinearGradient,
  type QRadialGradient,
} from '../core/QGradient';
import { Qt } from '../core/Qt';
import { cssTemplate } from '../qss/cssRule';
import type { SvgNode } from './displayList';
import { arcOutline, matrixCss, pathData, type Box, type Matrix } from './outline';
import { browserUrl } from './paintEpoch';
import type { Surface } from './Surface';

const SPREADS = ['pad', 'reflect', 'repeat'];
const WEDGE_COUNT = 180;
// The rows of the 8 by 8 tiles from Dense1Pattern to DiagCrossPattern, in hex; short ones repeat.
const HATCHES =
  'ffbbffff 77ffddff 55bb55ee aa55 aa44aa11 88002200 00440000 000000ff00000000 10 101010ff10101010 8040201008040201 0102040810204080 8142241818244281';

export const svgNode = (
  tag: string,
  attributes: SvgNode['attributes'],
  children?: SvgNode['children'],
): SvgNode => ({ tag, attributes, children });

function tile(box: Box, matrix: Matrix, children: SvgNode[]): SvgNode {
  const [x, y, width, height] = box;
  const patternTransform = matrixCss(matrix);
  return svgNode(
    'pattern',
    { x, y, width, height, patternUnits: 'userSpaceOnUse', patternTransform },
    children,
  );
}

function hatch(brush: QBrush): SvgNode {
  const rows = HATCHES.split(' ')[brush.style() - Qt.Dense1Pattern]!.repeat(8);
  let d = '';
  for (let y = 0; y < 8; y++) {
    const bits = parseInt(rows.slice(2 * y, 2 * y + 2), 16);
    for (let x = 0; x < 8; x++) if ((bits >> x) & 1) d += `M${x} ${y}h1v1h-1z`;
  }
  return svgNode('path', { d, fill: brush.color().toCss() });
}

function colorAt(gradient: QGradient, position: number): string {
  const stops = gradient.stops();
  const [end, to] = stops.find(([at]) => at >= position) ?? stops.at(-1)!;
  const [start, from] = stops.findLast(([at]) => at <= position) ?? stops[0]!;
  const share = end > start ? (position - start) / (end - start) : 0;
  const mix = (channel: 'red' | 'green' | 'blue' | 'alpha'): number =>
    from[channel]() + (to[channel]() - from[channel]()) * share;
  return new QColor(mix('red'), mix('green'), mix('blue'), mix('alpha')).toCss();
}

/** SVG has no conical gradient, so it is a tile of thin wedges that covers `area`. */
function wedges(gradient: QConicalGradient, area: Box, matrix: Matrix): SvgNode {
  const [x, y] = [gradient.center().x() - area[0], gradient.center().y() - area[1]];
  const reach = Math.abs(x) + Math.abs(y) + area[2] + area[3];
  const step = 360 / WEDGE_COUNT;
  const children = Array.from({ length: WEDGE_COUNT }, (_, at) => {
    const rim = arcOutline(
      [x - reach, y - reach, 2 * reach, 2 * reach],
      gradient.angle() + at * step,
      step,
      'L',
    );
    const fill = colorAt(gradient, (at + 0.5) / WEDGE_COUNT);
    return svgNode('path', {
      d: pathData([['M', x, y], ...rim]),
      fill,
      shapeRendering: 'crispEdges',
    });
  });
  return tile(area, matrix, children);
}

function gradientNode(gradient: QGradient, [x, y, width, height]: Box, atOrigin: Matrix): SvgNode {
  const isLogical = gradient.coordinateMode() === QGradient.LogicalMode;
  const matrix: Matrix = isLogical ? atOrigin : [width || 1, 0, 0, height || 1, x, y];
  if (gradient instanceof QConicalGradient) {
    // With room around the shape for a wide pen.
    const area: Box = [
      x - atOrigin[4] - width / 2,
      y - atOrigin[5] - height / 2,
      2 * width,
      2 * height,
    ];
    return wedges(gradient, isLogical ? area : [-0.5, -0.5, 2, 2], matrix);
  }
  const shared = {
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: matrixCss(matrix),
    spreadMethod: SPREADS[gradient.spread()],
  };
  const stops = gradient
    .stops()
    .map(([offset, color]) => svgNode('stop', { offset, stopColor: color.toCss() }));
  if (gradient instanceof QLinearGradient) {
    const [from, to] = [gradient.start(), gradient.finalStop()];
    return svgNode(
      'linearGradient',
      { ...shared, x1: from.x(), y1: from.y(), x2: to.x(), y2: to.y() },
      stops,
    );
  }
  const radial = gradient as QRadialGradient;
  const [center, focus] = [radial.center(), radial.focalPoint()];
  const circle = {
    cx: center.x(),
    cy: center.y(),
    r: radial.radius(),
    fx: focus.x(),
    fy: focus.y(),
  };
  return svgNode('radialGradient', { ...shared, ...circle }, stops);
}

/** The value of `fill` or `stroke` for a brush on a shape. Adds what it refers to to `definitions`. */
export function svgPaint(
  { state, list }: Surface,
  brush: QBrush,
  bounds: Box,
  definitions: SvgNode[],
): string {
  if (brush.style() === Qt.SolidPattern) return brush.color().toCss();
  if (brush.style() === Qt.NoBrush) return 'none';
  const atOrigin: Matrix = [1, 0, 0, 1, ...state.brushOrigin];
  const gradient = brush.gradient();
  let node: SvgNode;
  if (gradient) {
    const device: Box = [-state.matrix[4], -state.matrix[5], list.width, list.height];
    node = gradientNode(
      gradient,
      gradient.coordinateMode() === QGradient.StretchToDeviceMode ? device : bounds,
      atOrigin,
    );
  } else if (brush.style() === Qt.TexturePattern) {
    const texture = brush.texture();
    const [width, height] = [texture.width(), texture.height()];
    const href = browserUrl(texture.url()) || undefined;
    node = tile([0, 0, width, height], atOrigin, [
      svgNode('image', { href, width, height, preserveAspectRatio: 'none' }),
    ]);
  } else node = tile([0, 0, 8, 8], atOrigin, [hatch(brush)]);
  // Named by content, so that two definitions with one id are the same.
  const id = cssTemplate(JSON.stringify(node)).className;
  definitions.push({ ...node, attributes: { ...node.attributes, id } });
  return `url(#${id})`;
}
