// The shades and drawings that the elements of Cleanlooks share.
import { alignedRect } from '../../core/alignedRect';
import { QColor } from '../../core/QColor';
import { QPalette } from '../../core/QPalette';
import type { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import { cssClass } from '../../qss/cssRule';
import { QStyle } from '../QStyle';
import type { QStyleOption } from '../QStyleOption';
import { drawPanel, drawTriangle, type Direction } from '../shapes';
import { isDown, isEnabled, isHovered } from '../states';
import type { StyleCall } from '../StyleCall';

export type Option = Const<QStyleOption>;

/** The colour of `role` at `percent` of its brightness. */
export const shade = ({ palette }: Option, percent: number, role = QPalette.Button): QColor =>
  palette.color(role).lighter(percent);
export const windowShade = (option: Option, percent: number): QColor =>
  shade(option, percent, QPalette.Window);
export const highlightShade = (option: Option, percent: number): QColor =>
  shade(option, percent, QPalette.Highlight);
export const outlineOf = (option: Option): QColor =>
  windowShade(option, isEnabled(option) ? 60 : 80);

export const centred = (rect: Const<QRect>, width: number, height: number): QRect =>
  alignedRect(Qt.LeftToRight, Qt.AlignCenter, new QSize(width, height), rect);

/** A `sizeFromContents` handler that adds to the Windows style's size. */
export const grownBy =
  (width: number, height: number) =>
  (call: StyleCall): QSize =>
    call.inherited<QSize>().plus(new QSize(width, height));

/** The shades of a raised face, from top to bottom. */
export const faceOf = (option: Option): QColor[] =>
  [106, 104, 103, 102, 101, 100, 96].map((percent) =>
    shade(option, percent + (isHovered(option) ? 4 : 0)),
  );

/** A rounded control, set into the window by a shadow above and a light line below. */
function drawInset(
  painter: QPainter,
  rect: Const<QRect>,
  fill: readonly Const<QColor>[],
  outline: Const<QColor>,
  innerShadow: string,
): void {
  const background = fill.length
    ? `linear-gradient(${[fill[0]!, ...fill].slice(+(fill.length > 1)).map((each) => each.toCss())})`
    : 'none';
  painter.drawBox(
    rect.adjusted(0, 1, 0, -1),
    cssClass(
      `background:${background} padding-box;border:1px solid ${outline.toCss()};border-radius:3px;` +
        `box-shadow:0 -1px #0000000c,0 1px #fff6,inset ${innerShadow}`,
    ),
  );
}

export function drawButton(painter: QPainter, option: Option, outline = outlineOf(option)): void {
  if (isDown(option))
    drawInset(painter, option.rect, [shade(option, 87)], outline, '1px 1px #0000001e');
  else drawInset(painter, option.rect, faceOf(option), outline, '-1px 0 #0000000d');
}

/** The frame of a text field, filled if `fill` is given. */
export function drawField(
  painter: QPainter,
  option: Option,
  outline: QColor,
  fill: QColor[] = [],
): void {
  if (!(option.state & QStyle.State_HasFocus))
    return drawInset(painter, option.rect, fill, outline, '1px 1px #0000002b');
  drawInset(
    painter,
    option.rect,
    fill,
    highlightShade(option, 67),
    `0 0 0 1px ${highlightShade(option, 150).toCss()}`,
  );
}

/** A solid arrow, `base` pixels wide, in the middle of `rect`. */
export function drawArrow(
  painter: QPainter,
  rect: Const<QRect>,
  direction: Direction,
  color: Const<QColor>,
  base = 8,
): void {
  const area = /up|down/.test(direction)
    ? centred(rect, base, base / 2)
    : centred(rect, base / 2, base);
  drawTriangle(painter, area, direction, color);
}

/** Fills `rect` with ridges, `pitch` apart, that follow one another downwards or else sideways. */
export function drawRidges(
  painter: QPainter,
  rect: Const<QRect>,
  downwards: boolean,
  pitch = 2,
): void {
  const stripes = `${downwards ? 180 : 90}deg,#0003 0 1px,#fff9 0 2px,#0000 0 ${pitch}px`;
  painter.drawBox(rect, cssClass(`background:repeating-linear-gradient(${stripes})`));
}

/** The bar behind the selected item of a menu. */
export function drawSelection(painter: QPainter, option: Option): void {
  painter.fillRect(option.rect, option.palette.highlight());
  drawPanel(painter, option.rect, {
    fill: [highlightShade(option, 100), highlightShade(option, 80)],
    outline: highlightShade(option, 80),
  });
}
