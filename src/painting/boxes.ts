import type { CSSProperties } from 'react';
import type { QBrush } from '../core/QBrush';

import { QGradient } from '../core/QGradient';
import { QPalette } from '../core/QPalette';
import { Qt } from '../core/Qt';
import { brushCss } from '../qss/brushCss';
import { isTranslation, roundedOutline, type Box } from './outline';
import { BOX, HIGHLIGHT, MARK } from './paintClasses';
import type { QPen } from './QPen';
import { ANTIALIASING, paintOutline } from './shapes';
import type { Surface } from './Surface';

const MARK_THICKNESS = 2;

/** A brush as the CSS background of `box`; undefined for those that only SVG can place. */
export function backgroundOf(
  surface: Surface,
  brush: QBrush,
  [x, y, width, height]: Box,
): string | undefined {
  if (
    brush.style() === Qt.TexturePattern ||
    brush.gradient()?.coordinateMode() === QGradient.StretchToDeviceMode
  )
    return undefined;
  const [originX, originY] = surface.state.brushOrigin;
  return brushCss(brush, width, height, x - originX, y - originY);
}

/** The whole pixels that `box` covers once grown by `margin`; undefined if its edges would be blurred. */
function snapped(surface: Surface, [x, y, width, height]: Box, margin: number): Box | undefined {
  const { matrix, hints } = surface.state;
  if (surface.isImage || !isTranslation(matrix)) return undefined;
  const left = x + matrix[4] - margin;
  const top = y + matrix[5] - margin;
  const right = left + width + 2 * margin;
  const bottom = top + height + 2 * margin;
  if (hints & ANTIALIASING && (left % 1 || top % 1 || right % 1 || bottom % 1)) return undefined;
  const column = Math.round(left);
  const row = Math.round(top);
  return [
    column - matrix[4],
    row - matrix[5],
    Math.round(right) - column,
    Math.round(bottom) - row,
  ];
}

const isPlain = (pen: QPen): boolean =>
  pen.style() === Qt.SolidLine && pen.brush().style() === Qt.SolidPattern;

function paintAsElement(
  surface: Surface,
  box: Box,
  brush: QBrush | undefined,
  pen: QPen | undefined,
  rx: number,
  ry: number,
): boolean {
  const border = pen ? pen.widthF() || 1 : 0;
  const hasSquareCorners = border <= 1 || rx > 0 || pen!.joinStyle() === Qt.MiterJoin;
  if (pen && !(isPlain(pen) && hasSquareCorners && border % 1 === 0)) return false;
  const outer = snapped(surface, box, border / 2);
  if (!outer || Math.min(outer[2], outer[3]) < 2 * border) return false;
  if (!outer[2] || !outer[3]) return true;
  const background = brush && backgroundOf(surface, brush, outer);
  if (brush && !background) return false;
  const style: CSSProperties = {};
  if (background) style.background = pen ? `${background} border-box padding-box` : background;
  if (pen) style.border = `${border}px solid ${pen.color().toCss()}`;
  if (rx) style.borderRadius = `${rx + border / 2}px/${ry + border / 2}px`;
  let rule = BOX;
  if (!pen && Math.min(outer[2], outer[3]) <= MARK_THICKNESS) rule = MARK;
  else if (background === surface.palette.color(QPalette.Highlight).toCss()) rule = HIGHLIGHT;
  surface.addElement('box', outer, surface.use(rule), style);
  return true;
}

/** Paints a rectangle, perhaps rounded: as a CSS box where that gives the same pixels. */
export function paintRect(
  surface: Surface,
  box: Box,
  brush?: QBrush,
  pen?: QPen,
  rx = 0,
  ry = 0,
): void {
  const { opacity, hints } = surface.state;
  // A CSS background ends at the border, but Qt's fill shows through a translucent pen.
  const showsThrough = brush && pen && (opacity < 1 || pen.color().alpha() < 255);
  if (showsThrough && (pen.widthF() > 1 || !(hints & ANTIALIASING))) {
    paintRect(surface, box, brush, undefined, rx, ry);
    paintRect(surface, box, undefined, pen, rx, ry);
  } else if ((brush || pen) && !paintAsElement(surface, box, brush, pen, rx, ry))
    paintOutline(surface, roundedOutline(box, rx, ry), brush, pen);
}

/** Paints a line: as a CSS box if it is solid and parallel to an axis. */
export function paintLine(
  surface: Surface,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  pen: QPen,
): void {
  const width = pen.widthF() || 1;
  const hasSquareEnds =
    pen.capStyle() === Qt.SquareCap || (width <= 1 && pen.capStyle() === Qt.RoundCap);
  const span: Box = [Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1)];
  const isBox = (x1 === x2 || y1 === y2) && hasSquareEnds && width >= 1 && isPlain(pen);
  const box = isBox && snapped(surface, span, width / 2);
  if (box) surface.addElement('box', box, surface.use(MARK), { background: pen.color().toCss() });
  else
    paintOutline(
      surface,
      [
        ['M', x1, y1],
        ['L', x2, y2],
      ],
      undefined,
      pen,
    );
}
