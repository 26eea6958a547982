import { useState, type ReactNode, type Ref } from 'react';
import { defineWidget, subclass } from '../../widgets/base/WidgetClass';
import { TABLE_VIEW, useTableView, type QTableViewProps } from '../table/QTableView';
import { TableView } from '../table/TableView';
import { labelsKey, newCell, type ItemSpec } from './itemSpec';
import { ItemsModel } from './ItemsModel';
import {
  useChange,
  useItemSignals,
  useWidgetOfItems,
  type ItemSignals,
  type ModelProps,
} from './itemWidget';
import { QTableWidgetItem, TABLE_ITEM_FLAGS } from './QTableWidgetItem';
import {
  tableWidgetMethods,
  type QTableWidgetHandle,
  type TableItemsModel,
} from './tableWidgetHandle';

type CellSlot = (row: number, column: number) => void;

/** The props of `QTableWidget`. */
export interface QTableWidgetProps
  extends Omit<QTableViewProps, ModelProps>, ItemSignals<QTableWidgetItem> {
  /** The widget's handle. @default none */
  ref?: Ref<QTableWidgetHandle>;
  /** The rows that the table starts with. `null` leaves a cell without an item. @default none */
  defaultItems?: readonly (readonly (ItemSpec | null | undefined)[])[];
  /** The number of rows. @default enough for the items and titles */
  rowCount?: number;
  /** The number of columns. @default enough for the items and titles */
  columnCount?: number;
  /** The titles of the columns. @default their numbers */
  horizontalHeaderLabels?: readonly ItemSpec[];
  /** The titles of the rows. @default their numbers */
  verticalHeaderLabels?: readonly ItemSpec[];
  /** A mouse button went down on a cell, with an item or without. @default none */
  onCellPressed?: CellSlot;
  /** A cell was clicked. @default none */
  onCellClicked?: CellSlot;
  /** A cell was double-clicked. @default none */
  onCellDoubleClicked?: CellSlot;
  /** A cell was double-clicked, or Enter was pressed on it. @default none */
  onCellActivated?: CellSlot;
  /** The mouse moved onto a cell. @default none */
  onCellEntered?: CellSlot;
  /** The item of a cell changed. @default none */
  onCellChanged?: CellSlot;
  /** Another cell became the current one. @default none */
  onCurrentCellChanged?: (
    row: number,
    column: number,
    previousRow: number,
    previousColumn: number,
  ) => void;
}

const TABLE_WIDGET = /* @__PURE__ */ subclass(TABLE_VIEW, 'QTableWidget');

/** A table that holds its own items. */
export const QTableWidget = /* @__PURE__ */ defineWidget(
  TABLE_WIDGET,
  function QTableWidget(given: QTableWidgetProps): ReactNode {
    const {
      defaultItems = [],
      rowCount,
      columnCount,
      horizontalHeaderLabels,
      verticalHeaderLabels,
      ...props
    } = given;
    const cell = (spec: ItemSpec): ReturnType<typeof newCell> => newCell(spec, TABLE_ITEM_FLAGS);
    const setColumns = (model: TableItemsModel): void => {
      horizontalHeaderLabels?.forEach((spec, at) => model.setHorizontalHeaderItem(at, cell(spec)));
      if (columnCount !== undefined) model.setColumnCount(columnCount);
    };
    const setRows = (model: TableItemsModel): void => {
      verticalHeaderLabels?.forEach((spec, at) => model.setVerticalHeaderItem(at, cell(spec)));
      if (rowCount !== undefined) model.setRowCount(rowCount);
    };
    const [{ model, view }] = useState(() => {
      const items: TableItemsModel = new ItemsModel(TABLE_ITEM_FLAGS, (own) =>
        new QTableWidgetItem().adopt(own),
      );
      const rows = Array.from(defaultItems, (row = []) =>
        Array.from(row, (spec) => (spec == null ? null : cell(spec))),
      );
      items.invisibleRootItem().appendRows(rows);
      setColumns(items);
      setRows(items);
      return { model: items, view: new TableView() };
    });
    const viewProps = useItemSignals(model, props as QTableViewProps, false, (now, before) =>
      props.onCurrentCellChanged?.(now.row(), now.column(), before.row(), before.column()),
    );
    const [element, handle] = useTableView(
      TABLE_WIDGET,
      view,
      viewProps,
      tableWidgetMethods(model),
    );
    const { sort } = view.columnHeader;
    useWidgetOfItems(model, handle, () =>
      view.options.sortingEnabled ? [sort.section, sort.order] : undefined,
    );
    useChange(`${columnCount} ${labelsKey(horizontalHeaderLabels)}`, () => setColumns(model));
    useChange(`${rowCount} ${labelsKey(verticalHeaderLabels)}`, () => setRows(model));
    return element;
  },
);
