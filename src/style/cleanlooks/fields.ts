import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import { inset, visualRect } from '../alignment';
import { drawFocusFrame } from '../families/shared/buttonParts';
import { drawComboLabel, rectOfPart, type ComboOption } from '../families/inputs/comboBoxParts';
import {
  buttonsOf,
  canStep,
  hasButtons,
  isActive,
  symbolOf,
  type SpinOption,
} from '../families/inputs/spinBoxParts';
import type { Elements } from '../familyTables';
import { QStyle } from '../QStyle';
import { withChanges } from '../QStyleOption';
import { drawPanel } from '../shapes';
import { isDown } from '../states';
import type { StyleCall } from '../StyleCall';
import {
  centred,
  drawArrow,
  drawField,
  faceOf,
  grownBy,
  outlineOf,
  shade,
  windowShade,
  type Option,
} from './parts';

const COMBO_ARROW = 19;
const SPIN_BUTTON = 15;

/** A date editor with a calendar has no upper button. */
const isDropDown = (call: StyleCall, option: SpinOption): boolean =>
  hasButtons(option) && call.inherited<QRect>(option, QStyle.SC_SpinBoxUp).isEmpty();

function drawFramedField(painter: QPainter, option: Option & { frame: boolean }): void {
  if (option.frame)
    drawField(painter, option, outlineOf(option), [option.palette.color(QPalette.Base)]);
  else painter.fillRect(option.rect, option.palette.base());
}

/** A button at the trailing end of a field, from `top` to `bottom`. Returns the area of its face. */
function drawSideButton(
  painter: QPainter,
  option: Option,
  button: Const<QRect>,
  top: number,
  bottom: number,
  isPressed: boolean,
): QRect {
  const { rect, direction } = option;
  const start = visualRect(direction, rect, button).left();
  const area = new QRect(start, top, rect.right() - start, bottom + 1 - top);
  const face = visualRect(direction, rect, area);
  drawPanel(painter, face, { fill: isPressed ? shade(option, 87) : faceOf(option) });
  area.setWidth(1);
  painter.fillRect(visualRect(direction, rect, area), outlineOf(option));
  return face;
}

function drawComboBox(call: StyleCall, option: ComboOption, painter: QPainter): void {
  const { rect, palette } = option;
  const arrow = rectOfPart(call, option, QStyle.SC_ComboBoxArrow);
  const ink = palette.color(QPalette.ButtonText);
  if (option.editable) {
    drawFramedField(painter, option);
    const face = drawSideButton(
      painter,
      option,
      arrow,
      rect.top() + 2,
      rect.bottom() - 2,
      isDown(option),
    );
    return drawArrow(painter, face.translated(0, 1), 'down', ink, 10);
  }
  if (option.frame) call.primitive(QStyle.PE_PanelButtonCommand, option, painter);
  const x = option.direction === Qt.RightToLeft ? arrow.right() : arrow.left() - 1;
  painter.fillRect(x, rect.y() + 3, 1, rect.height() - 6, shade(option, 89));
  painter.fillRect(x + 1, rect.y() + 3, 1, rect.height() - 6, shade(option, 110));
  drawArrow(painter, arrow.translated(0, -4), 'up', ink);
  drawArrow(painter, arrow.translated(0, 2), 'down', ink);
  drawFocusFrame(call, option, painter, () =>
    rectOfPart(call, option, QStyle.SC_ComboBoxEditField).adjusted(0, 2, -1, -2),
  );
}

