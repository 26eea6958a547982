// The primitives that take a plain QStyleOption and that many widgets use.
import { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { cssClass } from '../../../qss/cssRule';
import type { Elements, Family } from '../../familyTables';
import {
  buttonFaceColor,
  focusOutlineColor,
  INNER_LINE,
  mix,
  outlineColor,
  withAlpha,
} from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { qstyleoption_cast, QStyleOptionFocusRect, type QStyleOption } from '../../QStyleOption';
import {
  drawBevel,
  drawPanel,
  drawShadedFrame,
  drawTriangle,
  RAISED_BUTTON,
  RAISED_PANEL,
  SUNKEN_BUTTON,
  SUNKEN_PANEL,
  type Direction,
} from '../../shapes';
import { drawOutline, drawRule } from '../../sheet/drawRule';
import { isDown, isEnabled, isHovered, showsFocus } from '../../states';
import type { StyleCall } from '../../StyleCall';

type Option = Const<QStyleOption>;
type ArrowDrawing = (
  direction: Direction,
  call: StyleCall,
  option: Option,
  painter: QPainter,
) => void;

const ARROWS = [
  [QStyle.PE_IndicatorArrowUp, 'up'],
  [QStyle.PE_IndicatorArrowDown, 'down'],
  [QStyle.PE_IndicatorArrowLeft, 'left'],
  [QStyle.PE_IndicatorArrowRight, 'right'],
] as const;

function arrowHandlers(draw: ArrowDrawing): Elements['drawPrimitive'] {
  return Object.fromEntries(
    ARROWS.map(([element, direction]) => [element, draw.bind(null, direction)]),
  );
}

const isVertical = (direction: Direction): boolean => direction === 'up' || direction === 'down';

/** Fusion's small arrow, centred in `rect`. */
export function drawFusionArrow(
  painter: QPainter,
  rect: Const<QRect>,
  direction: Direction,
  color: Const<QColor>,
): void {
  const base = Math.min(8, rect.width(), rect.height());
  const [width, height] = isVertical(direction) ? [base, base / 2] : [base / 2, base];
  const [x, y] = [rect.x() + (rect.width() - width) / 2, rect.y() + (rect.height() - height) / 2];
  drawTriangle(painter, new QRect(x, y, width, height), direction, color);
}

const classicArrow: ArrowDrawing = (direction, call, option, painter) => {
  const { rect, palette, state } = option;
  const side = Math.min(rect.width(), rect.height());
  if (side <= 1) return;
  const depth = Math.floor(side / 2) - Math.floor(side / 5) + 1;
  const [across, along] = [0.5 - depth, -(depth >> 1)];
  const box = isVertical(direction)
    ? new QRect(across, along, 2 * depth, depth)
    : new QRect(along, across, depth, 2 * depth);
  box.translate(rect.center());
  if (state & QStyle.State_Sunken) {
    box.translate(
      call.metric(QStyle.PM_ButtonShiftHorizontal),
      call.metric(QStyle.PM_ButtonShiftVertical),
    );
  }
  if (!isEnabled(option))
    drawTriangle(painter, box.translated(1, 1), direction, palette.color(QPalette.Light));
  drawTriangle(
    painter,
    box,
    direction,
    palette.color(isEnabled(option) ? QPalette.ButtonText : QPalette.Mid),
  );
};

/** Fusion's button face, which combo boxes and tool buttons share. */
export function drawFusionButton(painter: QPainter, option: Option, isDefault = false): void {
  const { palette } = option;
  const focusOutline = focusOutlineColor(palette);
  const plainFace = buttonFaceColor(palette);
  const face = isDefault ? mix(plainFace, focusOutline.lighter(130), 90) : plainFace;
  const shade = isHovered(option) ? face : face.darker(104);
  const outline = isDefault || showsFocus(option) ? focusOutline : outlineColor(palette);
  drawPanel(painter, option.rect, {
    fill: isDown(option) ? face.darker(110) : [shade.lighter(124), shade.lighter(102)],
    outline: isEnabled(option) ? outline : outline.lighter(115),
    innerLine: INNER_LINE,
    radius: 2.5,
  });
}

function drawClassicButton(call: StyleCall, option: Option, painter: QPainter): void {
  const { rect, palette, state } = option;
  const isLatched = state & QStyle.State_On && !(state & QStyle.State_Sunken);
  // A latched button is dithered with the light colour; at this scale that is their mixture.
  painter.fillRect(
    rect,
    isLatched
      ? mix(palette.color(QPalette.Button), palette.color(QPalette.Light))
      : palette.button(),
  );
  if (!isDown(option) && !(state & QStyle.State_Raised)) return;
  if (!(state & QStyle.State_AutoRaise))
    drawBevel(painter, rect, palette, isDown(option) ? SUNKEN_BUTTON : RAISED_BUTTON);
  else if (isLatched)
    drawShadedFrame(painter, rect, palette.color(QPalette.Dark), palette.color(QPalette.Midlight));
  else drawThinBevel(call, option, painter);
}

function drawThinBevel(_: StyleCall, option: Option, painter: QPainter): void {
  const [light, dark] = [option.palette.color(QPalette.Light), option.palette.color(QPalette.Dark)];
  drawShadedFrame(
    painter,
    option.rect,
    isDown(option) ? dark : light,
    isDown(option) ? light : dark,
  );
}

export const BASIC_FAMILY: Family = {
  common: {
    drawPrimitive: {
      ...arrowHandlers(classicArrow),
      [QStyle.PE_Frame]: drawThinBevel,
      [QStyle.PE_FrameButtonBevel]: drawThinBevel,
      [QStyle.PE_FrameButtonTool]: drawThinBevel,
      [QStyle.PE_PanelButtonBevel]: drawClassicButton,
      [QStyle.PE_PanelButtonCommand]: drawClassicButton,
      [QStyle.PE_PanelButtonTool]: drawClassicButton,
      [QStyle.PE_PanelTipLabel](_, { rect, palette }: Option, painter) {
        drawPanel(painter, rect, {
          fill: palette.color(QPalette.ToolTipBase),
          outline: palette.color(QPalette.ToolTipText),
        });
      },
      [QStyle.PE_FrameFocusRect](_, option: Option, painter) {
        const given = qstyleoption_cast(QStyleOptionFocusRect, option)?.backgroundColor;
        const under = given?.isValid() ? given : option.palette.color(QPalette.Window);
        const inverse = new QColor(255 - under.red(), 255 - under.green(), 255 - under.blue());
        painter.drawBox(option.rect, cssClass(`border:1px dotted ${inverse.toCss()}`));
      },
    },
  },
  windows: {
    drawPrimitive: {
      [QStyle.PE_Frame](_, { rect, palette, state }: Option, painter) {
        drawBevel(
          painter,
          rect,
          palette,
          state & QStyle.State_Sunken ? SUNKEN_PANEL : RAISED_PANEL,
        );
      },
    },
  },
  fusion: {
    drawPrimitive: {
      ...arrowHandlers((direction, _, { rect, palette }, painter) => {
        drawFusionArrow(
          painter,
          rect,
          direction,
          withAlpha(palette.color(QPalette.WindowText), 160),
        );
      }),
      [QStyle.PE_Frame](_, { rect, palette }: Option, painter) {
        drawPanel(painter, rect, { outline: outlineColor(palette).lighter(108) });
      },
      [QStyle.PE_PanelButtonCommand]: (_, option: Option, painter) =>
        drawFusionButton(painter, option),
      [QStyle.PE_PanelButtonTool](call, option: Option, painter) {
        const isResting =
          option.state & QStyle.State_AutoRaise &&
          !(option.state & (QStyle.State_Enabled | QStyle.State_On));
        if (!isResting) call.primitive(QStyle.PE_PanelButtonCommand, option, painter);
      },
      [QStyle.PE_FrameFocusRect](_, { rect, palette, state }: Option, painter) {
        if (!(state & QStyle.State_KeyboardFocusChange)) return;
        const color = focusOutlineColor(palette);
        const fill = [withAlpha(color.lighter(160), 30), withAlpha(color, 30)];
        drawPanel(painter, rect, { fill, outline: withAlpha(color.darker(120), 80), radius: 1.5 });
      },
    },
  },
  sheet: {
    drawPrimitive: {
      [QStyle.PE_Widget]: (call, option: Option, painter) =>
        drawRule(painter, call.rule(), option.rect),
      [QStyle.PE_PanelTipLabel](call, option: Option, painter) {
        const rule = call.rule();
        if (rule.hasDrawable && !rule.hasBackground)
          painter.fillRect(option.rect, option.palette.window());
        if (rule.hasNativeBorder) call.inherited();
        if (rule.hasDrawable)
          drawRule(
            painter,
            rule,
            rule.hasNativeBorder ? option.rect.adjusted(1, 1, -1, -1) : option.rect,
          );
      },
      [QStyle.PE_FrameFocusRect](call, option: Option, painter) {
        const rule = call.rule();
        if (rule.hasOutline) drawOutline(painter, rule, option.rect);
        else call.inherited();
      },
    },
  },
};
