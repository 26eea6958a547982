import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { Qt } from '../../core/Qt';
import type { ItemKey } from '../../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { useControlled, useLatest } from '../../widgets/base/hooks';
import { followLabels } from '../../widgets/base/labels';
import { onFormReset } from '../../widgets/base/onFormReset';
import { changeSignals, useModelValue } from '../hooks/useModelValue';
import { ComboListModel } from './ComboListModel';
import type { ComboWidget } from './comboProps';
import { ComboRows, textOf } from './ComboRows';
import { EXACTLY } from './itemMethods';

/** The items of a combo box, which of them is current, and the text being edited. */
export interface ComboState {
  readonly rows: ComboRows;
  /** Changes with every change of the model. */
  readonly revision: number;
  readonly row: number;
  /** The current item. A tree in the popup can make it one that lies beneath the rows. */
  readonly item: QModelIndex;
  /** Qt's `currentText`. */
  readonly text: string;
  /** The row and the text as they are now, which a slot may have changed since the render. */
  readRow(): number;
  readItem(): QModelIndex;
  readText(): string;
  select(row: number): void;
  /** Selects an item as the user's choice. */
  activate(item: QModelIndex): void;
  setEditText(text: string): void;
}

/** The current item, kept so that it can be found again after a change of the model. */
interface Mark {
  readonly rows: ComboRows;
  readonly item: QPersistentModelIndex;
  readonly row: number;
  readonly key: ItemKey | undefined;
  readonly text: string;
  readonly isNested: boolean;
  readonly wasEmpty: boolean;
}

const NO_ITEMS: readonly never[] = [];

function markOf(rows: ComboRows, index: QModelIndex): Mark {
  return {
    rows,
    item: new QPersistentModelIndex(index),
    row: index.row(),
    key: index.isValid() ? rows.model.itemKey(index.siblingAtColumn(0)) : undefined,
    text: textOf(index),
    isNested: index.isValid() && !index.parent().equals(rows.root),
    wasEmpty: !rows.count(),
  };
}

/** Where the marked item is now. */
function itemOfMark(mark: Mark, rows: ComboRows): QModelIndex {
  const { item, key, row } = mark;
  if (mark.isNested)
    return item.isValid() && mark.rows === rows ? item.toModelIndex() : rows.findBeneath(mark.text);
  if (item.model() === rows.model && item.parent().equals(rows.root)) return rows.index(item.row());
  if (key === undefined) return invalidIndex;
  const hasKey = (each: number): boolean =>
    rows.model.itemKey(rows.index(each).siblingAtColumn(0)) === key;
  const count = rows.count();
  if (row < count && hasKey(row)) return rows.index(row);
  for (let each = 0; each < count; each++) if (hasKey(each)) return rows.index(each);
  return invalidIndex;
}

