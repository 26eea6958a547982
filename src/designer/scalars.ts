import { quote } from '../qss/diagnostics';
import { textOf, type XmlElement } from '../core/xml';

/** Throws a RangeError unless `text` is a finite number. */
export function toNumber(text: string): number {
  const number = text.trim() ? Number(text) : NaN;
  if (Number.isFinite(number)) return number;
  throw new RangeError(`${quote(text)} is not a number`);
}

/** Throws a RangeError unless `text` is true or false. */
export function toBoolean(text: string): boolean {
  const word = text.trim().toLowerCase();
  if (/^(true|false|1|0)$/.test(word)) return word === 'true' || word === '1';
  throw new RangeError(`${quote(text)} is neither true nor false`);
}

/** The number in the child `tag`, or else in the attribute of that name. */
export function numberIn(element: XmlElement, tag: string, fallback = 0): number {
  const text = textOf(element, tag) ?? element.attributes.get(tag);
  return text === undefined ? fallback : toNumber(text);
}
