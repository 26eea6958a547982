// What the drawing of push buttons, tool buttons, check boxes and radio buttons shares.
import { QPalette } from '../../../core/QPalette';
import type { QRect } from '../../../core/QRect';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import type { RenderRule } from '../../../qss/RenderRule';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect, withChanges, type QStyleOption } from '../../QStyleOption';
import type { StyleCall } from '../../StyleCall';

type Option = Const<QStyleOption>;

/** Draws the focus frame if the option has the focus. */
export function drawFocusFrame(
  call: StyleCall,
  option: Option,
  painter: QPainter,
  rect: () => Const<QRect>,
): void {
  if (!(option.state & QStyle.State_HasFocus)) return;
  const focus = new QStyleOptionFocusRect(option);
  focus.rect = rect();
  call.primitive(QStyle.PE_FrameFocusRect, focus, painter);
}

/** Runs `draw` with the rule's font on the painter, and the rule's colours in the option. */
export function underRule<Given extends Option>(
  rule: RenderRule,
  option: Given,
  painter: QPainter,
  draw: (option: Given) => void,
): void {
  painter.save();
  if (rule.font) painter.setFont(rule.font.resolve(painter.font()));
  const palette = buttonPalette(rule, option);
  draw(
    withChanges<Option>(
      option,
      rule.font ? { palette, fontMetrics: painter.fontMetrics() } : { palette },
    ) as Given,
  );
  painter.restore();
}

/** The option's palette with the rule's colours. A plain background also decides the shades of a bevel. */
export function buttonPalette(rule: RenderRule, option: Option): QPalette {
  const palette = new QPalette(
    rule.applyToPalette(option.palette, QPalette.ButtonText, QPalette.Button),
  );
  if (!rule.background || rule.hasGradientBackground) return palette;
  const face = rule.background.color();
  palette.setColor(QPalette.Light, face.lighter(115));
  palette.setColor(QPalette.Midlight, face.lighter(107));
  palette.setColor(QPalette.Dark, face.darker(150));
  palette.setColor(QPalette.Shadow, face.darker(300));
  return palette;
}
