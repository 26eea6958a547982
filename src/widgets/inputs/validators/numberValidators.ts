import type { Enum } from '../../../core/enumeration';
import { readLocaleName, REJECT_GROUP_SEPARATOR } from '../../../core/locale/localeName';
import { isWellGrouped, toLocalNumber, toPlainNumber } from '../../../core/locale/numerals';
import { judgeNumber, type Reach } from './judgeNumber';
import { QValidator } from './QValidator';

const INT_MAX = 2147483647;
const INT_MIN = -2147483648;

/** What the validators of numbers share: an inclusive range. */
abstract class RangeValidator extends QValidator {
  constructor(
    private least: number,
    private most: number,
  ) {
    super();
  }

  bottom(): number {
    return this.least;
  }
  top(): number {
    return this.most;
  }
  setBottom(bottom: number): void {
    this.least = bottom;
  }
  setTop(top: number): void {
    this.most = top;
  }
  setRange(bottom: number, top: number): void {
    [this.least, this.most] = [bottom, top];
  }
}

/** `input` in JavaScript's notation without its group separators, and whether these stood in their places. */
function read(validator: QValidator, input: string): [plain: string, isWellGrouped: boolean] {
  const locale = validator.givenLocale();
  if (locale === undefined) return [input, true];
  const plain = toPlainNumber(input, locale);
  if (readLocaleName(locale).numberOptions & REJECT_GROUP_SEPARATOR) return [plain, true];
  return [
    plain.replace(/^[-+]?\d[\d,]*/, (whole) => whole.replaceAll(',', '')),
    isWellGrouped(plain, locale),
  ];
}

function judge(
  range: RangeValidator,
  input: string,
  syntax: RegExp,
  reach: Reach,
): QValidator.State {
  const [text, isFinished] = read(range, input);
  if (!syntax.test(text)) return QValidator.Invalid;
  const state = judgeNumber(
    text,
    /\d/.test(text) ? Number(text) : NaN,
    [range.bottom(), range.top()],
    reach,
  );
  return isFinished ? state : Math.min(state, QValidator.Intermediate);
}

/** The first power of ten with more digits than `bound`. */
const nextDecade = (bound: number): number =>
  Number.isFinite(bound) ? 10 ** String(BigInt(Math.trunc(Math.abs(bound)))).length : Infinity;

/** Accepts whole numbers within a range. */
export class QIntValidator extends RangeValidator {
  constructor(bottom = INT_MIN, top = INT_MAX) {
    super(bottom, top);
  }

  validate(input: string, _pos?: number): QValidator.State {
    // A positive number may still get its minus sign, or have a digit replaced.
    const reach = [-this.bottom(), Math.max(-this.bottom(), nextDecade(this.top()) - 1)] as const;
    return judge(this, input, /^[-+]?\d*$/, reach);
  }

  override fixup(input: string): string {
    const [text] = read(this, input);
    return /^[-+]?\d{1,15}$/.test(text) ? toLocalNumber(`${+text}`, this.locale(), false) : input;
  }
}

/** Accepts decimal numbers within a range. `decimals` limits the digits after the point; -1 does not. */
export class QDoubleValidator extends RangeValidator {
  static readonly StandardNotation: QDoubleValidator.Notation = 0;
  static readonly ScientificNotation: QDoubleValidator.Notation = 1;

  private ownNotation = QDoubleValidator.ScientificNotation;

  constructor(
    bottom = -Infinity,
    top = Infinity,
    private places = -1,
  ) {
    super(bottom, top);
  }

  decimals(): number {
    return this.places;
  }
  setDecimals(decimals: number): void {
    this.places = decimals;
  }
  notation(): QDoubleValidator.Notation {
    return this.ownNotation;
  }
  setNotation(notation: QDoubleValidator.Notation): void {
    this.ownNotation = notation;
  }
  override setRange(bottom: number, top: number, decimals = this.places): void {
    super.setRange(bottom, top);
    this.places = decimals;
  }

  validate(input: string, _pos?: number): QValidator.State {
    const hasExponents = this.ownNotation !== QDoubleValidator.StandardNotation;
    const fraction = `\\.\\d{0,${this.places >= 0 ? Math.trunc(Math.min(this.places, 1e6)) : ''}}`;
    const syntax = RegExp(`^[-+]?\\d*(${fraction})?${hasExponents ? '(e[-+]?\\d*)?' : ''}$`, 'i');
    // An exponent can bring any number back into the range.
    const decade = hasExponents
      ? Infinity
      : Math.max(nextDecade(this.bottom()), nextDecade(this.top()));
    const reach = decade * (1 - Number.EPSILON);
    return judge(this, input, syntax, [reach, reach]);
  }

  /** Rounds to `decimals`, and drops group separators that are out of place. */
  override fixup(input: string): string {
    const [text, isFinished] = read(this, input);
    const fraction = /^[-+]?\d*\.(\d+)$/.exec(text)?.[1] ?? '';
    const isTooLong = this.places >= 0 && fraction.length > this.places;
    const mended = isTooLong ? Number(text).toFixed(Math.min(this.places, 100)) : text;
    return isTooLong || !isFinished ? toLocalNumber(mended, this.locale(), false) : input;
  }
}

export declare namespace QDoubleValidator {
  type Notation = Enum<'Notation'>;
}
