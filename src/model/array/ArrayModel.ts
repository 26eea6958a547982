import { Qt } from '../../core/Qt';
import { QAbstractItemModel, type ItemKey } from '../QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../QModelIndex';
import { isTextRole } from '../values';
import type { ArrayModelColumn, ArrayModelOptions } from './ArrayModelOptions';
import { NodeTree } from './NodeTree';
import { planUpdate, type ItemNode } from './planUpdate';

/** The role under which an ArrayModel, and any proxy over it, gives the item itself. */
const ITEM_ROLE = 0x7fffffff;

function columnsOf<Item>(options: ArrayModelOptions<Item>): ArrayModelColumn<Item>[] {
  if (typeof options?.key !== 'function') {
    throw new TypeError(
      'ArrayModel needs a `key` option: a function that gives each item a unique string or number.',
    );
  }
  const [first, ...others] = options.columns ?? [];
  return [{ ...options, ...first }, ...others];
}

/**
 * A model over plain, immutable, nested arrays. Give it a new value and it signals only what differs,
 * matching items by key, so that views keep their selection, expansion and scroll position.
 */
export class ArrayModel<Item> extends QAbstractItemModel {
  readonly #tree = new NodeTree<Item>(this);
  #options: ArrayModelOptions<Item>;
  #columns: ArrayModelColumn<Item>[];
  /** The value being applied, and the one that a slot has asked for since. */
  #queue: (readonly Item[])[] = [];

  constructor(items: readonly Item[], options: ArrayModelOptions<Item>) {
    super();
    this.#columns = columnsOf(options);
    this.#options = options;
    this.#apply(items);
  }

  /** The array that the model shows. */
  items(): readonly Item[] {
    return this.#tree.root.source;
  }

  /** Shows a new value. Items and arrays that are the same objects as before are not looked into. */
  setItems(items: readonly Item[]): void {
    if (this.#queue.push(items) > 1) return;
    try {
      this.changeProtocol.batch(() => {
        for (const next of this.#queue) this.#apply(next);
      });
    } finally {
      this.#queue = [];
    }
  }

  /** Replaces the callbacks. If they would now give other values, call `refresh` too. */
  setOptions(options: ArrayModelOptions<Item>): void {
    const [old, columns] = [this.#columns, columnsOf(options)];
    const resets = columns.length !== old.length;
    if (resets) this.beginResetModel();
    this.#columns = columns;
    this.#options = options;
    if (resets) this.endResetModel();
    else if (columns.some(({ header }, at) => header !== old[at]!.header)) {
      this.headerDataChanged.emit(Qt.Horizontal, 0, columns.length - 1);
    }
  }

  /** Tells views that any cell may have changed, for callbacks that read more than their item. */
  refresh(): void {
    const parents = [this.#tree.root];
    this.changeProtocol.batch(() => {
      for (const parent of parents) {
        if (parent.children.length) this.#tree.emitChanged(parent, 0, parent.children.length - 1);
        for (const child of parent.children) if (child.children.length) parents.push(child);
      }
    });
  }

  /** The item of an index of this model, or of a proxy over it. */
  itemFromIndex(index: QModelIndex): Item | undefined {
    return index.data(ITEM_ROLE) as Item | undefined;
  }

  /** The index of the item with a key, or the invalid index. */
  indexFromKey(key: ItemKey, column = 0): QModelIndex {
    return column >= 0 && column < this.#columns.length
      ? this.#tree.indexOf(this.#tree.byKey.get(key), column)
      : invalidIndex;
  }

  override itemKey(index: QModelIndex): ItemKey | undefined {
    return this.#nodeOf(index)?.key;
  }

  index(row: number, column: number, parent: QModelIndex = invalidIndex): QModelIndex {
    const node = this.#childrenOf(parent)?.[row];
    return node && this.#columns[column] ? this.createIndex(row, column, node) : invalidIndex;
  }

  parent(child: QModelIndex): QModelIndex {
    return this.#tree.indexOf(this.#nodeOf(child)?.parent);
  }

  rowCount(parent: QModelIndex = invalidIndex): number {
    return this.#childrenOf(parent)?.length ?? 0;
  }

  columnCount(_parent?: QModelIndex): number {
    return this.#columns.length;
  }

  data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    const [node, column] = [this.#nodeOf(index), this.#columns[index.column()]];
    if (!node || !column) return undefined;
    const { item } = node;
    if (role === ITEM_ROLE) return item;
    const own = column.data?.(item, role);
    if (own !== undefined) return own;
    if (isTextRole(role)) return column.text?.(item);
    if (role === Qt.DecorationRole) return column.icon?.(item);
    if (role === Qt.ToolTipRole) return column.toolTip?.(item);
    if (role !== Qt.CheckStateRole) return undefined;
    const checked = column.checked?.(item);
    return typeof checked === 'boolean' ? (checked ? Qt.Checked : Qt.Unchecked) : checked;
  }

  override flags(index: QModelIndex): Qt.ItemFlags {
    const [node, column] = [this.#nodeOf(index), this.#columns[index.column()]];
    if (!node || !column) return Qt.NoItemFlags;
    const isCheckable = column.onCheck && this.data(index, Qt.CheckStateRole) != null;
    const flags =
      super.flags(index) |
      (column.onEdit ? Qt.ItemIsEditable : 0) |
      (isCheckable ? Qt.ItemIsUserCheckable : 0);
    return column.flags?.(node.item, flags) ?? flags;
  }

  /** Calls `onEdit` or `onCheck`. The cell changes when the model is given new items. */
  override setData(index: QModelIndex, value: unknown, role = Qt.EditRole): boolean {
    const node = this.#nodeOf(index);
    const { onEdit, onCheck } = this.#columns[index.column()] ?? {};
    if (node && onEdit && isTextRole(role)) return onEdit(node.item, value) !== false;
    if (node && onCheck && role === Qt.CheckStateRole)
      return onCheck(node.item, Boolean(value)) !== false;
    return false;
  }

  override headerData(
    section: number,
    orientation: Qt.Orientation,
    role = Qt.DisplayRole,
  ): unknown {
    const isTitle = orientation === Qt.Horizontal && role === Qt.DisplayRole;
    return (
      (isTitle ? this.#columns[section]?.header : undefined) ??
      super.headerData(section, orientation, role)
    );
  }

  #apply(items: readonly Item[]): void {
    this.#tree.apply(planUpdate(this.#tree.root, this.#tree.byKey, items, this.#options));
  }

  #nodeOf(index: QModelIndex): ItemNode<Item> | undefined {
    return index.model() === this ? (index.internalPointer() as ItemNode<Item>) : undefined;
  }

  #childrenOf(parent: QModelIndex): readonly ItemNode<Item>[] | undefined {
    if (!parent.isValid()) return this.#tree.root.children;
    return parent.column() === 0 ? this.#nodeOf(parent)?.children : undefined;
  }
}
