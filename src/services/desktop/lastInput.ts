// A page learns of the pointer and the keys only through events. Importing this must not start listening, so the
// first question does, and takes its answer from the event in hand.
import { modifiersOf } from '../../widgets/base/events';

const last = { x: 0, y: 0, buttons: 0, modifiers: 0 };

function note(event: Event | undefined): void {
  if (event instanceof MouseEvent || event instanceof KeyboardEvent)
    last.modifiers = modifiersOf(event);
  // A click that a key made has no place.
  if (event instanceof MouseEvent && (event.type !== 'click' || event.detail))
    Object.assign(last, { x: event.clientX, y: event.clientY, buttons: event.buttons });
  // Keys that are released elsewhere send nothing.
  if (event?.type === 'blur' && event.target === window) last.modifiers = last.buttons = 0;
}

/** The pointer's place and buttons, and the modifiers, as of the latest event. */
export function lastInput(): Readonly<typeof last> {
  if (typeof window === 'undefined') return last;
  for (const type of [
    'pointermove',
    'pointerdown',
    'pointerup',
    'dragover',
    'keydown',
    'keyup',
    'blur',
  ])
    window.addEventListener(type, note, { capture: true, passive: true });
  note(window.event);
  return last;
}
