import type { Text } from '@codemirror/state';
import { enumeration } from '../../core/enumeration';

export const Find = /* @__PURE__ */ enumeration('FindFlag', {
  FindBackward: 1,
  FindCaseSensitively: 2,
  FindWholeWords: 4,
});

export type Match = [from: number, to: number];

const ALPHANUMERIC = /[\p{L}\p{N}]/u;

/** Finds text or a RegExp. As in Qt, a match lies within one block, and a no-break space counts as a space. */
export class Search {
  private readonly pattern: RegExp;
  private line = '';
  private spaced = '';

  constructor(
    private readonly sought: string | RegExp,
    private readonly flags: number,
  ) {
    if (typeof sought !== 'string' && !(sought instanceof RegExp))
      throw new TypeError(`find() needs a string or a RegExp, but got ${typeof sought}.`);
    const ignoresCase = flags & Find.FindCaseSensitively ? '' : 'i';
    if (typeof sought === 'string') {
      const source = sought.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('\u00a0', ' ');
      this.pattern = new RegExp(source || '[]', `gu${ignoresCase}`);
    } else
      this.pattern = new RegExp(
        sought.source,
        `g${sought.flags.replace(/[gyi]/g, '')}${ignoresCase}`,
      );
  }

  /** The first match that starts at `position` or after it; backwards, the last that starts before it. */
  from(text: Text, position: number): Match | undefined {
    const isBackward = !!(this.flags & Find.FindBackward);
    const start = isBackward ? position - 1 : position;
    if (start < 0 || start > text.length) return undefined;
    const first = text.lineAt(start);
    let offset = first.from;
    if (!isBackward) {
      for (const line of text.iterLines(first.number)) {
        const match = this.inLine(line, start - offset);
        if (match) return [offset + match[0], offset + match[1]];
        offset += line.length + 1;
      }
      return undefined;
    }
    for (let number = first.number; number >= 1; number--) {
      const line = text.line(number);
      let last: Match | undefined;
      let match = this.next(line.text, 0);
      while (match && line.from + match[0] <= start) {
        if (this.counts(line.text, match)) last = match;
        // Matches of a text can overlap, and those of a RegExp cannot.
        const resume = typeof this.sought === 'string' ? 0 : match[1];
        match = this.next(line.text, Math.max(match[0] + 1, resume));
      }
      if (last) return [line.from + last[0], line.from + last[1]];
    }
    return undefined;
  }

  /** The first match in one block's text that starts at `offset` or after it. */
  inLine(line: string, offset: number): Match | undefined {
    let match = this.next(line, Math.max(0, offset));
    while (match && !this.counts(line, match)) match = this.next(line, match[1] + 1);
    return match;
  }

  private counts(line: string, [from, to]: Match): boolean {
    return !(
      this.flags & Find.FindWholeWords && ALPHANUMERIC.test(line.charAt(from - 1) + line.charAt(to))
    );
  }

  private next(line: string, offset: number): Match | undefined {
    // Kept, because a long line can have many matches.
    if (line !== this.line) this.spaced = (this.line = line).replaceAll('\u00a0', ' ');
    this.pattern.lastIndex = offset;
    const match = this.pattern.exec(this.spaced);
    // From the middle of a surrogate pair, a RegExp steps back to its start.
    if (match && match.index < offset) return this.next(line, offset + 1);
    return match ? [match.index, match.index + match[0].length] : undefined;
  }
}
