import { mnemonicOf } from '../../core/mnemonic';
import type { Widget } from './Widget';
import { isInActiveWindow } from './windowScope';

/**
 * Calls `activate` with the place of the label whose mnemonic is pressed with Alt, while the widget
 * is enabled, shows, and is in the active window.
 */
export function onMnemonic(
  widget: Widget,
  labels: readonly string[],
  activate: (at: number) => void,
): void {
  const letters = labels.map(mnemonicOf);
  if (!widget.isEnabled() || !letters.some(Boolean)) return;
  const latest = widget.latest('mnemonic', { letters, activate });
  widget.effect('mnemonic', true, (element) => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
      const at = latest().letters.indexOf(event.key.toLowerCase());
      if (at < 0 || !isInActiveWindow(element, event.composedPath()[0] as Element)) return;
      event.preventDefault();
      latest().activate(at);
    };
    element.ownerDocument.addEventListener('keydown', onKeyDown);
    return () => element.ownerDocument.removeEventListener('keydown', onKeyDown);
  });
}
