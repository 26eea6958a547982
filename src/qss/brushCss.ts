import type { QBrush } from '../core/QBrush';
import { QColor } from '../core/QColor';
import {
  QGradient,
  QLinearGradient,
  QRadialGradient,
  type QConicalGradient,
  type QGradientStop,
} from '../core/QGradient';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { cssString } from './cssRule';

/** The box to fill, in the gradient's coordinates, and its size in pixels. */
type Area = readonly [
  x: number,
  y: number,
  width: number,
  height: number,
  pixelWidth: number,
  pixelHeight: number,
];

// The rows of the 8 x 8 tiles from Dense1Pattern to DiagCrossPattern, as bytes; short ones repeat.
const PATTERNS =
  'ffbbffff 77ffddff 55bb55ee aa55 aa44aa11 88002200 00440000 000000ff00000000 10 101010ff10101010 ' +
  '8040201008040201 0102040810204080 8142241818244281';
const SAMPLES = 32;

const round = (value: number): number => Math.round(value * 1000) / 1000;
const percent = (fraction: number): string => `${round(fraction * 100)}%`;

/** A URL as a CSS value that cannot end its declaration. */
export const cssUrl = (url: string): string => `url(${cssString(url)})`;

/** A CSS image of SVG markup, which must have been written by us. */
const svgImage = (attributes: string, content: string): string =>
  cssUrl(
    `data:image/svg+xml,${encodeURIComponent(`<svg xmlns='http://www.w3.org/2000/svg' ${attributes}>${content}</svg>`)}`,
  );

/** The stops from 0 to 1, and back again up to 2 if the gradient is reflected. */
function periodOf(gradient: QGradient): QGradientStop[] {
  const given = gradient.stops();
  const stops: QGradientStop[] = [[0, given[0]![1]], ...given, [1, given.at(-1)![1]]];
  if (gradient.spread() !== QGradient.ReflectSpread) return stops;
  return [...stops, ...stops.map(([at, color]): QGradientStop => [2 - at, color]).reverse()];
}

/** More stops, for where the browser would not blend as Qt does: evenly, with premultiplied alpha. */
export function subdivided(stops: readonly QGradientStop[], samples = SAMPLES): QGradientStop[] {
  return stops.flatMap(([start, from], at) => {
    const [end, to] = stops[at + 1] ?? [start, from];
    const count = Math.ceil((end - start) * samples) || 1;
    return Array.from({ length: count }, (_, step): QGradientStop => {
      const share = step / count;
      const alpha = from.alpha() + (to.alpha() - from.alpha()) * share;
      const weight = alpha ? Math.min(1, (to.alpha() * share) / alpha) : Number(!from.alpha());
      const mix = (channel: 'red' | 'green' | 'blue'): number =>
        from[channel]() + (to[channel]() - from[channel]()) * weight;
      return [
        start + (end - start) * share,
        new QColor(mix('red'), mix('green'), mix('blue'), alpha),
      ];
    });
  });
}

/** `place` maps a position to a fraction of the CSS gradient line. */
function cssGradient(
  kind: string,
  shape: string,
  gradient: QGradient,
  place: (at: number) => number,
): string {
  const isPadded = gradient.spread() === QGradient.PadSpread;
  const stops = isPadded && gradient.stops().length > 1 ? gradient.stops() : periodOf(gradient);
  const list = stops.map(([at, color]) => `${color.toCss()} ${percent(place(at))}`);
  return `${isPadded ? '' : 'repeating-'}${kind}-gradient(${shape},${list})`;
}

function linearCss(
  gradient: QLinearGradient,
  [x, y, width, height, pixelWidth, pixelHeight]: Area,
): string {
  const [start, end] = [gradient.start(), gradient.finalStop()];
  const [dx, dy] = [end.x() - start.x(), end.y() - start.y()];
  const squared = dx * dx + dy * dy;
  if (!squared) return gradient.stops()[0]![1].toCss();
  // How far the gradient advances across the box and down it, and where it is at the centre.
  const [across, down] = [(dx * width) / squared, (dy * height) / squared];
  const centre = ((x + width / 2 - start.x()) * dx + (y + height / 2 - start.y()) * dy) / squared;
  const span = Math.abs(across) + Math.abs(down);
  const angle = (Math.atan2(across / pixelWidth, -down / pixelHeight) * 180) / Math.PI;
  return cssGradient('linear', `${round(angle)}deg`, gradient, (at) => 0.5 + (at - centre) / span);
}

