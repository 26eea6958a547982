import { useEffect, type RefObject } from 'react';
import { useLatest } from './hooks';

/** Calls `reset` when the `<form>` around the element is reset. */
export function useFormReset(elementRef: RefObject<HTMLElement | null>, reset: () => void): void {
  const latest = useLatest(reset);
  useEffect(() => {
    const form = elementRef.current?.closest('form');
    const onReset = (): void => latest.current();
    form?.addEventListener('reset', onReset);
    return () => form?.removeEventListener('reset', onReset);
  }, [elementRef, latest]);
}
