import { caretAt, type Edit, type TextState } from './edits';

/** One position of a mask: a separator, or a place for a character. */
interface Slot {
  readonly separator?: string;
  readonly accepts?: RegExp;
  readonly isRequired?: boolean;
  readonly letterCase?: string;
}

// By the mask character that requires such input, followed by the one that only permits it.
const KINDS: readonly [required: string, optional: string, accepts: RegExp][] = [
  ['A', 'a', /\p{L}/u],
  ['N', 'n', /[\p{L}\p{N}]/u],
  ['X', 'x', /\P{C}/u],
  ['9', '0', /\d/],
  ['D', 'd', /[1-9]/],
  ['', '#', /[\d+-]/],
  ['H', 'h', /[\da-f]/i],
  ['B', 'b', /[01]/],
];

/** A position as one character sees it: the same separator, another one, a place that takes it, or not. */
type Mark = '=' | '-' | 'y' | 'n';

// How far a character moves the cursor, as patterns over the marks that lie ahead. It ends on the nearest
// match, or else on its separator further on, or else on any place that takes it. The traces of
// test/probes/controls/masks.py are the specification.
const STRIDE = /-*[=y]|.*?=|.*?y|-*/y;
// The cursor passes separators by itself, so a user who types one too must not skip the field after it.
const REPEATED_SEPARATOR = /(?<==)n.*=/y;

const inCase = (character: string, { letterCase }: Slot): string =>
  ({ '>': character.toUpperCase(), '<': character.toLowerCase() })[letterCase!]?.[0] ?? character;

/** Qt's input masks, such as `000.000.000.000;_`. A "display" has one character for each position. */
export class InputMask {
  private readonly slots: Slot[] = [];
  private readonly blank: string;

  constructor(mask: string) {
    const [pattern = '', blank = ''] = mask.split(';');
    this.blank = blank[0] ?? ' ';
    let letterCase = '!';
    for (const [token] of pattern.matchAll(/\\?./gs)) {
      const kind = KINDS.find(([required, optional]) => token === required || token === optional);
      if ('<>!'.includes(token)) letterCase = token;
      else if (kind)
        this.slots.push({ accepts: kind[2], isRequired: token === kind[0], letterCase });
      else if (!'[]{}'.includes(token)) this.slots.push({ separator: token.at(-1) });
    }
  }

  /** `text`, fitted into the mask. */
  display(text: string): string {
    const cells = this.slots.map(({ separator }) => separator ?? this.blank);
    this.fill(cells, 0, text);
    return cells.join('');
  }

  /** A display without its blanks. */
  strip(display: string): string {
    return this.slots
      .map(({ separator }, at) => separator ?? (display[at] === this.blank ? '' : display[at]))
      .join('');
  }

  isComplete(display: string): boolean {
    return this.slots.every(({ isRequired }, at) => !isRequired || display[at] !== this.blank);
  }

  /** The first place for a character from `from` on, or else the end. */
  nextPlace(from: number): number {
    while (this.slots[from]?.separator) from++;
    return from;
  }

  /** Typing overwrites, and deleting leaves blanks. */
  apply({ before, start, end, inserted, isBackward }: Edit): TextState {
    const cells = before.split('');
    if (isBackward) while (start > 0 && this.slots[start]?.separator) start--;
    for (let at = start; at < end; at++) cells[at] = this.slots[at]!.separator ?? this.blank;
    const cursor = this.nextPlace(this.fill(cells, start, inserted));
    return caretAt(cells.join(''), cursor);
  }

  /** Writes `text` from the position `at`, and returns the position after it. */
  private fill(cells: string[], at: number, text: string): number {
    for (const character of text.split('')) {
      const view = this.slots.map((slot) => this.markOf(slot, character)).join('');
      STRIDE.lastIndex = REPEATED_SEPARATOR.lastIndex = at;
      if (text.length === 1 && REPEATED_SEPARATOR.test(view)) break;
      const stride = STRIDE.exec(view)![0];
      at += stride.length;
      if (stride.endsWith('y')) cells[at - 1] = inCase(character, this.slots[at - 1]!);
    }
    return at;
  }

  private markOf({ separator, accepts, isRequired }: Slot, character: string): Mark {
    if (!accepts) return separator === character ? '=' : '-';
    return (character === this.blank ? !isRequired : accepts.test(character)) ? 'y' : 'n';
  }
}
