import type { ItemKey } from '../QAbstractItemModel';
import type { ArrayModelOptions } from './ArrayModelOptions';

const NONE: readonly never[] = [];

/** The model's record of one item. */
export class ItemNode<Item> {
  parent: ItemNode<Item> | undefined;
  row = 0;
  /** Leaves share one empty array, so replace an empty one instead of adding to it. */
  children = NONE as unknown as ItemNode<Item>[];
  /** The array that `children` was made from. */
  source: readonly Item[] = NONE;
  /** The last plan that met it in the new value, and under which parent. */
  plan: object | undefined;
  nextParent: ItemNode<Item> | undefined;

  constructor(
    readonly key: ItemKey,
    public item: Item,
  ) {}
}

/** The children that a node is to have. */
export interface ChildList<Item> {
  readonly parent: ItemNode<Item>;
  readonly source: readonly Item[];
  readonly nodes: ItemNode<Item>[];
  /** Whether `nodes` are the children that it has. */
  isSame: boolean;
}

/** The difference between the model's nodes and a new value. */
export interface UpdatePlan<Item> {
  /** Only the lists that are not the same array as before, parents first. */
  readonly lists: ChildList<Item>[];
  readonly added: Map<ItemKey, ItemNode<Item>>;
  readonly replaced: Map<ItemNode<Item>, Item>;
}

function placeOf<Item>(parent: ItemNode<Item> | undefined, root: ItemNode<Item>): string {
  return !parent || parent === root ? 'at the top level' : `under ${JSON.stringify(parent.key)}`;
}

/** Compares without changing what the model shows, so that a bad value is refused whole. */
export function planUpdate<Item>(
  root: ItemNode<Item>,
  byKey: ReadonlyMap<ItemKey, ItemNode<Item>>,
  items: readonly Item[],
  options: ArrayModelOptions<Item>,
): UpdatePlan<Item> {
  const plan: UpdatePlan<Item> = { lists: [], added: new Map(), replaced: new Map() };
  // Not the plan itself, which the nodes would keep alive.
  const mark = (root.plan = {});
  const moved: ItemNode<Item>[] = [];
  const duplicate = (
    node: ItemNode<Item>,
    first?: ItemNode<Item>,
    second?: ItemNode<Item>,
  ): Error =>
    new Error(
      `ArrayModel: two items have the key ${JSON.stringify(node.key)}, ${placeOf(first, root)} and ${placeOf(second, root)}. Keys must be unique in the whole tree.`,
    );
  const enter = (parent: ItemNode<Item>, source: readonly Item[]): void => {
    if (!Array.isArray(source)) {
      throw new TypeError(
        `ArrayModel: the items ${placeOf(parent, root)} must be an array, but got ${typeof source}.`,
      );
    }
    if (source !== parent.source) plan.lists.push({ parent, source, nodes: [], isSame: false });
  };
  const nodeFor = (item: Item, row: number, parent: ItemNode<Item>): ItemNode<Item> => {
    const key = options.key(item);
    if (typeof key !== 'string' && typeof key !== 'number') {
      throw new TypeError(
        `ArrayModel: key() must give a string or a number, but gave ${String(key)} for item ${row} ${placeOf(parent, root)}.`,
      );
    }
    const known = byKey.get(key) ?? plan.added.get(key);
    const node = known ?? new ItemNode(key, item);
    if (!known) plan.added.set(key, node);
    else if (node.item === item) return node;
    else plan.replaced.set(node, item);
    enter(node, options.children?.(item) ?? NONE);
    return node;
  };

  enter(root, items);
  for (const list of plan.lists) {
    const { parent, source, nodes } = list;
    list.isSame = source.length === parent.children.length;
    for (let row = 0; row < source.length; row++) {
      const [item, old] = [source[row]!, parent.children[row]];
      const node = old && old.item === item ? old : nodeFor(item, row, parent);
      if (node.plan === mark) throw duplicate(node, node.nextParent, parent);
      node.plan = mark;
      node.nextParent = parent;
      if (node.parent && node.parent !== parent) moved.push(node);
      if (node !== old) list.isSame = false;
      nodes.push(node);
    }
  }

  // An item that seems to have moved may also still be in a subtree that was skipped as identical.
  const entered = new Set(moved.length ? plan.lists.map(({ parent }) => parent) : []);
  for (const node of moved) {
    let above = node.parent!;
    while (above.plan !== mark) above = above.parent!;
    if (!entered.has(above)) throw duplicate(node, node.parent, node.nextParent);
  }
  return plan;
}
