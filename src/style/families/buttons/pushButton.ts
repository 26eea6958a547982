import { alignedRect } from '../../../core/alignedRect';
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { inset, visualRect } from '../../alignment';
import { forEach, type Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges } from '../../QStyleOption';
import { drawPanel } from '../../shapes';
import { drawBackgroundImage, drawRule } from '../../sheet/drawRule';
import { drawOutlined } from '../../forcedColors';
import { placePart } from '../../sheet/placePart';
import { ruleIcon } from '../../sheet/ruleIcon';
import type { SheetCall } from '../../SheetCall';
import { hasFeature, isDown, isEnabled } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { drawFusionButton } from '../shared/basic';
import { drawFocusFrame, drawIcon, buttonPalette, underRule } from '../shared/buttonParts';
import type { QStyleOptionButton } from './QStyleOptionButton';

export const FEATURES = {
  Flat: 1,
  HasMenu: 2,
  DefaultButton: 4,
  AutoDefaultButton: 8,
  CommandLinkButton: 16,
};

type Option = Const<QStyleOptionButton>;

const ICON_GAP = 4;

/** The room that is kept free for the frame of a default button. */
const defaultMargin = (call: StyleCall, option: Option): number =>
  hasFeature(option, FEATURES.AutoDefaultButton)
    ? call.metric(QStyle.PM_ButtonDefaultIndicator)
    : 0;
const frameWidth = (call: StyleCall, option: Option): number =>
  call.metric(QStyle.PM_DefaultFrameWidth) + defaultMargin(call, option);

function drawBevelAndLabel(call: StyleCall, option: Option, painter: QPainter): void {
  call.control(QStyle.CE_PushButtonBevel, option, painter);
  call.control(
    QStyle.CE_PushButtonLabel,
    withChanges(option, { rect: call.rectOf(QStyle.SE_PushButtonContents, option) }),
    painter,
  );
}

function drawLabel(
  call: StyleCall,
  option: Option,
  painter: QPainter,
  alignment: Qt.Alignment,
): void {
  const { icon, text, state, direction } = option;
  const area = new QRect(option.rect);
  if (hasFeature(option, FEATURES.HasMenu))
    area.setWidth(area.width() - call.metric(QStyle.PM_MenuButtonIndicator));
  let textRect = visualRect(direction, option.rect, area);
  if (isDown(option))
    textRect.translate(
      call.metric(QStyle.PM_ButtonShiftHorizontal),
      call.metric(QStyle.PM_ButtonShiftVertical),
    );
  let flags = alignment;
  if (!icon.isNull()) {
    const mode = !isEnabled(option)
      ? QIcon.Disabled
      : state & QStyle.State_HasFocus
        ? QIcon.Active
        : QIcon.Normal;
    const iconState = state & QStyle.State_On ? QIcon.On : QIcon.Off;
    const size = icon.actualSize(option.iconSize, mode, iconState);
    const textWidth = text
      ? ICON_GAP + option.fontMetrics.size(Qt.TextShowMnemonic, text).width()
      : 0;
    const both = alignedRect(
      direction,
      alignment,
      new QSize(size.width() + textWidth, textRect.height()),
      textRect,
    );
    drawIcon(
      painter,
      option,
      icon,
      alignedRect(direction, Qt.AlignLeft | Qt.AlignVCenter, size, both),
      mode,
    );
    textRect = visualRect(direction, both, both.adjusted(size.width() + ICON_GAP, 0, 0, 0));
    flags = (alignment & Qt.AlignVertical_Mask) | Qt.AlignLeft;
  }
  call.label(painter, option, textRect, flags, text, QPalette.ButtonText);
}

function drawMenuArrow(call: StyleCall, option: Option, painter: QPainter): void {
  const { rect } = option;
  const side = call.metric(QStyle.PM_MenuButtonIndicator) - 6;
  const arrow = new QRect(
    rect.right() - side - 4,
    rect.y() + ((rect.height() - side) >> 1) + 1,
    side,
    side,
  );
  call.primitive(
    QStyle.PE_IndicatorArrowDown,
    withChanges(option, { rect: visualRect(option.direction, rect, arrow) }),
    painter,
  );
}

/** Gives a button with a text the style's least width. */
function atLeast(width: number, option: Option, size: QSize): QSize {
  return option.text ? size.expandedTo(new QSize(width, 0)) : size;
}

const hasStyledArrow = (call: SheetCall, option: Option): boolean =>
  hasFeature(option, FEATURES.HasMenu) && call.rules.hasRules('menu-indicator');

