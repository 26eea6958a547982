import type { Enum } from '../../core/enumeration';
import { QColor, type ColorLike } from '../../core/QColor';
import { QFont } from '../../core/QFont';
import type { Const } from '../../core/readOnly';
import { Property } from './Properties';
import { QTextFormat } from './QTextFormat';

/** How characters look. What is not set comes from the widget. */
export class QTextCharFormat extends QTextFormat {
  static readonly NoUnderline: QTextCharFormat.UnderlineStyle = 0;
  static readonly SingleUnderline: QTextCharFormat.UnderlineStyle = 1;
  static readonly DashUnderline: QTextCharFormat.UnderlineStyle = 2;
  static readonly DotLine: QTextCharFormat.UnderlineStyle = 3;
  static readonly DashDotLine: QTextCharFormat.UnderlineStyle = 4;
  static readonly DashDotDotLine: QTextCharFormat.UnderlineStyle = 5;
  static readonly WaveUnderline: QTextCharFormat.UnderlineStyle = 6;
  static readonly SpellCheckUnderline: QTextCharFormat.UnderlineStyle = 7;
  static readonly AlignNormal: QTextCharFormat.VerticalAlignment = 0;
  static readonly AlignSuperScript: QTextCharFormat.VerticalAlignment = 1;
  static readonly AlignSubScript: QTextCharFormat.VerticalAlignment = 2;
  static readonly AlignMiddle: QTextCharFormat.VerticalAlignment = 3;
  static readonly AlignTop: QTextCharFormat.VerticalAlignment = 4;
  static readonly AlignBottom: QTextCharFormat.VerticalAlignment = 5;
  static readonly AlignBaseline: QTextCharFormat.VerticalAlignment = 6;

  font(): QFont {
    const font = new QFont(this.fontFamily() && this.fontFamilies(), this.fontPointSize());
    const pixels = this.doubleProperty(Property.FontPixelSize);
    if (pixels > 0) font.setPixelSize(pixels);
    if (this.hasProperty(Property.FontWeight)) font.setWeight(this.fontWeight());
    if (this.fontItalic()) font.setItalic(true);
    if (this.fontUnderline()) font.setUnderline(true);
    if (this.fontOverline()) font.setOverline(true);
    if (this.fontStrikeOut()) font.setStrikeOut(true);
    if (this.fontWordSpacing()) font.setWordSpacing(this.fontWordSpacing());
    if (this.fontCapitalization()) font.setCapitalization(this.fontCapitalization());
    return font;
  }
  setFont(font: Const<QFont>): void {
    const inPixels = font.pixelSize() > 0;
    this.setFontFamilies(font.families());
    this.setProperty(Property.FontPointSize, inPixels ? undefined : font.pointSizeF());
    this.setProperty(Property.FontPixelSize, inPixels ? font.pixelSize() : undefined);
    this.setFontWeight(font.weight());
    this.setFontItalic(font.italic());
    this.setFontUnderline(font.underline());
    this.setFontOverline(font.overline());
    this.setFontStrikeOut(font.strikeOut());
    this.setFontWordSpacing(font.wordSpacing());
    this.setFontCapitalization(font.capitalization());
  }
  fontFamilies(): string[] {
    return [...this.contents.get<string[]>(Property.FontFamilies, [])];
  }
  setFontFamilies(families: readonly string[]): void {
    this.setProperty(Property.FontFamilies, families);
  }
  fontFamily(): string {
    return this.fontFamilies()[0] ?? '';
  }
  setFontFamily(family: string): void {
    this.setFontFamilies([family]);
  }
  fontPointSize(): number {
    return this.doubleProperty(Property.FontPointSize);
  }
  setFontPointSize(value: number): void {
    this.setProperty(Property.FontPointSize, value);
  }
  fontWeight(): QFont.Weight {
    return this.contents.get(Property.FontWeight, QFont.Normal);
  }
  setFontWeight(value: QFont.Weight): void {
    this.setProperty(Property.FontWeight, value);
  }
  fontItalic(): boolean {
    return this.boolProperty(Property.FontItalic);
  }
  setFontItalic(value: boolean): void {
    this.setProperty(Property.FontItalic, value);
  }
  fontOverline(): boolean {
    return this.boolProperty(Property.FontOverline);
  }
  setFontOverline(value: boolean): void {
    this.setProperty(Property.FontOverline, value);
  }
  fontStrikeOut(): boolean {
    return this.boolProperty(Property.FontStrikeOut);
  }
  setFontStrikeOut(value: boolean): void {
    this.setProperty(Property.FontStrikeOut, value);
  }
  fontFixedPitch(): boolean {
    return this.boolProperty(Property.FontFixedPitch);
  }
  setFontFixedPitch(value: boolean): void {
    this.setProperty(Property.FontFixedPitch, value);
  }
  fontWordSpacing(): number {
    return this.doubleProperty(Property.FontWordSpacing);
  }
  setFontWordSpacing(value: number): void {
    this.setProperty(Property.FontWordSpacing, value);
  }
  fontCapitalization(): QFont.Capitalization {
    return this.doubleProperty(Property.FontCapitalization);
  }
  setFontCapitalization(value: QFont.Capitalization): void {
    this.setProperty(Property.FontCapitalization, value);
  }
  underlineStyle(): QTextCharFormat.UnderlineStyle {
    return this.doubleProperty(Property.TextUnderlineStyle);
  }
  setUnderlineStyle(value: QTextCharFormat.UnderlineStyle): void {
    this.setProperty(Property.TextUnderlineStyle, value);
  }
  verticalAlignment(): QTextCharFormat.VerticalAlignment {
    return this.doubleProperty(Property.TextVerticalAlignment);
  }
  setVerticalAlignment(value: QTextCharFormat.VerticalAlignment): void {
    this.setProperty(Property.TextVerticalAlignment, value);
  }
  toolTip(): string {
    return this.stringProperty(Property.TextToolTip);
  }
  setToolTip(value: string): void {
    this.setProperty(Property.TextToolTip, value);
  }
  isAnchor(): boolean {
    return this.boolProperty(Property.IsAnchor);
  }
  setAnchor(value: boolean): void {
    this.setProperty(Property.IsAnchor, value);
  }
  anchorHref(): string {
    return this.stringProperty(Property.AnchorHref);
  }
  setAnchorHref(value: string): void {
    this.setProperty(Property.AnchorHref, value);
  }
  anchorNames(): string[] {
    return [...this.contents.get<string[]>(Property.AnchorName, [])];
  }
  setAnchorNames(names: readonly string[]): void {
    this.setProperty(Property.AnchorName, names);
  }
  fontUnderline(): boolean {
    return this.underlineStyle() === QTextCharFormat.SingleUnderline;
  }
  setFontUnderline(underline: boolean): void {
    this.setUnderlineStyle(
      underline ? QTextCharFormat.SingleUnderline : QTextCharFormat.NoUnderline,
    );
  }
  underlineColor(): QColor {
    return this.colorProperty(Property.TextUnderlineColor);
  }
  setUnderlineColor(color: ColorLike): void {
    this.setProperty(Property.TextUnderlineColor, new QColor(color));
  }
}

export declare namespace QTextCharFormat {
  type UnderlineStyle = Enum<'UnderlineStyle'>;
  type VerticalAlignment = Enum<'TextVerticalAlignment'>;
}
