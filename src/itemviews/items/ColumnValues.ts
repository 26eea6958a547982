import type { BrushLike, QBrush } from '../../core/QBrush';
import type { QFont } from '../../core/QFont';
import type { IconLike, QIcon } from '../../core/QIcon';
import type { QSize } from '../../core/QSize';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { ItemCell } from './ItemCell';

/** A tree item's shorthand: a getter and a setter for each role of a column. */
export abstract class ColumnValues {
  /** @internal */
  abstract cellAt(column: number): ItemCell;

  text(column = 0): string {
    return this.cellAt(column).text();
  }
  setText(column: number, text: string): void {
    this.cellAt(column).setText(text);
  }
  icon(column = 0): QIcon {
    return this.cellAt(column).icon();
  }
  setIcon(column: number, icon: IconLike): void {
    this.cellAt(column).setIcon(icon);
  }
  toolTip(column = 0): string {
    return this.cellAt(column).toolTip();
  }
  setToolTip(column: number, toolTip: string): void {
    this.cellAt(column).setToolTip(toolTip);
  }
  statusTip(column = 0): string {
    return this.cellAt(column).statusTip();
  }
  setStatusTip(column: number, statusTip: string): void {
    this.cellAt(column).setStatusTip(statusTip);
  }
  font(column = 0): QFont {
    return this.cellAt(column).font();
  }
  setFont(column: number, font: Const<QFont>): void {
    this.cellAt(column).setFont(font);
  }
  background(column = 0): QBrush {
    return this.cellAt(column).background();
  }
  setBackground(column: number, background: BrushLike): void {
    this.cellAt(column).setBackground(background);
  }
  foreground(column = 0): QBrush {
    return this.cellAt(column).foreground();
  }
  setForeground(column: number, foreground: BrushLike): void {
    this.cellAt(column).setForeground(foreground);
  }
  textAlignment(column = 0): Qt.Alignment {
    return this.cellAt(column).textAlignment();
  }
  setTextAlignment(column: number, textAlignment: Qt.Alignment): void {
    this.cellAt(column).setTextAlignment(textAlignment);
  }
  checkState(column = 0): Qt.CheckState {
    return this.cellAt(column).checkState();
  }
  setCheckState(column: number, checkState: Qt.CheckState): void {
    this.cellAt(column).setCheckState(checkState);
  }
  sizeHint(column = 0): QSize {
    return this.cellAt(column).sizeHint();
  }
  setSizeHint(column: number, sizeHint: Const<QSize>): void {
    this.cellAt(column).setSizeHint(sizeHint);
  }
}