export const PUSH_BUTTON_FAMILY: Family = {
  common: {
    drawControl: {
      [QStyle.CE_PushButton](call, option: Option, painter) {
        drawBevelAndLabel(call, option, painter);
        drawFocusFrame(call, option, painter, () =>
          call.rectOf(QStyle.SE_PushButtonFocusRect, option),
        );
      },
      [QStyle.CE_PushButtonBevel](call, option: Option, painter) {
        if (hasFeature(option, FEATURES.DefaultButton))
          call.primitive(QStyle.PE_FrameDefaultButton, option, painter);
        const isLinkAtRest =
          hasFeature(option, FEATURES.CommandLinkButton) &&
          !(option.state & QStyle.State_MouseOver);
        if (!(hasFeature(option, FEATURES.Flat) || isLinkAtRest) || isDown(option)) {
          const rect = inset(option.rect, defaultMargin(call, option));
          call.primitive(QStyle.PE_PanelButtonCommand, withChanges(option, { rect }), painter);
        }
        if (hasFeature(option, FEATURES.HasMenu)) drawMenuArrow(call, option, painter);
      },
      [QStyle.CE_PushButtonLabel]: (call, option: Option, painter) =>
        drawLabel(call, option, painter, Qt.AlignCenter),
    },
    subElementRect: {
      [QStyle.SE_PushButtonBevel]: (_, option: Option) => new QRect(option.rect),
      [QStyle.SE_PushButtonContents]: (call, option: Option) =>
        inset(option.rect, frameWidth(call, option)),
      [QStyle.SE_PushButtonFocusRect]: (call, option: Option) =>
        inset(option.rect, frameWidth(call, option) + 1),
    },
    sizeFromContents: {
      [QStyle.CT_PushButton](call, option: Option, size) {
        const around = call.metric(QStyle.PM_ButtonMargin) + 2 * frameWidth(call, option);
        return size.plus(new QSize(around, around));
      },
    },
  },
  windows: {
    drawPrimitive: {
      [QStyle.PE_FrameDefaultButton](_, { rect, palette }: Option, painter) {
        drawPanel(painter, rect, { outline: palette.color(QPalette.Shadow) });
      },
    },
    sizeFromContents: {
      [QStyle.CT_PushButton](call, option: Option) {
        const margin = 2 * defaultMargin(call, option);
        return atLeast(75 + margin, option, call.inherited<QSize>()).expandedTo(
          new QSize(0, 23 + margin),
        );
      },
    },
  },
  fusion: {
    drawPrimitive: {
      [QStyle.PE_PanelButtonCommand](call, option: Option, painter) {
        // Other options come here too, and only a button's has an accessible name.
        const isDefault = 'accessibleName' in option && hasFeature(option, FEATURES.DefaultButton);
        if (isDefault && isEnabled(option)) drawFusionButton(painter, option, true);
        else call.inherited();
      },
    },
    // The outline shows the focus, so there is no focus frame.
    drawControl: { [QStyle.CE_PushButton]: drawBevelAndLabel },
    subElementRect: {
      [QStyle.SE_PushButtonFocusRect]: (call) => call.inherited<QRect>().adjusted(0, 1, 0, -1),
    },
    sizeFromContents: {
      [QStyle.CT_PushButton]: (call, option: Option) =>
        atLeast(80, option, call.inherited<QSize>()),
    },
  },
  sheet: {
    drawControl: {
      [QStyle.CE_PushButton](call, option: Option) {
        const rule = call.rule();
        const isStyled =
          rule.hasDrawable ||
          rule.hasBox ||
          rule.hasPosition ||
          rule.hasPalette ||
          hasStyledArrow(call, option);
        return isStyled ? call.windows() : call.inherited();
      },
      [QStyle.CE_PushButtonBevel](call, option: Option, painter) {
        const rule = call.rule();
        if (rule.hasNativeBorder) {
          const features = hasStyledArrow(call, option)
            ? option.features & ~FEATURES.HasMenu
            : option.features;
          const palette = buttonPalette(rule, option);
          const native = withChanges(option, {
            rect: rule.borderRect(option.rect),
            palette,
            features,
          });
          // Fusion can tint its bevel with a colour, but not with a gradient.
          if (rule.hasGradientBackground) call.windows(native);
          else call.inherited(native);
          drawBackgroundImage(painter, rule, option.rect);
          if (!hasStyledArrow(call, option)) return;
        } else drawOutlined(painter, rule, option.rect);
        if (!hasFeature(option, FEATURES.HasMenu)) return;
        const indicator = call.rule('menu-indicator');
        const side = call.metric(QStyle.PM_MenuButtonIndicator);
        const place = { position: Qt.AlignRight | Qt.AlignBottom, size: new QSize(side, side) };
        const rect = placePart(rule, indicator, option.rect, place, option.direction);
        if (indicator.hasDrawable) drawRule(painter, indicator, rect);
        else
          call.base.drawPrimitive(
            QStyle.PE_IndicatorArrowDown,
            withChanges(option, { rect }),
            painter,
            call.widget,
          );
      },
      [QStyle.CE_PushButtonLabel](call, option: Option, painter) {
        const rule = call.rule();
        let alignment = rule.values['text-align'] ?? Qt.AlignCenter;
        if (!(alignment & Qt.AlignVertical_Mask)) alignment |= Qt.AlignVCenter;
        if (!(alignment & Qt.AlignHorizontal_Mask)) alignment |= Qt.AlignHCenter;
        const icon = ruleIcon(rule, 'icon') ?? option.icon;
        underRule(rule, withChanges(option, { icon }), painter, (styled) =>
          drawLabel(call, styled, painter, alignment),
        );
      },
    },
    subElementRect: forEach(
      [QStyle.SE_PushButtonContents, QStyle.SE_PushButtonFocusRect],
      (call: SheetCall, option: Option) => {
        const rule = call.rule();
        if (!rule.hasBox && rule.hasNativeBorder) return call.inherited<QRect>();
        return visualRect(option.direction, option.rect, rule.contentsRect(option.rect));
      },
    ),
    sizeFromContents: {
      [QStyle.CT_PushButton](call, option: Option, contents) {
        const rule = call.rule();
        const size = rule.clampSize(contents);
        return rule.isBoxed ? rule.boxSize(size) : call.inherited<QSize>(option, size);
      },
    },
    pixelMetric: forEach(
      [
        QStyle.PM_ButtonShiftHorizontal,
        QStyle.PM_ButtonShiftVertical,
        QStyle.PM_ButtonMargin,
        QStyle.PM_ButtonDefaultIndicator,
      ],
      (call: SheetCall) => (call.rule().hasBox ? 0 : call.inherited<number>()),
    ),
  },
};
