import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { Pseudo } from '../../../qss/pseudoStates';
import { inset, visualRect } from '../../alignment';
import { addFamily, type Family } from '../../familyTables';
import { outlineColor, withAlpha } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import {
  QStyleOptionComplex,
  QStyleOptionFocusRect,
  withChanges,
  type QStyleOption,
} from '../../QStyleOption';
import { drawBevel, drawPanel } from '../../shapes';
import { isDown, isEnabled } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { drawFusionArrow } from '../shared/basic';
import { ARROW_WIDTH, drawComboLabel, rectOfPart, type ComboOption } from './comboBoxParts';
import { SHEET_COMBO_BOX } from './comboBoxSheet';
import { drawFusionField } from './lineEdit';

/** The option of `CC_ComboBox` and `CE_ComboBoxLabel`. */
export class QStyleOptionComboBox extends QStyleOptionComplex {
  editable = false;
  frame = true;
  currentText = '';
  currentIcon = new QIcon();
  iconSize = new QSize(16, 16);
  textAlignment: Qt.Alignment = Qt.AlignLeft | Qt.AlignVCenter;

  constructor(other?: Const<QStyleOption>) {
    super();
    addFamily(COMBO_BOX_FAMILY);
    this.copyFrom(other);
  }

  /** @internal */
  override pseudoStates(): bigint {
    return (this.editable ? Pseudo.editable : Pseudo.readOnly) | (this.frame ? 0n : Pseudo.noFrame);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QComboBox', 'QWidget'];
  }
}

const FUSION_ARROW_WIDTH = 19;
/** What the built-in styles add to the width of the contents, besides the frame. */
const ROOM_FOR_ARROW = 28;

/** A handler that mirrors the arrow and the edit field. The frame and the popup are the whole rectangle. */
const placing =
  (place: (option: ComboOption) => { arrow: QRect; field: QRect }) =>
  (_: StyleCall, option: ComboOption, part: QStyle.SubControl): QRect => {
    if (part !== QStyle.SC_ComboBoxArrow && part !== QStyle.SC_ComboBoxEditField)
      return new QRect(option.rect);
    const { arrow, field } = place(option);
    return visualRect(
      option.direction,
      option.rect,
      part === QStyle.SC_ComboBoxArrow ? arrow : field,
    );
  };

const isHighlighted = ({ state, editable }: ComboOption): boolean =>
  !editable && (state & (QStyle.State_HasFocus | QStyle.State_On)) === QStyle.State_HasFocus;

function drawClassicComboBox(call: StyleCall, option: ComboOption, painter: QPainter): void {
  const { rect, palette, subControls, state } = option;
  const { Button, Shadow, Light, Dark } = QPalette;
  if (subControls & QStyle.SC_ComboBoxFrame) {
    painter.fillRect(rect, palette.brush(option.editable ? QPalette.Base : QPalette.Button));
    if (option.frame) drawBevel(painter, rect, palette, [Dark, Light, Shadow, Button]);
  }
  if (subControls & QStyle.SC_ComboBoxArrow) {
    const button = rectOfPart(call, option, QStyle.SC_ComboBoxArrow);
    const sunken =
      option.activeSubControls === QStyle.SC_ComboBoxArrow ? state & QStyle.State_Sunken : 0;
    painter.fillRect(button, palette.button());
    if (sunken) drawPanel(painter, button, { outline: palette.color(QPalette.Dark) });
    else {
      drawBevel(painter, button, palette, [Button, Shadow, Light, Dark]);
    }
    const arrow = withChanges(option, {
      rect: inset(button, 3),
      state: (state & (QStyle.State_Enabled | QStyle.State_HasFocus)) | sunken,
    });
    call.primitive(QStyle.PE_IndicatorArrowDown, arrow, painter);
  }
  if (!(subControls & QStyle.SC_ComboBoxEditField) || !isHighlighted(option)) return;
  const focus = new QStyleOptionFocusRect(option);
  focus.rect = rectOfPart(call, option, QStyle.SC_ComboBoxEditField);
  focus.backgroundColor = palette.color(QPalette.Highlight);
  painter.fillRect(focus.rect, palette.highlight());
  call.primitive(QStyle.PE_FrameFocusRect, focus, painter);
}

