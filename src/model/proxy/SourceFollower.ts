import { Qt } from '../../core/Qt';
import { bisect } from '../arrays';
import {
  countOf,
  landingOf,
  type DataChange,
  type HeaderChange,
  type ModelChange,
  type ModelObserver,
  type MoveChange,
  type SpanChange,
  type StructureChange,
} from '../changes/ModelChange';
import type { QModelIndex } from '../QModelIndex';
import type { Level, Levels } from './Levels';
import type { ProxyEditor } from './ProxyEditor';
import type { ProxyRules } from './ProxyRules';
import type { QAbstractProxyModel } from './QAbstractProxyModel';
import { relayLayout } from './relayLayout';

/** The shown lines of a source move, while the proxy moves them along. */
interface Transit {
  readonly from: Level;
  readonly to: Level;
  readonly position: number;
  readonly count: number;
  readonly landing: number;
  readonly below: readonly Level[];
  /** False if the lines keep their place in the proxy. */
  readonly isSignalled: boolean;
}

/** Turns each change of a source model into the least that a sorting and filtering proxy has to do. */
export class SourceFollower implements ModelObserver {
  private finishLayout: (() => void) | undefined;
  private transit: Transit | undefined;

  constructor(
    private readonly proxy: QAbstractProxyModel,
    private readonly levels: Levels,
    private readonly rules: ProxyRules,
    private readonly editor: ProxyEditor,
  ) {}

  aboutToChange(change: StructureChange): void {
    const protocol = this.proxy.changeProtocol;
    if (change.kind === 'reset') protocol.begin(change);
    else if (protocol.isResetting()) return;
    else if (change.kind === 'layout') this.finishLayout ??= relayLayout(this.proxy, change);
    else {
      // A shown row that has had no children has no level yet, but someone may be watching it.
      const from = this.levels.reach(change.parent, 1);
      if (!from && change.kind !== 'move') return;
      // Rows that move out of sight of the levels read so far may take persistent indexes along.
      const to =
        change.kind === 'move'
          ? this.levels.reach(change.destinationParent, from ? Infinity : 1)
          : undefined;
      if (!from || change.kind === 'insert') return;
      if (to) this.beginMove(from, to, change as MoveChange);
      else this.editor.update(() => this.hide(from, change));
    }
  }

  changed(change: ModelChange): void {
    const protocol = this.proxy.changeProtocol;
    if (change.kind === 'reset') {
      this.levels.drop();
      protocol.end('reset');
    } else if (protocol.isResetting()) this.levels.drop();
    else if (change.kind === 'layout') {
      const finish = this.finishLayout ?? relayLayout(this.proxy, change);
      this.finishLayout = undefined;
      this.editor.update(() => {
        this.levels.drop();
        finish();
      });
    } else if (change.kind === 'header') this.relayHeader(change);
    else if (change.kind === 'data') protocol.batch(() => this.followData(change));
    else this.editor.update(() => this.followSpan(change));
  }

  private hide(level: Level, { axis, first, last }: SpanChange): void {
    this.editor.hide(axis, [{ level, leaving: level[axis].positionsOf(first, last) }]);
  }

  /** The level under `parent`, if it was read before the change that is being reported. */
  private outdated(parent: QModelIndex): Level | undefined {
    const level = this.levels.find(parent);
    return level && level.revision !== this.levels.source.changeProtocol.revision
      ? level
      : undefined;
  }

  private beginMove(from: Level, to: Level, move: MoveChange): void {
    const { axis, first, last } = move;
    const positions = from[axis].positionsOf(first, last);
    if (!positions.length) return;
    const isSorted = axis === 'row' && this.rules.isSorted(to);
    const position = axis === 'row' ? this.editor.gather(from, positions) : positions[0]!;
    const [order, head, count] = [to[axis], from[axis].at(position), positions.length];
    // The place among the lines that stay.
    const staying = (at: number): number =>
      order.at(from === to && at >= position ? at + count : at);
    const landing = bisect(order.length - (from === to ? count : 0), (at) => {
      const byValue = isSorted ? this.rules.compareRows(to, staying(at), from, head) : 0;
      return byValue ? byValue < 0 : staying(at) < move.destination;
    });
    const isSignalled = this.proxy.changeProtocol.begin({
      ...move,
      parent: this.levels.parentOf(from),
      first: position,
      last: position + count - 1,
      destinationParent: this.levels.parentOf(to),
      destination: from === to && landing > position ? landing + count : landing,
    });
    const below = this.levels.below(from, axis, first, last);
    this.transit = { from, to, position, count, landing, below, isSignalled };
  }

  private followSpan(change: SpanChange): void {
    const { axis, parent, first } = change;
    const { editor, transit } = this;
    const count = countOf(change);
    const sortColumn = this.sortColumnAfter(change);
    const target = change.kind === 'move' ? change.destinationParent : parent;
    const landing = change.kind === 'move' ? landingOf(change) : first;
    const from = change.kind === 'insert' ? undefined : this.outdated(parent);
    const to = change.kind === 'remove' ? undefined : this.outdated(target);
    this.transit = undefined;

    const moved = Array.from({ length: transit?.count ?? 0 }, (_, at) =>
      transit!.from[axis].at(transit!.position + at),
    );
    transit?.from[axis].remove(transit.position, transit.count);
    // Normally nothing is left: only a level that a slot read in the middle of the change has these lines.
    if (from && !transit) this.hide(from, change);
    from?.[axis].follow(first, count, 0);
    to?.[axis].follow(landing, 0, count);
    if (transit)
      this.finishMove(
        transit,
        change,
        moved.map((line) => line + landing - first),
      );

    if (axis === 'column') return this.followColumns(sortColumn);
    if (to) {
      if (transit) editor.reposition(to, landing, landing + count - 1);
      editor.apply(axis, [editor.plan(to, axis, landing, landing + count - 1)]);
      if (transit && this.rules.acceptsChildren)
        editor.refilter(
          axis,
          transit.below.filter((level) => !level.isDropped),
        );
    }
    if (change.kind !== 'remove') this.followMatches(target, landing, landing + count - 1);
    if (change.kind !== 'insert') this.followMatches(parent, 0, -1);
  }

