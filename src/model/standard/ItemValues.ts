import { QBrush, type BrushLike } from '../../core/QBrush';
import { QFont } from '../../core/QFont';
import { QIcon, type IconLike } from '../../core/QIcon';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { toText } from '../values';

/** A standard item's shorthand: a getter and a setter for each role and flag. */
export abstract class ItemValues {
  abstract data(role?: Qt.ItemDataRole): unknown;
  abstract setData(value: unknown, role?: Qt.ItemDataRole): void;
  abstract flags(): Qt.ItemFlags;
  abstract setFlags(flags: Qt.ItemFlags): void;

  text(): string {
    return toText(this.data(Qt.DisplayRole));
  }

  setText(text: string): void {
    this.setData(text, Qt.DisplayRole);
  }

  toolTip(): string {
    return toText(this.data(Qt.ToolTipRole));
  }

  setToolTip(text: string): void {
    this.setData(text, Qt.ToolTipRole);
  }

  statusTip(): string {
    return toText(this.data(Qt.StatusTipRole));
  }

  setStatusTip(text: string): void {
    this.setData(text, Qt.StatusTipRole);
  }

  whatsThis(): string {
    return toText(this.data(Qt.WhatsThisRole));
  }

  setWhatsThis(text: string): void {
    this.setData(text, Qt.WhatsThisRole);
  }

  accessibleText(): string {
    return toText(this.data(Qt.AccessibleTextRole));
  }

  setAccessibleText(text: string): void {
    this.setData(text, Qt.AccessibleTextRole);
  }

  accessibleDescription(): string {
    return toText(this.data(Qt.AccessibleDescriptionRole));
  }

  setAccessibleDescription(text: string): void {
    this.setData(text, Qt.AccessibleDescriptionRole);
  }

  icon(): QIcon {
    return new QIcon(this.data(Qt.DecorationRole) as QIcon | undefined);
  }

  setIcon(icon: IconLike): void {
    this.setData(new QIcon(icon), Qt.DecorationRole);
  }

  font(): QFont {
    return new QFont(this.data(Qt.FontRole) as QFont | undefined);
  }

  setFont(font: Const<QFont>): void {
    this.setData(new QFont(font), Qt.FontRole);
  }

  sizeHint(): QSize {
    return new QSize(this.data(Qt.SizeHintRole) as QSize | undefined);
  }

  setSizeHint(sizeHint: Const<QSize>): void {
    this.setData(new QSize(sizeHint), Qt.SizeHintRole);
  }

  background(): QBrush {
    return new QBrush(this.data(Qt.BackgroundRole) as BrushLike | undefined);
  }

  setBackground(background: BrushLike): void {
    this.setData(new QBrush(background), Qt.BackgroundRole);
  }

  foreground(): QBrush {
    return new QBrush(this.data(Qt.ForegroundRole) as BrushLike | undefined);
  }

  setForeground(foreground: BrushLike): void {
    this.setData(new QBrush(foreground), Qt.ForegroundRole);
  }

  textAlignment(): Qt.Alignment {
    return Number(this.data(Qt.TextAlignmentRole) ?? 0);
  }

  setTextAlignment(value: Qt.Alignment): void {
    this.setData(value, Qt.TextAlignmentRole);
  }

  checkState(): Qt.CheckState {
    return Number(this.data(Qt.CheckStateRole) ?? 0);
  }

  setCheckState(value: Qt.CheckState): void {
    this.setData(value, Qt.CheckStateRole);
  }

  isEnabled(): boolean {
    return (this.flags() & Qt.ItemIsEnabled) !== 0;
  }

  setEnabled(on: boolean): void {
    this.#setFlag(Qt.ItemIsEnabled, on);
  }

  isEditable(): boolean {
    return (this.flags() & Qt.ItemIsEditable) !== 0;
  }

  setEditable(on: boolean): void {
    this.#setFlag(Qt.ItemIsEditable, on);
  }

  isSelectable(): boolean {
    return (this.flags() & Qt.ItemIsSelectable) !== 0;
  }

  setSelectable(on: boolean): void {
    this.#setFlag(Qt.ItemIsSelectable, on);
  }

  isDragEnabled(): boolean {
    return (this.flags() & Qt.ItemIsDragEnabled) !== 0;
  }

  setDragEnabled(on: boolean): void {
    this.#setFlag(Qt.ItemIsDragEnabled, on);
  }

  isDropEnabled(): boolean {
    return (this.flags() & Qt.ItemIsDropEnabled) !== 0;
  }

  setDropEnabled(on: boolean): void {
    this.#setFlag(Qt.ItemIsDropEnabled, on);
  }

  isUserTristate(): boolean {
    return (this.flags() & Qt.ItemIsUserTristate) !== 0;
  }

  setUserTristate(on: boolean): void {
    this.#setFlag(Qt.ItemIsUserTristate, on);
  }

  isAutoTristate(): boolean {
    return (this.flags() & Qt.ItemIsAutoTristate) !== 0;
  }

  /** Makes its check state sum up those of its children, and pass on to them when it is set. */
  setAutoTristate(on: boolean): void {
    this.#setFlag(Qt.ItemIsAutoTristate, on);
  }

  isCheckable(): boolean {
    return (this.flags() & Qt.ItemIsUserCheckable) !== 0;
  }

  setCheckable(on: boolean): void {
    if (on && this.data(Qt.CheckStateRole) == null) this.setCheckState(Qt.Unchecked);
    this.#setFlag(Qt.ItemIsUserCheckable, on);
  }

  #setFlag(flag: Qt.ItemFlags, on: boolean): void {
    this.setFlags(on ? this.flags() | flag : this.flags() & ~flag);
  }
}
