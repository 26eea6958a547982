import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';

import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { cssClass } from '../../../qss/cssRule';
import { inset, visualRect } from '../../alignment';
import { forEach, type Family } from '../../familyTables';
import { buttonFaceColor, INNER_LINE, mix, outlineColor, withAlpha } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { withChanges } from '../../QStyleOption';
import { drawBevel, drawPanel, type Bevel } from '../../shapes';
import { drawStandIn, HANDLE } from '../../forcedColors';
import { isDown, isEnabled, isHovered } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { drawFusionArrow } from '../shared/basic';
import { arrowOf, SCROLL_BAR_PARTS, sliderSpan } from './scrollBarParts';
import { SCROLL_BAR_SHEET } from './scrollBarSheet';
import { asHorizontal, isHorizontal, partAt, type SliderOption } from './sliderOption';

type Option = Const<SliderOption>;

const CLASSIC_BEVEL: Bevel = [QPalette.Button, QPalette.Shadow, QPalette.Light, QPalette.Dark];

/** As in Qt, the result is relative to the top left of `option.rect`. */
function partRect(call: StyleCall, option: Option, part: QStyle.SubControl): QRect {
  const bar = asHorizontal(option, option.rect);
  const total = bar.width();
  const extent = call.metric(QStyle.PM_ScrollBarExtent);
  const button = Math.min(total >> 1, extent);
  const [offset, length] = sliderSpan(call, option, total - 2 * extent);
  const [start, end] = [extent + offset, extent + offset + length];
  const [from = 0, to = 0] =
    {
      [QStyle.SC_ScrollBarSubLine]: [0, button],
      [QStyle.SC_ScrollBarAddLine]: [total - button, total],
      [QStyle.SC_ScrollBarSubPage]: [extent, start],
      [QStyle.SC_ScrollBarAddPage]: [end, total - extent],
      [QStyle.SC_ScrollBarSlider]: [start, end],
      [QStyle.SC_ScrollBarGroove]: [extent, total - extent],
    }[part] ?? [];
  const rect = asHorizontal(option, new QRect(from, 0, to - from, bar.height()));
  return visualRect(option.direction, option.rect, rect);
}

/** Calls `draw` for each part that shows, with an option that has the part's own rectangle and state. */
function forEachPart(
  call: StyleCall,
  option: Option,
  draw: (part: QStyle.SubControl, element: QStyle.ControlElement, option: Option) => void,
): void {
  const whole =
    option.minimum === option.maximum ? option.state & ~QStyle.State_Enabled : option.state;
  for (const [part, element] of SCROLL_BAR_PARTS) {
    if (!(option.subControls & part)) continue;
    const rect = call.partRect(QStyle.CC_ScrollBar, option, part);
    const state =
      option.activeSubControls & part
        ? whole
        : whole & ~(QStyle.State_Sunken | QStyle.State_MouseOver);
    if (rect.isValid()) draw(part, element, withChanges(option, { rect, state }));
  }
}

function drawDither(painter: QPainter, { rect, palette }: Option, role: QPalette.ColorRole): void {
  const [dot, ground] = [role, QPalette.Window].map((each) => palette.color(each).toCss());
  const pattern = `repeating-conic-gradient(${ground} 0 25%,${dot} 0 50%) 0 0/2px 2px`;
  painter.drawBox(rect, cssClass(`background:${pattern}`));
}

function drawClassicButton(painter: QPainter, { rect, palette }: Option): void {
  painter.fillRect(rect, palette.button());
  drawBevel(painter, rect, palette, CLASSIC_BEVEL);
}

function drawClassicLine(isAdd: boolean, call: StyleCall, option: Option, painter: QPainter): void {
  const { rect, palette } = option;
  if (!isDown(option)) drawClassicButton(painter, option);
  else
    drawPanel(painter, rect, {
      fill: palette.color(QPalette.Button),
      outline: palette.color(QPalette.Dark),
    });
  call.primitive(
    arrowOf(option, isAdd).primitive,
    withChanges(option, { rect: inset(rect, 4) }),
    painter,
  );
}