  private finishMove(transit: Transit, { axis }: SpanChange, lines: number[]): void {
    const { from, to } = transit;
    to[axis].insert(transit.landing, lines);
    for (const level of transit.below) {
      from.children.delete(level);
      to.children.add(level);
      level.parent = to;
    }
    if (transit.isSignalled) this.proxy.changeProtocol.end('move', axis);
  }

  /** Where a change leaves the source column that is sorted by; -1 if it goes. */
  private sortColumnAfter(change: SpanChange): number {
    const column = this.rules.orderingColumn;
    if (change.axis === 'row' || change.parent.isValid() || column < 0) return column;
    const count = countOf(change);
    if (change.kind === 'insert') return column >= change.first ? column + count : column;
    const isInside = column >= change.first && column <= change.last;
    const closed = column > change.last ? column - count : column;
    if (change.kind !== 'move' || change.destinationParent.isValid()) return isInside ? -1 : closed;
    const landing = landingOf(change);
    return isInside ? column + landing - change.first : closed >= landing ? closed + count : closed;
  }

  // The filter and the order may read any column, so all rows are looked at again.
  private followColumns(orderingColumn: number): void {
    const { rules, editor } = this;
    const wasSorted = rules.orderingColumn >= 0;
    rules.orderingColumn = orderingColumn;
    editor.refilter('column');
    if (wasSorted) rules.sortColumn = this.levels.top().column.positionOf(orderingColumn);
    editor.refresh();
  }

  private followData({ topLeft, bottomRight, roles }: DataChange): void {
    const { editor, levels, rules, proxy } = this;
    // Some models say "everything" with invalid or overlong corners.
    if (!topLeft.isValid()) {
      if (rules.isDynamic) editor.updateWhenIdle(() => editor.refresh());
      return proxy.dataChanged.emit(topLeft, topLeft, roles);
    }
    const parent = topLeft.parent();
    const level = levels.find(parent);
    const first = topLeft.row();
    const end = (level?.row.sourceSize ?? levels.source.rowCount(parent)) - 1;
    const last = bottomRight.isValid() ? Math.min(bottomRight.row(), end) : end;
    if (rules.isDynamic) {
      editor.updateWhenIdle(() => {
        if (level) this.reconsider(level, first, last);
        this.followMatches(parent, first, last);
      });
    }
    if (!level || level.isDropped) return;
    const rows = level.row.positionsOf(first, last);
    const columns = level.column.positionsOf(
      topLeft.column(),
      bottomRight.isValid() ? bottomRight.column() : level.column.sourceSize,
    );
    if (!rows.length || !columns.length) return;
    const corner = (at: number): QModelIndex =>
      proxy.index(rows.at(at)!, columns.at(at)!, levels.parentOf(level));
    proxy.dataChanged.emit(corner(0), corner(-1), roles);
  }

  /** Filters and sorts the source rows `first..last` again. */
  private reconsider(level: Level, first: number, last: number): void {
    const { editor, levels, rules } = this;
    const plan = editor.plan(level, 'row', first, last);
    editor.hide('row', [plan]);
    if (rules.isSorted(level)) editor.reposition(level, first, last);
    editor.apply('row', [{ ...plan, leaving: [] }]);
    const isAffected = (below: Level): boolean => below.acceptsAll !== rules.acceptsAllBelow(below);
    editor.refilter('row', levels.below(level, 'row', first, last).filter(isAffected));
  }

  /** With recursive filtering, shows or hides the ancestors of the changed rows `first..last`. */
  private followMatches(parent: QModelIndex, first: number, last: number): void {
    const { editor, levels, rules } = this;
    if (!rules.isRecursive || !parent.isValid() || !levels.root || editor.isStale()) return;
    const nearest = levels.nearest(parent);
    let { level } = nearest;
    const recheck = (row: number): void =>
      editor.apply('row', [editor.plan(level, 'row', row, row)]);
    const row = nearest.path.at(-1)?.row();
    if (row !== undefined) {
      const isShown = level.row.positionOf(row) >= 0;
      // The rest of the branch need not be searched if the changed rows confirm what is shown.
      if (isShown !== rules.hasMatch(levels.source, parent, first, last)) recheck(row);
    }
    while (level.parent && !level.row.length && !level.isDropped) {
      const own = level.anchor.row;
      level = level.parent;
      recheck(own);
    }
  }

  private relayHeader({ orientation, first, last }: HeaderChange): void {
    const order = this.levels.top()[orientation === Qt.Horizontal ? 'column' : 'row'];
    const sections = order.positionsOf(first, last);
    if (sections.length)
      this.proxy.headerDataChanged.emit(orientation, sections[0]!, sections.at(-1)!);
  }
}
