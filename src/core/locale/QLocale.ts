import { currentReader } from '../currentReader';
import type { Enum } from '../enumeration';
import { Qt } from '../Qt';
import { fieldsOf, timeOf } from './dateFields';
import {
  dateFormatOf,
  dayNames,
  firstDayOfWeek,
  halfDayNames,
  monthNames,
  type NameWidth,
} from './dateNames';
import { DisplayFormat } from './DisplayFormat';
import {
  nameOf,
  OMIT_GROUP_SEPARATOR,
  readLocaleName,
  REJECT_GROUP_SEPARATOR,
  USUAL_LOCALE,
  writeLocaleName,
  type LocaleLike,
  type LocaleName,
} from './localeName';
import { isWellGrouped, numeralsOf, toLocalNumber, toPlainNumber } from './numerals';
import { fixedNumber, generalNumber, scientificNumber } from './plainNumber';

const WIDTHS: readonly NameWidth[] = ['long', 'short', 'narrow'];
const RIGHT_TO_LEFT_SCRIPTS = /^(Adlm|Arab|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/;

/** How a language and a region write numbers and dates. The data is that of the platform's `Intl`. */
export class QLocale {
  static readonly LongFormat: QLocale.FormatType = 0;
  static readonly ShortFormat: QLocale.FormatType = 1;
  static readonly NarrowFormat: QLocale.FormatType = 2;

  static readonly DefaultNumberOptions: QLocale.NumberOptions = 0;
  static readonly OmitGroupSeparator: QLocale.NumberOptions = 1;
  static readonly RejectGroupSeparator: QLocale.NumberOptions = 2;

  static readonly DataSizeIecFormat: QLocale.DataSizeFormat = 0;
  static readonly DataSizeTraditionalFormat: QLocale.DataSizeFormat = 2;
  static readonly DataSizeSIFormat: QLocale.DataSizeFormat = 3;

  private own: LocaleName;

  /** Without a name, it is the application's locale, or else `en_US`. A language that is not known gives `C`. */
  constructor(name?: LocaleLike) {
    const given = typeof name === 'number' ? String(name) : nameOf(name);
    this.own = readLocaleName(given ?? currentReader()?.language?.locale ?? USUAL_LOCALE);
  }

  /** The locale for text that programs read: a point, and no group separators. */
  static c(): QLocale {
    return new QLocale('C');
  }
  /** The user's locale. A server has its own, so HTML that is rendered with it may not hydrate. */
  static system(): QLocale {
    return new QLocale(
      globalThis.navigator?.language ?? new Intl.NumberFormat().resolvedOptions().locale,
    );
  }

  /** The language and the territory, such as `de_DE`. */
  name(): string {
    const { language, region } = this.likely();
    return this.own.isC ? 'C' : region ? `${language}_${region}` : language;
  }
  /** The shortest language tag, such as `de` or `de-CH`. */
  bcp47Name(): string {
    return this.likely().minimize().baseName;
  }
  /** A language tag that `Intl` takes, and from which the constructor makes an equal locale. */
  toJSON(): string {
    return writeLocaleName(this.own);
  }
  equals(other: QLocale): boolean {
    const key = (locale: QLocale): string =>
      writeLocaleName({ ...locale.own, tag: `${locale.likely()}` });
    return key(this) === key(other);
  }
  nativeLanguageName(): string {
    return this.nativeName('language', this.likely().language);
  }
  nativeTerritoryName(): string {
    return this.nativeName('region', this.likely().region);
  }
  textDirection(): Qt.LayoutDirection {
    return RIGHT_TO_LEFT_SCRIPTS.test(this.likely().script ?? '') ? Qt.RightToLeft : Qt.LeftToRight;
  }

  numberOptions(): QLocale.NumberOptions {
    return this.own.numberOptions;
  }
  setNumberOptions(options: QLocale.NumberOptions): void {
    if (options & ~(OMIT_GROUP_SEPARATOR | REJECT_GROUP_SEPARATOR))
      throw new RangeError(
        'QLocale has only the options OmitGroupSeparator and RejectGroupSeparator.',
      );
    this.own = { ...this.own, numberOptions: options };
  }
  decimalPoint(): string {
    return numeralsOf(this.toJSON()).point;
  }
  groupSeparator(): string {
    return numeralsOf(this.toJSON()).group;
  }
  negativeSign(): string {
    return numeralsOf(this.toJSON()).minus;
  }
  positiveSign(): string {
    return numeralsOf(this.toJSON()).plus;
  }
  percent(): string {
    return numeralsOf(this.toJSON()).percent;
  }
  exponential(): string {
    return numeralsOf(this.toJSON()).exponent;
  }
  zeroDigit(): string {
    return numeralsOf(this.toJSON()).digits[0]!;
  }

  /** Without a format, a whole number has all its digits and any other is written as by `'g'`. */
  toString(
    value: number | bigint,
    format?: 'f' | 'F' | 'e' | 'E' | 'g' | 'G',
    precision?: number,
  ): string;
  /** A `Date` is a date and a time. For one of them, pass `dateFormat()` or `timeFormat()`. */
  toString(value: Date, format?: string | QLocale.FormatType): string;
  /** The name. */
  toString(): string;
  toString(value?: number | bigint | Date, format?: string | number, precision = 6): string {
    if (value === undefined) return this.name();
    if (value instanceof Date)
      return Number.isNaN(+value) ? '' : this.displayFormat('both', format).write(+value).text;
    const isGrouped = !(this.own.numberOptions & OMIT_GROUP_SEPARATOR);
    const plain = plainText(value, format as string | undefined, precision < 0 ? 6 : precision);
    const text = toLocalNumber(plain, this.toJSON(), isGrouped);
    return /[EFG]/.test(`${format}`) ? text.toUpperCase() : text;
  }
  /** NaN where Qt sets `ok` to false. */
  toDouble(text: string): number {
    const plain = this.plainNumber(text);
    if (/^[-+]?inf$/i.test(plain)) return plain[0] === '-' ? -Infinity : Infinity;
    return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  }
  /** NaN where Qt sets `ok` to false, or beyond the whole numbers that JavaScript holds exactly. */
  toInt(text: string): number {
    const plain = this.plainNumber(text);
    return /^[-+]?\d+$/.test(plain) && Number.isSafeInteger(+plain) ? +plain + 0 : NaN;
  }
  /** `currency` is a code of ISO 4217, such as `EUR`, or a symbol. `Intl` does not know a territory's own. */
  toCurrencyString(value: number, currency: string, precision?: number): string {
    const isCode = /^[A-Z]{3}$/.test(currency);
    return new Intl.NumberFormat(this.own.tag, {
      style: 'currency',
      currency: isCode ? currency : 'EUR',
      minimumFractionDigits: precision,
      maximumFractionDigits: precision,
      useGrouping: this.own.numberOptions & OMIT_GROUP_SEPARATOR ? false : undefined,
    })
      .formatToParts(value)
      .map((part) => (part.type === 'currency' && !isCode ? currency : part.value))
      .join('');
  }
  /** Such as `120.56 KiB`. The units above a byte are the international ones. */
  formattedDataSize(bytes: number, precision = 2, format = QLocale.DataSizeIecFormat): string {
    const base = format === QLocale.DataSizeSIFormat ? 1000 : 1024;
    let power = 0;
    while (power < 6 && Math.abs(bytes) >= base ** (power + 1)) power++;
    if (!power) {
      const words = new Intl.NumberFormat(this.own.tag, {
        style: 'unit',
        unit: 'byte',
        unitDisplay: 'long',
      });
      const unit = words.formatToParts(12).find(({ type }) => type === 'unit')?.value;
      return `${this.toString(bytes)} ${unit}`;
    }
    const unit = format ? `${'kMGTPE'[power - 1]}B` : `${'KMGTPE'[power - 1]}iB`;
    return `${this.toString(bytes / base ** power, 'f', Math.min(precision, 3 * power))} ${unit}`;
  }

  dateFormat(type = QLocale.LongFormat): string {
    return dateFormatOf(this.toJSON(), 'date', !type);
  }
  timeFormat(type = QLocale.LongFormat): string {
    return dateFormatOf(this.toJSON(), 'time', !type);
  }
  dateTimeFormat(type = QLocale.LongFormat): string {
    return dateFormatOf(this.toJSON(), 'both', !type);
  }
  /** Undefined if the text is not a date in this format. As in Qt, what the format lacks is of 1 January 1900. */
  toDate(text: string, format?: string | QLocale.FormatType): Date | undefined {
    return parseDate(this.displayFormat('date', format), text);
  }
  /** As `toDate`, for a time of day. */
  toTime(text: string, format?: string | QLocale.FormatType): Date | undefined {
    return parseDate(this.displayFormat('time', format), text);
  }
  /** As `toDate`, for a date and a time. */
  toDateTime(text: string, format?: string | QLocale.FormatType): Date | undefined {
    return parseDate(this.displayFormat('both', format), text);
  }
  /** `month` is from 1 to 12. */
  monthName(month: number, type = QLocale.LongFormat): string {
    return monthNames(this.toJSON(), WIDTHS[type]!)[month - 1] ?? '';
  }
  standaloneMonthName(month: number, type = QLocale.LongFormat): string {
    return monthNames(this.toJSON(), WIDTHS[type]!, true)[month - 1] ?? '';
  }
  /** `day` is from 1 for Monday to 7 for Sunday. */
  dayName(day: number, type = QLocale.LongFormat): string {
    return dayOf(dayNames(this.toJSON(), WIDTHS[type]!), day);
  }
  standaloneDayName(day: number, type = QLocale.LongFormat): string {
    return dayOf(dayNames(this.toJSON(), WIDTHS[type]!, true), day);
  }
  /** From 1 for Monday to 7 for Sunday. */
  firstDayOfWeek(): number {
    return firstDayOfWeek(this.toJSON());
  }
  amText(): string {
    return halfDayNames(this.toJSON())[0]!;
  }
  pmText(): string {
    return halfDayNames(this.toJSON())[1]!;
  }

  /** Such as `a, b, and c`. */
  createSeparatedList(items: readonly string[]): string {
    return this.own.isC ? items.join(', ') : new Intl.ListFormat(this.own.tag).format(items);
  }
  toUpper(text: string): string {
    return text.toLocaleUpperCase(this.own.tag);
  }
  toLower(text: string): string {
    return text.toLocaleLowerCase(this.own.tag);
  }

  private likely(): Intl.Locale {
    return new Intl.Locale(this.own.tag).maximize();
  }
  private nativeName(type: 'language' | 'region', code: string | undefined): string {
    return (code && !this.own.isC && new Intl.DisplayNames(this.own.tag, { type }).of(code)) || '';
  }
  private displayFormat(
    shown: 'date' | 'time' | 'both',
    format: string | number = 0,
  ): DisplayFormat {
    const pattern =
      typeof format === 'string' ? format : dateFormatOf(this.toJSON(), shown, !format);
    return new DisplayFormat(pattern, this.toJSON(), true);
  }
  /** In JavaScript's notation, or empty if its group separators are wrong. */
  private plainNumber(text: string): string {
    const plain = toPlainNumber(text.trim(), this.toJSON());
    if (this.own.numberOptions & REJECT_GROUP_SEPARATOR) return plain;
    return isWellGrouped(plain, this.toJSON()) ? plain.replaceAll(',', '') : '';
  }
}

export declare namespace QLocale {
  type FormatType = Enum<'FormatType'>;
  type NumberOptions = Enum<'NumberOptions'>;
  type DataSizeFormat = Enum<'DataSizeFormat'>;
}

const dayOf = (fromSunday: string[], day: number): string =>
  (day >= 1 && day <= 7 && fromSunday[day % 7]) || '';

function plainText(value: number | bigint, format: string | undefined, precision: number): string {
  if (typeof value !== 'number' && typeof value !== 'bigint')
    throw new TypeError(`QLocale.toString() takes a number or a Date, but got ${typeof value}.`);
  if (!format && (typeof value === 'bigint' || Number.isSafeInteger(value))) return String(value);
  const number = Number(value);
  if (!Number.isFinite(number)) return number > 0 ? 'inf' : number < 0 ? '-inf' : 'nan';
  const write = { f: fixedNumber, e: scientificNumber, g: generalNumber }[
    (format ?? 'g').toLowerCase()
  ];
  if (!write)
    throw new RangeError(`QLocale.toString() has the formats f, e and g, but got "${format}".`);
  return write(number, precision);
}

function parseDate(format: DisplayFormat, text: string): Date | undefined {
  const fields = format.parse(text, fieldsOf(+new Date(1900, 0, 1)));
  const date = fields && new Date(timeOf(fields));
  return date?.getDate() === fields?.day ? date : undefined;
}
