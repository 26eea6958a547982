// What a combo box's own rule, `::drop-down` and `::down-arrow` do.
import { QPalette } from '../../../core/QPalette';
import type { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { visualRect } from '../../alignment';
import type { Elements } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { drawBackgroundImage, drawRule } from '../../sheet/drawRule';
import { arrowLook } from '../../forcedColors';
import { drawStatePart } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import type { SheetCall } from '../../SheetCall';
import { buttonPalette, underRule } from '../shared/buttonParts';
import { ARROW_WIDTH, drawComboLabel, rectOfPart, type ComboOption } from './comboBoxParts';
import { drawStyledField } from './lineEdit';

const ARROW_SIDE = 13;

function dropDownRect(call: SheetCall, option: ComboOption, direction = option.direction): QRect {
  const place = { position: Qt.AlignRight | Qt.AlignTop, size: new QSize(ARROW_WIDTH, -1) };
  return placePart(call.rule(), call.rule('drop-down'), option.rect, place, direction);
}

/** The contents, less the width of the drop-down on its side, wherever that really is. */
function editRect(call: SheetCall, option: ComboOption): QRect {
  const width = dropDownRect(call, option).width();
  const isLeading = (call.rule('drop-down').values['subcontrol-position'] ?? 0) & Qt.AlignLeft;
  const contents = call.rule().contentsRect(option.rect);
  const rect = isLeading ? contents.adjusted(width, 0, 0, 0) : contents.adjusted(0, 0, -width, 0);
  return visualRect(option.direction, option.rect, rect);
}

function drawComboBox(call: SheetCall, option: ComboOption, painter: QPainter): void {
  const rule = call.rule();
  const palette = buttonPalette(rule, option);
  const hasOwnButton = call.rules.hasRules('drop-down') || call.rules.hasRules('down-arrow');
  if (rule.hasNativeBorder) {
    const subControls = option.subControls & ~(hasOwnButton ? QStyle.SC_ComboBoxArrow : 0);
    const native = withChanges(option, {
      rect: rule.borderRect(option.rect),
      palette,
      subControls,
    });
    if (rule.backgroundImage) call.windows(native);
    else call.inherited(native);
    drawBackgroundImage(painter, rule, option.rect);
    if (!hasOwnButton) return;
  } else drawStyledField(painter, rule, option);

  if (!(option.subControls & QStyle.SC_ComboBoxArrow)) return;
  const face = call.rule('drop-down');
  if (!face.hasDrawable)
    return call.windows(withChanges(option, { palette, subControls: QStyle.SC_ComboBoxArrow }));
  const rect = rectOfPart(call, option, QStyle.SC_ComboBoxArrow);
  const arrow = call.rule('down-arrow');
  const place = { origin: 'content', size: new QSize(ARROW_SIDE, ARROW_SIDE) } as const;
  drawRule(painter, face, rect);
  const tip = placePart(face, arrow, rect, place, option.direction);
  drawStatePart(painter, arrow, tip, arrowLook('down'));
}

export const SHEET_COMBO_BOX: Elements<SheetCall> = {
  drawComplexControl: { [QStyle.CC_ComboBox]: drawComboBox },
  drawControl: {
    [QStyle.CE_ComboBoxLabel](call, option: ComboOption, painter) {
      const rule = call.rule();
      underRule(rule, option, painter, (styled) =>
        rule.hasBox
          ? drawComboLabel(call, styled, painter, QPalette.Text, 0)
          : call.inherited(styled),
      );
    },
  },
  drawPrimitive: {
    [QStyle.PE_IndicatorArrowDown](call, option: Const<QStyleOption>, painter) {
      const rule = 'currentText' in option ? call.rule('down-arrow') : undefined;
      if (rule?.hasDrawable) drawStatePart(painter, rule, option.rect, arrowLook('down'));
      else call.inherited();
    },
  },
  subControlRect: {
    [QStyle.CC_ComboBox](call, option: ComboOption, part) {
      if (!call.rule().isBoxed) return call.inherited<QRect>();
      if (part === QStyle.SC_ComboBoxArrow) return dropDownRect(call, option);
      if (part === QStyle.SC_ComboBoxEditField) return editRect(call, option);
      return call.inherited<QRect>();
    },
  },
  // The common test, with the rectangles of the sheet.
  hitTestComplexControl: { [QStyle.CC_ComboBox]: (call) => call.windows<QStyle.SubControl>() },
  sizeFromContents: {
    [QStyle.CT_ComboBox](call, option: ComboOption, contents) {
      const rule = call.rule();
      const size = rule.clampSize(contents);
      if (!rule.isBoxed) return call.inherited<QSize>(option, size);
      const given = call.rule('drop-down').size().width();
      return rule.boxSize(size).plus(new QSize((given < 0 ? ARROW_WIDTH : given) + 2, 0));
    },
  },
  styleHint: {
    [QStyle.SH_ComboBox_Popup]: (call) =>
      call.rule().hint('combobox-popup') ?? call.inherited<number>(),
  },
};
