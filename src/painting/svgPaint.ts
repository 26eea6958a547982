import type { QBrush } from '../core/QBrush';

import {
  QConicalGradient,
  QGradient,
  QLinearGradient,
  type QRadialGradient,
} from '../core/QGradient';
import { Qt } from '../core/Qt';
import { hatchPathData, subdivided } from '../qss/brushCss';
import { cssTemplate } from '../qss/cssRule';
import type { SvgNode } from './displayList';
import { arcOutline, matrixCss, pathData, short, type Box, type Matrix } from './outline';
import { browserUrl } from './Reader';
import type { Surface } from './Surface';

const SPREADS = ['pad', 'reflect', 'repeat'];
const WEDGE_COUNT = 180;

export const svgNode = (
  tag: string,
  attributes: SvgNode['attributes'],
  children?: SvgNode['children'],
): SvgNode => ({ tag, attributes, children });

/** Engines differ in the last digits of a sine, and a server must write what the browser does. */
const rounded = (numbers: Record<string, number>): Record<string, number> =>
  Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, short(value)]));

function tile(box: Box, matrix: Matrix, children: SvgNode[]): SvgNode {
  const [x, y, width, height] = box;
  const patternTransform = matrixCss(matrix);
  return svgNode(
    'pattern',
    { x, y, width, height, patternUnits: 'userSpaceOnUse', patternTransform },
    children,
  );
}

/** SVG has no conical gradient, so it is a tile of thin wedges that covers `area`. */
function wedges(gradient: QConicalGradient, area: Box, matrix: Matrix): SvgNode {
  const [x, y] = [gradient.center().x() - area[0], gradient.center().y() - area[1]];
  const reach = Math.abs(x) + Math.abs(y) + area[2] + area[3];
  const given = gradient.stops();
  const stops = subdivided([[0, given[0]![1]], ...given, [1, given.at(-1)![1]]], WEDGE_COUNT);
  const circle: Box = [x - reach, y - reach, 2 * reach, 2 * reach];
  const children = stops.slice(1).map(([end], at) => {
    const [start, color] = stops[at]!;
    const rim = arcOutline(circle, gradient.angle() + start * 360, (end - start) * 360, 'L');
    const d = pathData([['M', x, y], ...rim]);
    return svgNode('path', { d, fill: color.toCss(), shapeRendering: 'crispEdges' });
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
  const isOpaque = gradient.stops().every(([, color]) => color.alpha() === 255);
  const stops = (isOpaque ? gradient.stops() : subdivided(gradient.stops())).map(
    ([offset, color]) => svgNode('stop', { offset, stopColor: color.toCss() }),
  );
  if (gradient instanceof QLinearGradient) {
    const [from, to] = [gradient.start(), gradient.finalStop()];
    return svgNode(
      'linearGradient',
      { ...shared, ...rounded({ x1: from.x(), y1: from.y(), x2: to.x(), y2: to.y() }) },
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
  return svgNode('radialGradient', { ...shared, ...rounded(circle) }, stops);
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
    const size = texture.deviceIndependentSize();
    const [width, height] = [size.width(), size.height()];
    const href = browserUrl(texture.url()) || undefined;
    node = tile([0, 0, width, height], atOrigin, [
      svgNode('image', { href, width, height, preserveAspectRatio: 'none' }),
    ]);
  } else
    node = tile([0, 0, 8, 8], atOrigin, [
      svgNode('path', { d: hatchPathData(brush.style()), fill: brush.color().toCss() }),
    ]);
  // Named by content, so that two definitions with one id are the same.
  const id = cssTemplate(JSON.stringify(node)).className;
  definitions.push({ ...node, attributes: { ...node.attributes, id } });
  return `url(#${id})`;
}
