import { useEffect, useId, type RefObject } from 'react';
import { mnemonicShortcut } from '../../core/mnemonic';
import { widgetOf, type QWidgetHandle } from '../base/handle';
import { onMnemonic } from '../base/onMnemonic';
import type { Widget } from '../base/useWidget';

export type Buddy = RefObject<QWidgetHandle | HTMLElement | null>;

function controlOf(buddy: Buddy | undefined): HTMLElement | null | undefined {
  const target = buddy?.current;
  return target && 'inherits' in target
    ? (widgetOf(target)?.controls.focusRef.current ?? target.element())
    : target;
}

/** Makes a label name its buddy, and its mnemonic lead there. Returns the id that the label needs. */
export function useBuddy(
  widget: Widget,
  buddy: Buddy | undefined,
  text: string,
  givenId?: string,
): string | undefined {
  const ownId = useId();
  const id = givenId ?? (buddy && ownId);
  onMnemonic(widget, buddy ? [text] : [], () => {
    const control = controlOf(buddy);
    control?.focus();
    if (control?.matches('input[type=text]')) (control as HTMLInputElement).select();
    else if (control?.matches('button:not([role=combobox]),[type=checkbox],[type=radio]'))
      control.click();
  });
  // After each render, because a ref does not tell when it changes.
  useEffect(() => {
    const control = controlOf(buddy);
    if (!control) return undefined;
    const wanted = {
      'aria-labelledby': control.hasAttribute('aria-label') ? undefined : id,
      'aria-keyshortcuts': mnemonicShortcut(text),
    };
    const added = Object.entries(wanted).filter(
      ([name, value]) => value && !control.hasAttribute(name),
    );
    for (const [name, value] of added) control.setAttribute(name, value!);
    return () => added.forEach(([name]) => control.removeAttribute(name));
  });
  return id;
}
