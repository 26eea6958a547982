import type { QSize } from '../../../core/QSize';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import type { Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { drawRule } from '../../sheet/drawRule';
import { drawGripDot } from '../shared/gripDots';

type Option = Const<QStyleOption>;

const DOT_OFFSETS = [-6, -3, 0, 3, 6, 9];

function drawDots({ rect, state }: Option, painter: QPainter): void {
  if (rect.width() < 2 || rect.height() < 2) return;
  const centre = rect.center();
  for (const offset of DOT_OFFSETS) {
    const [x, y] =
      state & QStyle.State_Horizontal
        ? [centre.x() + 1, centre.y() + offset]
        : [centre.x() + offset, centre.y()];
    drawGripDot(painter, x, y);
  }
}

/** The handles of a splitter. The Windows style leaves them blank. */
export const SPLITTER_FAMILY: Family = {
  fusion: {
    drawControl: {
      [QStyle.CE_Splitter]: (_, option: Option, painter) => drawDots(option, painter),
    },
  },
  sheet: {
    drawControl: {
      [QStyle.CE_Splitter](call, option: Option, painter) {
        const rule = call.rule('handle');
        if (rule.hasDrawable) drawRule(painter, rule, option.rect);
        else call.inherited();
      },
    },
    // Qt sizes the handles of both orientations by the rule for a vertical splitter.
    pixelMetric: {
      [QStyle.PM_SplitterWidth](call) {
        const rule = call.rule('handle');
        const contents = rule.contentsSize();
        const isSized = contents.width() >= 0 || contents.height() >= 0;
        return isSized ? Math.max(0, rule.size().height()) : call.inherited<number>();
      },
    },
    sizeFromContents: {
      [QStyle.CT_Splitter](call) {
        const size = call.inherited<QSize>();
        return call.rules.hasRules('handle') ? call.rule('handle').boxSize(size) : size;
      },
    },
  },
};
