import { languageTag, nameOf, type LocaleLike } from '../../core/locale/localeName';
import { shownValue } from '../../core/locale/shownValue';
import { Qt } from '../../core/Qt';
import { isSpanWithin, toRuns } from '../arrays';
import type { Axis, ModelObserver } from '../changes/ModelChange';
import { escapeRegExp, wildcardSource } from '../match';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../QModelIndex';
import { Levels, type Level } from './Levels';
import { ProxyEditor } from './ProxyEditor';
import { ProxyRules } from './ProxyRules';
import { QAbstractProxyModel } from './QAbstractProxyModel';
import { SourceFollower } from './SourceFollower';
import { TextFilter } from './TextFilter';

/** Shows a model sorted and filtered, and keeps up with its changes. */
export class QSortFilterProxyModel extends QAbstractProxyModel {
  readonly #filter = new TextFilter();
  readonly #rules: ProxyRules = new ProxyRules({
    acceptsRow: (row, parent) => this.filterAcceptsRow(row, parent),
    acceptsColumn: (column, parent) => this.filterAcceptsColumn(column, parent),
    lessThan: (left, right) => this.lessThan(left, right),
    hasOwnLessThan: () => this.lessThan !== QSortFilterProxyModel.prototype.lessThan,
  });
  #levels: Levels | undefined;
  #editor: ProxyEditor | undefined;
  #follower: SourceFollower | undefined;
  readonly #observer: ModelObserver = {
    aboutToChange: (change) => this.#follower?.aboutToChange(change),
    changed: (change) => this.#follower?.changed(change),
  };

  constructor(source: QAbstractItemModel | null = null) {
    super();
    if (source) this.#setSource(source);
  }

  override setSourceModel(source: QAbstractItemModel | null): void {
    this.#setSource(source);
  }

  /** Whether to show a source row. By default, whether its key column matches the pattern. */
  protected filterAcceptsRow(sourceRow: number, sourceParent: QModelIndex): boolean {
    return this.#filter.accepts(this.sourceModel()!, sourceRow, sourceParent);
  }

  protected filterAcceptsColumn(_sourceColumn: number, _sourceParent: QModelIndex): boolean {
    return true;
  }

  /** Whether one source cell sorts before another. By default it compares their `sortRole`. */
  protected lessThan(sourceLeft: QModelIndex, sourceRight: QModelIndex): boolean {
    return this.#rules.lessThan(sourceLeft, sourceRight);
  }

  /** Filters and sorts again. Call it when what your overrides depend on has changed. */
  invalidate(): void {
    this.#update((editor) => editor.refresh());
  }

  invalidateFilter(): void {
    this.invalidateColumnsFilter();
    this.invalidateRowsFilter();
  }

  invalidateRowsFilter(): void {
    this.#update((editor) => editor.refilter('row'));
  }

  invalidateColumnsFilter(): void {
    this.#update((editor) => {
      const [root, rules] = [this.#levels?.root, this.#rules];
      editor.refilter('column');
      if (root && root.column.at(rules.sortColumn) !== rules.orderingColumn) this.#resort(editor);
    });
  }

  filterRegularExpression(): RegExp {
    return this.#filter.pattern;
  }

  /** A RegExp brings its own case sensitivity; a string keeps the present one. */
  setFilterRegularExpression(pattern: RegExp | string): void {
    if (typeof pattern === 'string') this.#filter.setSource(pattern);
    else this.#filter.setPattern(pattern);
    this.invalidateRowsFilter();
  }

  setFilterFixedString(text: string): void {
    this.setFilterRegularExpression(escapeRegExp(text));
  }

  /** A pattern with `*`, `?` and `[...]`, which may match anywhere in the text. */
  setFilterWildcard(pattern: string): void {
    this.setFilterRegularExpression(wildcardSource(pattern));
  }

  filterCaseSensitivity(): Qt.CaseSensitivity {
    return this.#filter.pattern.ignoreCase ? Qt.CaseInsensitive : Qt.CaseSensitive;
  }

  setFilterCaseSensitivity(sensitivity: Qt.CaseSensitivity): void {
    this.#filter.setIgnoreCase(sensitivity === Qt.CaseInsensitive);
    this.invalidateRowsFilter();
  }

  filterKeyColumn(): number {
    return this.#filter.column;
  }

  /** The source column that the pattern is looked for in; -1 for all. */
  setFilterKeyColumn(column: number): void {
    this.#filter.column = column;
    this.invalidateRowsFilter();
  }

  filterRole(): Qt.ItemDataRole {
    return this.#filter.role;
  }

  setFilterRole(role: Qt.ItemDataRole): void {
    this.#filter.role = role;
    this.invalidateRowsFilter();
  }

  /**
   * Looks for the pattern in the text as shown too, so that `1,184` finds 1184. Give the view's locale, or a function
   * that gives a source cell's text as your delegate does; null turns it off. Not in Qt.
   */
  setFilterShownText(
    shown: LocaleLike | ((value: unknown, index: QModelIndex) => string) | null,
  ): void {
    const locale =
      shown === null || typeof shown === 'function' ? undefined : languageTag(nameOf(shown)!);
    this.#filter.shownText =
      typeof shown === 'function'
        ? shown
        : locale
          ? (value) => shownValue(value, locale)
          : undefined;
    this.invalidateRowsFilter();
  }

  isRecursiveFilteringEnabled(): boolean {
    return this.#rules.isRecursive;
  }

  /** Also shows the ancestors of accepted rows. */
  setRecursiveFilteringEnabled(enabled: boolean): void {
    this.#rules.isRecursive = enabled;
    this.invalidateRowsFilter();
  }

  autoAcceptChildRows(): boolean {
    return this.#rules.acceptsChildren;
  }

  /** Also shows the descendants of accepted rows. */
  setAutoAcceptChildRows(accept: boolean): void {
    this.#rules.acceptsChildren = accept;
    this.invalidateRowsFilter();
  }

  dynamicSortFilter(): boolean {
    return this.#rules.isDynamic;
  }

  /** Whether rows are filtered and sorted again when their data changes. On by default. */
  setDynamicSortFilter(enabled: boolean): void {
    this.#rules.isDynamic = enabled;
    if (enabled) this.invalidate();
  }

  /** Column -1 restores the source's order. Equal rows always keep it. */
  override sort(column: number, order = Qt.AscendingOrder): void {
    Object.assign(this.#rules, { sortColumn: column, sortOrder: order });
    this.#update((editor) => this.#resort(editor));
  }

  sortColumn(): number {
    return this.#rules.sortColumn;
  }

  sortOrder(): Qt.SortOrder {
    return this.#rules.sortOrder;
  }

  sortRole(): Qt.ItemDataRole {
    return this.#rules.sortRole;
  }

  setSortRole(role: Qt.ItemDataRole): void {
    this.#rules.sortRole = role;
    this.#update((editor) => editor.resort());
  }

  sortCaseSensitivity(): Qt.CaseSensitivity {
    return this.#rules.sortCaseSensitivity;
  }

  setSortCaseSensitivity(sensitivity: Qt.CaseSensitivity): void {
    this.#rules.sortCaseSensitivity = sensitivity;
    this.#update((editor) => editor.resort());
  }

  isSortLocaleAware(): boolean {
    return this.#rules.collator !== undefined;
  }

  /** Compares text as the user's language does, or with a collator of yours. */
  setSortLocaleAware(aware: boolean | Intl.Collator): void {
    this.#rules.collator = aware === true ? new Intl.Collator() : aware || undefined;
    this.#update((editor) => editor.resort());
  }

  mapToSource(index: QModelIndex): QModelIndex {
    const level = this.#levelOf(index);
    const row = level?.row.at(index.row()) ?? -1;
    if (!level || row < 0) return invalidIndex;
    return level.source.index(row, level.column.at(index.column()), level.sourceParent());
  }

  mapFromSource(index: QModelIndex): QModelIndex {
    const levels = this.#levels;
    if (!levels || !index.isValid()) return invalidIndex;
    if (index.model() !== levels.source) throw this.#foreignIndex(index, 'its source model');
    const level = levels.reach(index.parent());
    return level ? levels.indexIn(level, index.row(), index.column()) : invalidIndex;
  }

  index(row: number, column: number, parent: QModelIndex = invalidIndex): QModelIndex {
    return this.#indexIn(this.#under(parent), row, column);
  }

  override sibling(row: number, column: number, index: QModelIndex): QModelIndex {
    return this.#indexIn(this.#levelOf(index), row, column);
  }

  parent(child: QModelIndex): QModelIndex {
    const level = this.#levelOf(child);
    return level ? this.#levels!.parentOf(level) : invalidIndex;
  }

  rowCount(parent: QModelIndex = invalidIndex): number {
    return this.#under(parent, true)?.row.length ?? 0;
  }

  columnCount(parent: QModelIndex = invalidIndex): number {
    return this.#under(parent)?.column.length ?? 0;
  }

  override hasChildren(parent: QModelIndex = invalidIndex): boolean {
    if (!super.hasChildren(parent)) return false;
    return this.canFetchMore(parent) || (this.rowCount(parent) > 0 && this.columnCount(parent) > 0);
  }

  override insertRows(row: number, count: number, parent: QModelIndex = invalidIndex): boolean {
    return this.#insert('row', row, count, parent);
  }

  override insertColumns(
    column: number,
    count: number,
    parent: QModelIndex = invalidIndex,
  ): boolean {
    return this.#insert('column', column, count, parent);
  }

  override removeRows(row: number, count: number, parent: QModelIndex = invalidIndex): boolean {
    return this.#remove('row', row, count, parent);
  }

  override removeColumns(
    column: number,
    count: number,
    parent: QModelIndex = invalidIndex,
  ): boolean {
    return this.#remove('column', column, count, parent);
  }

  /** @internal */
  protected override sourceSection(section: number, orientation: Qt.Orientation): number {
    return this.#levels?.top()[orientation === Qt.Horizontal ? 'column' : 'row'].at(section) ?? -1;
  }

  #setSource(source: QAbstractItemModel | null): void {
    this.switchSource(source, this.#observer, () => {
      this.#levels?.drop();
      this.#rules.forgetMatches();
      const levels = (this.#levels = source ? new Levels(this, source, this.#rules) : undefined);
      this.#editor = levels && new ProxyEditor(levels, this.#rules);
      this.#follower = levels && new SourceFollower(this, levels, this.#rules, this.#editor!);
      super.setSourceModel(source);
    });
  }

  #update(run: (editor: ProxyEditor) => void): void {
    const editor = this.#editor;
    this.#rules.forgetMatches();
    // Inside a reset no one needs signals, and the source may be half rebuilt.
    if (this.changeProtocol.isResetting()) this.#levels?.drop();
    else editor?.updateWhenIdle(() => run(editor));
  }

  #resort(editor: ProxyEditor): void {
    if (this.#levels?.root) this.#rules.locateOrdering(this.#levels.root);
    editor.resort();
  }

  #levelOf(index: QModelIndex): Level | undefined {
    if (!index.isValid()) return undefined;
    if (index.model() !== this) throw this.#foreignIndex(index, 'the proxy itself');
    return index.internalPointer() as Level;
  }

  #under(parent: QModelIndex, skipsLeaf = false): Level | undefined {
    const [levels, level] = [this.#levels, this.#levelOf(parent)];
    if (!levels || !level) return levels?.top();
    const sourceParent = this.mapToSource(parent);
    return sourceParent.isValid() ? levels.under(level, sourceParent, skipsLeaf) : undefined;
  }

  #indexIn(level: Level | undefined, row: number, column: number): QModelIndex {
    const exists =
      level && row >= 0 && column >= 0 && row < level.row.length && column < level.column.length;
    return exists ? this.createIndex(row, column, level) : invalidIndex;
  }

  #insert(axis: Axis, position: number, count: number, parent: QModelIndex): boolean {
    const level = this.#under(parent);
    if (!level || !isSpanWithin(position, count, level[axis].length + count)) return false;
    const order = level[axis];
    const line = position < order.length ? order.at(position) : order.sourceSize;
    return level.source[axis === 'row' ? 'insertRows' : 'insertColumns'](
      line,
      count,
      level.sourceParent(),
    );
  }

  #remove(axis: Axis, position: number, count: number, parent: QModelIndex): boolean {
    const level = this.#under(parent);
    if (!level || !isSpanWithin(position, count, level[axis].length)) return false;
    const lines = Array.from({ length: count }, (_, at) => level[axis].at(position + at));
    const [sourceParent, method] = [
      level.sourceParent(),
      axis === 'row' ? 'removeRows' : 'removeColumns',
    ] as const;
    const runs = toRuns(lines.sort((a, b) => a - b)).reverse();
    return runs.every(([first, length]) => level.source[method](first, length, sourceParent));
  }

  #foreignIndex(index: QModelIndex, expected: string): RangeError {
    const owner = index.model()!.constructor.name;
    return new RangeError(
      `${this.constructor.name} needs an index of ${expected} here, but got one of a ${owner}.`,
    );
  }
}
