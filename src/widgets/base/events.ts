// Turns DOM events into Qt's.
import { QEvent, QKeyEvent, QMouseEvent } from '../../core/QEvent';
import { QPoint } from '../../core/QPoint';
import { Qt } from '../../core/Qt';

type Modified = Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'>;
export type Placed = Pick<MouseEvent, 'clientX' | 'clientY'> &
  Partial<Pick<Event, 'isTrusted' | 'target'>>;

// Indexed by the DOM's `button`.
const BUTTONS = [Qt.LeftButton, Qt.MiddleButton, Qt.RightButton, Qt.BackButton, Qt.ForwardButton];

/** What one notch of a wheel measures in each `deltaMode`: pixels, lines and pages. */
export const NOTCH = [100, 3, 1];

export const isApple = (): boolean =>
  typeof navigator !== 'undefined' && /Mac|iP/.test(navigator.platform);

/** As in Qt, Command is `ControlModifier` on Apple's systems. */
export function modifiersOf({
  shiftKey,
  ctrlKey,
  altKey,
  metaKey,
}: Modified): Qt.KeyboardModifiers {
  const [control, meta] = isApple() ? [metaKey, ctrlKey] : [ctrlKey, metaKey];
  return (
    (shiftKey ? Qt.ShiftModifier : 0) |
    (control ? Qt.ControlModifier : 0) |
    (altKey ? Qt.AltModifier : 0) |
    (meta ? Qt.MetaModifier : 0)
  );
}

/** Whether an event has no coordinates, as those of `element.click()`, screen readers and test tools. */
export const isPlaceless = ({ clientX, clientY, isTrusted }: Placed): boolean =>
  isTrusted === false && !clientX && !clientY;

/** Where an event happened within `element`, in whole pixels of the element even if it is scaled. */
export function pointIn(element: HTMLElement, event: Placed): QPoint {
  const hit = isPlaceless(event) && (event.target as Element | null)?.getBoundingClientRect?.();
  const { clientX = 0, clientY = 0 } = hit
    ? { clientX: hit.x + hit.width / 2, clientY: hit.y + hit.height / 2 }
    : event;
  const { x, y, width } = element.getBoundingClientRect();
  const scale = Math.abs(width - element.offsetWidth) > 1 ? width / element.offsetWidth : 1;
  return new QPoint(Math.floor((clientX - x) / scale), Math.floor((clientY - y) / scale));
}

export const globalPointOf = ({ clientX, clientY }: Placed): QPoint => new QPoint(clientX, clientY);

export function toMouseEvent(
  type: QEvent.Type,
  event: Modified & Placed & Pick<MouseEvent, 'button' | 'buttons'>,
  pos: QPoint,
): QMouseEvent {
  const button = type === QEvent.MouseMove ? Qt.NoButton : (BUTTONS[event.button] ?? Qt.NoButton);
  return new QMouseEvent(
    type,
    pos,
    globalPointOf(event),
    button,
    event.buttons,
    modifiersOf(event),
  );
}

export function keyOf({ key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>): Qt.Key {
  if ([...key].length === 1) return key.toUpperCase().codePointAt(0)!;
  if (key === 'Enter') return Qt.Key_Return;
  if (key === 'Tab' && shiftKey) return Qt.Key_Backtab;
  return (
    (Qt as Record<string, number>)[`Key_${key.replace(/^(Arrow|Context)/, '')}`] ?? Qt.Key_unknown
  );
}

export function toKeyEvent(
  type: QEvent.Type,
  event: Modified & Pick<KeyboardEvent, 'key' | 'repeat'>,
): QKeyEvent {
  return new QKeyEvent(
    type,
    keyOf(event),
    modifiersOf(event),
    [...event.key].length === 1 ? event.key : '',
    event.repeat,
  );
}
