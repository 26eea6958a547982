import type { Enum } from '../../core/enumeration';
import { Signal } from '../../core/Signal';
import {
  sizeAlong,
  type Axis,
  type ModelChange,
  type ModelObserver,
  type SpanChange,
  type StructureChange,
} from '../changes/ModelChange';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import { invalidIndex, QModelIndex } from '../QModelIndex';
import { QPersistentModelIndex } from '../QPersistentModelIndex';
import { carryOverLayout } from './carryOver';
import { KeyedSelection } from './KeyedSelection';
import { fromRegions, QItemSelection, toRegions, type ParentRegion } from './QItemSelection';
import { isSelectable } from './QItemSelectionRange';
import { bandAt, combine, contains, rectangle, strip, SUBTRACT, type Region } from './region';
import { SelectedCells } from './SelectedCells';
import { CLEAR, COLUMNS, CURRENT, DESELECT, ROWS, SELECT, TOGGLE_FLAG } from './SelectionFlag';

type CurrentSignal = Signal<[current: QModelIndex, previous: QModelIndex]>;

/**
 * The selected cells and the current index of a model, which views can share. The model does not keep
 * it alive, so there is nothing to disconnect.
 */
export class QItemSelectionModel {
  static readonly NoUpdate: QItemSelectionModel.SelectionFlags = 0;
  static readonly Clear: QItemSelectionModel.SelectionFlags = CLEAR;
  static readonly Select: QItemSelectionModel.SelectionFlags = SELECT;
  static readonly Deselect: QItemSelectionModel.SelectionFlags = DESELECT;
  static readonly Toggle: QItemSelectionModel.SelectionFlags = TOGGLE_FLAG;
  static readonly Current: QItemSelectionModel.SelectionFlags = CURRENT;
  static readonly Rows: QItemSelectionModel.SelectionFlags = ROWS;
  static readonly Columns: QItemSelectionModel.SelectionFlags = COLUMNS;
  static readonly SelectCurrent: QItemSelectionModel.SelectionFlags = SELECT | CURRENT;
  static readonly ToggleCurrent: QItemSelectionModel.SelectionFlags = TOGGLE_FLAG | CURRENT;
  static readonly ClearAndSelect: QItemSelectionModel.SelectionFlags = CLEAR | SELECT;

  readonly selectionChanged = new Signal<[selected: QItemSelection, deselected: QItemSelection]>();
  readonly currentChanged: CurrentSignal = new Signal();
  readonly currentRowChanged: CurrentSignal = new Signal();
  readonly currentColumnChanged: CurrentSignal = new Signal();
  readonly modelChanged = new Signal<[model: QAbstractItemModel | null]>();
  /** @internal Grows whenever the selection or the current index is set. */
  revision = 0;
  /** @internal Set during the signals that a keyed reset causes; `partial` while the current item is a stand-in. */
  recovery: 'partial' | 'final' | undefined;

