import type { TextState } from './edits';

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

export function stateOf(control: TextControl | null): TextState {
  return {
    text: control?.value ?? '',
    start: control?.selectionStart ?? 0,
    end: control?.selectionEnd ?? 0,
  };
}

/** The end of the selection that moves. */
export function cursorOf(control: TextControl | null): number {
  return stateOf(control)[control?.selectionDirection === 'backward' ? 'start' : 'end'];
}

/** Selects from `anchor` to `cursor`, in either order. */
export function select(control: TextControl | null, anchor: number, cursor = anchor): void {
  const [start, end] = [Math.min(anchor, cursor), Math.max(anchor, cursor)];
  control?.setSelectionRange(
    Math.max(0, start),
    Math.max(0, end),
    cursor < anchor ? 'backward' : 'forward',
  );
}

/** Runs one of the browser's editing commands, which keep its undo history. They need the focus. */
export function runCommand(control: TextControl | null, command: string, value?: string): boolean {
  control?.focus();
  return !!control?.ownerDocument.execCommand?.(command, false, value);
}

/** The slots that all editors of text have. */
export interface EditingSlots {
  selectAll(): void;
  /** Like `cut`, `paste`, `undo` and `redo`, this gives the widget the focus. */
  copy(): void;
  cut(): void;
  /** The browser may first ask the user for access to the clipboard, and the promise is rejected without it. */
  paste(): Promise<void>;
  undo(): void;
  redo(): void;
}

export function editingSlots(
  control: () => TextControl | null,
  insert: (text: string) => void,
): EditingSlots {
  const command = (name: string) => (): void => void runCommand(control(), name);
  return {
    selectAll: () => select(control(), 0, stateOf(control()).text.length),
    copy: command('copy'),
    cut: command('cut'),
    async paste() {
      const text = await navigator.clipboard.readText();
      if (!control()?.readOnly && !runCommand(control(), 'insertText', text)) insert(text);
    },
    undo: command('undo'),
    redo: command('redo'),
  };
}
