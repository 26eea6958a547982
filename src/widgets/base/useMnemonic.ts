import { useEffect } from 'react';
import { mnemonicOf } from '../../core/mnemonic';
import { useLatest } from './hooks';
import type { Widget } from './useWidget';
import { isInActiveWindow } from './windowScope';

/**
 * Calls `activate` with the place of the label whose mnemonic is pressed with Alt, while the widget
 * is enabled, shows, and is in the active window.
 */
export function useMnemonic(
  widget: Widget,
  labels: readonly string[],
  activate: (at: number) => void,
): void {
  const letters = labels.map(mnemonicOf);
  const latest = useLatest({ letters, activate });
  const isListening = widget.isEnabled() && letters.some(Boolean);
  const { elementRef } = widget.controls;
  useEffect(() => {
    const element = elementRef.current;
    if (!isListening || !element) return;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
      const at = latest.current.letters.indexOf(event.key.toLowerCase());
      if (at < 0 || !isInActiveWindow(element, event)) return;
      event.preventDefault();
      latest.current.activate(at);
    };
    element.ownerDocument.addEventListener('keydown', onKeyDown);
    return () => element.ownerDocument.removeEventListener('keydown', onKeyDown);
  }, [isListening, elementRef, latest]);
}
