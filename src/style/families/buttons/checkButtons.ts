// Check boxes and radio buttons, which differ only in their indicator.
import { alignedRect } from '../../../core/alignedRect';
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { cssClass } from '../../../qss/cssRule';
import { inset, visualRect } from '../../alignment';
import { type Elements, type Family } from '../../familyTables';
import { focusOutlineColor, mix, withAlpha } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { drawPanel } from '../../shapes';
import { drawRule } from '../../sheet/drawRule';
import { indicatorLook } from '../../forcedColors';
import { drawStatePart } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import type { SheetCall } from '../../SheetCall';
import { isEnabled, showsFocus } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { drawFocusFrame, drawIcon, underRule } from '../shared/buttonParts';
import type { QStyleOptionButton } from './QStyleOptionButton';

type Option = Const<QStyleOptionButton>;

const CHECK_BOX = {
  control: QStyle.CE_CheckBox,
  label: QStyle.CE_CheckBoxLabel,
  primitive: QStyle.PE_IndicatorCheckBox,
  size: QStyle.CT_CheckBox,
  indicator: QStyle.SE_CheckBoxIndicator,
  contents: QStyle.SE_CheckBoxContents,
  focus: QStyle.SE_CheckBoxFocusRect,
  click: QStyle.SE_CheckBoxClickRect,
  width: QStyle.PM_IndicatorWidth,
  height: QStyle.PM_IndicatorHeight,
  spacing: QStyle.PM_CheckBoxLabelSpacing,
  // Qt starts a check box's label one pixel earlier than a radio button's.
  labelShift: -1,
};
const RADIO_BUTTON: Kind = {
  control: QStyle.CE_RadioButton,
  label: QStyle.CE_RadioButtonLabel,
  primitive: QStyle.PE_IndicatorRadioButton,
  size: QStyle.CT_RadioButton,
  indicator: QStyle.SE_RadioButtonIndicator,
  contents: QStyle.SE_RadioButtonContents,
  focus: QStyle.SE_RadioButtonFocusRect,
  click: QStyle.SE_RadioButtonClickRect,
  width: QStyle.PM_ExclusiveIndicatorWidth,
  height: QStyle.PM_ExclusiveIndicatorHeight,
  spacing: QStyle.PM_RadioButtonLabelSpacing,
  labelShift: 0,
};
type Kind = typeof CHECK_BOX;

const ICON_GAP = 4;
const LEADING = Qt.AlignLeft | Qt.AlignVCenter;
const indicatorSize = (call: StyleCall, kind: Kind): QSize =>
  new QSize(call.metric(kind.width), call.metric(kind.height));
const hasLabel = (option: Option): boolean => !!option.text || !option.icon.isNull();

/** The size of the icon and the text together. */
export function checkLabelSize({ icon, iconSize, text, fontMetrics }: Option): QSize {
  const size = text ? fontMetrics.size(Qt.TextShowMnemonic, text) : new QSize(0, 0);
  return icon.isNull()
    ? size
    : new QSize(
        size.width() + iconSize.width() + ICON_GAP,
        Math.max(size.height(), iconSize.height()),
      );
}

/** What is left of `area` after the indicator. */
function labelRect(
  call: StyleCall,
  kind: Kind,
  option: Option,
  area: Const<QRect>,
  shift: number,
): QRect {
  const indicator = visualRect(option.direction, option.rect, call.rectOf(kind.indicator, option));
  const taken = indicator.width() + call.metric(kind.spacing);
  return visualRect(
    option.direction,
    option.rect,
    new QRect(indicator.x() + taken + shift, area.y(), area.width() - taken, area.height()),
  );
}

function drawLabel(call: StyleCall, option: Option, painter: QPainter): void {
  const { rect, direction, icon } = option;
  let taken = 0;
  if (!icon.isNull()) {
    const mode = isEnabled(option) ? QIcon.Normal : QIcon.Disabled;
    drawIcon(painter, option, icon, alignedRect(direction, LEADING, option.iconSize, rect), mode);
    taken = option.iconSize.width() + ICON_GAP;
  }
  call.label(
    painter,
    option,
    visualRect(direction, rect, rect.adjusted(taken, 0, 0, 0)),
    LEADING,
    option.text,
    QPalette.WindowText,
  );
}

