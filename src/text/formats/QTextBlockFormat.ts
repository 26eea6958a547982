import type { Enum } from '../../core/enumeration';
import { Qt } from '../../core/Qt';
import { Property } from './Properties';
import { QTextFormat } from './QTextFormat';

/** How a block is laid out. Its background fills the width of the view. */
export class QTextBlockFormat extends QTextFormat {
  static readonly SingleHeight: QTextBlockFormat.LineHeightTypes = 0;
  static readonly ProportionalHeight: QTextBlockFormat.LineHeightTypes = 1;
  static readonly FixedHeight: QTextBlockFormat.LineHeightTypes = 2;
  static readonly MinimumHeight: QTextBlockFormat.LineHeightTypes = 3;
  static readonly LineDistanceHeight: QTextBlockFormat.LineHeightTypes = 4;

  alignment(): Qt.Alignment {
    return this.contents.get(Property.BlockAlignment, Qt.AlignLeft);
  }
  setAlignment(value: Qt.Alignment): void {
    this.setProperty(Property.BlockAlignment, value);
  }
  topMargin(): number {
    return this.doubleProperty(Property.BlockTopMargin);
  }
  setTopMargin(value: number): void {
    this.setProperty(Property.BlockTopMargin, value);
  }
  bottomMargin(): number {
    return this.doubleProperty(Property.BlockBottomMargin);
  }
  setBottomMargin(value: number): void {
    this.setProperty(Property.BlockBottomMargin, value);
  }
  leftMargin(): number {
    return this.doubleProperty(Property.BlockLeftMargin);
  }
  setLeftMargin(value: number): void {
    this.setProperty(Property.BlockLeftMargin, value);
  }
  rightMargin(): number {
    return this.doubleProperty(Property.BlockRightMargin);
  }
  setRightMargin(value: number): void {
    this.setProperty(Property.BlockRightMargin, value);
  }
  textIndent(): number {
    return this.doubleProperty(Property.TextIndent);
  }
  setTextIndent(value: number): void {
    this.setProperty(Property.TextIndent, value);
  }
  indent(): number {
    return this.doubleProperty(Property.BlockIndent);
  }
  setIndent(value: number): void {
    this.setProperty(Property.BlockIndent, value);
  }
  headingLevel(): number {
    return this.doubleProperty(Property.HeadingLevel);
  }
  setHeadingLevel(value: number): void {
    this.setProperty(Property.HeadingLevel, value);
  }
  nonBreakableLines(): boolean {
    return this.boolProperty(Property.BlockNonBreakableLines);
  }
  setNonBreakableLines(value: boolean): void {
    this.setProperty(Property.BlockNonBreakableLines, value);
  }
  lineHeight(): number {
    return this.doubleProperty(Property.LineHeight);
  }
  lineHeightType(): QTextBlockFormat.LineHeightTypes {
    return this.intProperty(Property.LineHeightType);
  }
  /** `height` is a percentage for `ProportionalHeight`, and otherwise in pixels. */
  setLineHeight(height: number, type: QTextBlockFormat.LineHeightTypes): void {
    this.setProperty(Property.LineHeight, height);
    this.setProperty(Property.LineHeightType, type);
  }
}

export declare namespace QTextBlockFormat {
  type LineHeightTypes = Enum<'LineHeightTypes'>;
}
