import { clamp } from '../core/clamp';
import type { Enum } from '../core/enumeration';
import type { QIcon } from '../core/QIcon';
import { QPalette } from '../core/QPalette';
import { QPixmap } from '../core/QPixmap';
import { QPoint } from '../core/QPoint';
import { QRect } from '../core/QRect';
import type { QSize } from '../core/QSize';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import type { QFontMetrics } from '../painting/QFontMetrics';
import type { QPainter } from '../painting/QPainter';
import { alignedRect } from '../core/alignedRect';
import { visualAlignment, visualRect } from './alignment';
import { ELEMENT_ENUMS } from './elementEnums';
import { PIXEL_METRICS, STYLE_HINTS, type MetricRow } from './metrics';
import type { QStyleOption, QStyleOptionComplex } from './QStyleOption';
import type { PolishedWidget, StyledWidget } from './StyledWidget';

/** The methods of a style that take an element's enum, and so can be answered from a table. */
export type StyleMethod =
  | 'drawPrimitive'
  | 'drawControl'
  | 'drawComplexControl'
  | 'sizeFromContents'
  | 'subControlRect'
  | 'hitTestComplexControl'
  | 'subElementRect'
  | 'pixelMetric'
  | 'styleHint'
  | 'standardIcon';

/** One call of such a method. `argument` is the painter, size, sub-control or point, if it takes one. */
export interface StyleRequest {
  readonly method: StyleMethod;
  readonly element: number;
  readonly option: Const<QStyleOption> | undefined;
  readonly argument?: unknown;
  readonly widget: StyledWidget | undefined;
}

type Option = Const<QStyleOption>;
type ComplexOption = Const<QStyleOptionComplex>;
type Members<Table, Name extends string> = { readonly [Key in keyof Table]: Enum<Name> };

const idsOf = (table: Record<string, MetricRow>): object =>
  Object.fromEntries(Object.entries(table).map(([name, [id]]) => [name, id]));

const StyleEnums = Object.assign(
  class {},
  ELEMENT_ENUMS,
  idsOf(PIXEL_METRICS),
  idsOf(STYLE_HINTS),
) as (new () => object) &
  Readonly<typeof ELEMENT_ENUMS> &
  Members<typeof PIXEL_METRICS, 'PixelMetric'> &
  Members<typeof STYLE_HINTS, 'StyleHint'>;

/** Draws and measures the parts of widgets. To change a look, extend `QProxyStyle` or `QCommonStyle`. */
export abstract class QStyle extends StyleEnums {
  private outer: QStyle | undefined;

  /** `rect`, mirrored within `bounds` for a right-to-left direction. */
  static visualRect(
    direction: Qt.LayoutDirection,
    bounds: Const<QRect>,
    rect: Const<QRect>,
  ): QRect {
    return visualRect(direction, bounds, rect);
  }
  /** `point`, mirrored within `bounds` for a right-to-left direction. */
  static visualPos(
    direction: Qt.LayoutDirection,
    bounds: Const<QRect>,
    point: Const<QPoint>,
  ): QPoint {
    return new QPoint(
      direction === Qt.RightToLeft ? bounds.right() - point.x() : point.x(),
      point.y(),
    );
  }
  /** `alignment` with leading and trailing turned into left and right. */
  static visualAlignment(direction: Qt.LayoutDirection, alignment: Qt.Alignment): Qt.Alignment {
    return visualAlignment(direction, alignment);
  }
  /** A rectangle of `size`, aligned within `bounds`. */
  static alignedRect(
    direction: Qt.LayoutDirection,
    alignment: Qt.Alignment,
    size: Const<QSize>,
    bounds: Const<QRect>,
  ): QRect {
    return alignedRect(direction, alignment, size, bounds);
  }
  /** The pixel, from 0 to `span`, at which a slider shows `value`. */
  static sliderPositionFromValue(
    minimum: number,
    maximum: number,
    value: number,
    span: number,
    upsideDown = false,
  ): number {
    if (span <= 0 || maximum <= minimum) return 0;
    const bounded = clamp(value, minimum, maximum);
    return Math.round(
      ((upsideDown ? maximum - bounded : bounded - minimum) * span) / (maximum - minimum),
    );
  }
  /** The value that a slider has at the pixel `position`, from 0 to `span`. */
  static sliderValueFromPosition(
    minimum: number,
    maximum: number,
    position: number,
    span: number,
    upsideDown = false,
  ): number {
    const steps =
      span > 0 ? Math.round((clamp(position, 0, span) * (maximum - minimum)) / span) : 0;
    return upsideDown ? maximum - steps : minimum + steps;
  }

