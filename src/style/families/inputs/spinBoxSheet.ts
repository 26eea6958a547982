import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { Pseudo } from '../../../qss/pseudoStates';
import type { RenderRule } from '../../../qss/RenderRule';
import { visualRect } from '../../alignment';
import { forEach, type Elements } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { drawBackgroundImage, drawRule } from '../../sheet/drawRule';
import { arrowLook } from '../../forcedColors';
import { drawStatePart } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import type { SheetCall } from '../../SheetCall';
import { shadedPalette } from '../../sheet/shadedPalette';
import { drawStyledField } from './lineEdit';
import { buttonsOf, canStep, hasButtons, type SpinOption } from './spinBoxParts';

const BUTTON_WIDTH = 16;

const sideOf = (button: QStyle.SubControl): 'up' | 'down' =>
  button === QStyle.SC_SpinBoxUp ? 'up' : 'down';

/** A button that cannot step any further is `:off`. */
function ruleOf(
  call: SheetCall,
  option: SpinOption,
  button: QStyle.SubControl,
  part: 'button' | 'arrow',
): RenderRule {
  const states = canStep(option, button) ? Pseudo.on : Pseudo.off;
  return call.partRule(`${sideOf(button)}-${part}`, option, button, states);
}

const isPlaced = (rule: RenderRule): boolean => rule.hasPosition || rule.hasGeometry;

const hasPlacedButton = (call: SheetCall, option: SpinOption): boolean =>
  buttonsOf(option).some((button) => isPlaced(ruleOf(call, option, button, 'button')));

function buttonRect(call: SheetCall, option: SpinOption, button: QStyle.SubControl): QRect {
  const [owner, rule] = [call.rule(), ruleOf(call, option, button, 'button')];
  if (!hasButtons(option)) return new QRect();
  if (!isPlaced(rule)) return call.inherited<QRect>(option, button);
  const origin = owner.originRect(option.rect, rule.values['subcontrol-origin'] ?? 'padding');
  const position = Qt.AlignRight | (button === QStyle.SC_SpinBoxUp ? Qt.AlignTop : Qt.AlignBottom);
  const size = new QSize(BUTTON_WIDTH, origin.height() >> 1);
  return placePart(owner, rule, option.rect, { position, size }, option.direction);
}

/** The contents, less the widest button on each side, wherever those buttons really are. */
function editRect(call: SheetCall, option: SpinOption): QRect {
  const widestAt = (side: Qt.Alignment): number =>
    Math.max(
      0,
      ...buttonsOf(option)
        .filter(
          (button) =>
            (ruleOf(call, option, button, 'button').values['subcontrol-position'] ??
              Qt.AlignRight) & side,
        )
        .map((button) => buttonRect(call, option, button).width()),
    );
  const rect = call
    .rule()
    .contentsRect(option.rect)
    .adjusted(widestAt(Qt.AlignLeft), 0, -widestAt(Qt.AlignRight), 0);
  return visualRect(option.direction, option.rect, rect);
}

function drawSpinBox(call: SheetCall, option: SpinOption, painter: QPainter): void {
  const rule = call.rule();
  const palette = shadedPalette(rule, option.palette);
  const inner = withChanges(option, { rect: rule.borderRect(option.rect), palette });
  const isNative = rule.hasNativeBorder && !hasPlacedButton(call, option);
  if (!isNative) drawStyledField(painter, rule, option);
  else if (rule.hasGradientBackground || rule.backgroundImage) call.windows(inner);
  else call.inherited(inner);
  if (isNative) drawBackgroundImage(painter, rule, option.rect);

  for (const button of buttonsOf(option)) {
    const side = sideOf(button);
    if (isNative && !call.rules.hasRules(`${side}-button`) && !call.rules.hasRules(`${side}-arrow`))
      continue;
    const face = ruleOf(call, option, button, 'button');
    if (!face.hasDrawable) {
      // Qt places a native button as if the margin were all on the right and the bottom.
      const rect = isPlaced(face)
        ? option.rect
        : new QRect(option.rect.topLeft(), inner.rect.size());
      call.windows(withChanges(inner, { rect, subControls: button }));
      continue;
    }
    const rect = call.partRect(QStyle.CC_SpinBox, option, button);
    const arrow = ruleOf(call, option, button, 'arrow');

    drawRule(painter, face, rect);
    const tip = placePart(face, arrow, rect, { origin: 'content' }, option.direction);
    drawStatePart(painter, arrow, tip, arrowLook(side));
  }
}

const arrowHandler =
  (button: QStyle.SubControl) =>
  (call: SheetCall, option: Const<QStyleOption>, painter: QPainter): void => {
    const rule =
      'stepEnabled' in option
        ? ruleOf(call, option as SpinOption, button, 'arrow')
        : call.rule(`${sideOf(button)}-arrow`);
    if (rule.hasDrawable) drawStatePart(painter, rule, option.rect, arrowLook(sideOf(button)));
    // Only a button in the Windows look asks the sheet for its arrow.
    else call.windows();
  };

export const SHEET_SPIN_BOX: Elements<SheetCall> = {
  drawComplexControl: { [QStyle.CC_SpinBox]: drawSpinBox },
  drawPrimitive: {
    .../* @__PURE__ */ forEach(
      [QStyle.PE_IndicatorSpinUp, QStyle.PE_IndicatorSpinPlus],
      /* @__PURE__ */ arrowHandler(QStyle.SC_SpinBoxUp),
    ),
    .../* @__PURE__ */ forEach(
      [QStyle.PE_IndicatorSpinDown, QStyle.PE_IndicatorSpinMinus],
      /* @__PURE__ */ arrowHandler(QStyle.SC_SpinBoxDown),
    ),
  },
  subControlRect: {
    [QStyle.CC_SpinBox](call, option: SpinOption, part) {
      const rule = call.rule();
      if (!rule.hasBox && rule.hasNativeBorder && !hasPlacedButton(call, option))
        return call.inherited<QRect>();
      if (part === QStyle.SC_SpinBoxFrame) return rule.borderRect(option.rect);
      return part === QStyle.SC_SpinBoxEditField
        ? editRect(call, option)
        : buttonRect(call, option, part);
    },
  },
  // The common test, with the rectangles of the sheet.
  hitTestComplexControl: { [QStyle.CC_SpinBox]: (call) => call.windows<QStyle.SubControl>() },
  sizeFromContents: {
    [QStyle.CT_SpinBox](call, option: SpinOption, contents) {
      const rule = call.rule();
      const given = ruleOf(call, option, QStyle.SC_SpinBoxUp, 'button').size().width();
      const buttonWidth = !hasButtons(option) ? 0 : given < 0 ? BUTTON_WIDTH : given;
      return rule.boxSize(rule.clampSize(contents).plus(new QSize(buttonWidth, 0)));
    },
  },
};
