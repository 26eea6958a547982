// Reads a key press the same way on every keyboard layout.
import { QEvent, QKeyEvent } from '../../core/QEvent';
import { Qt } from '../../core/Qt';
import { isApple, modifiersOf, toKeyEvent } from '../../widgets/base/events';

/** Whether the key goes to an input method, or is an accent that waits for its letter. */
export const isForInputMethod = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229 || event.key === 'Process' || event.key === 'Dead';

/** Qt's event for a key press in a view. */
export function keyPressOf(event: KeyboardEvent): QKeyEvent {
  const { key, code, repeat } = event;
  const modifiers = modifiersOf(event);
  // Windows reports AltGr as Ctrl and Alt. Apple's keyboards use Option for it.
  const isThirdLevel =
    modifiers & Qt.AltModifier &&
    (event.getModifierState('AltGraph') || (isApple() && !event.ctrlKey && !event.metaKey));
  if (isThirdLevel && [...key].length === 1) {
    const plain = { ctrlKey: false, altKey: false, metaKey: false, shiftKey: event.shiftKey };
    return toKeyEvent(QEvent.KeyPress, { ...plain, key, repeat });
  }
  // A layout without Latin letters has its shortcuts where a US keyboard has them.
  const letter = modifiers & Qt.ControlModifier && !/^[ -~]$/.test(key) && /^Key(.)$/.exec(code);
  if (letter)
    return new QKeyEvent(QEvent.KeyPress, letter[1]!.charCodeAt(0), modifiers, '', repeat);
  return toKeyEvent(QEvent.KeyPress, event);
}