  /** The name that `QStyleFactory` knows the style by, in lower case; empty for a custom style. */
  name(): string {
    return '';
  }
  /** The outermost `QProxyStyle` around this style, or the style itself. Sub-elements are drawn through it. */
  proxy(): QStyle {
    return this.outer?.proxy() ?? this;
  }
  /** @internal */
  setProxy(outer: QStyle | undefined): void {
    this.outer = outer;
  }

  /** Draws a basic part, such as a panel, a frame or an arrow. */
  drawPrimitive(
    element: QStyle.PrimitiveElement,
    option: Option,
    painter: QPainter,
    widget?: StyledWidget,
  ): void {
    this.answer({ method: 'drawPrimitive', element, option, argument: painter, widget });
  }
  /** Draws a control, or a larger part of one. */
  drawControl(
    element: QStyle.ControlElement,
    option: Option,
    painter: QPainter,
    widget?: StyledWidget,
  ): void {
    this.answer({ method: 'drawControl', element, option, argument: painter, widget });
  }
  /** Draws a control that is made of sub-controls. */
  drawComplexControl(
    control: QStyle.ComplexControl,
    option: ComplexOption,
    painter: QPainter,
    widget?: StyledWidget,
  ): void {
    this.answer({
      method: 'drawComplexControl',
      element: control,
      option,
      argument: painter,
      widget,
    });
  }
  /** The size of an element whose contents have `size`. */
  sizeFromContents(
    type: QStyle.ContentsType,
    option: Option,
    size: Const<QSize>,
    widget?: StyledWidget,
  ): QSize {
    return this.answer({
      method: 'sizeFromContents',
      element: type,
      option,
      argument: size,
      widget,
    }) as QSize;
  }
  /** The place of a part within `option.rect`. */
  subElementRect(element: QStyle.SubElement, option: Option, widget?: StyledWidget): QRect {
    return this.answer({
      method: 'subElementRect',
      element,
      option,
      argument: undefined,
      widget,
    }) as QRect;
  }
  /** The place of a sub-control of a complex control. */
  subControlRect(
    control: QStyle.ComplexControl,
    option: ComplexOption,
    subControl: QStyle.SubControl,
    widget?: StyledWidget,
  ): QRect {
    return this.answer({
      method: 'subControlRect',
      element: control,
      option,
      argument: subControl,
      widget,
    }) as QRect;
  }
  /** The sub-control at `point`, or `SC_None`. */
  hitTestComplexControl(
    control: QStyle.ComplexControl,
    option: ComplexOption,
    point: Const<QPoint>,
    widget?: StyledWidget,
  ): QStyle.SubControl {
    return this.answer({
      method: 'hitTestComplexControl',
      element: control,
      option,
      argument: point,
      widget,
    }) as number;
  }
  /** A length in pixels. */
  pixelMetric(metric: QStyle.PixelMetric, option?: Option, widget?: StyledWidget): number {
    return this.answer({
      method: 'pixelMetric',
      element: metric,
      option,
      argument: undefined,
      widget,
    }) as number;
  }
  /** A setting of look or behaviour; 0 and 1 stand for false and true. */
  styleHint(hint: QStyle.StyleHint, option?: Option, widget?: StyledWidget): number {
    return this.answer({
      method: 'styleHint',
      element: hint,
      option,
      argument: undefined,
      widget,
    }) as number;
  }
  /** A built-in icon. */
  standardIcon(icon: QStyle.StandardPixmap, option?: Option, widget?: StyledWidget): QIcon {
    return this.answer({
      method: 'standardIcon',
      element: icon,
      option,
      argument: undefined,
      widget,
    }) as QIcon;
  }

