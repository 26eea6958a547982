import {
  QPalette,
  QProxyStyle,
  QRect,
  QStyle,
  type Const,
  type PolishedWidget,
  type QPainter,
  type QStyleOption,
  type QStyleOptionComplex,
  type QStyleOptionDockWidget,
  type QStyleOptionSlider,
  type StyledWidget,
} from '../entries/index';
import { paintPalette, type Colors } from './colors';
import type { Sizes } from './densities';
import { paintDial } from './paintDial';
import { isDarkPalette } from './themeColor';
import { grooveRect, handleRect, paintGroove } from './tickedSlider';

type Option = Const<QStyleOption>;
type ComplexOption = Const<QStyleOptionComplex>;
type Slider = Const<QStyleOptionSlider>;

const ICON_SIDE = 16;
const TOUCH_TARGET = 40;
const LAYOUT_MARGINS = /* @__PURE__ */ (() => [
  QStyle.PM_LayoutLeftMargin,
  QStyle.PM_LayoutTopMargin,
  QStyle.PM_LayoutRightMargin,
  QStyle.PM_LayoutBottomMargin,
])();
/** How much wider a dialog's margins are than a panel's. */
const DIALOG_AIR = 6;

const PLAIN_WEEKEND = { 6: {}, 7: {} };

/** What the theme needs and QSS has no property for. The sheet lies over it. */
export class ModernStyle extends QProxyStyle {
  private readonly metrics: ReadonlyMap<QStyle.PixelMetric, number>;
  private readonly hints = new Map<QStyle.StyleHint, number>([
    [QStyle.SH_EtchDisabledText, 0],
    [QStyle.SH_UnderlineShortcut, 0],
    [QStyle.SH_ComboBox_Popup, 0],
    [QStyle.SH_DockWidget_ButtonsHaveFrame, 0],
  ]);
  /** The side of a slider's handle, with its border. */
  private readonly knob: number;
  /** The side of a button in a tab or in a dock's title. */
  private readonly smallButton: number;

  constructor(
    private readonly light: Colors,
    private readonly dark: Colors,
    { gap, pad, row, indent, side, mark, knob, 'icon-pad': iconPad }: Sizes,
  ) {
    super('Fusion');
    this.knob = knob + 4;
    this.smallButton = ICON_SIDE + 2 * iconPad;
    this.metrics = new Map([
      ...LAYOUT_MARGINS.map((margin) => [margin, pad] as const),
      [QStyle.PM_LayoutHorizontalSpacing, gap],
      [QStyle.PM_LayoutVerticalSpacing, gap],
      [QStyle.PM_IndicatorWidth, mark + 4],
      [QStyle.PM_IndicatorHeight, mark + 4],
      [QStyle.PM_SliderLength, this.knob],
      [QStyle.PM_TreeViewIndentation, indent],
      [QStyle.PM_HeaderDefaultSectionSizeVertical, row + 1],
      [QStyle.PM_HeaderDefaultSectionSizeHorizontal, 60 + 5 * pad],
      [QStyle.PM_TabBarScrollButtonWidth, side],
      [QStyle.PM_TabCloseIndicatorWidth, this.smallButton],
      [QStyle.PM_TabCloseIndicatorHeight, this.smallButton],
      [QStyle.PM_DockWidgetTitleBarButtonMargin, iconPad],
      [QStyle.PM_ToolBarExtensionExtent, side],
      [QStyle.PM_ToolBarIconSize, row < TOUCH_TARGET ? ICON_SIDE : 20],
      [QStyle.PM_ListViewIconSize, ICON_SIDE],
      [QStyle.PM_MessageBoxIconSize, 2 * ICON_SIDE],
      [QStyle.PM_MenuBarItemSpacing, 0],
    ]);
  }

  override polish(target: QPalette | PolishedWidget): void {
    if (target instanceof QPalette)
      paintPalette(target, isDarkPalette(target) ? this.dark : this.light);
    // Qt's red for weekends has too little contrast.
    else if (target.inherits('QCalendarWidget'))
      target.setProperty('weekdayTextFormat', PLAIN_WEEKEND);
  }

  override pixelMetric(metric: QStyle.PixelMetric, option?: Option, widget?: StyledWidget): number {
    const air = LAYOUT_MARGINS.includes(metric) && widget?.inherits('QDialog') ? DIALOG_AIR : 0;
    return air + (this.metrics.get(metric) ?? super.pixelMetric(metric, option, widget));
  }

  override styleHint(hint: QStyle.StyleHint, option?: Option, widget?: StyledWidget): number {
    return this.hints.get(hint) ?? super.styleHint(hint, option, widget);
  }

  /** A dock's buttons are larger than Fusion's. */
  override subElementRect(
    element: QStyle.SubElement,
    option: Option,
    widget?: StyledWidget,
  ): QRect {
    const { rect, direction, closable, floatable } = option as Const<QStyleOptionDockWidget>;
    const side = this.smallButton;
    const end = (buttons: number): number => rect.right() - 3 - buttons * side;
    const button = (isShown: boolean, number: number): QRect =>
      isShown
        ? QStyle.visualRect(
            direction,
            rect,
            new QRect(end(number), rect.y() + ((rect.height() - side) >> 1), side, side),
          )
        : new QRect();
    switch (element) {
      case QStyle.SE_DockWidgetCloseButton:
        return button(closable, 1);
      case QStyle.SE_DockWidgetFloatButton:
        return button(floatable, 1 + +closable);
      case QStyle.SE_DockWidgetTitleBarText: {
        const text = new QRect(rect);
        text.setRight(end(+closable + +floatable));
        return QStyle.visualRect(direction, rect, text);
      }
      default:
        return super.subElementRect(element, option, widget);
    }
  }

  override subControlRect(
    control: QStyle.ComplexControl,
    option: ComplexOption,
    subControl: QStyle.SubControl,
    widget?: StyledWidget,
  ): QRect {
    if (control === QStyle.CC_Slider && subControl === QStyle.SC_SliderGroove)
      return grooveRect(option as Slider);
    if (control === QStyle.CC_Slider && subControl === QStyle.SC_SliderHandle)
      return handleRect(option as Slider, this.knob);
    return super.subControlRect(control, option, subControl, widget);
  }

  override drawComplexControl(
    control: QStyle.ComplexControl,
    option: ComplexOption,
    painter: QPainter,
    widget?: StyledWidget,
  ): void {
    if (control === QStyle.CC_Dial && widget) paintDial(option as Slider, painter, widget);
    else if (control === QStyle.CC_Slider && widget)
      paintGroove(option as Slider, this.knob, painter, widget);
    else super.drawComplexControl(control, option, painter, widget);
  }
}
