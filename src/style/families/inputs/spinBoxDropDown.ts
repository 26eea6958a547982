// A date editor with a calendar has one drop-down button, which is its `SC_SpinBoxDown`.

import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import type { RenderRule } from '../../../qss/RenderRule';
import { inset, visualRect } from '../../alignment';
import { addFamily, type Elements, type Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { drawBevel, RAISED_BUTTON, SUNKEN_BUTTON, SUNKEN_PANEL } from '../../shapes';
import { drawRule } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import type { SheetCall } from '../../SheetCall';
import { isDown } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { shadedPalette } from '../../sheet/shadedPalette';
import { drawFusionField, drawStyledField } from './lineEdit';
import { QStyleOptionSpinBox } from './spinBox';

export class DropDownOption extends QStyleOptionSpinBox {
  constructor(other?: Const<QStyleOption>) {
    super(other);
    addFamily(DROP_DOWN_FAMILY);
  }
}

type Option = Const<DropDownOption>;

const BUTTON = QStyle.SC_SpinBoxDown;

/** Handlers for `CC_SpinBox` that leave other spin boxes alone. `rects` gives the button and the edit field. */
function look<Call extends StyleCall>(
  draw: (call: Call, option: Option, button: QRect, painter: QPainter) => void,
  rects: (option: Option, call: Call) => [button: QRect, field: QRect],
): Elements<Call> {
  return {
    drawComplexControl: {
      [QStyle.CC_SpinBox]: (call, option: Option, painter) =>
        option instanceof DropDownOption
          ? draw(call, option, call.partRect(QStyle.CC_SpinBox, option, BUTTON), painter)
          : call.inherited(),
    },
    subControlRect: {
      [QStyle.CC_SpinBox](call, option: Option, part) {
        if (!(option instanceof DropDownOption) || part === QStyle.SC_SpinBoxFrame)
          return call.inherited<QRect>();
        if (part === QStyle.SC_SpinBoxUp) return new QRect();
        return visualRect(
          option.direction,
          option.rect,
          rects(option, call)[part === BUTTON ? 0 : 1],
        );
      },
    },
  };
}

function split(
  rect: Const<QRect>,
  buttonInset: number,
  width: number,
  fieldInset: number,
): [QRect, QRect] {
  const button = inset(rect, buttonInset);
  const field = inset(rect, fieldInset);
  button.setLeft(button.right() + 1 - width);
  field.setRight(button.left() - 1 - (fieldInset - buttonInset));
  return [button, field];
}

function drawClassicButton(
  call: StyleCall,
  option: Option,
  button: QRect,
  painter: QPainter,
  arrow?: RenderRule,
): void {
  painter.fillRect(button, option.palette.button());
  drawBevel(painter, button, option.palette, isDown(option) ? SUNKEN_BUTTON : RAISED_BUTTON);
  if (arrow?.hasDrawable) drawRule(painter, arrow, inset(button, 3));
  else
    call.primitive(
      QStyle.PE_IndicatorArrowDown,
      withChanges(option, { rect: inset(button, 3) }),
      painter,
    );
}

const isRestyled = (call: SheetCall): boolean =>
  !call.rule().hasNativeBorder || call.rules.hasRules('drop-down');

function drawStyled(call: SheetCall, option: Option, button: QRect, painter: QPainter): void {
  const rule = call.rule();
  const palette = shadedPalette(rule, option.palette);
  if (rule.hasNativeBorder)
    call.base.drawComplexControl(
      QStyle.CC_SpinBox,
      withChanges(option, { rect: rule.borderRect(option.rect), palette }),
      painter,
      call.widget,
    );
  else drawStyledField(painter, rule, option);
  if (!isRestyled(call)) return;
  const [face, arrow] = [
    call.partRule('drop-down', option, BUTTON),
    call.partRule('down-arrow', option, BUTTON),
  ];
  if (!face.hasDrawable)
    return drawClassicButton(call, withChanges(option, { palette }), button, painter, arrow);
  drawRule(painter, face, button);
  drawRule(
    painter,
    arrow,
    placePart(
      face,
      arrow,
      button,
      { origin: 'content', size: new QSize(13, 13) },
      option.direction,
    ),
  );
}

const DROP_DOWN_FAMILY: Family = {
  common: /* @__PURE__ */ look(
    (call, option, button, painter) => {
      painter.fillRect(option.rect, option.palette.base());
      if (option.frame) drawBevel(painter, option.rect, option.palette, SUNKEN_PANEL);
      drawClassicButton(call, option, button, painter);
    },
    ({ rect, frame }) => (frame ? split(rect, 2, 16, 3) : split(rect, 0, 16, 0)),
  ),
  fusion: /* @__PURE__ */ look(
    (call, option, button, painter) => {
      painter.fillRect(inset(option.rect, 1), option.palette.base());
      const face =
        option.direction === Qt.RightToLeft
          ? button.adjusted(0, 0, 2, 0)
          : button.adjusted(-2, 0, 0, 0);
      call.primitive(QStyle.PE_PanelButtonCommand, withChanges(option, { rect: face }), painter);
      call.primitive(QStyle.PE_IndicatorArrowDown, withChanges(option, { rect: face }), painter);
      if (option.frame) drawFusionField(painter, option.rect, option);
    },
    ({ rect }) => split(rect, 0, 19, 2),
  ),
  sheet: /* @__PURE__ */ look(drawStyled, (option, call) => {
    const rule = call.rule();
    if (!rule.hasBox && !isRestyled(call)) return split(option.rect, 0, 19, 2);
    const place = { position: Qt.AlignRight | Qt.AlignTop, size: new QSize(16, -1) };
    const button = placePart(rule, call.partRule('drop-down', option, BUTTON), option.rect, place);
    return [button, rule.contentsRect(option.rect).adjusted(0, 0, -button.width(), 0)];
  }),
};
