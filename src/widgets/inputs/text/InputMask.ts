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
    const { slots, blank } = this;
    const find = (test: (slot: Slot) => unknown): number =>
      slots.findIndex((slot, index) => index >= at && test(slot));
    for (const character of text.split('')) {
      while (slots[at]?.separator && slots[at]!.separator !== character) at++;
      const fits = ({ accepts, isRequired }: Slot): unknown =>
        accepts && (character === blank ? !isRequired : accepts.test(character));
      if (at >= slots.length) break;
      const separatorAt = fits(slots[at]!) ? -1 : find(({ separator }) => separator === character);
      if (separatorAt >= 0) {
        // A typed separator that the cursor has just been moved over must not skip a whole field.
        if (text.length > 1 || slots[at - 1]?.separator !== character) at = separatorAt + 1;
        continue;
      }
      const place = find(fits);
      if (place < 0) continue;
      const { letterCase } = slots[place]!;
      const upper = letterCase === '>' ? character.toUpperCase() : character;
      cells[place] = (letterCase === '<' ? character.toLowerCase() : upper)[0]!;
      at = place + 1;
    }
    return at;
  }
}
