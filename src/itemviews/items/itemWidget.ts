// What QListWidget, QTreeWidget and QTableWidget share.
import { useInsertionEffect, useLayoutEffect, useRef } from 'react';
import { QPoint } from '../../core/QPoint';
import type { QRect } from '../../core/QRect';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { useLatest } from '../../widgets/base/hooks';
import type { QAbstractItemView } from '../view/QAbstractItemView';
import type { QAbstractItemViewHandle } from '../view/viewHandle';
import type { ItemViewOptions } from '../view/viewProps';
import type { CellOwner } from './ItemCell';
import type { ItemsModel } from './ItemsModel';

/** The props of a view that an item widget decides itself. */
export type ModelProps = 'model' | 'selectionModel' | 'rootIndex' | 'ref';

/** The signals of every item widget. A tree also tells the column. */
export interface ItemSignals<Item, More extends unknown[] = []> {
  /** A mouse button went down on an item. @default none */
  onItemPressed?: (item: Item, ...more: More) => void;
  /** An item was clicked. @default none */
  onItemClicked?: (item: Item, ...more: More) => void;
  /** An item was double-clicked. @default none */
  onItemDoubleClicked?: (item: Item, ...more: More) => void;
  /** An item was double-clicked, or Enter was pressed on it. @default none */
  onItemActivated?: (item: Item, ...more: More) => void;
  /** The mouse moved onto an item. @default none */
  onItemEntered?: (item: Item, ...more: More) => void;
  /** An item's data or flags changed. @default none */
  onItemChanged?: (item: Item, ...more: More) => void;
  /** Another item became the current one. @default none */
  onCurrentItemChanged?: (current: Item | null, previous: Item | null) => void;
  /** The selection changed. @default none */
  onItemSelectionChanged?: () => void;
}

/** The methods of every item widget. */
export interface ItemMethods<Item> {
  currentItem(): Item | null;
  selectedItems(): Item[];
  /** The item at a point of the viewport. */
  itemAt(point: Const<QPoint>): Item | null;
  itemAt(x: number, y: number): Item | null;
  visualItemRect(item: Item): QRect;
  scrollToItem(item: Item, hint?: QAbstractItemView.ScrollHint): void;
  /** Opens the item's editor, if it is editable. */
  editItem(item: Item): void;
  itemFromIndex(index: QModelIndex): Item | null;
}

type Slots = Record<string, ((...args: unknown[]) => void) | undefined>;
type AnyItem = CellOwner['item'];

const MOUSE_SIGNALS = ['Pressed', 'Clicked', 'DoubleClicked', 'Activated', 'Entered'];
const OWN_SIGNAL = /^on(Item(?!Error)|Cell|Current(Item|Cell|Row|Text))/;

/**
 * Connects the signals of items and cells, and gives the props for the view. `onCurrent` emits
 * the widget's other signals about the current item.
 */
export function useItemSignals<Props extends ItemViewOptions>(
  model: ItemsModel,
  props: Props,
  tellsColumn: boolean,
  onCurrent?: (current: QModelIndex, previous: QModelIndex) => void,
): Props {
  const slots = props as unknown as Slots;
  const emit = (name: string, index: QModelIndex): void => {
    const [item, row, column] = [model.itemAt(index), index.row(), index.column()];
    if (item) slots[`onItem${name}`]?.(item, ...(tellsColumn ? [column] : []));
    slots[`onCell${name}`]?.(row, column);
  };
  const latest = useLatest(emit);
  useLayoutEffect(
    () => model.itemChanged.connect((cell) => latest.current('Changed', cell.index())),
    [model, latest],
  );
  const forwarded = MOUSE_SIGNALS.map((name) => [
    `on${name}`,
    (index: QModelIndex) => {
      slots[`on${name}`]?.(index);
      emit(name, index);
    },
  ]);
  return {
    ...Object.fromEntries(Object.entries(props).filter(([name]) => !OWN_SIGNAL.test(name))),
    ...Object.fromEntries(forwarded),
    model,
    onCurrentChanged(current: QModelIndex, previous: QModelIndex) {
      const items = [model.itemAt(current), model.itemAt(previous)];
      props.onCurrentChanged?.(current, previous);
      slots.onCurrentItemChanged?.(...items);
      onCurrent?.(current, previous);
    },
    onSelectionChanged(...change: unknown[]) {
      slots.onSelectionChanged?.(...change);
      slots.onItemSelectionChanged?.();
    },
  };
}

/** Lets the items reach their widget. */
export function useWidgetOfItems<Handle extends QAbstractItemViewHandle>(
  model: ItemsModel<AnyItem, Handle>,
  handle: QAbstractItemViewHandle,
  keptOrder: () => readonly [number, Qt.SortOrder] | undefined,
): void {
  // Before layout effects, as a ref callback may use the items at once.
  useInsertionEffect(() => model.mount(handle as Handle, keptOrder));
}

/** Runs `apply` after each render in which `key` is new, but not after the first. */
export function useChange(key: unknown, apply: () => void): void {
  const applied = useRef(key);
  useLayoutEffect(() => {
    if (Object.is(key, applied.current)) return;
    applied.current = key;
    apply();
  });
}

export function itemMethods<Item extends AnyItem>(
  model: ItemsModel<Item>,
  indexOf: (item: Item) => QModelIndex,
): ItemMethods<Item> & { indexFromItem(item: Item | null): QModelIndex } {
  const view = (): QAbstractItemViewHandle => model.settled().widget!;
  const own = (item: Item | null): QModelIndex => {
    const index = item ? indexOf(item) : invalidIndex;
    return index.model() === model ? index : invalidIndex;
  };
  return {
    currentItem: () => model.itemAt(view().currentIndex()),
    selectedItems: () => [
      ...new Set(
        view()
          .selectedIndexes()
          .flatMap((index) => model.itemAt(index) ?? []),
      ),
    ],
    itemAt: (x: number | Const<QPoint>, y = 0) =>
      model.itemAt(view().indexAt(typeof x === 'number' ? new QPoint(x, y as number) : x)),
    visualItemRect: (item) => view().visualRect(own(item)),
    scrollToItem: (item, hint) => view().scrollTo(own(item), hint),
    editItem: (item) => void view().edit(own(item)),
    itemFromIndex: (index) => model.itemAt(index),
    indexFromItem: own,
  };
}