function commonElements(kind: Kind): Elements {
  return {
    drawControl: {
      [kind.control](call, option: Option, painter) {
        call.primitive(
          kind.primitive,
          withChanges(option, { rect: call.rectOf(kind.indicator, option) }),
          painter,
        );
        call.control(
          kind.label,
          withChanges(option, { rect: call.rectOf(kind.contents, option) }),
          painter,
        );
        drawFocusFrame(call, option, painter, () => call.rectOf(kind.focus, option));
      },
      [kind.label]: drawLabel,
    },
    subElementRect: {
      [kind.indicator](call, { rect, direction }: Option) {
        const size = indicatorSize(call, kind);
        return visualRect(
          direction,
          rect,
          new QRect(
            rect.x(),
            rect.y() + Math.trunc((rect.height() - size.height()) / 2),
            size.width(),
            size.height(),
          ),
        );
      },
      [kind.contents]: (call, option: Option) =>
        labelRect(call, kind, option, option.rect, kind.labelShift),
      [kind.focus](call, option: Option) {
        if (!hasLabel(option)) return inset(call.rectOf(kind.indicator, option), 1);
        const label = alignedRect(
          option.direction,
          LEADING,
          checkLabelSize(option),
          call.rectOf(kind.contents, option),
        );
        return label.adjusted(-3, -2, 3, 2).intersected(option.rect);
      },
      [kind.click]: (call, option: Option) =>
        call.rectOf(kind.focus, option).united(call.rectOf(kind.indicator, option)),
    },
    sizeFromContents: {
      [kind.size](call, option: Option, size) {
        const indicator = indicatorSize(call, kind);
        const gap = hasLabel(option) ? 4 + call.metric(kind.spacing) : 0;
        return new QSize(
          size.width() + indicator.width() + gap,
          Math.max(size.height() + 4, indicator.height()),
        );
      },
    },
  };
}

function sheetElements(kind: Kind): Elements<SheetCall> {
  const isPlaced = (call: SheetCall): boolean =>
    call.rule().hasBox || call.rule().hasBorder || call.rules.hasRules('indicator');
  const styledSide =
    (side: 'width' | 'height') =>
    (call: SheetCall): number => {
      const length = call.rule('indicator').size()[side]();
      return length >= 0 ? length : call.inherited();
    };
  return {
    drawControl: {
      [kind.control](call, option: Option, painter) {
        const rule = call.rule();
        if (!isPlaced(call) && !rule.hasDrawable && !rule.hasPalette && !rule.hasOutline)
          return call.inherited();
        drawRule(painter, rule, option.rect);
        call.windows();
      },
      [kind.label]: (call, option: Option, painter) =>
        underRule(call.rule(), option, painter, (styled) => drawLabel(call, styled, painter)),
    },
    subElementRect: {
      [kind.indicator](call, option: Option) {
        if (!isPlaced(call)) return call.inherited();
        const size = new QSize(
          call.base.pixelMetric(kind.width, option, call.widget),
          call.base.pixelMetric(kind.height, option, call.widget),
        );
        return placePart(
          call.rule(),
          call.rule('indicator'),
          option.rect,
          { origin: 'content', position: LEADING, size },
          option.direction,
        );
      },
      [kind.contents]: (call, option: Option) =>
        isPlaced(call)
          ? labelRect(call, kind, option, call.rule().contentsRect(option.rect), 0)
          : call.inherited(),
      [kind.focus]: (call, option: Option) =>
        !isPlaced(call)
          ? call.inherited()
          : kind === RADIO_BUTTON
            ? new QRect(option.rect)
            : call.windows(),
      [kind.click]: (call) => call.windows(),
    },
    sizeFromContents: {
      [kind.size](call, option: Option, contents) {
        const size = call.rule().clampSize(contents);
        if (!isPlaced(call)) return call.inherited(option, size);
        const indicator = indicatorSize(call, kind);
        return call
          .rule()
          .boxSize(
            new QSize(
              size.width() + indicator.width() + call.metric(kind.spacing),
              Math.max(size.height(), indicator.height()),
            ),
          );
      },
    },
    pixelMetric: {
      [kind.width]: styledSide('width'),
      [kind.height]: styledSide('height'),
      [kind.spacing]: (call) => call.rule().length('spacing') ?? call.inherited(),
    },
  };
}

