import { fieldsOf, limitsOf, type Field, type Fields } from './dateFields';
import { dayNames, halfDayNames, monthNames } from './dateNames';
import { withLocalDigits, withPlainDigits } from './numerals';

/** A part of a date's text that is edited on its own, such as `MM`. */
export interface Section {
  readonly token: string;
  readonly field: Field;
  /** The literal text before it. */
  readonly lead: string;
}

/** A date's text, and where each section is in it. */
export interface DateText {
  readonly text: string;
  readonly ranges: readonly (readonly [start: number, end: number])[];
}

/** What has been typed into a section. */
export interface Reading {
  /** Undefined while the text is only the beginning of a value. */
  readonly fields: Fields | undefined;
  /** Whether no further character could follow. */
  readonly isComplete: boolean;
}

const TOKENS = /'((?:[^']|'')*)'?|(yyyy|yy|M{1,4}|d{1,4}|hh?|HH?|mm?|ss?|zzz|z|AP?|ap?)|./gs;
const FIELD_BY_LETTER: Record<string, Field> = {
  y: 'year',
  M: 'month',
  d: 'day',
  m: 'minute',
  s: 'second',
  z: 'millisecond',
};

// Stands for the time zone within literal text.
const ZONE = '\uffff';

const withZone = (literal: string, time: number): string =>
  literal.replaceAll(ZONE, () =>
    new Date(time).toLocaleTimeString('en', { timeZoneName: 'short' }).split(/\s/).at(-1)!,
  );

export const isHalfDay = ({ token }: Section): boolean => /^a/i.test(token);

/** Qt's notation for dates and times, such as `d MMM yyyy HH:mm`. */
export class DisplayFormat {
  readonly sections: Section[] = [];
  private readonly tail: string;
  private readonly names = new Map<string, string[]>();

  constructor(
    pattern: string,
    private readonly locale: string,
    /** Whether `t` stands for the time zone. An editor has no such section. */
    hasZones = false,
  ) {
    let lead = '';
    for (const [whole, quoted, token] of pattern.matchAll(TOKENS)) {
      if (token) this.sections.push({ token, field: FIELD_BY_LETTER[token[0]!] ?? 'hour', lead });
      else if (hasZones && whole === 't') {
        lead += ZONE;
        continue;
      }
      lead = token ? '' : lead + (whole === "''" ? "'" : (quoted?.replaceAll("''", "'") ?? whole));
    }
    this.tail = lead;
  }

  has(...fields: Field[]): boolean {
    return this.sections.some(({ field }) => fields.includes(field));
  }

  /** The text of a time, with `typed` in place of the section `at`. */
  write(time: number, at = -1, typed = ''): DateText {
    let text = '';
    const ranges = this.sections.map((section, index) => {
      const start = (text += withZone(section.lead, time)).length;
      text += index === at ? typed : this.sectionText(section, time);
      return [start, text.length] as const;
    });
    return { text: text + withZone(this.tail, time), ranges };
  }

  /** Undefined if `typed` can never become a value of the section. */
  read(section: Section, typed: string, fields: Fields): Reading | undefined {
    if (!typed) return { fields: undefined, isComplete: false };
    return this.namesOf(section)
      ? this.readName(section, typed, fields)
      : this.readNumber(section, withPlainDigits(typed, this.locale), fields);
  }

  /** Reads a whole text, such as one that is pasted. */
  parse(text: string, base: Fields): Fields | undefined {
    const literal = (part: string): string =>
      part.replace(/[^\w\s]/gu, (sign) =>
        sign === ZONE ? '\\S+?' : `\\u{${sign.codePointAt(0)!.toString(16)}}`,
      );
    const pattern = this.sections.map(
      (section) =>
        literal(section.lead) +
        `(${this.namesOf(section)?.map(literal).join('|').concat('|[\\p{L}.]+') ?? `\\p{Nd}{1,${digitsOf(section)}}`})`,
    );
    const parts = new RegExp(`^${pattern.join('')}${literal(this.tail)}$`, 'iu').exec(text.trim());
    let fields = parts ? base : undefined;
    this.sections.forEach((section, at) => {
      // The name of a weekday follows from the rest.
      if (fields && !/^ddd/.test(section.token))
        fields = this.read(section, parts![at + 1]!, fields)?.fields;
    });
    return fields;
  }

