import { useLayoutEffect, useRef, useState, type ReactNode, type Ref } from 'react';
import { Qt } from '../../core/Qt';
import { toText } from '../../model/values';
import { useWidgetHandle } from '../../widgets/base/handle';
import { useWidget } from '../../widgets/base/useWidget';
import { defineWidget, subclass } from '../../widgets/base/WidgetClass';
import { useScrollArea } from '../../widgets/frames/useScrollArea';
import { ListView } from '../list/ListView';
import { LIST_VIEW } from '../list/listClass';
import { listMethods, type QListViewProps } from '../list/QListView';
import { EditableViewRoot } from '../view/EditableViewRoot';
import { viewMethods, type QAbstractItemViewHandle } from '../view/viewHandle';
import { newCell, type ItemSpec } from './itemSpec';
import { ItemsModel } from './ItemsModel';
import {
  useChange,
  useItemSignals,
  useWidgetOfItems,
  type ItemSignals,
  type ModelProps,
} from './itemWidget';
import { listWidgetMethods, type ListItemsModel, type QListWidgetHandle } from './listWidgetHandle';
import { LIST_ITEM_FLAGS, QListWidgetItem } from './QListWidgetItem';

/** The props of `QListWidget`. */
export interface QListWidgetProps
  extends Omit<QListViewProps, ModelProps | 'modelColumn'>, ItemSignals<QListWidgetItem> {
  /** The widget's handle. @default none */
  ref?: Ref<QListWidgetHandle>;
  /** The items that the list starts with. @default none */
  defaultItems?: readonly ItemSpec[];
  /** The current row, if you control it; -1 for none. @default none */
  currentRow?: number;
  /** The row that is current at first. @default -1 */
  defaultCurrentRow?: number;
  /** Keeps the items sorted. @default false */
  sortingEnabled?: boolean;
  /** Another item became the current one; -1 for none. @default none */
  onCurrentRowChanged?: (row: number) => void;
  /** The same, with the item's text. @default none */
  onCurrentTextChanged?: (text: string) => void;
}

const LIST_WIDGET = /* @__PURE__ */ subclass(LIST_VIEW, 'QListWidget', {
  defaults: { sortingEnabled: false, defaultCurrentRow: -1 },
});

const OWN_NAMES = ['defaultItems', 'currentRow'];

function newModel({ defaultItems = [], sortingEnabled }: QListWidgetProps): ListItemsModel {
  const model: ListItemsModel = new ItemsModel(LIST_ITEM_FLAGS, (cell) =>
    new QListWidgetItem().adopt(cell),
  );
  model.setColumnCount(1);
  model.invisibleRootItem().appendRows(defaultItems.map((spec) => newCell(spec, LIST_ITEM_FLAGS)));
  if (sortingEnabled) model.sort(0);
  return model;
}

/** A list that holds its own items. */
export const QListWidget = /* @__PURE__ */ defineWidget(
  LIST_WIDGET,
  function QListWidget(given: QListWidgetProps): ReactNode {
    const [{ model, view, sorting }] = useState(() => ({
      model: newModel(given),
      view: new ListView(),
      sorting: { order: Qt.AscendingOrder },
    }));
    const { currentRow, defaultCurrentRow = -1 } = given;
    const isFollowingProp = useRef(false);
    const props = useItemSignals(model, given, false, (current) => {
      if (isFollowingProp.current) return;
      given.onCurrentRowChanged?.(current.row());
      given.onCurrentTextChanged?.(toText(current.data()));
      // If the application keeps its row, the render puts it back.
      if (currentRow !== undefined) widget.controls.update();
    });
    const widget = useWidget(LIST_WIDGET, props);
    const [area, options] = useScrollArea(widget, view.scrollBars);
    const { handle } = useWidgetHandle(widget, {
      ...viewMethods(view, widget, area),
      ...listMethods(view),
      ...listWidgetMethods(model, sorting),
    });
    const { sortingEnabled } = options;
    useWidgetOfItems(model, handle as QAbstractItemViewHandle, () =>
      sortingEnabled ? [0, sorting.order] : undefined,
    );
    useChange(sortingEnabled, () => sortingEnabled && model.sort(0, sorting.order));
    const hasStarted = useRef(false);
    useLayoutEffect(() => {
      const row = currentRow ?? (hasStarted.current ? undefined : defaultCurrentRow);
      hasStarted.current = true;
      if (row === undefined || model.index(row, 0).row() === handle.currentRow()) return;
      isFollowingProp.current = true;
      handle.setCurrentRow(row);
      isFollowingProp.current = false;
    });
    return (
      <EditableViewRoot
        view={view}
        widget={widget}
        area={area}
        options={options}
        ownNames={OWN_NAMES}
      />
    );
  },
);
