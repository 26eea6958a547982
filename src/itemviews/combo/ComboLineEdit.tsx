import { useMemo, type ReactNode, type Ref } from 'react';
import type { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { QLineEditHandle } from '../../widgets/inputs/lineEditProps';
import { QLineEdit } from '../../widgets/inputs/QLineEdit';
import { QCompleter } from '../completer/QCompleter';
import { useSignal } from '../hooks/useSignal';
import { COMBO_ENUMS, type ComboWidget } from './comboProps';
import { textOf } from './ComboRows';
import type { ComboInput } from './useComboInput';
import type { ComboState } from './useComboState';

interface ComboLineEditProps {
  combo: ComboWidget;
  state: ComboState;
  input: ComboInput;
  geometry: QRect;
  /** Labels and the like, for the `<input>`. */
  attributes: object;
  ref: Ref<QLineEditHandle>;
}

/** The row at which an insert policy puts a text. */
function rowForNew(policy: number, text: string, { rows, row }: ComboState): number {
  if (policy === COMBO_ENUMS.InsertAtBottom) return rows.count();
  if (policy === COMBO_ENUMS.InsertAfterCurrent) return row + 1;
  if (policy === COMBO_ENUMS.InsertBeforeCurrent) return Math.max(0, row);
  if (policy !== COMBO_ENUMS.InsertAlphabetically) return 0;
  let at = 0;
  while (at < rows.count() && rows.text(at).toLowerCase() <= text.toLowerCase()) at++;
  return at;
}

/** The line edit of an editable combo box. */
export function ComboLineEdit(props: ComboLineEditProps): ReactNode {
  const { combo, state, input, geometry, attributes, ref } = props;
  const { insertPolicy, duplicatesEnabled, maxCount, validator, placeholderText } = combo.props;
  const { rows } = state;
  const ownCompleter = useMemo(() => {
    const created = new QCompleter(rows.model);
    created.root = rows.root;
    created.setCompletionColumn(rows.column);
    created.setCompletionRole(Qt.DisplayRole);
    created.setCaseSensitivity(Qt.CaseInsensitive);
    created.setCompletionMode(QCompleter.InlineCompletion);
    return created;
  }, [rows]);
  const { completer = ownCompleter } = combo.props;

  const rowOf = (text: string): number =>
    rows.find(
      text,
      Qt.DisplayRole,
      Qt.MatchFixedString |
        (completer?.caseSensitivity() === Qt.CaseInsensitive ? 0 : Qt.MatchCaseSensitive),
    );
  /** Returns whether an item has this text. */
  function activateExisting(text: string): boolean {
    const row = rowOf(text);
    if (rows.isEnabled(row)) state.activate(rows.index(row));
    return row >= 0;
  }
  useSignal(completer?.activated, (...[text]) => void activateExisting(text));

  function enter(): void {
    const text = state.readText();
    if (!state.item.parent().equals(rows.root) && text === textOf(state.item)) return;
    if (!text || (!duplicatesEnabled && activateExisting(text))) return;
    if (insertPolicy === COMBO_ENUMS.NoInsert) return;
    if (insertPolicy === COMBO_ENUMS.InsertAtCurrent && state.row >= 0) {
      rows.model.setData(state.item, text, Qt.EditRole);
      return;
    }
    const row = rowForNew(insertPolicy, text, state);
    if (rows.count() < maxCount && rows.insert(row, [text])) state.activate(rows.index(row));
  }

  function leave(): void {
    const text = state.readText();
    if (text && text !== textOf(state.readItem())) activateExisting(text);
  }

  return (
    <QLineEdit
      ref={ref}
      geometry={geometry}
      // In server HTML the combo box may be of another size than it was painted at.
      style={{
        width: `calc(100% - ${combo.rect().width() - geometry.width()}px)`,
        height: `calc(100% - ${combo.rect().height() - geometry.height()}px)`,
      }}
      frame={false}
      text={state.text}
      placeholderText={placeholderText}
      validator={validator}
      completer={completer ?? undefined}
      onTextChanged={state.setEditText}
      onTextEdited={input.hide}
      onReturnPressed={enter}
      inputProps={{ ...attributes, onKeyDown: input.onKeyDown, onBlur: leave }}
    />
  );
}
