import { QPalette } from '../../core/QPalette';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import { cssClass } from '../../qss/cssRule';
import { inset } from '../alignment';
import { drawClassicTick } from '../families/shared/checkIndicator';
import type { QStyleOptionButton } from '../families/buttons/QStyleOptionButton';
import { ButtonFeature as FEATURES } from '../looks/buttons/features';
import { forEach, type Elements } from '../familyTables';
import { mix, withAlpha } from '../fusionColors';
import { QStyle } from '../QStyle';
import { withChanges } from '../QStyleOption';
import { drawPanel } from '../shapes';
import { isEnabled, isHovered } from '../states';
import type { StyleCall } from '../StyleCall';
import { centred, drawButton, grownBy, shade, windowShade, type Option } from './parts';

type ButtonOption = Const<QStyleOptionButton>;

function drawWell(painter: QPainter, option: Option, radius: number): void {
  drawPanel(painter, option.rect, {
    fill:
      option.state & QStyle.State_Sunken ? shade(option, 90) : option.palette.color(QPalette.Base),
    outline: option.palette.color(QPalette.Mid),
    radius,
  });
}

function drawCheckBox(_: StyleCall, option: Option, painter: QPainter): void {
  const { rect, state, palette } = option;
  drawWell(painter, option, 0);
  if (state & QStyle.State_NoChange) painter.fillRect(centred(rect, 7, 3), palette.text());
  else drawClassicTick(painter, withChanges(option, { rect: rect.translated(0, -1) }));
}

/** Push buttons, tool buttons, check boxes and radio buttons. */
export const buttonElements = (): Elements => ({
  drawPrimitive: {
    [QStyle.PE_FrameDefaultButton]() {},
    [QStyle.PE_PanelButtonCommand](_, option: ButtonOption, painter) {
      // Other options come here too, and only a button's has an accessible name.
      const isDefault =
        'accessibleName' in option && option.features & FEATURES.DefaultButton && isEnabled(option);
      drawButton(
        painter,
        option,
        isDefault ? option.palette.color(QPalette.WindowText) : undefined,
      );
    },
    ...forEach(
      [QStyle.PE_PanelButtonTool, QStyle.PE_PanelButtonBevel, QStyle.PE_IndicatorButtonDropDown],
      (call: StyleCall, option: Option, painter: QPainter) =>
        call.primitive(QStyle.PE_PanelButtonCommand, option, painter),
    ),
    [QStyle.PE_IndicatorCheckBox]: drawCheckBox,
    [QStyle.PE_IndicatorItemViewItemCheck]: (call, option: Option, painter) =>
      call.primitive(QStyle.PE_IndicatorCheckBox, option, painter),
    [QStyle.PE_IndicatorRadioButton](_, option: Option, painter) {
      const { rect, palette } = option;
      drawWell(painter, option, rect.width());
      if (!(option.state & QStyle.State_On)) return;
      const ink = palette.color(QPalette.Text);
      const fill = [mix(ink, palette.color(QPalette.Base), 55), ink];
      drawPanel(painter, inset(rect, 3), {
        fill,
        outline: withAlpha(ink, 170),
        radius: rect.width(),
      });
    },
    [QStyle.PE_FrameFocusRect](_, { rect, palette }: Option, painter) {
      const color = withAlpha(palette.color(QPalette.WindowText), 140);
      painter.drawBox(rect, cssClass(`border:1px dotted ${color.toCss()}`));
    },
  },
  drawControl: forEach(
    [QStyle.CE_CheckBox, QStyle.CE_RadioButton],
    (call: StyleCall, option: Option, painter: QPainter) => {
      if (isHovered(option)) painter.fillRect(option.rect, windowShade(option, 104));
      call.inherited();
    },
  ),
  sizeFromContents: {
    // The buttons of tool bars are roomier.
    [QStyle.CT_ToolButton]: (call, { state }: Option) =>
      state & QStyle.State_AutoRaise ? grownBy(4, 6)(call) : call.inherited<QSize>(),
    [QStyle.CT_PushButton](call, option: ButtonOption) {
      const size = call.inherited<QSize>().plus(new QSize(0, 1));
      return option.text ? size.expandedTo(new QSize(80, 0)) : size;
    },
    ...forEach([QStyle.CT_CheckBox, QStyle.CT_RadioButton], grownBy(0, 1)),
  },
});
