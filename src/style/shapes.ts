// Drawings that many elements share. Each is one DOM box, which is cheaper than lines and stretches with its widget.
import type { QColor } from '../core/QColor';
import { QPalette } from '../core/QPalette';
import type { QRect } from '../core/QRect';
import type { Const } from '../core/readOnly';
import type { QPainter } from '../painting/QPainter';
import { cssClass, cssTemplate } from '../qss/cssRule';
import { TICK, TRIANGLES, type Direction } from './looks/glyphs';

type Color = Const<QColor>;

export interface Panel {
  /** One colour, or evenly spaced ones from top to bottom. */
  fill?: Color | readonly Color[];
  /** Runs the fill from left to right instead. */
  sideways?: boolean;
  outline?: Color;
  /** A second line, just inside the outline. */
  innerLine?: Color;
  /** The radius of the outer edge. */
  radius?: number;
  /** Keeps it filled in forced-colours mode, where the fill has a meaning. */
  isHighlight?: boolean;
}

const forcedFill = (systemColor: string): string =>
  `@media(forced-colors:active){&{background:${systemColor}!important}}`;

/** A rounded panel with a one-pixel outline, all within `rect`. */
export function drawPanel(
  painter: QPainter,
  rect: Const<QRect>,
  { fill = [], sideways, outline, innerLine, radius, isHighlight }: Panel,
): void {
  const colors = [fill].flat().map((color) => color.toCss());
  const background =
    colors.length > 1 ? `linear-gradient(${sideways ? 90 : 180}deg,${colors})` : colors[0];
  const declarations = [
    background && `background:${background} padding-box`,
    outline && `border:1px solid ${outline.toCss()}`,
    innerLine && `box-shadow:inset 0 0 0 1px ${innerLine.toCss()}`,
    radius && `border-radius:${radius}px`,
  ];
  const look = declarations.filter(Boolean).join(';');
  painter.drawBox(
    rect,
    isHighlight ? cssTemplate(`&{${look}}${forcedFill('Highlight')}`) : cssClass(look),
  );
}

/** A frame of one colour on the top and left, and another on the bottom and right. */
export function drawShadedFrame(
  painter: QPainter,
  rect: Const<QRect>,
  topLeft: Color,
  bottomRight: Color,
  width = 1,
): void {
  const [near, far] = [topLeft.toCss(), bottomRight.toCss()];
  const edges = `inset -${width}px -${width}px ${far},inset ${width}px ${width}px ${near}`;
  // The transparent outline is what remains of the frame in forced-colours mode.
  painter.drawBox(
    rect,
    cssClass(`box-shadow:${edges};outline:1px solid #0000;outline-offset:-1px`),
  );
}

/** The palette roles of a two-pixel bevel: outer top left, outer bottom right, then the inner two. */
export type Bevel = readonly [
  QPalette.ColorRole,
  QPalette.ColorRole,
  QPalette.ColorRole,
  QPalette.ColorRole,
];

export const RAISED_BUTTON: Bevel = [
  QPalette.Light,
  QPalette.Shadow,
  QPalette.Button,
  QPalette.Dark,
];
export const SUNKEN_BUTTON: Bevel = [
  QPalette.Shadow,
  QPalette.Light,
  QPalette.Dark,
  QPalette.Button,
];
export const RAISED_PANEL: Bevel = [
  QPalette.Light,
  QPalette.Shadow,
  QPalette.Midlight,
  QPalette.Dark,
];
export const SUNKEN_PANEL: Bevel = [
  QPalette.Dark,
  QPalette.Light,
  QPalette.Shadow,
  QPalette.Button,
];

/** The classic two-pixel bevel. */
export function drawBevel(
  painter: QPainter,
  rect: Const<QRect>,
  palette: Const<QPalette>,
  [a, b, c, d]: Bevel,
): void {
  drawShadedFrame(painter, rect, palette.color(a), palette.color(b));
  drawShadedFrame(painter, rect.adjusted(1, 1, -1, -1), palette.color(c), palette.color(d));
}

export { TICK, TRIANGLES, type Direction };

/** A triangle that fills `rect` and points in `direction`. */
export function drawTriangle(
  painter: QPainter,
  rect: Const<QRect>,
  direction: Direction,
  color: Color,
): void {
  drawMark(painter, rect, TRIANGLES[direction], color);
}

/** Fills a CSS polygon within `rect`. It shows in forced-colours mode too. */
export function drawMark(
  painter: QPainter,
  rect: Const<QRect>,
  polygon: string,
  color: Color,
): void {
  const look = `clip-path:polygon(${polygon});background:${color.toCss()}`;
  painter.drawBox(rect, cssTemplate(`&{${look}}${forcedFill('CanvasText')}`));
}