export function useComboState(widget: ComboWidget, hasView: boolean): ComboState {
  const { props } = widget;
  const { items = NO_ITEMS, editable, modelColumn, rootModelIndex = invalidIndex } = props;
  const [ownModel] = useState(() => new ComboListModel(items));
  const model = props.model ?? ownModel;
  const [root, setRoot] = useState(rootModelIndex);
  if (!root.equals(rootModelIndex)) setRoot(rootModelIndex);
  const rows = useMemo(() => new ComboRows(model, modelColumn, root), [model, modelColumn, root]);
  const revision = useModelValue(model, () => model.changeProtocol.revision);

  function itemOfText(text: string): QModelIndex {
    const item = rows.index(rows.find(text, Qt.DisplayRole, EXACTLY));
    return item.isValid() || !hasView ? item : rows.findBeneath(text);
  }
  function firstItem(): QModelIndex {
    const { defaultCurrentIndex, defaultCurrentText } = props;
    if (defaultCurrentIndex !== undefined) return rows.index(defaultCurrentIndex);
    const text = editable ? (props.currentText ?? defaultCurrentText) : defaultCurrentText;
    const named = text === undefined ? invalidIndex : itemOfText(text);
    if (named.isValid() || props.placeholderText || (editable && text)) return named;
    return rows.index(rows.enabledFrom(0, 1));
  }
  /** A row alone does not say which item is current if that lies beneath the rows. */
  const ifNested = (index: QModelIndex): QPersistentModelIndex | undefined =>
    index.isValid() && !index.parent().equals(root) ? new QPersistentModelIndex(index) : undefined;
  const [initial] = useState(() => [firstItem().row(), ifNested(firstItem())] as const);
  const [nested, setNested, readNested] = useControlled(undefined, initial[1]);

  const wanted = editable ? undefined : props.currentText;
  const wantedItem = useMemo(
    () => {
      if (wanted === undefined) return undefined;
      const chosen = nested?.model() === model && nested.toModelIndex();
      return chosen && textOf(chosen) === wanted ? chosen : itemOfText(wanted);
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the revision stands for the items
    [wanted, nested, hasView, rows, revision],
  );
  const controlledRow = props.currentIndex ?? wantedItem?.row();
  const [givenRow, setRow, readGivenRow] = useControlled(
    controlledRow,
    initial[0],
    props.onCurrentIndexChanged,
  );
  function itemAt(at: number, beneath: QPersistentModelIndex | undefined): QModelIndex {
    if (wantedItem?.row() === at && revision === model.changeProtocol.revision) return wantedItem;
    return beneath?.model() === model && beneath.row() === at
      ? beneath.toModelIndex()
      : rows.index(at);
  }
  const readItem = (): QModelIndex => itemAt(readGivenRow(), readNested());
  const item = itemAt(givenRow, nested);
  const firstText = (index: QModelIndex): string => props.defaultCurrentText ?? textOf(index);
  const [editText, setEditText, readEditText] = useControlled(
    editable ? props.currentText : undefined,
    firstText(item),
    (text) => {
      if (!editable) return;
      props.onEditTextChanged?.(text);
      props.onCurrentTextChanged?.(text);
    },
  );

  const mark = useRef<Mark>(undefined);
  function remember(index: QModelIndex): void {
    mark.current?.item.release();
    mark.current = markOf(rows, index);
  }
  function select(next: QModelIndex, keepsTyped = false): void {
    const [text, before] = [textOf(next), mark.current?.text];
    const isOther = !next.equals(readItem()) && next.row() === readGivenRow();
    if (controlledRow === undefined) remember(next);
    if (!keepsTyped || text !== before) setEditText(text);
    if (!readNested()?.equals(next)) setNested(ifNested(next));
    setRow(next.row());
    // The same row of another parent.
    if (isOther) props.onCurrentIndexChanged?.(next.row());
    if (!editable && text !== before) props.onCurrentTextChanged?.(text);
  }

  /** Keeps the current item through a change of the model. A controlled row only follows its item. */
  const follow = useLatest((isReplaced: boolean): void => {
    const old = mark.current;
    if (!old) return;
    let next = itemOfMark(old, rows);
    if (controlledRow !== undefined) {
      if (!isReplaced && next.isValid() && next.row() !== old.row) setRow(next.row());
      return;
    }
    if (!next.isValid()) {
      const startsOver = old.wasEmpty || (isReplaced && old.row >= 0);
      next = startsOver ? firstItem() : rows.index(Math.min(old.row, rows.count() - 1));
    }
    select(next, true);
  });
  useLayoutEffect(() => {
    const disconnects = changeSignals(model).map((signal) =>
      signal.connect(() => follow.current(signal === model.modelReset)),
    );
    return () => disconnects.forEach((disconnect) => disconnect());
  }, [model, follow]);
  useLayoutEffect(() => {
    if (mark.current && mark.current.rows !== rows) follow.current(true);
    ownModel.show(items);
    const [old, now] = [mark.current, readItem()];
    if (old && old.text !== textOf(now) && controlledRow !== undefined) setEditText(textOf(now));
    remember(now);
  });
  followLabels(widget);
  onFormReset(widget, () => {
    select(firstItem());
    setEditText(firstText(firstItem()));
  });

  return {
    rows,
    revision,
    row: item.row(),
    item,
    text: editable ? editText : textOf(item),
    readRow: () => readItem().row(),
    readItem,
    readText: () => (editable ? readEditText() : textOf(readItem())),
    select: (at) => select(rows.index(at)),
    setEditText,
    activate(index) {
      const text = textOf(index);
      select(index);
      props.onActivated?.(index.row());
      props.onTextActivated?.(text);
    },
  };
}
