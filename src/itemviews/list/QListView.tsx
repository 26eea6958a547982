import { useState, type ReactNode } from 'react';
import type { Enum } from '../../core/enumeration';
import type { QPoint } from '../../core/QPoint';
import type { Const } from '../../core/readOnly';
import type { QModelIndex } from '../../model/QModelIndex';
import { useWidgetHandle } from '../../widgets/base/handle';
import { useWidget } from '../../widgets/base/useWidget';
import { defineWidget } from '../../widgets/base/WidgetClass';
import { useScrollArea } from '../../widgets/frames/useScrollArea';
import { EditableViewRoot } from '../view/EditableViewRoot';
import type { QAbstractItemViewProps } from '../view/viewClass';
import { viewMethods, type QAbstractItemViewHandle } from '../view/viewHandle';
import { LIST_VIEW } from './listClass';
import type { ListViewOptions } from './listOptions';
import { ListView } from './ListView';

/** The methods on the `ref` of a `QListView`. */
export interface QListViewHandle extends QAbstractItemViewHandle {
  isRowHidden(row: number): boolean;
  setRowHidden(row: number, hide: boolean): void;
  /** The height that a row wants, or -1 if there is no such row. */
  sizeHintForRow(row: number): number;
  /** Puts an icon at a point of the whole content. It does nothing in `ListMode`, or if `movement` is `Static`. */
  setPositionForIndex(position: Const<QPoint>, index: QModelIndex): void;
}

/** The props of `QListView`. */
export interface QListViewProps extends QAbstractItemViewProps<QListViewHandle>, ListViewOptions {}

/** The methods that a list adds to those of every view. */
export function listMethods(view: ListView): Omit<QListViewHandle, keyof QAbstractItemViewHandle> {
  return {
    isRowHidden: (row) => view.isRowHidden(row, view.rootIndex()),
    setRowHidden: (row, hide) => view.setRowHidden(row, view.rootIndex(), hide),
    setPositionForIndex(position, index) {
      const item = view.checkIndex(index, 'setPositionForIndex()');
      if (view.mover()) view.place(item, Math.max(0, position.x()), Math.max(0, position.y()));
    },
    sizeHintForRow(row) {
      const index = view.model?.index(row, view.options.modelColumn ?? 0, view.rootIndex());
      return index?.isValid() ? view.delegates.itemHint(index).height() : -1;
    },
  };
}

/** Shows one column of a model as a list or as icons. Only the items in view are in the page. */
export const QListView = /* @__PURE__ */ defineWidget(
  LIST_VIEW,
  function QListView(given: QListViewProps): ReactNode {
    const widget = useWidget(LIST_VIEW, given);
    const [view] = useState(() => new ListView());
    const [area, options] = useScrollArea(widget, view.scrollBars);
    useWidgetHandle(widget, { ...viewMethods(view, widget, area), ...listMethods(view) });
    return <EditableViewRoot view={view} widget={widget} area={area} options={options} />;
  },
);

export declare namespace QListView {
  type ViewMode = Enum<'ViewMode'>;
  type Flow = Enum<'Flow'>;
  type Movement = Enum<'Movement'>;
  type ResizeMode = Enum<'ListResizeMode'>;
}