  #cells: SelectedCells | undefined;
  #current = new QPersistentModelIndex();
  #isObserving = false;
  /** Puts the selection back after a layout change or a reset. */
  #restore: (() => void) | undefined;
  /** What a reset took and a lazy model may load again. A new choice of the user's replaces it. */
  #awaited: KeyedSelection | undefined;
  readonly #observer: ModelObserver = {
    aboutToChange: (change) => this.#aboutToChange(change),
    changed: (change) => this.#changed(change),
  };

  constructor(model: QAbstractItemModel | null = null) {
    if (model) this.#cells = new SelectedCells(model);
  }

  model(): QAbstractItemModel | null {
    return this.#cells?.model ?? null;
  }

  setModel(model: QAbstractItemModel | null): void {
    if (model === this.model()) return;
    this.reset();
    this.#cells = model ? new SelectedCells(model) : undefined;
    this.modelChanged.emit(model);
  }

  /** @internal Whether it waits for a lazy model to load the current item again. */
  isAwaiting(): boolean {
    return !!this.#awaited?.awaitsCurrent();
  }

  currentIndex(): QModelIndex {
    return this.#current.toModelIndex();
  }

  /** Makes `index` current, and runs `command` on it. */
  setCurrentIndex(index: QModelIndex, command: QItemSelectionModel.SelectionFlags): void {
    const model = this.model();
    if (!model) return;
    if (index.isValid() && index.model() !== model) {
      throw new RangeError(
        'QItemSelectionModel.setCurrentIndex() got an index of another model. Map it through the proxy first.',
      );
    }
    const [current, previous] = [index.toModelIndex(), this.currentIndex()];
    this.#awaited = undefined;
    this.#keepCurrent(current);
    try {
      this.select(current, command);
    } finally {
      if (!current.equals(previous)) this.#emitCurrent(current, previous);
    }
  }

  /** Selects, deselects or toggles cells. With `Current`, it replaces what the last call did. */
  select(target: QModelIndex | QItemSelection, command: QItemSelectionModel.SelectionFlags): void {
    const cells = this.#cells;
    if (!cells || !command) return;
    const selection = target instanceof QModelIndex ? new QItemSelection(target, target) : target;
    this.#awaited = undefined;
    this.#observe();
    this.#emitSelection(...cells.apply(toRegions(selection, cells.model, command), command));
  }

  /** Clears the selection and the current index. */
  clear(): void {
    this.clearSelection();
    this.clearCurrentIndex();
  }

  clearSelection(): void {
    this.select(new QItemSelection(), CLEAR);
  }

  clearCurrentIndex(): void {
    this.setCurrentIndex(invalidIndex, QItemSelectionModel.NoUpdate);
  }

  /** Like `clear`, but emits nothing. */
  reset(): void {
    this.#cells?.clear();
    this.#keepCurrent(invalidIndex);
    this.#restore = this.#awaited = undefined;
    this.#isObserving = false;
    this.model()?.changeProtocol.unobserve(this.#observer);
  }

  isSelected(index: QModelIndex): boolean {
    if (!index.isValid() || index.model() !== this.model()) return false;
    return (
      contains(this.#under(index.parent()), index.row(), index.column()) && isSelectable(index)
    );
  }

  /** Whether every selectable cell of the row is selected. */
  isRowSelected(row: number, parent: QModelIndex = invalidIndex): boolean {
    return this.rowIntersectsSelection(row, parent) && !this.#hasCell('row', row, parent, false);
  }

  isColumnSelected(column: number, parent: QModelIndex = invalidIndex): boolean {
    return (
      this.columnIntersectsSelection(column, parent) &&
      !this.#hasCell('column', column, parent, false)
    );
  }

  rowIntersectsSelection(row: number, parent: QModelIndex = invalidIndex): boolean {
    return (
      bandAt(this.#under(parent), row) !== undefined && this.#hasCell('row', row, parent, true)
    );
  }

  columnIntersectsSelection(column: number, parent: QModelIndex = invalidIndex): boolean {
    const region = strip(this.#under(parent), 'column', column, column + 1);
    return this.#isAnySelectable([[parent, region]]);
  }

  hasSelection(): boolean {
    return this.#isAnySelectable(this.#cells?.regions() ?? []);
  }

  /** The selected ranges, top to bottom within each parent. */
  selection(): QItemSelection {
    return this.#cells
      ? fromRegions(this.#cells.model, [...this.#cells.regions()])
      : new QItemSelection();
  }

  selectedIndexes(): QModelIndex[] {
    return this.selection().indexes();
  }

  /** The cell in `column` of each row that is selected whole. */
  selectedRows(column = 0): QModelIndex[] {
    const rows: QModelIndex[] = [];
    const model = this.model()!;
    for (const [parent, region] of this.#cells?.regions() ?? []) {
      const columns = model.columnCount(parent);
      for (const { top, end, edges } of region) {
        const isWhole = edges[0] === 0 && edges[1] === columns;
        for (let row = top; row < end; row++) {
          const index = model.index(row, column, parent);
          if ((isWhole && isSelectable(index)) || this.isRowSelected(row, parent)) rows.push(index);
        }
      }
    }
    return rows;
  }

  /** The cell in `row` of each column that is selected whole. */
  selectedColumns(row = 0): QModelIndex[] {
    const columns: QModelIndex[] = [];
    const model = this.model()!;
    for (const [parent] of this.#cells?.regions() ?? []) {
      for (let column = 0; column < model.columnCount(parent); column++) {
        if (this.isColumnSelected(column, parent)) columns.push(model.index(row, column, parent));
      }
    }
    return columns;
  }

  #under(parent: QModelIndex): Region {
    return this.#cells?.under(parent) ?? [];
  }

  #isAnySelectable(regions: Iterable<ParentRegion>): boolean {
    for (const [parent, region] of regions) {
      const hasCell = (band: Region[number]): boolean =>
        [...fromRegions(this.model()!, [[parent, [band]]])].some((range) => !range.isEmpty());
      if (region.some(hasCell)) return true;
    }
    return false;
  }

  /** Whether a row or column has a selectable cell that is, or is not, selected. */
  #hasCell(axis: Axis, line: number, parent: QModelIndex, selected: boolean): boolean {
    const last = sizeAlong(this.model()!, axis === 'row' ? 'column' : 'row', parent) - 1;
    const whole = axis === 'row' ? rectangle(line, 0, line, last) : rectangle(0, line, last, line);
    const inside = strip(this.#under(parent), axis, line, line + 1);
    return this.#isAnySelectable([[parent, selected ? inside : combine(whole, inside, SUBTRACT)]]);
  }

  // Only once there is something to keep, so that merely constructing one leaves no trace in the model.
  #observe(): void {
    if (!this.#isObserving) this.model()?.changeProtocol.observe(this.#observer);
    this.#isObserving = true;
  }

  #keepCurrent(index: QModelIndex): void {
    const previous = this.#current;
    this.#current = new QPersistentModelIndex(index);
    previous.release();
    this.revision++;
    if (index.isValid()) this.#observe();
  }

  #emitCurrent(current: QModelIndex, previous: QModelIndex): void {
    const changesParent = !current.parent().equals(previous.parent());
    this.currentChanged.emit(current, previous);
    if (changesParent || current.row() !== previous.row())
      this.currentRowChanged.emit(current, previous);
    if (changesParent || current.column() !== previous.column())
      this.currentColumnChanged.emit(current, previous);
  }

  #emitSelection(selected: ParentRegion[], deselected: ParentRegion[]): void {
    if (!selected.length && !deselected.length) return;
    const model = this.model()!;
    this.revision++;
    this.selectionChanged.emit(fromRegions(model, selected), fromRegions(model, deselected));
  }

  #aboutToChange(change: StructureChange): void {
    const cells = this.#cells!;
    if (change.kind === 'remove') {
      const { changeProtocol } = cells.model;
      changeProtocol.attempt(() => this.#stepAside(change));
      const lost = cells.apply(cells.doomedBy(change), DESELECT);
      cells.commit();
      this.#emitSelection(...lost);
    } else if (change.kind === 'layout') {
      this.#restore ??= carryOverLayout(cells, change);
    } else if (change.kind === 'reset') {
      const wanted = this.#awaited ?? new KeyedSelection(cells.model);
      wanted.take(cells, this.currentIndex());
      this.#restore = () => this.#recoverFromReset(wanted);
    }
  }

  #recoverFromReset(wanted: KeyedSelection): void {
    const { selected, current = invalidIndex, lacksCurrent, lacksSelected } = wanted.recover();
    const isBack = !!this.#awaited;
    for (const [parent, region] of selected) this.#cells!.set(parent, region);
    this.#keepCurrent(current);
    this.#awaited = wanted.isWorthKeeping() ? wanted : undefined;
    this.#announceRecovery(() => {
      if (lacksSelected || isBack)
        this.selectionChanged.emit(new QItemSelection(), new QItemSelection());
      if (!lacksCurrent && !isBack) return;
      const { currentChanged, currentRowChanged, currentColumnChanged } = this;
      for (const signal of [currentChanged, currentRowChanged, currentColumnChanged])
        signal.emit(current, invalidIndex);
    });
  }

  /** Gives rows that a lazy model loads again the state that they had before a reset. */
  #recoverArrivals(wanted: KeyedSelection, insertion: SpanChange): void {
    const previous = this.currentIndex();
    const { selected, current = previous } = wanted.recover(insertion);
    if (wanted.isEmpty()) this.#awaited = undefined;
    this.#keepCurrent(current);
    const regions = selected.filter(([, region]) => region.length);
    this.#announceRecovery(() => {
      if (regions.length) this.#emitSelection(...this.#cells!.apply(regions, SELECT));
      if (!current.equals(previous)) this.#emitCurrent(current, previous);
    });
  }

  #announceRecovery(emit: () => void): void {
    this.recovery = this.#awaited?.awaitsCurrent() ? 'partial' : 'final';
    try {
      emit();
    } finally {
      this.recovery = undefined;
    }
  }

  #changed(change: ModelChange): void {
    if (change.kind === 'data' || change.kind === 'header') return;
    if (change.kind === 'layout' && this.model()!.changeProtocol.isResetting()) return;
    if (change.kind === 'layout' || change.kind === 'reset') {
      const restore = this.#restore;
      this.#restore = undefined;
      restore?.();
      return;
    }
    this.#cells!.follow(change);
    if (this.#awaited && change.kind === 'insert' && change.axis === 'row')
      this.#recoverArrivals(this.#awaited, change);
  }

  /** Moves the current index off what is being removed: back if it can, or else forward. */
  #stepAside({ axis, parent, first, last }: SpanChange): void {
    const previous = this.currentIndex();
    if (previous[axis]() < first || previous[axis]() > last || !previous.parent().equals(parent))
      return;
    const line = first > 0 ? first - 1 : last + 1;
    const neighbour = (): QModelIndex =>
      axis === 'row' ? previous.siblingAtRow(line) : previous.siblingAtColumn(line);
    const current = line < sizeAlong(this.model()!, axis, parent) ? neighbour() : invalidIndex;
    this.#keepCurrent(current);
    this.#emitCurrent(current, previous);
  }
}

export declare namespace QItemSelectionModel {
  type SelectionFlags = Enum<'SelectionFlags'>;
}