function drawFusionScrollBar(call: StyleCall, option: Option, painter: QPainter): void {
  const { palette } = option;
  const face = buttonFaceColor(palette);
  const outline = withAlpha(outlineColor(palette), 180).toCss();
  const isFlat = isHorizontal(option);
  const [inner, outer] = isFlat ? ['top', 'bottom'] : ['left', 'right'];
  const [before, after] = isFlat ? ['left', 'right'] : ['top', 'bottom'];
  const edges = (...sides: string[]): string =>
    sides.map((side) => `;border-${side}:1px solid ${outline}`).join('');
  if (option.subControls & QStyle.SC_ScrollBarGroove)
    painter.drawBox(option.rect, cssClass(`background:${face.darker(105).toCss()}${edges(inner)}`));
  forEachPart(call, option, (part, _, partOption) => {
    if (part & (QStyle.SC_ScrollBarAddPage | QStyle.SC_ScrollBarSubPage)) return;
    const isSlider = part === QStyle.SC_ScrollBarSlider;
    const pressed = isSlider ? face.lighter(103) : face;
    const shades = isDown(partOption)
      ? [pressed, pressed]
      : isHovered(partOption)
        ? [mix(face.lighter(124), face.lighter(102), 40), face.lighter(102)]
        : [face.lighter(106), face];
    const arrow = arrowOf(option, part === QStyle.SC_ScrollBarAddLine).direction;
    const sides = isSlider ? [before, after] : [/up|left/.test(arrow) ? after : before];
    const look =
      `background:linear-gradient(to ${outer},${shades.map((shade) => shade.toCss())}) border-box;` +
      `box-shadow:inset 0 0 0 1px ${INNER_LINE.toCss()}${edges(inner, ...sides)}`;
    // The slider shares its outline with an arrow button that it touches.
    const rect = isSlider
      ? partOption.rect.adjusted(-isFlat, -!isFlat, +isFlat, +!isFlat)
      : partOption.rect;
    painter.drawBox(rect, cssClass(look));
    if (isSlider) drawStandIn(painter, undefined, inset(rect, 2), HANDLE);
    else
      drawFusionArrow(
        painter,
        inset(rect, 1),
        arrow,
        withAlpha(palette.color(QPalette.WindowText), 160),
      );
  });
}

export const SCROLL_BAR_FAMILY: Family = {
  common: {
    drawComplexControl: {
      [QStyle.CC_ScrollBar]: (call, option: Option, painter) =>
        forEachPart(call, option, (_, element, part) => call.control(element, part, painter)),
    },
    subControlRect: { [QStyle.CC_ScrollBar]: partRect },
    hitTestComplexControl: {
      [QStyle.CC_ScrollBar]: (call, option: Option, point) =>
        partAt(call, QStyle.CC_ScrollBar, option, point, [
          QStyle.SC_ScrollBarSlider,
          ...SCROLL_BAR_PARTS.map(([part]) => part),
        ]),
    },
  },
  windows: {
    drawControl: {
      [QStyle.CE_ScrollBarSubLine]: (call, option: Option, painter) =>
        drawClassicLine(false, call, option, painter),
      [QStyle.CE_ScrollBarAddLine]: (call, option: Option, painter) =>
        drawClassicLine(true, call, option, painter),
      ...forEach(
        [QStyle.CE_ScrollBarSubPage, QStyle.CE_ScrollBarAddPage],
        (_: StyleCall, option: Option, painter: QPainter) =>
          drawDither(painter, option, isDown(option) ? QPalette.Shadow : QPalette.Light),
      ),
      [QStyle.CE_ScrollBarSlider]: (_, option: Option, painter) =>
        isEnabled(option)
          ? drawClassicButton(painter, option)
          : drawDither(painter, option, QPalette.Light),
    },
  },
  fusion: { drawComplexControl: { [QStyle.CC_ScrollBar]: drawFusionScrollBar } },
  sheet: SCROLL_BAR_SHEET,
};
