import type { KeyboardEvent } from 'react';
import { QEvent, type QMouseEvent } from '../../core/QEvent';
import { Qt } from '../../core/Qt';
import type { QModelIndex } from '../../model/QModelIndex';
import { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import { QStyle } from '../../style/QStyle';
import type { ItemView } from '../view/ItemView';
import { keyPressOf } from '../view/keyEvents';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { ViewExtension } from '../view/ViewExtension';
import { isChoice, isSeparator, type ComboRows } from './ComboRows';

/** The widget that a popup belongs to. */
export interface PopupOwner {
  rows: ComboRows;
  /** Whether letters, Home, End, Left and Right belong to its text. */
  isTyped?: boolean;
  /** The element that keeps the focus, and that screen readers take for the combo box. */
  control(): HTMLElement | null;
  onHover(item: QModelIndex): void;
  onChoose(item: QModelIndex): void;
}

/** Makes any view one to choose an item from. What it does is held against the probe itemviews/comboView. */
export class Chooser implements ViewExtension {
  /** Whether the view took the last press as one on an item, and not on a check box or a branch. */
  isArmed = false;

  constructor(
    readonly view: ItemView,
    private readonly owner: () => PopupOwner,
    private readonly onCommitted: () => void,
  ) {}

  committed(): void {
    const { view } = this;
    const id = view.frames.idOf(view.selection.current());
    if (id) this.owner().control()?.setAttribute('aria-activedescendant', id);
    else this.owner().control()?.removeAttribute('aria-activedescendant');
    this.onCommitted();
  }

  mouseEvent(event: QMouseEvent, index: QModelIndex): boolean {
    const { widget } = this.view.host;
    if (event.type() === QEvent.MouseButtonRelease)
      return this.isArmed && event.button() === Qt.LeftButton && this.click(index);
    const tracks = widget
      .style()
      .styleHint(QStyle.SH_ComboBox_ListMouseTracking, undefined, widget);
    if (event.type() !== QEvent.MouseMove) this.isArmed = false;
    if (tracks || event.buttons()) this.hover(index);
    return isSeparator(index);
  }

  /** Returns whether that chose the item. One that cannot be selected leaves the popup open. */
  click(index: QModelIndex): boolean {
    if (!isChoice(index) || !(index.flags() & Qt.ItemIsSelectable)) return false;
    this.owner().onChoose(this.inOwnColumn(index));
    return true;
  }

  /** A key of the owner's. Unless the view `leads`, the owner moves the highlight and chooses. */
  press({ nativeEvent, key }: KeyboardEvent, leads: boolean): boolean {
    const { view } = this;
    const [event, current] = [keyPressOf(nativeEvent), view.selection.current()];
    if (key === ' ' && view.edit(current, QAbstractItemView.NoEditTriggers, event)) return true;
    if (!leads || key === 'Tab') return false;
    if (key === 'Enter' || (key === ' ' && !view.keys.typeAhead.isActive())) {
      this.owner().onChoose(this.inOwnColumn(current));
      return true;
    }
    if (this.owner().isTyped && !/Up|Down/.test(key)) return false;
    const isUsed = view.keys.press(event);
    const next = view.selection.current();
    if (!next.equals(current)) this.owner().onHover(this.inOwnColumn(next));
    return isUsed;
  }

  highlight(index: QModelIndex): void {
    const { selection } = this.view;
    selection.placeCurrent(index);
    if (index.isValid()) selection.applyTo('only', index);
    else selection.model.select(index, QItemSelectionModel.Clear);
  }

  private hover(index: QModelIndex): void {
    if (!isChoice(index) || index.equals(this.view.selection.current())) return;
    // Without scrolling, which would bring another row under the mouse.
    this.highlight(index);
    this.owner().onHover(this.inOwnColumn(index));
  }

  private inOwnColumn(index: QModelIndex): QModelIndex {
    return index.siblingAtColumn(this.owner().rows.column);
  }
}
