import { addToGroup, bisect, insertAll, MANY_RUNS, toRuns } from '../arrays';
import { QAbstractItemModel, type ItemKey } from '../QAbstractItemModel';
import { invalidIndex, QModelIndex } from '../QModelIndex';
import { ItemNode, type ChildList, type UpdatePlan } from './planUpdate';

/** The longest selection of `nodes` whose rows already rise: those need not move. */
function longestInOrder<Item>(nodes: readonly ItemNode<Item>[]): Set<ItemNode<Item>> {
  const ends: number[] = [];
  const previous = nodes.map(({ row }, at) => {
    const length = bisect(ends.length, (n) => nodes[ends[n]!]!.row < row);
    ends[length] = at;
    return ends[length - 1] ?? -1;
  });
  const kept = new Set<ItemNode<Item>>();
  for (let at = ends.at(-1) ?? -1; at >= 0; at = previous[at]!) kept.add(nodes[at]!);
  return kept;
}

function renumber<Item>(parent: ItemNode<Item>, from = 0): void {
  const { children } = parent;
  for (let row = from; row < children.length; row++) {
    children[row]!.row = row;
    children[row]!.parent = parent;
  }
}

/** An ArrayModel's nodes. It carries out a plan as inserts, removes, moves and data changes. */
export class NodeTree<Item> {
  readonly root = new ItemNode('', undefined as Item);
  byKey = new Map<ItemKey, ItemNode<Item>>();

  constructor(private readonly model: QAbstractItemModel) {}

  indexOf(node: ItemNode<Item> | undefined, column = 0): QModelIndex {
    return node?.parent
      ? new QModelIndex<unknown>(node.row, column, node, this.model)
      : invalidIndex;
  }

  apply({ lists, added, replaced }: UpdatePlan<Item>): void {
    // New nodes arrive with their new descendants, in one insert.
    const open = lists.filter(({ parent, source, nodes, isSame }) => {
      parent.source = source;
      if (isSame) return false;
      if (parent === this.root || !added.has(parent.key)) return true;
      parent.children = nodes.filter((node) => !node.parent);
      renumber(parent);
      return parent.children.length < nodes.length;
    });
    const isGone = (node: ItemNode<Item>): boolean => node.plan !== this.root.plan;
    // A row that is gone has to wait until the items below it that live on have moved out.
    const waiting = new Set<ItemNode<Item>>();
    for (const { nodes } of open) {
      for (const node of nodes) {
        for (let at = node.parent; at && isGone(at) && !waiting.has(at); at = at.parent)
          waiting.add(at);
      }
    }
    for (const { parent } of open)
      this.removeWhere(parent, (node) => isGone(node) && !waiting.has(node));
    // Parents first, so that no item is ever moved below itself.
    for (const list of open) this.arrange(list, added);
    if (waiting.size) for (const { parent } of open) this.removeWhere(parent, isGone);
    this.replace(replaced);
  }

  emitChanged(parent: ItemNode<Item>, first: number, last: number): void {
    const lastColumn = this.model.columnCount(invalidIndex) - 1;
    const { children } = parent;
    this.model.dataChanged.emit(
      this.indexOf(children[first]),
      this.indexOf(children[last], lastColumn),
      [],
    );
  }

  private removeWhere(parent: ItemNode<Item>, isDoomed: (node: ItemNode<Item>) => boolean): void {
    const doomed = parent.children.filter(isDoomed);
    let runs = toRuns(
      doomed.map(({ row }) => row),
      MANY_RUNS + 1,
    );
    if (runs.length > MANY_RUNS) {
      this.reorder(parent, doomed.concat(parent.children.filter((node) => !isDoomed(node))));
      runs = [[0, doomed.length]];
    }
    for (const [first, count] of runs.reverse()) {
      this.model.changeProtocol.begin({ kind: 'remove', ...this.span(parent, first, count) });
      const nodes = parent.children.splice(first, count);
      for (const node of nodes) {
        for (const child of node.children) nodes.push(child);
        this.byKey.delete(node.key);
      }
      renumber(parent, first);
      this.model.changeProtocol.end('remove', 'row');
    }
  }

  private arrange({ parent, nodes }: ChildList<Item>, added: UpdatePlan<Item>['added']): void {
    if (!this.byKey.size && nodes.length) return this.fill(nodes, added);
    const present = nodes.filter((node) => node.parent === parent);
    const isInOrder = present.every((node, at) => !at || present[at - 1]!.row < node.row);
    if (isInOrder && present.length === nodes.length) return;
    const staying = isInOrder ? undefined : longestInOrder(present);
    const arrivals = this.toArrivals(nodes, (node) =>
      staying ? staying.has(node) : node.parent === parent,
    );
    if (arrivals.length <= MANY_RUNS) {
      for (const { after, run } of arrivals) this.bring(run, parent, after ? after.row + 1 : 0);
      return;
    }
    const elsewhere = nodes
      .filter((node) => node.parent && node.parent !== parent)
      .sort((a, b) => a.row - b.row);
    const fresh = nodes.filter((node) => !node.parent);
    if (fresh.length) this.bring(fresh, parent, parent.children.length);
    for (const { run } of this.toArrivals(elsewhere, () => false).reverse())
      this.bring(run, parent, parent.children.length);
    this.reorder(
      parent,
      nodes.concat(
        parent.children.filter(
          (node) => node.plan !== this.root.plan || node.nextParent !== parent,
        ),
      ),
    );
  }

