import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { visualRect } from '../../alignment';
import type { Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { drawPanel, drawTriangle } from '../../shapes';
import { drawRule } from '../../sheet/drawRule';

type Option = Const<QStyleOption>;

export const COLUMN_VIEW_FAMILY: Family = {
  common: {
    drawPrimitive: {
      [QStyle.PE_IndicatorColumnViewArrow](
        _,
        { rect, palette, direction, state }: Option,
        painter,
      ) {
        const side = rect.height() >> 1;
        const arrow = new QRect(
          rect.x() + 1,
          rect.y() + ((rect.height() - side) >> 1),
          side - 1,
          side,
        );
        const color = palette.color(state & QStyle.State_Selected ? QPalette.Text : QPalette.Dark);
        const onwards = direction === Qt.RightToLeft ? 'left' : 'right';
        drawTriangle(painter, visualRect(direction, rect, arrow), onwards, color);
      },
    },
    drawControl: {
      [QStyle.CE_ColumnViewGrip](_, { rect, palette }: Option, painter) {
        const fill = [QPalette.Mid, QPalette.Light, QPalette.Light].map((role) =>
          palette.color(role),
        );
        drawPanel(painter, rect, { fill, sideways: true });
        const margin = rect.height() >> 2;
        for (const x of [-2, 2]) {
          const line = new QRect(
            rect.center().x() + x,
            rect.y() + margin,
            1,
            rect.height() - 2 * margin,
          );
          painter.fillRect(line, palette.color(QPalette.Dark));
        }
      },
    },
  },
  sheet: {
    drawPrimitive: {
      [QStyle.PE_IndicatorColumnViewArrow](call, option: Option, painter) {
        const rule = call.rule(option.direction === Qt.RightToLeft ? 'left-arrow' : 'right-arrow');
        if (rule.hasDrawable) drawRule(painter, rule, option.rect);
        else call.inherited();
      },
    },
    drawControl: {
      [QStyle.CE_ColumnViewGrip](call, option: Option, painter) {
        const rule = call.rule();
        if (rule.hasDrawable || rule.hasBox) drawRule(painter, rule, option.rect);
        else call.inherited();
      },
    },
  },
};
