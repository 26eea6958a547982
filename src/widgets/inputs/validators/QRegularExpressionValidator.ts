import { QValidator } from './QValidator';

const ESCAPE = String.raw`\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z]|k<[^>]*>|\d+|.)`;
const CLASS = String.raw`\[(?:\\.|[^\]\\])*\]`;
const STRUCTURE = String.raw`\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?|[)|^$*+?]|\{\d+(?:,\d*)?\}`;

/** A pattern that also matches every beginning of a match: the text may end in place of any atom. */
function beginningsOf({ source, flags }: RegExp): string {
  const tokens = new RegExp(
    `(${STRUCTURE})|${ESCAPE}|${CLASS}|.`,
    /[uv]/.test(flags) ? 'gsu' : 'gs',
  );
  // For each open group, whether it must stay whole: a negative look-ahead or any look-behind.
  const groups: boolean[] = [];
  return source.replace(tokens, (token, structure?: string) => {
    if (token[0] === '(') {
      const staysWhole = /^\(\?(!|<[=!])/.test(token);
      groups.push(staysWhole);
      return staysWhole && groups.indexOf(true) === groups.length - 1 ? `(?:${token}` : token;
    }
    if (token === ')') return groups.pop() && !groups.includes(true) ? ')|$)' : ')';
    return structure || groups.includes(true) ? token : `(?:${token}|$)`;
  });
}

/** Accepts texts that match a regular expression as a whole. The beginning of a match is intermediate. */
export class QRegularExpressionValidator extends QValidator {
  private pattern!: RegExp;
  private whole!: RegExp;
  private beginning!: RegExp;

  constructor(pattern = /.*/s) {
    super();
    this.setRegularExpression(pattern);
  }

  regularExpression(): RegExp {
    return this.pattern;
  }
  setRegularExpression(pattern: RegExp): void {
    if (!(pattern instanceof RegExp))
      throw new TypeError(`QRegularExpressionValidator needs a RegExp, but got ${typeof pattern}.`);
    const flags = pattern.flags.replace(/[gmy]/g, '');
    this.pattern = pattern;
    this.whole = new RegExp(`^(?:${pattern.source})$`, flags);
    this.beginning = new RegExp(`^(?:${beginningsOf(pattern)})$`, flags);
  }

  validate(input: string, _pos?: number): QValidator.State {
    if (this.whole.test(input)) return QValidator.Acceptable;
    return !input || this.beginning.test(input) ? QValidator.Intermediate : QValidator.Invalid;
  }
}
