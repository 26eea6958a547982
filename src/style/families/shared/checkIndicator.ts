// The box of a check box, which check boxes, group boxes and the items of views share.
import { QPalette } from '../../../core/QPalette';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import type { Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { drawMark } from '../../shapes';

type Option = Const<QStyleOption>;

// In percent of the whole box.
const CLASSIC_TICK = '23% 42%,38% 46%,50% 60%,85% 26%,85% 52%,50% 88%,23% 60%';

/** The Windows style's tick, if the option is on or partly on. */
export function drawClassicTick(painter: QPainter, { rect, state, palette }: Option): void {
  if (state & (QStyle.State_On | QStyle.State_NoChange)) {
    drawMark(painter, rect, CLASSIC_TICK, palette.color(QPalette.Text));
  }
}

export const CHECK_INDICATOR_FAMILY: Family = {};
