/** A text with its selection. */
export interface TextState {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The replacement of `start` to `end` in `before` by `inserted`. */
export interface Edit {
  readonly before: string;
  readonly start: number;
  readonly end: number;
  readonly inserted: string;
  /** Whether it was made with Backspace, and so moves the cursor back. */
  readonly isBackward?: boolean;
}

export const caretAt = (text: string, at = text.length): TextState => ({
  text,
  start: at,
  end: at,
});

export const applyEdit = ({ before, start, end, inserted }: Edit): TextState =>
  caretAt(before.slice(0, start) + inserted + before.slice(end), start + inserted.length);

/** The edit that turned `before` into `after`, and left the cursor at `cursor`. */
export function editBetween(before: TextState, after: string, cursor: number): Edit {
  const { text } = before;
  let kept = 0;
  while (kept < after.length - cursor && text.at(-1 - kept) === after.at(-1 - kept)) kept++;
  const limit = Math.min(before.start, text.length - kept, after.length - kept);
  let start = 0;
  while (start < limit && text[start] === after[start]) start++;
  const inserted = after.slice(start, after.length - kept);
  return {
    before: text,
    start,
    end: text.length - kept,
    inserted,
    isBackward: start < before.start,
  };
}
