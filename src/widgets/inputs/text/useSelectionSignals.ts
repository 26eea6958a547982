import { useEffect, useRef, type RefObject } from 'react';
import { useLatest } from '../../base/hooks';
import { cursorOf, stateOf, type TextControl } from './selection';

interface SelectionSignals {
  onSelectionChanged?: (() => void) | undefined;
  onCursorPositionChanged?: ((oldPosition: number, newPosition: number) => void) | undefined;
}

const EVENTS = ['selectionchange', 'select', 'input', 'keyup', 'pointerup'];

/** Reports the moves of a control's cursor and selection, whether a user or a slot makes them. */
export function useSelectionSignals(
  ref: RefObject<TextControl | null>,
  signals: SelectionSignals,
): void {
  const latest = useLatest(signals);
  const known = useRef({ range: '', cursor: 0 });
  const isWanted = !!(signals.onSelectionChanged ?? signals.onCursorPositionChanged);
  useEffect(() => {
    const control = ref.current;
    if (!isWanted || !control) return undefined;
    const read = (): typeof known.current => {
      const { start, end } = stateOf(control);
      return { range: start === end ? '' : `${start} ${end}`, cursor: cursorOf(control) };
    };
    const report = (): void => {
      const [old, now] = [known.current, (known.current = read())];
      if (now.range !== old.range) latest.current.onSelectionChanged?.();
      if (now.cursor !== old.cursor)
        latest.current.onCursorPositionChanged?.(old.cursor, now.cursor);
    };
    // After React has seen the event: a render before that would put the old value back.
    const root = control.ownerDocument;
    known.current = read();
    for (const type of EVENTS) root.addEventListener(type, report);
    return () => EVENTS.forEach((type) => root.removeEventListener(type, report));
  }, [ref, latest, isWanted]);
}
