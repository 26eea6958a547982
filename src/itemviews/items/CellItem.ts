import type { BrushLike, QBrush } from '../../core/QBrush';
import type { QFont } from '../../core/QFont';
import { QIcon, type IconLike } from '../../core/QIcon';
import type { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { compareValues } from '../../model/values';
import { ItemCell } from './ItemCell';

/** What the items of a `QListWidget` and a `QTableWidget` share. */
export abstract class CellItem {
  /** @internal */
  cell!: ItemCell;

  protected constructor(flags: Qt.ItemFlags, first?: IconLike, text?: unknown) {
    this.adopt(new ItemCell(flags));
    const hasIcon = typeof first === 'object' || typeof text === 'string';
    if (hasIcon) this.cell.store(new QIcon(first), Qt.DecorationRole);
    this.cell.store(hasIcon ? text : first, Qt.DisplayRole);
  }

  /** The value for a role. Override it to compute values. */
  data(role: Qt.ItemDataRole): unknown {
    return this.cell.kept(role);
  }
  /** As in Qt, the role comes first. */
  setData(role: Qt.ItemDataRole, value: unknown): void {
    this.cell.store(value, role);
  }
  flags(): Qt.ItemFlags {
    return this.cell.flags();
  }
  setFlags(flags: Qt.ItemFlags): void {
    this.cell.setFlags(flags);
  }
  isSelected(): boolean {
    return this.cell.isSelected();
  }
  setSelected(select: boolean): void {
    this.cell.setSelected(select);
  }
  /** Qt's `operator<`, which sorting uses. */
  lessThan(other: CellItem): boolean {
    return compareValues(this.data(Qt.DisplayRole), other.data(Qt.DisplayRole)) < 0;
  }

  text(): string {
    return this.cell.text();
  }
  setText(text: string): void {
    this.cell.setText(text);
  }
  icon(): QIcon {
    return this.cell.icon();
  }
  setIcon(icon: IconLike): void {
    this.cell.setIcon(icon);
  }
  toolTip(): string {
    return this.cell.toolTip();
  }
  setToolTip(toolTip: string): void {
    this.cell.setToolTip(toolTip);
  }
  statusTip(): string {
    return this.cell.statusTip();
  }
  setStatusTip(statusTip: string): void {
    this.cell.setStatusTip(statusTip);
  }
  font(): QFont {
    return this.cell.font();
  }
  setFont(font: Const<QFont>): void {
    this.cell.setFont(font);
  }
  background(): QBrush {
    return this.cell.background();
  }
  setBackground(background: BrushLike): void {
    this.cell.setBackground(background);
  }
  foreground(): QBrush {
    return this.cell.foreground();
  }
  setForeground(foreground: BrushLike): void {
    this.cell.setForeground(foreground);
  }
  textAlignment(): Qt.Alignment {
    return this.cell.textAlignment();
  }
  setTextAlignment(textAlignment: Qt.Alignment): void {
    this.cell.setTextAlignment(textAlignment);
  }
  checkState(): Qt.CheckState {
    return this.cell.checkState();
  }
  setCheckState(checkState: Qt.CheckState): void {
    this.cell.setCheckState(checkState);
  }
  sizeHint(): QSize {
    return this.cell.sizeHint();
  }
  setSizeHint(sizeHint: Const<QSize>): void {
    this.cell.setSizeHint(sizeHint);
  }

  /** @internal */
  adopt(cell: ItemCell): this {
    this.cell = cell;
    cell.owner = {
      item: this,
      data: (role) => this.data(role),
      setData: (role, value) => this.setData(role, value),
    };
    return this;
  }
}