function drawFusionComboBox(call: StyleCall, option: ComboOption, painter: QPainter): void {
  const { rect, palette, frame, direction } = option;
  const arrow = rectOfPart(call, option, QStyle.SC_ComboBoxArrow);
  const panel = withChanges(option, {
    state: option.state | (option.editable ? QStyle.State_KeyboardFocusChange : 0),
  });
  painter.save();
  if (option.editable) {
    painter.fillRect(inset(rect, +frame), palette.base());
    if (frame) drawFusionField(painter, rect, option);
    const button = visualRect(direction, rect, arrow);
    button.setRight(rect.right());
    painter.setClipRect(visualRect(direction, rect, button));
  }
  call.primitive(QStyle.PE_PanelButtonCommand, panel, painter);
  painter.restore();
  if (option.editable) {
    const x = direction === Qt.RightToLeft ? arrow.right() : arrow.left();
    const line = outlineColor(palette).lighter(isEnabled(option) ? 110 : 115);
    painter.fillRect(x, rect.y() + 1, 1, rect.height() - 2, line);
  }
  drawFusionArrow(painter, arrow, 'down', withAlpha(palette.color(QPalette.WindowText), 160));
}

const COMBO_BOX_FAMILY: Family = {
  common: {
    drawComplexControl: { [QStyle.CC_ComboBox]: drawClassicComboBox },
    drawControl: {
      [QStyle.CE_ComboBoxLabel]: (call, option: ComboOption, painter) =>
        drawComboLabel(
          call,
          option,
          painter,
          isHighlighted(option) ? QPalette.HighlightedText : QPalette.Text,
        ),
    },
    subControlRect: {
      [QStyle.CC_ComboBox]: /* @__PURE__ */ placing(({ rect, frame }) => {
        const arrow = inset(rect, frame ? 2 : 0);
        arrow.setLeft(arrow.right() + 1 - ARROW_WIDTH);
        return { arrow, field: inset(rect, frame ? 3 : 0).adjusted(0, 0, -ARROW_WIDTH, 0) };
      }),
    },
    hitTestComplexControl: {
      [QStyle.CC_ComboBox]: (call, option: ComboOption, point) =>
        [QStyle.SC_ComboBoxArrow, QStyle.SC_ComboBoxEditField, QStyle.SC_ComboBoxFrame].find(
          (part) => rectOfPart(call, option, part).contains(point),
        ) ?? QStyle.SC_None,
    },
    sizeFromContents: {
      [QStyle.CT_ComboBox](call, option: ComboOption, size) {
        const frame = option.frame ? 2 * call.metric(QStyle.PM_ComboBoxFrameWidth) : 0;
        return size.plus(new QSize(frame + ROOM_FOR_ARROW, frame));
      },
    },
  },
  fusion: {
    drawComplexControl: { [QStyle.CC_ComboBox]: drawFusionComboBox },
    drawControl: {
      [QStyle.CE_ComboBoxLabel]: (call, option: ComboOption, painter) =>
        drawComboLabel(call, option, painter, QPalette.ButtonText),
    },
    subControlRect: {
      [QStyle.CC_ComboBox]: /* @__PURE__ */ placing((option) => {
        const { rect, editable } = option;
        const x = rect.right() - 1 - FUSION_ARROW_WIDTH;
        const field = rect.adjusted(editable ? 2 : 4, 2, -2 - FUSION_ARROW_WIDTH, -2);
        if (!editable && isDown(option)) field.translate(1, 1);
        return { arrow: new QRect(x, rect.y(), FUSION_ARROW_WIDTH, rect.height()), field };
      }),
    },
    sizeFromContents: {
      [QStyle.CT_ComboBox]: (call) => call.inherited<QSize>().plus(new QSize(0, 4)),
    },
    styleHint: {
      [QStyle.SH_ComboBox_Popup]: (_, option: Const<QStyleOption> | undefined) =>
        +(option instanceof QStyleOptionComboBox && !option.editable),
    },
  },
  sheet: SHEET_COMBO_BOX,
};