  private isTwelveHour({ token }: Section): boolean {
    return token[0] === 'h' && this.sections.some(isHalfDay);
  }

  private namesOf(section: Section): string[] | undefined {
    const { token, field } = section;
    if (!/^(MMM|ddd|[aA])/.test(token)) return undefined;
    if (!this.names.has(token)) {
      const width = token.length > 3 ? 'long' : 'short';
      const cased = (name: string): string =>
        token[0] === 'A' ? name.toUpperCase() : name.toLowerCase();
      this.names.set(
        token,
        field === 'hour'
          ? halfDayNames(this.locale).map(cased)
          : (field === 'month' ? monthNames : dayNames)(this.locale, width),
      );
    }
    return this.names.get(token);
  }

  private sectionText(section: Section, time: number): string {
    const { token, field } = section;
    const value = fieldsOf(time)[field];
    const names = this.namesOf(section);
    if (names)
      return names[
        field === 'hour' ? +(value >= 12) : field === 'month' ? value - 1 : new Date(time).getDay()
      ]!;
    const shown =
      token === 'yy' ? value % 100 : this.isTwelveHour(section) ? value % 12 || 12 : value;
    return withLocalDigits(String(shown).padStart(token.length, '0'), this.locale);
  }

  private readName(section: Section, typed: string, fields: Fields): Reading | undefined {
    const { field } = section;
    const digits = withPlainDigits(typed, this.locale);
    if (field === 'month' && /^\d+$/.test(digits))
      return this.readNumber({ ...section, token: 'M' }, digits, fields);
    const names = this.namesOf(section)!.map((name) => name.toLowerCase());
    const matches = names.filter((name) => name.startsWith(typed.toLowerCase()));
    if (!matches.length) return undefined;
    const at = names.indexOf(matches[0]!);
    const { year, month, day, hour } = fields;
    const weekday = new Date(year, month - 1, day).getDay();
    const value =
      field === 'hour' ? (hour % 12) + 12 * at : field === 'month' ? at + 1 : day + at - weekday;
    return {
      fields: matches.length === 1 ? { ...fields, [field]: value } : undefined,
      isComplete: matches[0]!.length === typed.length,
    };
  }

  private readNumber(section: Section, typed: string, fields: Fields): Reading | undefined {
    const { token, field } = section;
    const isTwelveHour = this.isTwelveHour(section);
    // Any month may still be typed after a day that comes first.
    const isDayFirst = this.sections.find((each) => /^[dM]/.test(each.token))?.field === 'day';
    const [least, most] =
      token === 'yy'
        ? [0, 99]
        : isTwelveHour
          ? [1, 12]
          : field === 'day' && isDayFirst
            ? [1, 31]
            : limitsOf(field, fields);
    const number = Number(typed);
    if (!/^\d+$/.test(typed) || typed.length > digitsOf(section) || number > most) return undefined;
    const isComplete = typed.length === digitsOf(section) || number * 10 > most;
    if (number < least || (field === 'year' && !isComplete))
      return isComplete ? undefined : { fields: undefined, isComplete };
    const unit = token === 'yy' ? 100 : isTwelveHour ? 12 : 0;
    const value = unit ? fields[field] - (fields[field] % unit) + (number % unit) : number;
    return { fields: { ...fields, [field]: value }, isComplete };
  }
}

const digitsOf = ({ token }: Section): number => (token === 'yyyy' ? 4 : token[0] === 'z' ? 3 : 2);