  /** Draws aligned text, in the colour of `role` if one is given and else with the painter's pen. */
  abstract drawItemText(
    painter: QPainter,
    rect: Const<QRect>,
    flags: number,
    palette: Const<QPalette>,
    enabled: boolean,
    text: string,
    role?: QPalette.ColorRole,
  ): void;
  /** Draws a pixmap at its own size, aligned within `rect`. */
  abstract drawItemPixmap(
    painter: QPainter,
    rect: Const<QRect>,
    alignment: Qt.Alignment,
    pixmap: QPixmap,
  ): void;

  /** The area that `drawItemText` would cover. */
  itemTextRect(
    metrics: QFontMetrics,
    rect: Const<QRect>,
    flags: number,
    enabled: boolean,
    text: string,
  ): QRect {
    if (!text) return new QRect(rect);
    const etching = +(!enabled && this.proxy().styleHint(QStyle.SH_EtchDisabledText) !== 0);
    return metrics.boundingRect(rect, flags, text).adjusted(0, 0, etching, etching);
  }
  /** The area that `drawItemPixmap` would cover, from left to right. */
  itemPixmapRect(rect: Const<QRect>, alignment: Qt.Alignment, pixmap: QPixmap): QRect {
    return alignedRect(Qt.LeftToRight, alignment, pixmap.deviceIndependentSize().toSize(), rect);
  }
  /** The look of an icon in a mode for which it has no image of its own. */
  generatedIconPixmap(mode: QIcon.Mode, pixmap: QPixmap, _option?: Option): QPixmap {
    const generated = new QPixmap(pixmap);
    generated.picture = { ...pixmap.picture, mode, isGenerated: true };
    return generated;
  }
  /**
   * The spacing between two kinds of controls. Layouts ask for it if `PM_LayoutHorizontalSpacing` or
   * `PM_LayoutVerticalSpacing` is negative.
   */
  layoutSpacing(
    _first: Enum<'ControlType'>,
    _second: Enum<'ControlType'>,
    _orientation: Qt.Orientation,
    _option?: Option,
    _widget?: StyledWidget,
  ): number {
    return -1;
  }
  /** A standard icon, at the size of a small one. */
  standardPixmap(icon: QStyle.StandardPixmap, option?: Option, widget?: StyledWidget): QPixmap {
    const style = this.proxy();
    return style
      .standardIcon(icon, option, widget)
      .pixmap(style.pixelMetric(QStyle.PM_SmallIconSize));
  }

  /** The palette of an application that sets none. */
  standardPalette(): QPalette {
    return new QPalette();
  }
  /** Called with the application's palette, which it may change, and with each widget that starts to use the style. */
  polish(_target: QPalette | PolishedWidget): void {}
  /** Called with each widget that stops using the style. What `polish` set on it is undone anyway. */
  unpolish(_widget: StyledWidget): void {}

  /** @internal */
  abstract answer(request: StyleRequest): unknown;
}

export declare namespace QStyle {
  type State = Enum<'State'>;
  type PrimitiveElement = Enum<'PrimitiveElement'>;
  type ControlElement = Enum<'ControlElement'>;
  type ComplexControl = Enum<'ComplexControl'>;
  type SubControl = Enum<'SubControl'>;
  type SubElement = Enum<'SubElement'>;
  type ContentsType = Enum<'ContentsType'>;
  type PixelMetric = Enum<'PixelMetric'>;
  type StyleHint = Enum<'StyleHint'>;
  type StandardPixmap = Enum<'StandardPixmap'>;
}

/** Passes a request to a style through its public method, so that a subclass's override sees it. */
export function ask(
  style: QStyle,
  { method, element, option, argument, widget }: StyleRequest,
): unknown {
  const call = style[method] as (...args: unknown[]) => unknown;
  return argument === undefined
    ? call.call(style, element, option, widget)
    : call.call(style, element, option, argument, widget);
}