const familyOf = (kind: Kind): Family => ({
  common: commonElements(kind),
  fusion: {
    sizeFromContents: { [kind.size]: (call) => call.inherited<QSize>().plus(new QSize(0, 1)) },
  },
  sheet: sheetElements(kind),
});

const sheetIndicator =
  (isRound: boolean) =>
  (call: SheetCall, { rect, state }: Const<QStyleOption>, painter: QPainter): void => {
    const rule = call.rule('indicator');
    if (rule.hasDrawable) drawStatePart(painter, rule, rect, indicatorLook(state, isRound));
    else call.inherited();
  };

const ROUND = 999;

const INDICATORS: Family = {
  common: {
    drawPrimitive: {
      [QStyle.PE_IndicatorRadioButton](_, option: Const<QStyleOption>, painter) {
        const { rect, palette, state } = option;
        const color = (role: QPalette.ColorRole): string => palette.color(role).toCss();
        const ring = (near: QPalette.ColorRole, far: QPalette.ColorRole): string =>
          `border-radius:50%;border:1px solid;border-color:${color(near)} ${color(far)} ${color(far)} ${color(near)}`;
        const fill = color(
          state & QStyle.State_Sunken || !isEnabled(option) ? QPalette.Button : QPalette.Base,
        );
        painter.drawBox(rect, cssClass(ring(QPalette.Dark, QPalette.Light)));
        painter.drawBox(
          inset(rect, 1),
          cssClass(`${ring(QPalette.Shadow, QPalette.Midlight)};background:${fill}`),
        );
        const ink = palette.color(QPalette.Text);
        if (state & QStyle.State_On)
          drawPanel(painter, inset(rect, rect.width() * 0.29), {
            fill: ink,
            outline: ink,
            isHighlight: true,
            radius: ROUND,
          });
      },
    },
  },
  fusion: {
    drawPrimitive: {
      [QStyle.PE_IndicatorRadioButton](_, option: Const<QStyleOption>, painter) {
        const { palette, state } = option;
        const side = Math.min(option.rect.width(), option.rect.height());
        const rect = alignedRect(
          Qt.LeftToRight,
          Qt.AlignCenter,
          new QSize(side, side),
          option.rect,
        );
        const base = palette.color(QPalette.Base);
        drawPanel(painter, rect, {
          fill:
            state & QStyle.State_Sunken ? mix(base, palette.color(QPalette.WindowText), 85) : base,
          outline: showsFocus(option)
            ? focusOutlineColor(palette)
            : palette.color(QPalette.Window).darker(150),
          radius: ROUND,
        });
        if (!(state & QStyle.State_On)) return;
        const ink = palette.color(QPalette.Text).darker(120);
        drawPanel(painter, inset(rect, Math.round(side * 0.28)), {
          fill: withAlpha(ink, 180),
          outline: withAlpha(ink, 220),
          isHighlight: true,
          radius: ROUND,
        });
      },
    },
  },
  sheet: {
    drawPrimitive: {
      [QStyle.PE_IndicatorCheckBox]: /* @__PURE__ */ sheetIndicator(false),
      [QStyle.PE_IndicatorRadioButton]: /* @__PURE__ */ sheetIndicator(true),
    },
  },
};

export const CHECK_BUTTON_FAMILIES: readonly Family[] = [
  /* @__PURE__ */ familyOf(CHECK_BOX),
  /* @__PURE__ */ familyOf(RADIO_BUTTON),
  INDICATORS,
];
