import type { Enum } from '../../../core/enumeration';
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

const includes = (range: RangeValidator, value: number): boolean =>
  value >= range.bottom() && value <= range.top();

const hasWrongSign = (range: RangeValidator, input: string): boolean =>
  input[0] === '-' ? range.bottom() >= 0 : input[0] === '+' && range.top() < 0;

const digitCount = (value: number): number => Math.trunc(Math.abs(value)).toString().length;

/** Accepts whole numbers within a range. */
export class QIntValidator extends RangeValidator {
  constructor(bottom = INT_MIN, top = INT_MAX) {
    super(bottom, top);
  }

  validate(input: string, _pos?: number): QValidator.State {
    if (!/^[-+]?\d*$/.test(input) || hasWrongSign(this, input)) return QValidator.Invalid;
    if (!/\d/.test(input)) return QValidator.Intermediate;
    const value = Number(input);
    if (includes(this, value)) return QValidator.Acceptable;
    // A positive number may still get its minus sign, or have a digit replaced.
    const isHopeless =
      value < 0
        ? value < this.bottom()
        : value > this.top() &&
          -value < this.bottom() &&
          digitCount(value) > digitCount(this.top());
    return isHopeless ? QValidator.Invalid : QValidator.Intermediate;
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
    const isStandard = this.ownNotation === QDoubleValidator.StandardNotation;
    const [whole, fraction = '', exponent] =
      /^[-+]?\d*(?:\.(\d*))?(e[-+]?\d*)?$/i.exec(input) ?? [];
    const isTooPrecise = this.places >= 0 && fraction.length > this.places;
    if (
      whole === undefined ||
      isTooPrecise ||
      (isStandard && exponent) ||
      hasWrongSign(this, input)
    )
      return QValidator.Invalid;
    const value = parseFloat(input) === Number(input) ? Number(input) : NaN;
    if (includes(this, value)) return QValidator.Acceptable;
    const widest = Math.max(Math.abs(this.bottom()), Math.abs(this.top()));
    return isStandard && Math.abs(value) >= 10 ** digitCount(widest) && widest < Infinity
      ? QValidator.Invalid
      : QValidator.Intermediate;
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
