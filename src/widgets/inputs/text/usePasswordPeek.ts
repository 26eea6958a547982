import { useEffect, useState } from 'react';
import type { CompleterHost } from '../lineEditProps';
import { cursorOf } from './selection';

/**
 * Masks a password, but leaves the character that was just typed readable for `delay` milliseconds.
 * Returns nothing while no character is readable.
 */
export function usePasswordPeek(
  { edited, inputRef }: Pick<CompleterHost, 'edited' | 'inputRef'>,
  text: string,
  delay: number,
): ((dot: string) => string) | undefined {
  const [typed, setTyped] = useState<{ text: string; end: number }>();
  useEffect(() => {
    if (delay <= 0) return;
    let timer: ReturnType<typeof setTimeout>;
    const disconnect = edited.connect((next, isInsertion) => {
      clearTimeout(timer);
      setTyped(isInsertion ? { text: next, end: cursorOf(inputRef.current) } : undefined);
      timer = setTimeout(() => setTyped(undefined), delay);
    });
    return () => {
      disconnect();
      clearTimeout(timer);
      setTyped(undefined);
    };
  }, [edited, inputRef, delay]);

  if (delay <= 0 || typed?.text !== text) return undefined;
  const last = [...text.slice(0, typed.end)].at(-1) ?? '';
  return (dot) => dot.repeat(typed.end - last.length) + last + dot.repeat(text.length - typed.end);
}
