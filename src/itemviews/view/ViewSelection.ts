import { Qt } from '../../core/Qt';
import type { SpanChange } from '../../model/changes/ModelChange';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import type { QItemSelection } from '../../model/selection/QItemSelection';
import { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import type { ItemView } from './ItemView';
import { QAbstractItemView } from './QAbstractItemView';
import { EFFECT_FLAGS, isSpan, keyEffect, type Effect, type KeyAction } from './selectionEffects';

/** How a view reads and changes its selection model. */
export class ViewSelection {
  model = new QItemSelectionModel();
  /** While true, a new current item is not scrolled to. */
  holdsStill = false;
  private own = this.model;
  /** As of the last reset. */
  private hadSingleSelection = false;
  /** Where a range that Shift or a drag extends begins. */
  private anchor = new QPersistentModelIndex();

  constructor(private readonly view: ItemView) {}

  configure(): void {
    const { model = null, options, frames } = this.view;
    if (this.own.model() !== model) {
      this.own.reset();
      this.own = new QItemSelectionModel(model);
    }
    const next = options.selectionModel ?? this.own;
    if (next.model() !== model) {
      throw new RangeError(
        "The view's selectionModel belongs to another model than its model prop. Create it with new QItemSelectionModel(model).",
      );
    }
    if (next === this.model) return;
    this.model = next;
    frames.refresh();
  }

  /** Connects to the selection model, and returns the functions that disconnect. */
  connect(): (() => void)[] {
    const { view, model } = this;
    return [
      model.selectionChanged.connect((selected, deselected) => {
        const ranges =
          selected.count() + deselected.count() < 8 ? [...selected, ...deselected] : [];
        const isInRanges = (index: QModelIndex): boolean =>
          ranges.some((range) => index.row() >= range.top() && index.row() <= range.bottom());
        view.frames.refresh(ranges.length ? isInRanges : undefined);
        view.options.onSelectionChanged?.(selected, deselected);
      }),
      model.currentChanged.connect((current, previous) => {
        // The selection model does not know which rows this view hides.
        const shown = model.recovery === 'final' && this.shownInsteadOf(current);
        if (shown)
          return this.hadSingleSelection ? this.setCurrent(shown) : this.placeCurrent(shown);
        view.frames.refresh(
          (index) => index.row() === current.row() || index.row() === previous.row(),
        );
        const isByUser = current.isValid() && !view.link.isChanging && !model.recovery;
        if (isByUser && !this.holdsStill && view.options.autoScroll !== false)
          view.scrollTo(current);
        // As when its row is removed, a single selection goes on to the neighbour.
        const isHandedOn = model.recovery === 'final' && this.hadSingleSelection;
        if (isHandedOn && current.isValid() && !model.hasSelection()) this.apply('only', current);
        view.options.onCurrentChanged?.(current, previous);
        if (isByUser && !this.holdsStill)
          view.edit(this.current(), QAbstractItemView.CurrentChanged);
      }),
    ];
  }

  release(): void {
    this.anchor.release();
    this.own.reset();
  }

  current(): QModelIndex {
    return this.model.currentIndex();
  }

  stateOf(index: QModelIndex): 'empty' | 'selected' | 'unselected' {
    return !index.isValid() ? 'empty' : this.model.isSelected(index) ? 'selected' : 'unselected';
  }

  mode(): QAbstractItemView.SelectionMode {
    return this.view.options.selectionMode ?? QAbstractItemView.SingleSelection;
  }

  /** Makes an item current without selecting or scrolling. */
  placeCurrent(index: QModelIndex): void {
    this.holdsStill = true;
    try {
      this.model.setCurrentIndex(index, QItemSelectionModel.NoUpdate);
    } finally {
      this.holdsStill = false;
    }
  }

  /** Qt's `setCurrentIndex`: also selects, as the mode asks. */
  setCurrent(index: QModelIndex): void {
    if (!index.isValid() || index.flags() & Qt.ItemIsEnabled) this.byKey('jump', index);
  }

  /** Makes an item current, and selects as the mode does for that kind of key. */
  byKey(action: KeyAction, index: QModelIndex, modifiers = Qt.NoModifier): void {
    const effect = keyEffect(this.mode(), action, modifiers, this.model.isSelected(index));
    if (action !== 'space') this.anchorFor(effect, index);
    this.model.setCurrentIndex(index, this.flagsOf(isSpan(effect) ? 'keep' : effect));
    if (isSpan(effect)) this.apply(effect, index);
  }

  /** Call it before the user's effect on an item. A span keeps the anchor, and any other moves it there. */
  anchorFor(effect: Effect, index: QModelIndex): void {
    if (isSpan(effect)) this.anchorOr(this.current());
    else this.setAnchor(index);
  }

  /** The anchor. If it is gone or out of sight, `fallback` becomes it. */
  anchorOr(fallback: QModelIndex): QModelIndex {
    if (this.view.rowOf(this.anchor.toModelIndex()) < 0) this.setAnchor(fallback);
    return this.anchor.toModelIndex();
  }

  /** Has an effect on a shown item or, if it is a span, on all from the anchor to it. */
  apply(effect: Effect, index: QModelIndex): void {
    const from = isSpan(effect) ? this.anchorOr(index) : index;
    this.applyTo(effect, index.isValid() ? this.view.selectionBetween(from, index) : index);
  }

  /** `breadth` is `Rows`, `Columns` or neither. */
  applyTo(effect: Effect, items: QItemSelection | QModelIndex, breadth = this.breadth()): void {
    this.model.select(items, this.flagsOf(effect, breadth));
  }

  allowsMany(): boolean {
    return this.mode() > QAbstractItemView.SingleSelection;
  }

  selectAll(): void {
    if (!this.allowsMany()) return;
    this.model.select(this.view.everything(), QItemSelectionModel.ClearAndSelect | this.breadth());
  }

  aboutToReset(): void {
    // A selection that is still awaited from the reset before counts too.
    if (this.model.isAwaiting()) return;
    this.hadSingleSelection =
      this.mode() === QAbstractItemView.SingleSelection && this.model.isSelected(this.current());
  }

  /** Moves the current item off rows that are about to be removed, so that the keyboard keeps its place. */
  stepAside({ axis, parent, first, last }: SpanChange): void {
    const { view } = this;
    const current = this.current();
    let item = current;
    while (item.isValid() && !item.parent().equals(parent)) item = item.parent();
    if (axis !== 'row' || !item.isValid() || item.row() < first || item.row() > last) return;
    const isSingle = view.options.selectionMode === QAbstractItemView.SingleSelection;
    const usable = (row: number): QModelIndex | undefined => {
      const index = item.sibling(row, current.column());
      return index.flags() & Qt.ItemIsEnabled && view.rowOf(index) >= 0 ? index : undefined;
    };
    const search = (from: number, step: number): QModelIndex | undefined => {
      const count = view.rowOf(item) < 0 ? 0 : view.model!.rowCount(parent);
      let found;
      for (let row = from; !found && row >= 0 && row < count; row += step) found = usable(row);
      return found;
    };
    const next = isSingle
      ? (search(last + 1, 1) ?? search(first - 1, -1))
      : (search(first - 1, -1) ?? search(last + 1, 1));
    if (isSingle && next && item === current) return this.setCurrent(next);
    // Qt would have no current item now, if this was a folder or the last row in one.
    const fallback = view.rowOf(parent) < 0 ? invalidIndex : parent;
    if (next ?? fallback.isValid()) this.placeCurrent(next ?? fallback);
  }

  /** If an item's row is hidden, the nearest one of its siblings that is not. */
  private shownInsteadOf(item: QModelIndex): QModelIndex | undefined {
    const { view } = this;
    const count =
      item.isValid() && view.isIndexHidden(item) ? view.model!.rowCount(item.parent()) : 0;
    for (let distance = 1; distance < count; distance++) {
      for (const row of [item.row() + distance, item.row() - distance]) {
        const index = row >= 0 && row < count ? item.siblingAtRow(row) : invalidIndex;
        if (index.flags() & Qt.ItemIsEnabled && !view.isIndexHidden(index)) return index;
      }
    }
    return undefined;
  }

  private setAnchor(index: QModelIndex): void {
    this.anchor.release();
    this.anchor = new QPersistentModelIndex(index);
  }

  private flagsOf(effect: Effect, breadth = this.breadth()): number {
    return EFFECT_FLAGS[effect] && EFFECT_FLAGS[effect] | breadth;
  }

  private breadth(): number {
    const { selectionBehavior } = this.view.options;
    if (selectionBehavior === QAbstractItemView.SelectRows) return QItemSelectionModel.Rows;
    return selectionBehavior === QAbstractItemView.SelectColumns ? QItemSelectionModel.Columns : 0;
  }
}
