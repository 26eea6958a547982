import type { Language } from '../../core/currentReader';
import { trIn } from '../../core/locale/tr';
import { arg } from '../../core/locale/translation';
import type { QActionOptions } from '../../widgets/windows/actions/actionOptions';

export type Direction = 'undo' | 'redo';

type Stack = Record<Direction, () => void> &
  Record<'canUndo' | 'canRedo', () => boolean> &
  Record<`${Direction}Text`, () => string>;

/** The undo or the redo action of a stack as it is now. */
export function undoActionOptions(
  stack: Stack,
  direction: Direction,
  language: Language | undefined,
  prefix?: string,
): QActionOptions {
  const tr = trIn(language, 'QUndoStack');
  const command = stack[`${direction}Text`]();
  const [enabled, alone, withCommand] =
    direction === 'undo'
      ? [stack.canUndo(), tr('Undo'), tr('Undo %1')]
      : [stack.canRedo(), tr('Redo'), tr('Redo %1')];
  const usual = command ? arg(withCommand, command) : alone;
  return {
    text: prefix ? `${prefix} ${command}`.trim() : usual,
    enabled,
    onTriggered: () => stack[direction](),
  };
}
