import { useSignalValue } from '../../itemviews/hooks/useSignal';
import { useWidgetEnvironment } from '../../widgets/base/Environment';
import type { QActionHandle } from '../../widgets/windows/actions/actionOptions';
import { useAction } from '../../widgets/windows/actions/QAction';
import { QKeySequence } from '../../widgets/base/shortcuts/QKeySequence';
import type { QUndoStack } from './QUndoStack';
import { undoActionOptions } from './undoActions';

/** A stack's undo and redo actions, with the standard shortcuts, for `<QAction action>`. */
export function useUndoActions(stack: QUndoStack): { undo: QActionHandle; redo: QActionHandle } {
  const { language } = useWidgetEnvironment().application;
  useSignalValue(
    [stack.canUndoChanged, stack.canRedoChanged, stack.undoTextChanged, stack.redoTextChanged],
    () => [stack.canUndo(), stack.canRedo(), stack.undoText(), stack.redoText()],
  );
  return {
    undo: useAction({ ...undoActionOptions(stack, 'undo', language), shortcut: QKeySequence.Undo }),
    redo: useAction({ ...undoActionOptions(stack, 'redo', language), shortcut: QKeySequence.Redo }),
  };
}
