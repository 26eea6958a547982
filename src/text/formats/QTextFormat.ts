import type { Enum } from '../../core/enumeration';
import { QBrush, type BrushLike } from '../../core/QBrush';
import { QColor } from '../../core/QColor';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { NO_PROPERTIES, Property, type Properties } from './Properties';

const LAYOUT_DIRECTION_AUTO = 2;

function copied(value: unknown): unknown {
  if (value instanceof QBrush) return new QBrush(value);
  if (value instanceof QColor) return new QColor(value);
  return Array.isArray(value) ? [...value] : value;
}

/** A set of numbered properties: the base of `QTextCharFormat` and `QTextBlockFormat`. */
export class QTextFormat {
  static readonly LayoutDirection: QTextFormat.Property = Property.LayoutDirection;
  static readonly BackgroundBrush: QTextFormat.Property = Property.BackgroundBrush;
  static readonly ForegroundBrush: QTextFormat.Property = Property.ForegroundBrush;
  static readonly BlockAlignment: QTextFormat.Property = Property.BlockAlignment;
  static readonly BlockTopMargin: QTextFormat.Property = Property.BlockTopMargin;
  static readonly BlockBottomMargin: QTextFormat.Property = Property.BlockBottomMargin;
  static readonly BlockLeftMargin: QTextFormat.Property = Property.BlockLeftMargin;
  static readonly BlockRightMargin: QTextFormat.Property = Property.BlockRightMargin;
  static readonly TextIndent: QTextFormat.Property = Property.TextIndent;
  static readonly BlockIndent: QTextFormat.Property = Property.BlockIndent;
  static readonly LineHeight: QTextFormat.Property = Property.LineHeight;
  static readonly LineHeightType: QTextFormat.Property = Property.LineHeightType;
  static readonly BlockNonBreakableLines: QTextFormat.Property = Property.BlockNonBreakableLines;
  static readonly HeadingLevel: QTextFormat.Property = Property.HeadingLevel;
  static readonly FontCapitalization: QTextFormat.Property = Property.FontCapitalization;
  static readonly FontWordSpacing: QTextFormat.Property = Property.FontWordSpacing;
  static readonly FontFamilies: QTextFormat.Property = Property.FontFamilies;
  static readonly FontPointSize: QTextFormat.Property = Property.FontPointSize;
  static readonly FontSizeAdjustment: QTextFormat.Property = Property.FontSizeAdjustment;
  static readonly FontWeight: QTextFormat.Property = Property.FontWeight;
  static readonly FontItalic: QTextFormat.Property = Property.FontItalic;
  static readonly FontOverline: QTextFormat.Property = Property.FontOverline;
  static readonly FontStrikeOut: QTextFormat.Property = Property.FontStrikeOut;
  static readonly FontFixedPitch: QTextFormat.Property = Property.FontFixedPitch;
  static readonly FontPixelSize: QTextFormat.Property = Property.FontPixelSize;
  static readonly TextUnderlineColor: QTextFormat.Property = Property.TextUnderlineColor;
  static readonly TextVerticalAlignment: QTextFormat.Property = Property.TextVerticalAlignment;
  static readonly TextUnderlineStyle: QTextFormat.Property = Property.TextUnderlineStyle;
  static readonly TextToolTip: QTextFormat.Property = Property.TextToolTip;
  static readonly IsAnchor: QTextFormat.Property = Property.IsAnchor;
  static readonly AnchorHref: QTextFormat.Property = Property.AnchorHref;
  static readonly AnchorName: QTextFormat.Property = Property.AnchorName;
  static readonly FullWidthSelection: QTextFormat.Property = Property.FullWidthSelection;
  static readonly UserProperty: QTextFormat.Property = Property.UserProperty;

  /** @internal */
  contents: Properties;

  constructor(other?: Const<QTextFormat>) {
    this.contents = other?.contents ?? NO_PROPERTIES;
  }

  isEmpty(): boolean {
    return !this.propertyCount();
  }
  propertyCount(): number {
    return this.contents.values.size;
  }
  properties(): Map<number, unknown> {
    return new Map([...this.contents.values].map(([id, value]) => [id, copied(value)]));
  }
  hasProperty(id: number): boolean {
    return this.contents.values.has(id);
  }
  property(id: number): unknown {
    return copied(this.contents.values.get(id));
  }
  boolProperty(id: number): boolean {
    return this.property(id) === true;
  }
  intProperty(id: number): number {
    return Math.trunc(this.doubleProperty(id));
  }
  doubleProperty(id: number): number {
    const value = this.property(id);
    return typeof value === 'number' ? value : 0;
  }
  stringProperty(id: number): string {
    const value = this.property(id);
    return typeof value === 'string' ? value : '';
  }
  colorProperty(id: number): QColor {
    const value = this.property(id);
    return value instanceof QColor ? value : new QColor();
  }
  brushProperty(id: number): QBrush {
    const value = this.property(id);
    return value instanceof QBrush || value instanceof QColor ? new QBrush(value) : new QBrush();
  }
  /** Numbers from `QTextFormat.UserProperty` up are the application's, and can hold any value. */
  setProperty(id: number, value: unknown): void {
    if (!Number.isInteger(id))
      throw new TypeError(`QTextFormat.setProperty() needs a property's number, but got ${id}.`);
    this.contents = this.contents.with(id, copied(value));
  }
  clearProperty(id: number): void {
    this.setProperty(id, undefined);
  }

  foreground(): QBrush {
    return this.brushProperty(Property.ForegroundBrush);
  }
  setForeground(brush: BrushLike): void {
    this.setProperty(Property.ForegroundBrush, new QBrush(brush));
  }
  clearForeground(): void {
    this.clearProperty(Property.ForegroundBrush);
  }
  background(): QBrush {
    return this.brushProperty(Property.BackgroundBrush);
  }
  setBackground(brush: BrushLike): void {
    this.setProperty(Property.BackgroundBrush, new QBrush(brush));
  }
  clearBackground(): void {
    this.clearProperty(Property.BackgroundBrush);
  }
  layoutDirection(): Qt.LayoutDirection {
    return this.contents.get<number>(Property.LayoutDirection, LAYOUT_DIRECTION_AUTO);
  }
  setLayoutDirection(direction: Qt.LayoutDirection): void {
    this.setProperty(Property.LayoutDirection, direction);
  }

  /** Takes over the properties that `other` has. */
  merge(other: Const<QTextFormat>): void {
    this.contents = this.contents.merged(other.contents);
  }
  equals(other: Const<QTextFormat>): boolean {
    return this.contents.equals(other.contents);
  }
}

export declare namespace QTextFormat {
  type Property = Enum<'TextFormatProperty'>;
}

/** A new format of the class `type`. */
export function formatOf<Format extends QTextFormat>(
  type: new () => Format,
  contents: Properties,
): Format {
  return Object.assign(new type(), { contents });
}

/** The contents of an argument of `method`, which must be a `type`. */
export function contentsOf(
  format: unknown,
  type: new () => QTextFormat,
  method: string,
): Properties {
  if (format instanceof type) return format.contents;
  const given = format?.constructor?.name ?? format;
  throw new TypeError(`${method}() needs a ${type.name}, but got ${given}.`);
}
