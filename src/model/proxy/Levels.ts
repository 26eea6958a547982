import { Qt } from '../../core/Qt';
import { markedPositions } from '../arrays';
import { childrenIn, type Anchor } from '../changes/AnchorTree';
import type { Axis } from '../changes/ModelChange';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import { invalidIndex, QModelIndex } from '../QModelIndex';
import { QPersistentModelIndex } from '../QPersistentModelIndex';
import { LineOrder } from './LineOrder';
import type { ProxyRules } from './ProxyRules';

/** What a proxy shows under one source parent. The proxy's indexes point to their level. */
export class Level {
  readonly row = new LineOrder(0, []);
  readonly column = new LineOrder(0, []);
  readonly children = new Set<Level>();
  /** With auto-accepted children: whether the filter takes the parent, or one of its ancestors. */
  acceptsAll = false;
  isDropped = false;
  readonly anchor: Anchor;
  /** The source's revision when it was read. */
  readonly revision: number;
  private readonly kept: QPersistentModelIndex;

  constructor(
    readonly source: QAbstractItemModel,
    sourceParent: QModelIndex,
    public parent: Level | undefined,
  ) {
    this.kept = new QPersistentModelIndex(sourceParent);
    this.anchor = this.kept.anchor() ?? source.changeProtocol.anchors.root;
    this.revision = source.changeProtocol.revision;
  }

  sourceParent(): QModelIndex {
    return this.anchor.index();
  }

  release(): void {
    this.isDropped = true;
    this.kept.release();
    this.row.assign([]);
  }
}

/** A proxy's levels. Each is read on first use, and only while its parent is shown. */
export class Levels {
  private readonly byAnchor = new Map<Anchor, Level>();
  root: Level | undefined;

  constructor(
    readonly proxy: QAbstractItemModel,
    readonly source: QAbstractItemModel,
    private readonly rules: ProxyRules,
  ) {}

  top(): Level {
    return (this.root ??= this.read(invalidIndex, undefined));
  }

  all(): Level[] {
    return [...this.byAnchor.values()];
  }

  /** The level under a source index, if it has been read. */
  find(sourceParent: QModelIndex): Level | undefined {
    const anchor = this.source.changeProtocol.anchors.find(sourceParent);
    return anchor && this.byAnchor.get(anchor);
  }

  /** The nearest level that has been read above or at `sourceParent`, and the way up to it. */
  nearest(sourceParent: QModelIndex): { level: Level; path: QModelIndex[] } {
    const known = sourceParent.isValid() ? this.find(sourceParent) : this.top();
    if (known) return { level: known, path: [] };
    const path: QModelIndex[] = [];
    for (let index = sourceParent; index.isValid(); index = index.parent()) path.push(index);
    let level = this.top();
    for (let next; path.length && (next = this.childOf(level, path.at(-1)!)); path.pop())
      level = next;
    return { level, path };
  }

  /** The level under a source index, unless that is hidden. It reads at most `limit` new levels. */
  reach(sourceParent: QModelIndex, limit = Infinity): Level | undefined {
    const start = this.nearest(sourceParent);
    if (start.path.length > limit) return undefined;
    let { level } = start;
    for (const index of start.path.reverse()) {
      if (!this.indexIn(level, index.row(), index.column()).isValid()) return undefined;
      level = this.read(index, level);
    }
    return level;
  }

  /** The level under a cell that `level` shows. With `skipsLeaf`, none is read for a cell without rows. */
  under(level: Level, sourceIndex: QModelIndex, skipsLeaf: boolean): Level | undefined {
    const known = this.childOf(level, sourceIndex);
    if (known || (skipsLeaf && !this.rowsUnder(sourceIndex))) return known;
    return this.read(sourceIndex, level);
  }

  /** The levels that hang on the source lines `first..last` of `level`. */
  below(level: Level, axis: Axis, first: number, last: number): Level[] {
    if (!level.children.size) return [];
    return childrenIn(level.anchor, axis, first, last).flatMap(
      (anchor) => this.byAnchor.get(anchor) ?? [],
    );
  }

  /** The proxy's index for a source cell of `level`. */
  indexIn(level: Level, sourceRow: number, sourceColumn: number): QModelIndex {
    const [row, column] = [level.row.positionOf(sourceRow), level.column.positionOf(sourceColumn)];
    return row < 0 || column < 0
      ? invalidIndex
      : new QModelIndex<unknown>(row, column, level, this.proxy);
  }

  /** The proxy's index that `level` hangs on. */
  parentOf({ parent, anchor }: Level): QModelIndex {
    return parent ? this.indexIn(parent, anchor.row, anchor.column) : invalidIndex;
  }

  drop(top: Level | undefined = this.root): void {
    if (!top) return;
    top.parent?.children.delete(top);
    if (top === this.root) this.root = undefined;
    const levels = [top];
    for (const level of levels) {
      for (const child of level.children) levels.push(child);
      this.byAnchor.delete(level.anchor);
      level.release();
    }
  }

  private childOf(level: Level, index: QModelIndex): Level | undefined {
    const row = index.row();
    return this.below(level, 'row', row, row).find(
      ({ anchor }) => anchor.column === index.column(),
    );
  }

  // Flat models often ignore `parent`, and would seem to have children without end.
  private rowsUnder(parent: QModelIndex): number {
    return parent.isValid() && parent.flags() & Qt.ItemNeverHasChildren
      ? 0
      : this.source.rowCount(parent);
  }

  private read(sourceParent: QModelIndex, parent: Level | undefined): Level {
    const level = new Level(this.source, sourceParent, parent);
    level.row.sourceSize = this.rowsUnder(sourceParent);
    level.column.sourceSize = this.source.columnCount(sourceParent);
    level.acceptsAll = this.rules.acceptsAllBelow(level);
    level.column.assign(markedPositions(this.rules.accepted(level, 'column')));
    if (!parent) this.rules.locateOrdering(level);
    level.row.assign(this.rules.sorted(level, markedPositions(this.rules.accepted(level, 'row'))));
    this.byAnchor.set(level.anchor, level);
    parent?.children.add(level);
    return level;
  }
}
