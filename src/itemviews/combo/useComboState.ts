import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { Qt } from '../../core/Qt';
import type { ItemKey } from '../../model/QAbstractItemModel';
import { invalidIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { useControlled, useLatest } from '../../widgets/base/hooks';
import { onFormReset } from '../../widgets/base/onFormReset';
import { changeSignals, useModelValue } from '../hooks/useModelValue';
import { ComboListModel } from './ComboListModel';
import type { ComboWidget } from './comboProps';
import { ComboRows } from './ComboRows';
import { EXACTLY } from './itemMethods';

/** The items of a combo box, which of them is current, and the text being edited. */
export interface ComboState {
  readonly rows: ComboRows;
  /** Changes with every change of the model. */
  readonly revision: number;
  readonly row: number;
  /** Qt's `currentText`. */
  readonly text: string;
  /** The row and the text as they are now, which a slot may have changed since the render. */
  readRow(): number;
  readText(): string;
  select(row: number): void;
  /** Selects a row as the user's choice. */
  activate(row: number): void;
  setEditText(text: string): void;
}

/** The current item, kept so that it can be found again after a change of the model. */
interface Mark {
  readonly rows: ComboRows;
  readonly item: QPersistentModelIndex;
  readonly row: number;
  readonly key: ItemKey | undefined;
  readonly text: string;
  readonly wasEmpty: boolean;
}

const NO_ITEMS: readonly never[] = [];

function markOf(rows: ComboRows, row: number): Mark {
  const index = rows.index(row);
  const key = index.isValid() ? rows.model.itemKey(index.siblingAtColumn(0)) : undefined;
  const item = new QPersistentModelIndex(index);
  return { rows, item, row: index.row(), key, text: rows.text(row), wasEmpty: !rows.count() };
}

/** Where the marked item is now, or -1. */
function rowOfMark({ item, key, row }: Mark, rows: ComboRows): number {
  if (item.model() === rows.model && item.parent().equals(rows.root)) return item.row();
  if (key === undefined) return -1;
  const hasKey = (each: number): boolean =>
    rows.model.itemKey(rows.index(each).siblingAtColumn(0)) === key;
  const count = rows.count();
  if (row < count && hasKey(row)) return row;
  for (let each = 0; each < count; each++) if (hasKey(each)) return each;
  return -1;
}

export function useComboState(widget: ComboWidget): ComboState {
  const { props } = widget;
  const { items = NO_ITEMS, editable, modelColumn, rootModelIndex = invalidIndex } = props;
  const [ownModel] = useState(() => new ComboListModel(items));
  const model = props.model ?? ownModel;
  const [root, setRoot] = useState(rootModelIndex);
  if (!root.equals(rootModelIndex)) setRoot(rootModelIndex);
  const rows = useMemo(() => new ComboRows(model, modelColumn, root), [model, modelColumn, root]);
  const revision = useModelValue(model, () => model.changeProtocol.revision);

  const rowOfText = (text: string): number => rows.find(text, Qt.DisplayRole, EXACTLY);
  function firstRow(): number {
    const { defaultCurrentIndex, defaultCurrentText } = props;
    const text = editable ? (props.currentText ?? defaultCurrentText) : defaultCurrentText;
    const named = text === undefined ? -1 : rowOfText(text);
    if (defaultCurrentIndex !== undefined || named >= 0) return defaultCurrentIndex ?? named;
    return props.placeholderText || (editable && text) ? -1 : rows.enabledFrom(0, 1);
  }
  const wanted = editable ? undefined : props.currentText;
  const wantedRow = useMemo(
    () => (wanted === undefined ? undefined : rows.find(wanted, Qt.DisplayRole, EXACTLY)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the revision stands for the items
    [wanted, rows, revision],
  );
  const controlledRow = props.currentIndex ?? wantedRow;
  const [initialRow] = useState(firstRow);
  const [givenRow, setRow, readGivenRow] = useControlled(
    controlledRow,
    initialRow,
    props.onCurrentIndexChanged,
  );
  const readRow = (): number => rows.index(readGivenRow()).row();
  const row = rows.index(givenRow).row();
  const firstText = (at: number): string => props.defaultCurrentText ?? rows.text(at);
  const [editText, setEditText, readEditText] = useControlled(
    editable ? props.currentText : undefined,
    firstText(row),
    (text) => {
      if (!editable) return;
      props.onEditTextChanged?.(text);
      props.onCurrentTextChanged?.(text);
    },
  );

  const mark = useRef<Mark>(undefined);
  function remember(at: number): void {
    mark.current?.item.release();
    mark.current = markOf(rows, at);
  }
  function select(wantedIndex: number, keepsTyped = false): void {
    const next = rows.index(wantedIndex).row();
    const [text, before] = [rows.text(next), mark.current?.text];
    if (controlledRow === undefined) remember(next);
    if (!keepsTyped || text !== before) setEditText(text);
    setRow(next);
    if (!editable && text !== before) props.onCurrentTextChanged?.(text);
  }

  /** Keeps the current item through a change of the model. A controlled row only follows its item. */
  const follow = useLatest((isReplaced: boolean): void => {
    const old = mark.current;
    if (!old) return;
    let next = rowOfMark(old, rows);
    if (controlledRow !== undefined) {
      if (!isReplaced && next >= 0 && next !== old.row) setRow(next);
      return;
    }
    if (next < 0 && (old.wasEmpty || (isReplaced && old.row >= 0))) next = firstRow();
    else if (next < 0) next = Math.min(old.row, rows.count() - 1);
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
    const [old, now] = [mark.current, readRow()];
    if (old && old.text !== rows.text(now) && controlledRow !== undefined)
      setEditText(rows.text(now));
    remember(now);
  });
  onFormReset(widget, () => {
    select(firstRow());
    setEditText(firstText(firstRow()));
  });

  return {
    rows,
    revision,
    row,
    text: editable ? editText : rows.text(row),
    readRow,
    readText: () => (editable ? readEditText() : rows.text(readRow())),
    select: (at) => select(at),
    setEditText,
    activate(at) {
      const text = rows.text(at);
      select(at);
      props.onActivated?.(at);
      props.onTextActivated?.(text);
    },
  };
}