function radialCss(gradient: QRadialGradient, [x, y, width, height]: Area): string {
  const [cx, cy, radius] = [gradient.center().x(), gradient.center().y(), gradient.radius()];
  const [dx, dy] = [gradient.focalPoint().x() - cx, gradient.focalPoint().y() - cy];
  if (radius <= 0) return 'none';
  if (!dx && !dy) {
    const shape = `${percent(radius / width)} ${percent(radius / height)} at ${percent((cx - x) / width)} ${percent((cy - y) / height)}`;
    return cssGradient('radial', shape, gradient, (at) => at);
  }
  // CSS has no focal point. Qt pulls one that lies outside the circle onto it.
  const pull = Math.min(1, (radius * 0.999) / Math.hypot(dx, dy));
  const isOpaque = gradient.stops().every(([, color]) => color.alpha() === 255);
  const stops = (isOpaque ? gradient.stops() : subdivided(gradient.stops())).map(
    ([at, color]) => `<stop offset='${at}' stop-color='${color.toCss()}'/>`,
  );
  const image = svgImage(
    `viewBox='${x} ${y} ${width} ${height}' preserveAspectRatio='none'`,
    `<radialGradient id='g' gradientUnits='userSpaceOnUse' spreadMethod='${['pad', 'reflect', 'repeat'][gradient.spread()]}' ` +
      `cx='${cx}' cy='${cy}' r='${radius}' fx='${cx + dx * pull}' fy='${cy + dy * pull}'>${stops.join('')}</radialGradient>` +
      `<path d='M${x} ${y}h${width}v${height}H${x}' fill='url(#g)'/>`,
  );
  return `${image} 0 0/100% 100%`;
}

function conicalCss(
  gradient: QConicalGradient,
  [x, y, width, height, pixelWidth, pixelHeight]: Area,
): string {
  // Qt turns counter-clockwise from the right, and stretches the angles with the box.
  const stretch = pixelWidth / width / (pixelHeight / height);
  const turnsAt = (at: number): number => {
    const turns = gradient.angle() / 360 + at;
    const [sine, cosine] = [Math.sin(turns * 2 * Math.PI), Math.cos(turns * 2 * Math.PI)];
    const stretched = Math.atan2(sine, cosine * stretch) / (2 * Math.PI);
    return stretched + Math.round(turns - stretched);
  };
  const stops = subdivided(periodOf(gradient).slice(0, gradient.stops().length + 2))
    .reverse()
    .map(([at, color]) => `${color.toCss()} ${percent(turnsAt(1) - turnsAt(at))}`);
  const centre = `${percent((gradient.center().x() - x) / width)} ${percent((gradient.center().y() - y) / height)}`;
  return `conic-gradient(from ${round(0.25 - turnsAt(0))}turn at ${centre},${stops})`;
}

/** SVG path data for the 8 x 8 tile of a pattern from Dense1Pattern to DiagCrossPattern. */
export function hatchPathData(style: Qt.BrushStyle): string {
  const rows = PATTERNS.split(' ')[style - Qt.Dense1Pattern]!.repeat(8);
  let path = '';
  for (let y = 0; y < 8; y++)
    for (let x = 0; x < 8; x++)
      if ((parseInt(rows.slice(y * 2, y * 2 + 2), 16) >> x) & 1) path += `M${x} ${y}h1v1h-1`;
  return path;
}

const patternImage = (brush: Const<QBrush>): string =>
  svgImage(
    `width='8' height='8'`,
    `<path d='${hatchPathData(brush.style())}' fill='${brush.color().toCss()}'/>`,
  );

/**
 * The value of CSS `background` that fills a box of the given size as `brush` would. `x` and `y` are
 * the box's place in the brush's coordinates, which textures, patterns and logical gradients depend on.
 */
export function brushCss(
  brush: Const<QBrush>,
  width: number,
  height: number,
  x = 0,
  y = 0,
): string {
  const style = brush.style();
  if (style === Qt.SolidPattern) return brush.color().toCss();
  if (style === Qt.NoBrush || !(width > 0 && height > 0)) return 'none';
  const gradient = brush.gradient();
  if (!gradient) {
    const image =
      style <= Qt.DiagCrossPattern ? patternImage(brush) : cssUrl(brush.texture().url());
    return `${image} ${-x}px ${-y}px`;
  }
  const isLogical = gradient.coordinateMode() === QGradient.LogicalMode;
  const area: Area = isLogical ? [x, y, width, height, width, height] : [0, 0, 1, 1, width, height];
  if (gradient instanceof QLinearGradient) return linearCss(gradient, area);
  if (gradient instanceof QRadialGradient) return radialCss(gradient, area);
  return conicalCss(gradient as QConicalGradient, area);
}