  /** Gives an empty tree all its nodes, and the plan's map of them, which is dear to build twice. */
  private fill(nodes: ItemNode<Item>[], byKey: UpdatePlan<Item>['added']): void {
    const protocol = this.model.changeProtocol;
    protocol.begin({ kind: 'insert', ...this.span(this.root, 0, nodes.length) });
    this.byKey = byKey;
    this.root.children = nodes;
    renumber(this.root);
    protocol.end('insert', 'row');
  }

  /** Groups the nodes that do not stay into runs that one signal can bring, each with its predecessor. */
  private toArrivals(
    nodes: readonly ItemNode<Item>[],
    stays: (node: ItemNode<Item>) => boolean,
  ): { after: ItemNode<Item> | undefined; run: ItemNode<Item>[] }[] {
    const arrivals: ReturnType<typeof this.toArrivals> = [];
    nodes.forEach((node, at) => {
      if (stays(node)) return;
      const [after, run] = [nodes[at - 1], arrivals.at(-1)?.run];
      const joins =
        after &&
        run?.at(-1) === after &&
        after.parent === node.parent &&
        (!node.parent || after.row + 1 === node.row);
      if (joins) run.push(node);
      else arrivals.push({ after, run: [node] });
    });
    return arrivals;
  }

  /** Inserts new nodes, or moves neighbouring old ones, before the row `destination`. */
  private bring(run: readonly ItemNode<Item>[], parent: ItemNode<Item>, destination: number): void {
    const protocol = this.model.changeProtocol;
    const { parent: from, row } = run[0]!;
    let landing = destination;
    if (from) {
      const destinationParent = this.indexOf(parent);
      if (
        !protocol.begin({
          kind: 'move',
          ...this.span(from, row, run.length),
          destinationParent,
          destination,
        })
      )
        return;
      from.children.splice(row, run.length);
      renumber(from, row);
      if (from === parent && destination > row) landing -= run.length;
    } else {
      protocol.begin({ kind: 'insert', ...this.span(parent, destination, run.length) });
      const nodes = [...run];
      for (const node of nodes) {
        for (const child of node.children) nodes.push(child);
        this.byKey.set(node.key, node);
      }
    }
    if (parent.children.length) insertAll(parent.children, landing, run);
    else parent.children = [...run];
    renumber(parent, landing);
    protocol.end(from ? 'move' : 'insert', 'row');
  }

  private reorder(parent: ItemNode<Item>, nodes: ItemNode<Item>[]): void {
    const { model } = this;
    const parents = parent === this.root ? [] : [this.indexOf(parent)];
    model.layoutAboutToBeChanged.emit(parents, QAbstractItemModel.VerticalSortHint);
    const nodeOf = (index: QModelIndex): ItemNode<Item> =>
      index.internalPointer() as ItemNode<Item>;
    const from = model.persistentIndexList().filter((index) => nodeOf(index).parent === parent);
    parent.children = nodes;
    renumber(parent);
    model.changeProtocol.anchors.replace(
      from,
      from.map((index) => this.indexOf(nodeOf(index), index.column())),
    );
    model.layoutChanged.emit(parents, QAbstractItemModel.VerticalSortHint);
  }

  // Each item changes just before its signal: a sorting proxy relies on all other rows being in order.
  private replace(items: ReadonlyMap<ItemNode<Item>, Item>): void {
    const rowsByParent = new Map<ItemNode<Item>, number[]>();
    for (const node of items.keys()) addToGroup(rowsByParent, node.parent!, node.row);
    for (const [parent, rows] of rowsByParent) {
      const runs = toRuns(rows, MANY_RUNS + 1);
      for (const [first, count] of runs.length > MANY_RUNS
        ? [[rows[0]!, rows.at(-1)! - rows[0]! + 1] as const]
        : runs) {
        for (const node of parent.children.slice(first, first + count))
          if (items.has(node)) node.item = items.get(node)!;
        this.emitChanged(parent, first, first + count - 1);
      }
    }
  }

  private span(
    parent: ItemNode<Item>,
    first: number,
    count: number,
  ): { axis: 'row'; parent: QModelIndex; first: number; last: number } {
    return { axis: 'row', parent: this.indexOf(parent), first, last: first + count - 1 };
  }
}
