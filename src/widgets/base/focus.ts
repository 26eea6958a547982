const TABBABLE =
  ':is(a[href],button,input,textarea,select,[tabindex]):not(:disabled,[tabindex^="-"],[type=hidden])';

/** The focused element, also inside a shadow root. */
export function focusedNear(element: Element): HTMLElement | null {
  return (element.getRootNode() as Document).activeElement as HTMLElement | null;
}

export function holdsFocus(element: Element | null | undefined): boolean {
  return !!element && element.contains(focusedNear(element));
}

/** The elements in `parent` that Tab reaches, in the order of the document. */
export function tabStopsIn(parent: Element): HTMLElement[] {
  return [...parent.querySelectorAll<HTMLElement>(TABBABLE)].filter(
    (element) => element.checkVisibility?.({ visibilityProperty: true }) !== false,
  );
}

const TEXT_FIELD =
  'textarea,[contenteditable]:not([contenteditable=false]),input:not([type=checkbox],[type=radio],[type=button],[type=range])';
const MOVES_CARET = /^(Backspace|Delete|Home|End|Arrow(Left|Right))$/;

/** Whether `target` is a text field that needs the key itself, as it needs Delete and Ctrl+C. */
export function isForTextField(event: KeyboardEvent, target: Element): boolean {
  const { key } = event;
  if (!target.matches?.(TEXT_FIELD)) return false;
  if (event.getModifierState('AltGraph')) return true;
  if (event.altKey) return false;
  if (MOVES_CARET.test(key)) return true;
  if (event.ctrlKey || event.metaKey)
    return event.shiftKey ? /^[vz]$/i.test(key) : /^([acvxyz]|Insert)$/i.test(key);
  return (
    [...key].length === 1 || (target.matches(':not(input)') && /^(Enter|Arrow|Page)/.test(key))
  );
}
