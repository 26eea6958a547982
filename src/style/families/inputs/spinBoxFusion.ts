import type { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { inset, visualRect } from '../../alignment';
import type { Elements } from '../../familyTables';
import { buttonFaceColor, INNER_LINE, mix, outlineColor, withAlpha } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { drawPanel } from '../../shapes';
import { isEnabled, isHovered } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { drawFusionArrow } from '../shared/basic';
import { drawFusionField } from './lineEdit';
import {
  buttonsOf,
  canStep,
  hasButtons,
  isActive,
  symbolOf,
  type SpinOption,
} from './spinBoxParts';

type Option = Const<QStyleOption>;

const BUTTON_WIDTH = 14;

function partRect(call: StyleCall, option: SpinOption, part: QStyle.SubControl): QRect {
  const { rect, frame } = option;
  const inner = inset(rect, frame ? call.metric(QStyle.PM_SpinBoxFrameWidth) : 0);
  const left = inner.right() + 3 - BUTTON_WIDTH;
  const middle = rect.y() + (rect.height() >> 1);
  if (part === QStyle.SC_SpinBoxFrame) return new QRect(rect);
  if (part === QStyle.SC_SpinBoxEditField) {
    if (hasButtons(option)) inner.setRight(left - (frame ? 3 : 1));
    return inner;
  }
  if (!hasButtons(option)) return new QRect();
  return part === QStyle.SC_SpinBoxUp
    ? new QRect(left, inner.y(), BUTTON_WIDTH, middle - inner.y())
    : new QRect(left, middle, BUTTON_WIDTH, inner.bottom() + 1 - middle);
}

function inkOf(option: Option): QColor {
  const ink = withAlpha(option.palette.color(QPalette.WindowText), 160);
  return isEnabled(option) ? ink : mix(ink, option.palette.color(QPalette.Button));
}

function drawSign(isPlus: boolean, _: StyleCall, option: Option, painter: QPainter): void {
  const [x, y] = [option.rect.center().x() + 1, option.rect.center().y()];
  painter.fillRect(x - 2, y, 5, 1, inkOf(option));
  if (isPlus) painter.fillRect(x, y - 2, 1, 5, inkOf(option));
}

function drawSpinBox(call: StyleCall, option: SpinOption, painter: QPainter): void {
  const { palette, frame } = option;
  const body = option.rect.adjusted(0, 1, 0, -1);
  const inside = inset(body, 1);
  const face = buttonFaceColor(palette);
  const rectOf = (button: QStyle.SubControl): QRect =>
    call.partRect(QStyle.CC_SpinBox, option, button);
  const up = rectOf(QStyle.SC_SpinBoxUp);
  const column = new QRect(up.x(), inside.y(), up.width(), inside.height());
  if (frame) painter.fillRect(inside, palette.base());
  if (hasButtons(option)) {
    const shade = isHovered(option) ? face : face.darker(104);
    const fill = [shade.lighter(124), shade.lighter(102)];
    if (frame) drawPanel(painter, column, { fill, innerLine: INNER_LINE });
    for (const button of buttonsOf(option)) {
      const half = new QRect(column);
      if (button === QStyle.SC_SpinBoxUp) half.setBottom(up.bottom() + 1);
      else half.setTop(up.bottom() + 1);
      if (isActive(option, button, QStyle.State_Sunken)) {
        painter.fillRect(half, face.darker(110));
        for (const y of [half.top(), half.bottom()])
          painter.fillRect(half.x(), y, half.width(), 1, face.darker(130));
      } else if (isActive(option, button, QStyle.State_MouseOver))
        painter.fillRect(half, INNER_LINE);
      const state = canStep(option, button) ? option.state : option.state & ~QStyle.State_Enabled;
      call.primitive(
        symbolOf(option, button),
        withChanges(option, { rect: rectOf(button), state }),
        painter,
      );
    }
  }
  if (frame) drawFusionField(painter, body, option);
  if (!hasButtons(option)) return;
  const divider = option.direction === Qt.RightToLeft ? up.right() : up.left();
  painter.fillRect(divider, inside.y(), 1, inside.height(), outlineColor(palette));
}

export const FUSION_SPIN_BOX: Elements = {
  drawPrimitive: {
    [QStyle.PE_IndicatorSpinUp]: (_, option: Option, painter) =>
      drawFusionArrow(painter, option.rect.adjusted(0, 0, 0, 1), 'up', inkOf(option)),
    [QStyle.PE_IndicatorSpinDown]: (_, option: Option, painter) =>
      drawFusionArrow(painter, option.rect, 'down', inkOf(option)),
    [QStyle.PE_IndicatorSpinPlus]: (...args) => drawSign(true, ...args),
    [QStyle.PE_IndicatorSpinMinus]: (...args) => drawSign(false, ...args),
  },
  drawComplexControl: { [QStyle.CC_SpinBox]: drawSpinBox },
  subControlRect: {
    [QStyle.CC_SpinBox]: (call, option: SpinOption, part) =>
      visualRect(option.direction, option.rect, partRect(call, option, part)),
  },
  sizeFromContents: {
    [QStyle.CT_SpinBox]: (call) => call.inherited<QSize>().plus(new QSize(0, -3)),
  },
};
