import { clamp } from '../core/clamp';
import { QFont } from '../core/QFont';
import { QIcon } from '../core/QIcon';
import { QPixmap } from '../core/QPixmap';
import { QPoint } from '../core/QPoint';
import { QRect } from '../core/QRect';
import { QSize } from '../core/QSize';
import { QSizePolicy } from '../core/QSizePolicy';
import { enumValue } from './library';
import { readLocale } from './localeValue';
import { readBrush, readColor, readPalette } from './paletteValues';
import { numberIn, toBoolean, toNumber } from './scalars';
import { childOf, childrenOf, textOf, type XmlElement } from '../core/xml';

/** What reading a value needs from its place in the form. */
export interface ValueContext {
  /** Where enum names without a known scope are looked for. */
  readonly enums: object | undefined;
  /** The text of a `<string>`, in the application's language. */
  translate(element: XmlElement, list?: XmlElement): string;
  /** Reports a part of the value that is left out. */
  warn(element: XmlElement, message: string): void;
}

// The named weights on the scale of Qt 4 and 5, from Thin to Black.
const OLD_WEIGHTS = [0, 12, 25, 50, 57, 63, 75, 81, 87];
const MAX_POINT_SIZE = 1000;

function fromOldWeight(weight: number): number {
  const distances = OLD_WEIGHTS.map((each) => Math.abs(each - weight));
  return weight > 99
    ? Math.min(weight, 1000)
    : 100 * (1 + distances.indexOf(Math.min(...distances)));
}

function readFont(element: XmlElement): QFont {
  const font = new QFont();
  const given = (tag: string, apply: (text: string) => void): void => {
    const text = textOf(element, tag);
    if (text) apply(text);
  };
  const size = numberIn(element, 'pointsize', -1);
  if (size > 0) font.setPointSize(Math.min(size, MAX_POINT_SIZE));
  given('family', (text) => font.setFamily(text));
  given('weight', (text) => font.setWeight(fromOldWeight(toNumber(text))));
  given('bold', (text) => font.setBold(toBoolean(text)));
  given('fontweight', (text) => font.setWeight(enumValue(text, QFont)));
  given('italic', (text) => font.setItalic(toBoolean(text)));
  given('underline', (text) => font.setUnderline(toBoolean(text)));
  given('strikeout', (text) => font.setStrikeOut(toBoolean(text)));
  return font;
}

function readSizePolicy(element: XmlElement): QSizePolicy {
  // Attributes with names since Qt 4.3, and elements with numbers before.
  const [horizontal, vertical] = ['hsizetype', 'vsizetype'].map((name) =>
    enumValue(element.attributes.get(name) ?? textOf(element, name) ?? 'Preferred', QSizePolicy),
  );
  const stretch = (tag: string): number => clamp(numberIn(element, tag) | 0, 0, 255);
  const policy = new QSizePolicy(horizontal!, vertical!);
  policy.setHorizontalStretch(stretch('horstretch'));
  policy.setVerticalStretch(stretch('verstretch'));
  return policy;
}

function readIcon(element: XmlElement, context: ValueContext): QIcon {
  const icon = new QIcon();
  for (const mode of ['Normal', 'Disabled', 'Active', 'Selected'] as const) {
    for (const state of ['Off', 'On'] as const) {
      const path = textOf(element, `${mode}${state}`.toLowerCase());
      // Designer writes "." beside a theme name for "no file".
      if (path && path !== '.') icon.addFile(path, undefined, QIcon[mode], QIcon[state]);
    }
  }
  const path = element.text.trim();
  if (icon.isNull() && path && path !== '.') icon.addFile(path);
  const theme = element.attributes.get('theme');
  const themed = theme ? QIcon.fromTheme(theme, icon) : icon;
  if (theme && themed.isNull())
    context.warn(
      element,
      `the icon names no file, and QIcon.setThemeResolver gives none for "${theme}"`,
    );
  return themed;
}

function readDate(element: XmlElement): Date {
  const part = (tag: string, fallback = 0): number => numberIn(element, tag, fallback);
  const date = new Date(2000, 0, 1);
  date.setFullYear(part('year', 2000), part('month', 1) - 1, part('day', 1));
  date.setHours(part('hour'), part('minute'), part('second'));
  if (Number.isNaN(date.getTime())) throw new RangeError('the date is out of range');
  return date;
}

/**
 * The value of a property's child, such as `<rect>`. Dates and times are local `Date`s; a locale is its
 * name. Throws a RangeError whose message goes on a sentence.
 */
export function readValue(element: XmlElement, context: ValueContext): unknown {
  const { tag, text } = element;
  const part = (name: string): number => numberIn(element, name);
  // prettier-ignore
  switch (tag) {
    case 'string': return context.translate(element);
    case 'cstring': return text.trim();
    case 'stringlist': return childrenOf(element, 'string').map((each) => context.translate(each, element));
    case 'url': return childOf(element, 'string')?.text ?? '';
    case 'char': return String.fromCharCode(part('unicode'));
    case 'bool': return toBoolean(text);
    case 'number': case 'uint': case 'longlong': case 'ulonglong': return Math.trunc(toNumber(text));
    case 'double': case 'float': return toNumber(text);
    case 'enum': case 'set': case 'cursor': case 'cursorshape': return enumValue(text, context.enums);
    case 'point': case 'pointf': return new QPoint(part('x'), part('y'));
    case 'size': case 'sizef': return new QSize(part('width'), part('height'));
    case 'rect': case 'rectf': return new QRect(part('x'), part('y'), part('width'), part('height'));
    case 'date': case 'time': case 'datetime': return readDate(element);
    case 'locale': return readLocale(element);
    case 'font': return readFont(element);
    case 'sizepolicy': return readSizePolicy(element);
    case 'iconset': return readIcon(element, context);
    case 'pixmap': return new QPixmap(text.trim());
    case 'color': return readColor(element);
    case 'brush': return readBrush(element);
    case 'palette': return readPalette(element, context.warn);
    default: throw new RangeError(`values of the type <${tag}> are not supported`);
  }
}
