// The geometry of a progress bar's filled part, and the movement of a busy one.
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { record } from '../../../painting/record';
import { renderDisplayList } from '../../../painting/renderDisplayList';
import { cssClass, cssTemplate, type CssRule } from '../../../qss/cssRule';
import { isHorizontal } from '../../states';
import type { QStyleOptionProgressBar } from './progressBarOption';

type Option = Const<QStyleOptionProgressBar>;

export const isBusy = ({ minimum, maximum }: Option): boolean => !minimum && !maximum;
export const lengthOf = (option: Option): number =>
  isHorizontal(option) ? option.rect.width() : option.rect.height();

/** Whether the bar grows from the right or from the bottom. */
export const growsBackwards = (option: Option): boolean =>
  (!isHorizontal(option) || option.direction === Qt.RightToLeft) !== option.invertedAppearance;

/** How much is done, from 0 to 1. */
export function doneShare({ minimum, maximum, progress }: Option): number {
  return Math.max(0, Math.min(progress, maximum) - minimum) / (maximum - minimum || 1);
}

/** The pixels of the bar's length that are done. The small addition makes up for binary fractions. */
export const doneLength = (option: Option): number =>
  Math.trunc(doneShare(option) * lengthOf(option) + 1e-9);

/** The stretch of the bar that starts `from` pixels after its beginning. */
export function stretchOf(option: Option, from: number, length: number): QRect {
  const { rect } = option;
  const start = growsBackwards(option) ? lengthOf(option) - from - length : from;
  return isHorizontal(option)
    ? new QRect(rect.x() + start, rect.y(), length, rect.height())
    : new QRect(rect.x(), rect.y() + start, rect.width(), length);
}

/** A class that moves from the declarations `at rest` to those of `to`, unless the user asks for less motion. */
export function animated(atRest: string, to: string, timing: string): CssRule {
  const name = cssClass(to).className;
  return cssTemplate(
    `&{${atRest}}@keyframes ${name}{to{${to}}}` +
      `@media(prefers-reduced-motion:no-preference){&{animation:${name} ${timing} linear infinite}}`,
  );
}

/** Draws the first `length` pixels of the bar with `draw`, and lets them travel to the end and back. */
export function drawShuttle(
  option: Option,
  painter: QPainter,
  length: number,
  draw: (painter: QPainter) => void,
): void {
  const rect = stretchOf(option, 0, length);
  const list = record(
    {
      rect,
      font: painter.font(),
      palette: option.palette,
      layoutDirection: option.direction,
      widget: painter.widget,
    },
    draw,
  );
  for (const rule of list.rules) painter.surface.use(rule);
  const travel = (lengthOf(option) - length) * (growsBackwards(option) ? -1 : 1);
  const moving = animated(
    '',
    `translate:${isHorizontal(option) ? '' : '0 '}${travel}px`,
    '1.5s alternate',
  );
  painter.drawPart(rect, renderDisplayList(list), { className: painter.surface.use(moving) });
}
