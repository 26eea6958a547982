// The box of a check box, which check boxes, group boxes and the items of views share.
import type { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { inset } from '../../alignment';
import type { Family } from '../../familyTables';
import { focusOutlineColor, mix, outlineColor, withAlpha } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { drawBevel, drawMark, drawPanel, TICK } from '../../shapes';
import { isEnabled, showsFocus } from '../../states';

type Option = Const<QStyleOption>;

// In percent of the whole box.
const CLASSIC_TICK = '23% 42%,38% 46%,50% 60%,85% 26%,85% 52%,50% 88%,23% 60%';

/** The Windows style's tick, if the option is on or partly on. */
export function drawClassicTick(painter: QPainter, { rect, state, palette }: Option): void {
  if (state & (QStyle.State_On | QStyle.State_NoChange)) {
    drawMark(painter, rect, CLASSIC_TICK, palette.color(QPalette.Text));
  }
}

export const CHECK_INDICATOR_FAMILY: Family = {
  common: {
    drawPrimitive: {
      [QStyle.PE_IndicatorCheckBox](_, option: Option, painter) {
        const { rect, state, palette } = option;
        const [base, button] = [palette.color(QPalette.Base), palette.color(QPalette.Button)];
        const isDull = state & QStyle.State_Sunken || !isEnabled(option);
        painter.fillRect(
          rect,
          isDull ? button : state & QStyle.State_NoChange ? mix(base, button) : base,
        );
        drawBevel(painter, rect, palette, [
          QPalette.Dark,
          QPalette.Light,
          QPalette.Shadow,
          QPalette.Midlight,
        ]);
        drawClassicTick(painter, option);
      },
    },
  },
  fusion: {
    drawPrimitive: {
      [QStyle.PE_IndicatorCheckBox](_, option: Option, painter) {
        const { rect, state, palette } = option;
        const base = palette.color(QPalette.Base);
        const isPressed = state & QStyle.State_Sunken;
        drawPanel(painter, rect, {
          fill: isPressed
            ? mix(base, palette.color(QPalette.WindowText), 85)
            : [base.darker(107), ...Array<QColor>(9).fill(base)],
          outline: showsFocus(option)
            ? focusOutlineColor(palette)
            : outlineColor(palette).lighter(110),
        });
        const ink = palette.color(QPalette.Text).darker(120);
        if (state & QStyle.State_NoChange) {
          const fill = [withAlpha(ink, 90), withAlpha(ink, 135)];
          drawPanel(painter, inset(rect, 2), { fill, outline: withAlpha(ink, 195), radius: 1 });
        } else if (state & QStyle.State_On) drawMark(painter, rect, TICK, ink);
      },
    },
  },
};
