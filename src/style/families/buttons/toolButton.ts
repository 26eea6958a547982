import type { Enum } from '../../../core/enumeration';
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import type { RenderRule } from '../../../qss/RenderRule';
import type { SubControlName } from '../../../qss/pseudoStates';
import { inset, visualRect } from '../../alignment';
import { addFamily, type Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { QStyleOptionComplex, withChanges, type QStyleOption } from '../../QStyleOption';
import { drawBackground, drawImage, drawRule } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import { ruleIcon } from '../../sheet/ruleIcon';
import type { SheetCall } from '../../SheetCall';
import { hasFeature, isDown, isEnabled, isHovered } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { drawFocusFrame, drawIcon, underRule } from '../shared/buttonParts';

/** The option of `CC_ToolButton`. */
export class QStyleOptionToolButton extends QStyleOptionComplex {
  static readonly None: QStyleOptionToolButton.ToolButtonFeatures = 0;
  static readonly Arrow: QStyleOptionToolButton.ToolButtonFeatures = 1;
  static readonly MenuButtonPopup: QStyleOptionToolButton.ToolButtonFeatures = 4;
  static readonly PopupDelay: QStyleOptionToolButton.ToolButtonFeatures = 8;
  static readonly HasMenu: QStyleOptionToolButton.ToolButtonFeatures = 16;

  features = QStyleOptionToolButton.None;
  text = '';
  icon = new QIcon();
  iconSize = new QSize(16, 16);
  arrowType: Qt.ArrowType = Qt.DownArrow;
  toolButtonStyle: Qt.ToolButtonStyle = Qt.ToolButtonIconOnly;

  constructor(other?: Const<QStyleOption>) {
    super();
    addFamily(TOOL_BUTTON_FAMILY);
    this.copyFrom(other);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QToolButton', 'QAbstractButton', 'QWidget'];
  }
}

export declare namespace QStyleOptionToolButton {
  type ToolButtonFeatures = Enum<'ToolButtonFeatures'>;
}

type Option = Const<QStyleOptionToolButton>;

// Both indexed by Qt.ArrowType.
const ARROW_PRIMITIVES = [
  -1,
  QStyle.PE_IndicatorArrowUp,
  QStyle.PE_IndicatorArrowDown,
  QStyle.PE_IndicatorArrowLeft,
  QStyle.PE_IndicatorArrowRight,
];
const ARROW_PARTS: SubControlName[] = ['', 'up-arrow', 'down-arrow', 'left-arrow', 'right-arrow'];
const STYLED_ARROW = 13;
const CORNER_ARROW = 6;

const isSplit = (option: Option): boolean =>
  hasFeature(option, QStyleOptionToolButton.MenuButtonPopup);
const partOf = (call: StyleCall, option: Option, part: QStyle.SubControl): QRect =>
  call.partRect(QStyle.CC_ToolButton, option, part);
const showsPanel = ({ state }: Option): boolean =>
  (state & (QStyle.State_Sunken | QStyle.State_On | QStyle.State_Raised)) !== 0;

/** The option for one half of the button: an auto-raised one is flat until hovered, and only the pressed half sinks. */
function half(call: StyleCall, option: Option, part: QStyle.SubControl): Option {
  let { state } = option;
  if (state & QStyle.State_AutoRaise && !isHovered(option)) state &= ~QStyle.State_Raised;
  if (part === QStyle.SC_ToolButton && !(option.activeSubControls & part))
    state &= ~QStyle.State_Sunken;
  return withChanges(option, { state, rect: partOf(call, option, part) });
}

function drawLabel(call: StyleCall, option: Option, painter: QPainter): void {
  const { text, icon, toolButtonStyle, direction } = option;
  const rect = new QRect(option.rect);
  if (isDown(option))
    rect.translate(
      call.metric(QStyle.PM_ButtonShiftHorizontal),
      call.metric(QStyle.PM_ButtonShiftVertical),
    );
  const hasArrow = hasFeature(option, QStyleOptionToolButton.Arrow);
  const label = (area: QRect, flags: number): void => {
    const shown = text
      .split('\n')
      .map((line) =>
        option.fontMetrics.elidedText(line, Qt.ElideMiddle, area.width(), Qt.TextShowMnemonic),
      );
    call.label(
      painter,
      option,
      visualRect(direction, rect, area),
      flags,
      shown.join('\n'),
      QPalette.ButtonText,
    );
  };
  if (toolButtonStyle === Qt.ToolButtonTextOnly || (!hasArrow && icon.isNull()))
    return label(rect, Qt.AlignCenter);

  const size = hasArrow ? option.iconSize : icon.actualSize(option.iconSize.boundedTo(rect.size()));
  const picture = new QRect(rect);
  if (toolButtonStyle === Qt.ToolButtonTextUnderIcon) {
    picture.setHeight(size.height() + 4);
    label(rect.adjusted(0, picture.height() - 1, 0, -1), Qt.AlignCenter);
  } else if (toolButtonStyle === Qt.ToolButtonTextBesideIcon) {
    picture.setWidth(size.width() + 4);
    label(rect.adjusted(picture.width(), 0, 0, 0), Qt.AlignLeft | Qt.AlignVCenter);
  }
  const area = visualRect(direction, rect, picture);
  if (hasArrow)
    return call.primitive(
      ARROW_PRIMITIVES[option.arrowType]!,
      withChanges(option, { rect: area }),
      painter,
    );
  const mode = !isEnabled(option)
    ? QIcon.Disabled
    : isHovered(option) && option.state & QStyle.State_AutoRaise
      ? QIcon.Active
      : QIcon.Normal;
  drawIcon(painter, option, icon, QStyle.alignedRect(direction, Qt.AlignCenter, size, area), mode);
}

function drawMenuPart(call: StyleCall, option: Option, painter: QPainter): void {
  if (isSplit(option)) {
    const menu = half(call, option, QStyle.SC_ToolButtonMenu);
    if (showsPanel(menu)) call.primitive(QStyle.PE_IndicatorButtonDropDown, menu, painter);
    call.primitive(QStyle.PE_IndicatorArrowDown, menu, painter);
  } else if (hasFeature(option, QStyleOptionToolButton.HasMenu)) {
    const { rect, direction } = option;
    const corner = new QRect(
      rect.right() - CORNER_ARROW - 1,
      rect.bottom() - CORNER_ARROW - 1,
      CORNER_ARROW,
      CORNER_ARROW,
    );
    call.primitive(
      QStyle.PE_IndicatorArrowDown,
      withChanges(option, { rect: visualRect(direction, rect, corner) }),
      painter,
    );
  }
}

function drawContents(call: StyleCall, option: Option, painter: QPainter, labelRect: QRect): void {
  const focusRect = (): QRect => inset(partOf(call, option, QStyle.SC_ToolButton), 3);
  drawFocusFrame(call, option, painter, focusRect);
  call.control(
    QStyle.CE_ToolButtonLabel,
    withChanges(half(call, option, QStyle.SC_ToolButton), { rect: labelRect }),
    painter,
  );
}

/** Whether Qt gives the button the bevel of the Windows style. */
const isClassic = (rule: RenderRule, option: Option): boolean =>
  rule.hasGradientBackground ||
  (rule.hasBackground && hasFeature(option, QStyleOptionToolButton.Arrow));

function drawStyledMenuPart(call: SheetCall, option: Option, painter: QPainter): void {
  const { rect, direction } = option;
  const drawArrow = (part: SubControlName, area: QRect): void => {
    const rule = call.rule(part);
    if (rule.hasDrawable) drawRule(painter, rule, area);
    else
      call.base.drawPrimitive(
        QStyle.PE_IndicatorArrowDown,
        withChanges(option, { rect: area }),
        painter,
        call.widget,
      );
  };
  if (isSplit(option)) {
    const menu = half(call, option, QStyle.SC_ToolButtonMenu);
    const rule = call.partRule('menu-button', option, QStyle.SC_ToolButtonMenu);
    if (rule.hasDrawable) drawRule(painter, rule, menu.rect);
    else if (showsPanel(menu) || !call.rule().hasNativeBorder)
      call.base.drawPrimitive(QStyle.PE_IndicatorButtonDropDown, menu, painter, call.widget);
    const isFullyStyled = call.rules.hasRules('menu-button') && call.rules.hasRules('menu-arrow');
    if (!isFullyStyled && !hasFeature(option, QStyleOptionToolButton.HasMenu)) return;
    drawArrow(
      'menu-arrow',
      placePart(undefined, call.rule('menu-arrow'), menu.rect, {}, direction),
    );
  } else if (hasFeature(option, QStyleOptionToolButton.HasMenu)) {
    if (!call.rules.hasRules('menu-indicator')) return drawMenuPart(call, option, painter);
    const defaults = {
      position: Qt.AlignRight | Qt.AlignBottom,
      size: new QSize(STYLED_ARROW, STYLED_ARROW),
    };
    drawArrow(
      'menu-indicator',
      placePart(call.rule(), call.rule('menu-indicator'), rect, defaults, direction),
    );
  }
}

const TOOL_BUTTON_FAMILY: Family = {
  common: {
    drawPrimitive: {
      [QStyle.PE_IndicatorButtonDropDown](call, option: Option, painter) {
        painter.fillRect(option.rect, option.palette.button());
        call.primitive(QStyle.PE_FrameButtonTool, option, painter);
      },
    },
    drawControl: { [QStyle.CE_ToolButtonLabel]: drawLabel },
    drawComplexControl: {
      [QStyle.CC_ToolButton](call, option: Option, painter) {
        const button = half(call, option, QStyle.SC_ToolButton);
        if (showsPanel(button)) call.primitive(QStyle.PE_PanelButtonTool, button, painter);
        drawContents(
          call,
          option,
          painter,
          inset(button.rect, call.metric(QStyle.PM_DefaultFrameWidth)),
        );
        drawMenuPart(call, option, painter);
      },
    },
    subControlRect: {
      [QStyle.CC_ToolButton](call, option: Option, part) {
        const { rect, direction } = option;
        const menuWidth = isSplit(option) ? call.metric(QStyle.PM_MenuButtonIndicator) : 0;
        if (part === QStyle.SC_ToolButton)
          return visualRect(direction, rect, rect.adjusted(0, 0, -menuWidth, 0));
        return visualRect(
          direction,
          rect,
          rect.adjusted(menuWidth && rect.width() - menuWidth, 0, 0, 0),
        );
      },
    },
    hitTestComplexControl: {
      [QStyle.CC_ToolButton](call, option: Option, point) {
        const parts = isSplit(option)
          ? [QStyle.SC_ToolButtonMenu, QStyle.SC_ToolButton]
          : [QStyle.SC_ToolButton];
        return parts.find((part) => partOf(call, option, part).contains(point)) ?? QStyle.SC_None;
      },
    },
    sizeFromContents: { [QStyle.CT_ToolButton]: (_, __, size) => size.plus(new QSize(6, 5)) },
  },
  windows: {
    sizeFromContents: {
      [QStyle.CT_ToolButton]: (call) => call.inherited<QSize>().plus(new QSize(1, 1)),
    },
  },
  fusion: {
    drawPrimitive: {
      [QStyle.PE_IndicatorButtonDropDown]: (call, option: Option, painter) =>
        call.primitive(QStyle.PE_PanelButtonCommand, option, painter),
    },
    sizeFromContents: {
      [QStyle.CT_ToolButton]: (call) => call.inherited<QSize>().plus(new QSize(2, 2)),
    },
  },
  sheet: {
    drawPrimitive: {
      [QStyle.PE_PanelButtonTool]: (call, option: Const<QStyleOption>) =>
        option instanceof QStyleOptionToolButton && isClassic(call.rule(), option)
          ? call.windows()
          : call.inherited(),
    },
    drawComplexControl: {
      [QStyle.CC_ToolButton](call, option: Option, painter) {
        const rule = call.rule();
        const arrowPart = hasFeature(option, QStyleOptionToolButton.Arrow)
          ? ARROW_PARTS[option.arrowType]!
          : undefined;
        const hasOwnArrow = !!arrowPart && call.rules.hasRules(arrowPart);
        const hasOwnMenu = call.rules.hasRules(isSplit(option) ? 'menu-button' : 'menu-indicator');
        const icon = ruleIcon(rule, 'icon') ?? option.icon;
        const plain = withChanges(
          option,
          hasOwnArrow
            ? {
                features: option.features & ~QStyleOptionToolButton.Arrow,
                text: '',
                icon: new QIcon(),
              }
            : { icon },
        );
        underRule(rule, plain, painter, (styled) => {
          if (!rule.hasNativeBorder) {
            drawRule(painter, rule, option.rect);
            drawContents(call, styled, painter, rule.contentsRect(option.rect));
            return drawStyledMenuPart(call, styled, painter);
          }
          // A flat button has no bevel to tint, so its background is drawn instead.
          if (!showsPanel(half(call, option, QStyle.SC_ToolButton)))
            drawBackground(painter, rule, rule.borderRect(option.rect));
          const menuFeatures =
            QStyleOptionToolButton.HasMenu | QStyleOptionToolButton.MenuButtonPopup;
          const features = hasOwnMenu ? styled.features & ~menuFeatures : styled.features;
          const native = withChanges(styled, { rect: rule.borderRect(option.rect), features });
          if (isClassic(rule, option)) call.windows(native);
          else call.inherited(native);
          drawImage(painter, rule, option.rect);
          if (hasOwnMenu) drawStyledMenuPart(call, styled, painter);
        });
        if (!hasOwnArrow) return;
        const [arrow, size] = [call.rule(arrowPart), new QSize(STYLED_ARROW, STYLED_ARROW)];
        drawRule(
          painter,
          arrow,
          arrow.hasGeometry
            ? placePart(
                undefined,
                arrow,
                rule.contentsRect(option.rect),
                { size },
                option.direction,
              )
            : rule.hasNativeBorder
              ? option.rect
              : rule.contentsRect(option.rect),
        );
      },
    },
    drawControl: { [QStyle.CE_ToolButtonLabel]: drawLabel },
    subControlRect: {
      [QStyle.CC_ToolButton](call, option: Option, part) {
        if (!call.rule().isBoxed) return call.inherited();
        if (part === QStyle.SC_ToolButton) return call.rule().borderRect(option.rect);
        const size = new QSize(
          call.base.pixelMetric(QStyle.PM_MenuButtonIndicator, option, call.widget),
          -1,
        );
        return placePart(
          call.rule(),
          call.rule('menu-button'),
          option.rect,
          { origin: 'border', position: Qt.AlignRight | Qt.AlignTop, size },
          option.direction,
        );
      },
    },
    hitTestComplexControl: { [QStyle.CC_ToolButton]: (call) => call.windows() },
    sizeFromContents: {
      [QStyle.CT_ToolButton](call, option: Option, contents) {
        const size = call.rule().clampSize(contents);
        return call.rule().isBoxed
          ? call.rule().boxSize(size.plus(new QSize(3, 3)))
          : call.inherited(option, size);
      },
    },
    pixelMetric: {
      [QStyle.PM_MenuButtonIndicator](call, option: Const<QStyleOption> | undefined) {
        if (!(option instanceof QStyleOptionToolButton)) return call.inherited();
        const width = call.rule().isBoxed ? 0 : call.rule('menu-button').size().width();
        return width >= 0 ? width : call.inherited();
      },
    },
  },
};
