import type { Text } from '@codemirror/state';
import type { Properties } from '../formats/Properties';
import { formatAt, NO_RUNS } from '../formats/runs';
import type { Edit } from './Blocks';

/** What one undo takes back. */
export interface Step {
  readonly edits: Edit[];
  /** Whether it began outside an edit block, as typing does. */
  readonly isBare: boolean;
  /** Where the cursor was that opened its edit block. */
  readonly origin: number | undefined;
  /** The format of the characters that its last edit inserted or removed. */
  format: Properties;
}

const isWithinBlock = ({ span, removed, inserted }: Edit): boolean =>
  span === undefined && removed.lines === 1 && inserted.lines === 1;

/** Both edits as one, if `next` goes on typing, or deleting, where `last` stopped. */
function combined(last: Edit, next: Edit): Edit | undefined {
  if (!isWithinBlock(last) || !isWithinBlock(next)) return undefined;
  const { from, removed, inserted, after } = next;
  if (last.inserted.length) {
    const goesOn = inserted.length && from === last.from + last.inserted.length;
    return goesOn ? { ...last, inserted: last.inserted.append(inserted), after } : undefined;
  }
  if (!removed.length) return undefined;
  if (from === last.from) return { ...last, removed: last.removed.append(removed), after };
  const goesBack = from + removed.length === last.from;
  return goesBack
    ? { ...last, from, removed: removed.append(last.removed), after, keepsCursors: false }
    : undefined;
}

/** The undo and redo stacks of a document, and the place in them where it counts as unmodified. */
export class History {
  readonly done: Step[] = [];
  readonly undone: Step[] = [];
  /** The number of steps that were done when the document was saved; -1 if undo cannot get there. */
  savedAt = 0;

  get isModified(): boolean {
    return this.savedAt !== this.done.length;
  }

  /** Records an edit of `text`, which is outside an edit block, opens one, or joins one. Returns whether it is new, and not more of the last. */
  add(edit: Edit, text: Text, place: 'bare' | 'opens' | 'joins', origin?: number): boolean {
    const { from, inserted, before, after } = edit;
    const typesAfterUndo =
      inserted.length > 0 &&
      this.undone.some(({ edits }) => edits.some((each) => each.inserted.length));
    this.clearUndone();
    const runs = (inserted.length ? after : before)?.[0]?.runs ?? NO_RUNS;
    const format = formatAt(runs, from - text.lineAt(from).from);
    const last = this.done.at(-1);
    const mayCombine = last?.format.equals(format) && this.isModified && !typesAfterUndo;
    const both = mayCombine ? combined(last!.edits.at(-1)!, edit) : undefined;
    // Typing goes on from an edit block too, so that a word typed over a selection is one step.
    const joins =
      place === 'bare'
        ? both && (last!.isBare || inserted.length)
        : place === 'joins' && !last?.isBare;
    if (!last || !joins) {
      this.done.push({ edits: [edit], isBare: place === 'bare', origin, format });
      return true;
    }
    if (!this.isModified) this.savedAt = -1;
    last.edits.splice(both ? -1 : Infinity, 1, both ?? edit);
    last.format = format;
    return place !== 'bare';
  }

  clearDone(): void {
    this.savedAt = Math.max(-1, this.savedAt - this.done.length);
    this.done.length = 0;
  }

  clearUndone(): void {
    if (this.savedAt > this.done.length) this.savedAt = -1;
    this.undone.length = 0;
  }
}
