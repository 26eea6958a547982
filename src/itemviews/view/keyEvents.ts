// Reads a key press the same way on every keyboard layout.
import { QEvent, QKeyEvent } from '../../core/QEvent';
import { Qt } from '../../core/Qt';
import { isApple, modifiersOf, toKeyEvent } from '../../widgets/base/events';

/** Whether the key goes to an input method, or is an accent that waits for its letter. */
export const isForInputMethod = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229 || event.key === 'Process' || event.key === 'Dead';

/** Whether a character is typed with AltGr, which Windows reports as Ctrl and Alt. Apple's keyboards use Option. */
export const isThirdLevel = (event: KeyboardEvent): boolean =>
  event.altKey &&
  [...event.key].length === 1 &&
  (event.getModifierState('AltGraph') || (isApple() && !event.ctrlKey && !event.metaKey));

/** Qt's event for a key press in a view. */
export function keyPressOf(event: KeyboardEvent): QKeyEvent {
  const { key, code, repeat } = event;
  const modifiers = modifiersOf(event);
  if (isThirdLevel(event)) {
    const plain = { ctrlKey: false, altKey: false, metaKey: false, shiftKey: event.shiftKey };
    return toKeyEvent(QEvent.KeyPress, { ...plain, key, repeat });
  }
  // A layout without Latin letters has its shortcuts where a US keyboard has them.
  const letter = modifiers & Qt.ControlModifier && !/^[ -~]$/.test(key) && /^Key(.)$/.exec(code);
  if (letter)
    return new QKeyEvent(QEvent.KeyPress, letter[1]!.charCodeAt(0), modifiers, '', repeat);
  return toKeyEvent(QEvent.KeyPress, event);
}
