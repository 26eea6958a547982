import { QBrush } from '../core/QBrush';
import { QColor } from '../core/QColor';
import { QIcon } from '../core/QIcon';
import { QPixmap } from '../core/QPixmap';
import { QRect } from '../core/QRect';
import { QSize } from '../core/QSize';
import type { SheetEnvironment } from './environment';
import { parseBrush, resolveBrush } from './parseBrush';
import { enumValue } from './selectorMatch';
import { callOf, numberOf, unquote, urlOf } from './terms';

const numbersIn = (text: string): number[] =>
  text.split(/[\s,]+/).flatMap((word) => numberOf(word)?.[0] ?? []);

/**
 * The value of `qproperty-name` as a prop, or `undefined` if it does not fit. Its type is that of `sample`,
 * the prop's present or default value; without one, it is told from the name and from how the value is written.
 */
export function convertQProperty(
  name: string,
  terms: readonly string[],
  sample: unknown,
  environment: SheetEnvironment,
  enums?: readonly object[],
): unknown {
  const first = terms[0]!;
  const text = unquote(first);
  const url = urlOf(first);
  const [call, args = terms.join(' ')] = callOf(first) ?? [];
  const isUntyped = sample == null;

  if (url !== undefined || sample instanceof QIcon || sample instanceof QPixmap) {
    const resolved = (url && environment.resolveUrl(url)) ?? '';
    if (typeof sample === 'string') return resolved;
    const isIcon = isUntyped ? /icon$/i.test(name) : sample instanceof QIcon;
    return isIcon ? new QIcon(resolved) : new QPixmap(resolved);
  }
  if (typeof sample === 'string') return text;
  if (typeof sample === 'boolean' || (isUntyped && /^(true|false)$/i.test(first)))
    return !/^(false|0|)$/i.test(text);
  const numbers = numbersIn(args);
  if (sample instanceof QRect || call === 'rect')
    return numbers.length === 4
      ? new QRect(...(numbers as [number, number, number, number]))
      : undefined;
  if (sample instanceof QSize || (isUntyped && (call === 'size' || /[a-z]Size$/.test(name))))
    return numbers.length ? new QSize(numbers[0]!, numbers[1] ?? numbers[0]!) : undefined;
  if (
    sample instanceof QColor ||
    sample instanceof QBrush ||
    (isUntyped && (call || first[0] === '#' || /colou?r$/i.test(name)))
  ) {
    const brush = resolveBrush(
      parseBrush(first, () => undefined),
      environment.palette,
    );
    return sample instanceof QBrush || (isUntyped && brush?.gradient()) ? brush : brush?.color();
  }
  const members = terms
    .map(unquote)
    .join('')
    .split('|')
    .map((member) => enumValue(member, enums));
  const flags = members.includes(undefined)
    ? undefined
    : members.reduce((all, bits) => all! | bits!);
  const number = numberOf(text)?.[0] ?? flags;
  return isUntyped && (number === undefined || (text !== first && flags === undefined))
    ? text
    : number;
}
