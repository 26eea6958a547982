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
