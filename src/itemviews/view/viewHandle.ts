import type { ReactNode } from 'react';
import type { QPoint } from '../../core/QPoint';
import type { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import type { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import type { QWidgetHandle } from '../../widgets/base/handle';
import type { Widget } from '../../widgets/base/useWidget';
import type { QAbstractScrollAreaHandle } from '../../widgets/frames/scrollArea';
import type { ScrollArea } from '../../widgets/frames/useScrollArea';
import { viewportHandle, type QViewportHandle } from '../../widgets/frames/viewportHandle';
import type { QAbstractItemDelegate } from '../delegates/QAbstractItemDelegate';
import { editorsOf } from '../editing/Editors';
import type { ItemView } from './ItemView';
import type { QAbstractItemView } from './QAbstractItemView';

export type { QViewportHandle };

/** The methods on the `ref` of every item view. Points and rectangles are in the viewport. */
export interface QAbstractItemViewHandle extends QAbstractScrollAreaHandle {
  model(): QAbstractItemModel | null;
  selectionModel(): QItemSelectionModel;
  currentIndex(): QModelIndex;
  /** Also selects the item, as the selection mode asks. */
  setCurrentIndex(index: QModelIndex): void;
  /** The selected items that the view does not hide. */
  selectedIndexes(): QModelIndex[];
  selectAll(): void;
  clearSelection(): void;
  rootIndex(): QModelIndex;
  setRootIndex(index: QModelIndex): void;
  scrollTo(index: QModelIndex, hint?: QAbstractItemView.ScrollHint): void;
  scrollToTop(): void;
  scrollToBottom(): void;
  indexAt(point: Const<QPoint>): QModelIndex;
  visualRect(index: QModelIndex): QRect;
  /** Goes to the next item that starts with `text`, as typing does. */
  keyboardSearch(text: string): void;
  itemDelegateForIndex(index: QModelIndex): QAbstractItemDelegate;
  sizeHintForIndex(index: QModelIndex): QSize;
  indexWidget(index: QModelIndex): ReactNode;
  /** Shows a node in place of an item; `null` removes it. It keeps its state while it is scrolled away. */
  setIndexWidget(index: QModelIndex, node: ReactNode): void;
  /** Opens an editable item's editor, whatever the triggers are. Returns whether it has one. */
  edit(index: QModelIndex): boolean;
  /** Keeps an editor open on an item, even one that is not editable. */
  openPersistentEditor(index: QModelIndex): void;
  closePersistentEditor(index: QModelIndex): void;
  isPersistentEditorOpen(index: QModelIndex): boolean;
  /** Paints one item again, or all of them. */
  update(index?: QModelIndex): void;
  /** Counts and measures the items again. */
  doItemsLayout(): void;
  /** The same, and it clears the selection and the current item. */
  reset(): void;
}

export type ViewMethods = Omit<QAbstractItemViewHandle, Exclude<keyof QWidgetHandle, 'update'>>;

function viewportOf(view: ItemView, { controls }: Widget): QViewportHandle {
  const size = (): QSize => new QSize(view.horizontal.viewport, view.vertical.viewport);
  return viewportHandle(controls, size, () => view.frames.repaint());
}

const views = /* @__PURE__ */ new WeakMap<object, ItemView>();

/** The view behind a widget, if it is one. */
export const viewOf = ({ controls }: Widget): ItemView | undefined => views.get(controls);

/** The methods that all views have, for `useWidgetHandle`. */
export function viewMethods(view: ItemView, widget: Widget, area: ScrollArea): ViewMethods {
  const { selection, delegates } = view;
  views.set(widget.controls, view);
  // The bars otherwise catch up with the model only at the next commit.
  const bar = (name: 'horizontal' | 'vertical') => () => {
    view.updateScrollBars();
    return view.scrollBars[name];
  };
  const scrollVertically = (value: number): void => {
    view.vertical.setValue(value);
    view.updateScrollBars();
  };
  const doItemsLayout = (): void => {
    view.link.recount();
    view.sizeHintChanged(invalidIndex);
  };
  return {
    ...area.methods,
    doItemsLayout,
    reset() {
      selection.model.clear();
      doItemsLayout();
    },
    horizontalScrollBar: bar('horizontal'),
    verticalScrollBar: bar('vertical'),
    model: () => view.model ?? null,
    selectionModel: () => selection.model,
    currentIndex: () => selection.current(),
    setCurrentIndex: (index) => selection.setCurrent(view.checkIndex(index, 'setCurrentIndex()')),
    selectedIndexes: () =>
      selection.model.selectedIndexes().filter((index) => !view.isIndexHidden(index)),
    selectAll: () => selection.selectAll(),
    clearSelection: () => selection.model.clearSelection(),
    rootIndex: () => view.rootIndex(),
    setRootIndex: (index) => view.setRootIndex(view.checkIndex(index, 'setRootIndex()')),
    scrollTo: (index, hint) => view.scrollTo(view.checkIndex(index, 'scrollTo()'), hint),
    scrollToTop: () => scrollVertically(0),
    scrollToBottom: () => scrollVertically(Infinity),
    indexAt: (point) => view.indexAt(point),
    visualRect: (index) => view.visualRect(view.checkIndex(index, 'visualRect()')),
    keyboardSearch: (text) => view.keys.search(text),
    itemDelegateForIndex: (index) => delegates.for(index),
    sizeHintForIndex: (index) =>
      index.isValid()
        ? delegates.itemHint(view.checkIndex(index, 'sizeHintForIndex()'))
        : new QSize(),
    indexWidget: (index) => delegates.widgets.nodeAt(index),
    setIndexWidget: (index, node) =>
      delegates.widgets.set(view.checkIndex(index, 'setIndexWidget()'), node),
    edit: (index) =>
      view.checkIndex(index, 'edit()').isValid() &&
      editorsOf(view).begin(view.model!.buddy(index.toModelIndex())),
    openPersistentEditor: (index) =>
      editorsOf(view).setPersistent(view.checkIndex(index, 'openPersistentEditor()'), true),
    closePersistentEditor: (index) => editorsOf(view).setPersistent(index, false),
    isPersistentEditorOpen: (index) => !!editorsOf(view).at(index)?.isPersistent,
    update: (index) => view.frames.repaint(index && ((_, each) => each.equals(index))),
    viewport: () => viewportOf(view, widget),
  };
}
