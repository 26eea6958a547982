import type { Enum } from '../../../core/enumeration';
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

const judge = (range: RangeValidator, text: string, reach: Reach): QValidator.State =>
  judgeNumber(text, /\d/.test(text) ? Number(text) : NaN, [range.bottom(), range.top()], reach);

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
    return /^[-+]?\d*$/.test(input) ? judge(this, input, reach) : QValidator.Invalid;
  }

  override fixup(input: string): string {
    return /^[-+]?\d{1,15}$/.test(input) ? String(Number(input)) : input;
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
    return syntax.test(input) ? judge(this, input, [reach, reach]) : QValidator.Invalid;
  }

  /** Rounds to `decimals`. */
  override fixup(input: string): string {
    const fraction = /^[-+]?\d*\.(\d+)$/.exec(input)?.[1] ?? '';
    return this.places >= 0 && fraction.length > this.places
      ? Number(input).toFixed(Math.min(this.places, 100))
      : input;
  }
}

export declare namespace QDoubleValidator {
  type Notation = Enum<'Notation'>;
}
