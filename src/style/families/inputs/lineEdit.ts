import { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import type { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { clipCss } from '../../../qss/boxCss';
import { cssClass } from '../../../qss/cssRule';
import { radiiWithin } from '../../../qss/frames';
import type { RenderRule } from '../../../qss/RenderRule';
import { inset, visualRect } from '../../alignment';
import type { Family } from '../../familyTables';
import { focusOutlineColor, outlineColor, withAlpha } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { drawPanel } from '../../shapes';
import { drawBackgroundImage } from '../../sheet/drawRule';
import { drawOutlined } from '../../sheet/drawRule';
import type { SheetCall } from '../../SheetCall';
import { shadedPalette } from '../../sheet/shadedPalette';

type Option = Const<QStyleOption> & { readonly lineWidth?: number };

const TOP_SHADOW = /* @__PURE__ */ new QColor(0, 0, 0, 18);

/** Fusion's frame around a text field: a shadow under the top edge, and a glow while it has the focus. */
export function drawFusionField(
  painter: QPainter,
  rect: Const<QRect>,
  option: Const<QStyleOption>,
): void {
  const { palette, state } = option;
  const focus = state & QStyle.State_HasFocus ? focusOutlineColor(palette) : undefined;
  painter.fillRect(rect.x() + 2, rect.y() + 1, rect.width() - 4, 1, TOP_SHADOW);
  drawPanel(painter, rect, {
    outline: focus ?? outlineColor(palette),
    innerLine: focus && withAlpha(focus, 40),
    radius: 2.5,
  });
}

/** Draws the rule of a text field, which has the application's base colour, even when disabled, unless the rule gives it another. */
export function drawStyledField(
  painter: QPainter,
  rule: RenderRule,
  option: Const<QStyleOption>,
): void {
  if (!rule.background) {
    const box = rule.originRect(option.rect, rule.values['background-clip'] ?? 'border');
    const shape = clipCss(rule.border, radiiWithin(rule.border.radii, box.width(), box.height()));
    painter.drawBox(
      box,
      cssClass(
        `${shape}background:${rule.environment.palette.color(QPalette.Active, QPalette.Base).toCss()}`,
      ),
    );
  }
  drawOutlined(painter, rule, option.rect);
}

/** The room around the contents. A native border takes none if the line edit has no frame. */
function insetsOf(call: SheetCall, option: Option): RenderRule['margin'] {
  const rule = call.rule();
  return rule.hasNativeBorder && !option.lineWidth
    ? rule.margin.plus(rule.padding)
    : rule.insets.content;
}

export const LINE_EDIT_FAMILY: Family = {
  common: {
    drawPrimitive: {
      [QStyle.PE_PanelLineEdit](call, option: Option, painter) {
        painter.fillRect(inset(option.rect, option.lineWidth ?? 0), option.palette.base());
        if (option.lineWidth) call.primitive(QStyle.PE_FrameLineEdit, option, painter);
      },
      [QStyle.PE_FrameLineEdit]: (call, option: Option, painter) =>
        call.primitive(QStyle.PE_Frame, option, painter),
    },
    subElementRect: {
      [QStyle.SE_LineEditContents]: (_, option: Option) =>
        inset(option.rect, option.lineWidth ?? 0),
    },
    sizeFromContents: {
      [QStyle.CT_LineEdit]: (_, { lineWidth = 0 }: Option, size) =>
        size.plus(new QSize(2 * lineWidth, 2 * lineWidth)),
    },
  },
  fusion: {
    drawPrimitive: {
      [QStyle.PE_FrameLineEdit]: (_, option: Option, painter) =>
        drawFusionField(painter, option.rect, option),
    },
    sizeFromContents: {
      [QStyle.CT_LineEdit]: (call) => call.inherited<QSize>().plus(new QSize(0, 4)),
    },
  },
  sheet: {
    drawPrimitive: {
      [QStyle.PE_PanelLineEdit](call, option: Option, painter) {
        const rule = call.rule();
        if (!rule.hasNativeBorder) return drawStyledField(painter, rule, option);
        const palette = shadedPalette(rule, option.palette);
        call.inherited(withChanges(option, { rect: rule.borderRect(option.rect), palette }));
        drawBackgroundImage(painter, rule, option.rect);
      },
    },
    subElementRect: {
      [QStyle.SE_LineEditContents]: (call, option: Option) =>
        call.rule().isBoxed
          ? visualRect(
              option.direction,
              option.rect,
              option.rect.marginsRemoved(insetsOf(call, option)),
            )
          : call.inherited<QRect>(),
    },
    sizeFromContents: {
      [QStyle.CT_LineEdit](call, option: Option, contents) {
        const size = call.rule().clampSize(contents);
        return call.rule().isBoxed || !option.lineWidth
          ? size.grownBy(insetsOf(call, option))
          : call.inherited<QSize>(option, size);
      },
    },
    styleHint: {
      [QStyle.SH_LineEdit_PasswordCharacter]: (call) =>
        call.rule().hint('lineedit-password-character') ?? call.inherited<number>(),
    },
  },
};