function drawSpinBox(call: StyleCall, option: SpinOption, painter: QPainter): void {
  const { rect } = option;
  const rectOf = (part: QStyle.SubControl): QRect => call.partRect(QStyle.CC_SpinBox, option, part);
  const up = rectOf(QStyle.SC_SpinBoxUp);
  drawFramedField(painter, option);
  for (const part of buttonsOf(option)) {
    const button = rectOf(part);
    if (button.isEmpty()) continue;
    const isUp = part === QStyle.SC_SpinBoxUp;
    const top = isUp || up.isEmpty() ? rect.top() + 2 : button.top();
    const bottom = isUp ? button.bottom() : rect.bottom() - 2;
    const face = drawSideButton(
      painter,
      option,
      button,
      top,
      bottom,
      isActive(option, part, QStyle.State_Sunken),
    );
    if (isUp) painter.fillRect(face.x(), bottom, face.width(), 1, outlineOf(option));
    const palette = new QPalette(option.palette);
    if (!canStep(option, part) && !up.isEmpty()) palette.setCurrentColorGroup(QPalette.Disabled);
    const symbol = symbolOf(option, part);
    call.primitive(
      symbol,
      withChanges(option, { rect: centred(face, 9, 9).translated(1, 0), palette }),
      painter,
    );
  }
}

/** Line edits, combo boxes and spin boxes. */
export const fieldElements = (): Elements => ({
  drawPrimitive: {
    [QStyle.PE_PanelLineEdit](call, option: Option & { lineWidth?: number }, painter) {
      if (!option.lineWidth) return call.inherited();
      painter.fillRect(option.rect.adjusted(1, 2, -1, -2), option.palette.base());
      call.primitive(QStyle.PE_FrameLineEdit, option, painter);
    },
    [QStyle.PE_FrameLineEdit]: (_, option: Option, painter) =>
      drawField(painter, option, windowShade(option, 69)),
    [QStyle.PE_IndicatorSpinUp]: (_, { rect, palette }: Option, painter) =>
      drawArrow(painter, rect, 'up', palette.color(QPalette.ButtonText)),
    [QStyle.PE_IndicatorSpinDown]: (_, { rect, palette }: Option, painter) =>
      drawArrow(painter, rect, 'down', palette.color(QPalette.ButtonText)),
  },
  drawControl: {
    [QStyle.CE_ComboBoxLabel]: (call, option: ComboOption, painter) =>
      drawComboLabel(call, option, painter, QPalette.Text),
  },
  drawComplexControl: { [QStyle.CC_ComboBox]: drawComboBox, [QStyle.CC_SpinBox]: drawSpinBox },
  subControlRect: {
    [QStyle.CC_ComboBox](_, { rect, direction, editable }: ComboOption, part) {
      const arrow = new QRect(rect.right() - 1 - COMBO_ARROW, rect.y(), COMBO_ARROW, rect.height());
      const field = rect.adjusted(editable ? 2 : 4, 2, -2 - COMBO_ARROW, -2);
      const area =
        part === QStyle.SC_ComboBoxArrow
          ? arrow
          : part === QStyle.SC_ComboBoxEditField
            ? field
            : rect;
      return visualRect(direction, rect, area);
    },
    [QStyle.CC_SpinBox](call, option: SpinOption, part) {
      if (part === QStyle.SC_SpinBoxFrame || !hasButtons(option) || isDropDown(call, option))
        return call.inherited<QRect>();
      const { rect, direction } = option;
      const area = inset(rect, option.frame ? call.metric(QStyle.PM_SpinBoxFrameWidth) : 0);
      const [left, middle] = [rect.right() - SPIN_BUTTON, rect.y() + (rect.height() >> 1)];
      if (part === QStyle.SC_SpinBoxEditField) area.setRight(left - 3);
      else if (part === QStyle.SC_SpinBoxUp)
        area.setRect(left, area.y(), SPIN_BUTTON, middle - area.y());
      else area.setRect(left, middle, SPIN_BUTTON, area.bottom() + 1 - middle);
      return visualRect(direction, rect, area);
    },
  },
  sizeFromContents: {
    [QStyle.CT_LineEdit]: grownBy(0, 4),
    [QStyle.CT_ComboBox]: grownBy(1, 4),
    [QStyle.CT_SpinBox]: grownBy(0, -2),
  },
  styleHint: {
    [QStyle.SH_ComboBox_Popup]: (_, option?: ComboOption) => +(option?.editable === false),
  },
});
