import { Qt } from '../../core/Qt';
import { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import { QAbstractItemView } from './QAbstractItemView';

/** What the user, or the program, did to an item. */
export interface Gesture {
  readonly kind: 'press' | 'release' | 'drag' | 'arrow' | 'space' | 'program';
  readonly modifiers: Qt.KeyboardModifiers;
  readonly button?: Qt.MouseButtons;
  /** The item's state; for a release, as it was at the press. `none` is the empty area. */
  readonly item: 'none' | 'selected' | 'unselected';
  /** Whether a press here may turn into dragging the item, and so must not deselect it yet. */
  readonly mayDrag?: boolean;
}

/** The selection flags, without `Rows` or `Columns`, that a gesture stands for in a mode. */
export function selectionCommand(mode: QAbstractItemView.SelectionMode, gesture: Gesture): number {
  const { NoUpdate, Clear, ClearAndSelect, Select, Deselect, Toggle, Current } =
    QItemSelectionModel;
  const { kind, item, button, modifiers } = gesture;
  const control = !!(modifiers & Qt.ControlModifier);
  const shift = !!(modifiers & Qt.ShiftModifier);
  const selected = item === 'selected';
  const togglesLate = selected && !!gesture.mayDrag;

  if (mode === QAbstractItemView.NoSelection) return NoUpdate;

  if (mode === QAbstractItemView.SingleSelection) {
    if (kind === 'press') return selected ? NoUpdate : ClearAndSelect;
    if (kind === 'release' && item === 'none') return Clear;
    if (control && selected && kind !== 'drag') return Deselect;
    return kind === 'release' ? NoUpdate : ClearAndSelect;
  }

  if (mode === QAbstractItemView.MultiSelection) {
    if (kind === 'arrow' || (button !== undefined && button !== Qt.LeftButton)) return NoUpdate;
    if (kind === 'press') return togglesLate ? NoUpdate : Toggle;
    if (kind === 'release') return togglesLate ? Toggle : NoUpdate;
    return kind === 'drag' ? Toggle | Current : Toggle;
  }

  const contiguous = mode === QAbstractItemView.ContiguousSelection;
  const extend = Select | Current;
  const toggle = contiguous ? extend : Toggle;
  const isPlain = !control && !shift;
  const isContextClick = button === Qt.RightButton;
  switch (kind) {
    case 'press':
      if (item === 'none') return isPlain && !isContextClick ? Clear : NoUpdate;
      // A plain press on the selection may start a drag or a context menu, so the release decides.
      if (isPlain ? selected : isContextClick || (control && togglesLate)) return NoUpdate;
      break;
    case 'release':
      if (isPlain && item === 'none') return Clear;
      if (isContextClick) return NoUpdate;
      if (isPlain) return selected ? ClearAndSelect : NoUpdate;
      return control && togglesLate ? toggle : NoUpdate;
    case 'drag':
      return control ? toggle | Current : shift || contiguous ? extend : Clear | extend;
    case 'arrow':
      if (control) return contiguous ? ClearAndSelect : NoUpdate;
      break;
    case 'space':
      return control ? toggle : contiguous ? extend : Select;
  }
  return shift ? extend : control ? toggle : ClearAndSelect;
}
