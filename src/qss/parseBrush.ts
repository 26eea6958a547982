import { colorNames } from '../core/colorNames';
import { QBrush } from '../core/QBrush';
import { QColor } from '../core/QColor';
import { QConicalGradient, QGradient, QLinearGradient, QRadialGradient } from '../core/QGradient';
import type { QPalette } from '../core/QPalette';
import type { Const } from '../core/readOnly';
import { quote, unknownName } from './diagnostics';
import { callOf, numberOf, splitTerms, unquote } from './terms';

/** A brush, or the way to get it from a palette. */
export type BrushValue = QBrush | ((palette: Const<QPalette>) => QBrush);

/** Reports what is wrong with the value being read. */
export type Warn = (message: string | (() => string)) => undefined;

type ColorValue = QColor | QPalette.ColorRole;

// In the order of QPalette.ColorRole.
const ROLES = /* @__PURE__ */ (
  'window-text button light midlight dark mid text bright-text button-text base window shadow highlight ' +
  'highlighted-text link link-visited alternate-base no-role tooltip-base tooltip-text placeholder-text accent'
).split(' ');
const SPREADS = ['pad', 'reflect', 'repeat'];
const HEX_COLOR = /^#[\da-f]{6}$/i;
const MOST_STOPS = 256;

// A channel is known by its letter in the function's name. test/probes/parser/colors.py records Qt's colours.
const onePercent = (letter: string): number => (letter === 'h' ? 3.59 : 2.55);
const isOpacity = (letter: string, amount: number): boolean => letter === 'a' && amount <= 1;

function parseChannels(name: string, args: string, warn: Warn): QColor | undefined {
  const parts = args.split(',').map((part) => part.trim());
  if (parts.length !== name.length) return warn(`${name}() takes ${name.length} numbers.`);
  const faulty = parts.find((part) => !['', '%'].includes(numberOf(part)?.[1] ?? 'no number'));
  if (faulty !== undefined) return warn(`${quote(faulty)} is not a number or a percentage.`);
  const channels = [...name].map((letter, at) => {
    const [value, unit] = numberOf(parts[at]!)!;
    const amount = unit ? value * onePercent(letter) : value;
    return isOpacity(letter, amount) ? Math.trunc(amount * 255) : Math.round(amount);
  });
  const create =
    name[0] === 'r' ? QColor.fromRgb : name[2] === 'v' ? QColor.fromHsv : QColor.fromHsl;
  const color = create(...(channels as [number, number, number]));
  if (!color.isValid()) warn(`A channel of ${name}() is outside 0 to 255, which gives black.`);
  return color;
}

function parseColor(text: string, warn: Warn): ColorValue | undefined {
  const [name, args = ''] = callOf(text) ?? [];
  if (name === 'palette') {
    const roleName = args.trim().toLowerCase();
    const role = ROLES.indexOf(roleName);
    return role < 0 ? warn(() => unknownName('palette role', roleName, ROLES)) : role;
  }
  if (name && /^(rgb|hsv|hsl)a?$/.test(name)) return parseChannels(name, args, warn);
  if (/^none$/i.test(text)) return undefined;
  if (name || numberOf(text)) return warn(`${quote(text)} is not a colour.`);
  const color = new QColor(unquote(text));
  if (!color.isValid())
    warn(() => unknownName('colour', text, colorNames(), ', which gives black'));
  return color;
}

type Shape = (argument: (name: string) => number) => QGradient;

// An argument that is missing is 0, and the last of a name counts; see test/probes/parser/gradients.py.
const SHAPES = /* @__PURE__ */ new Map<string, Shape>([
  ['qlineargradient', (at) => new QLinearGradient(at('x1'), at('y1'), at('x2'), at('y2'))],
  [
    'qradialgradient',
    (at) => new QRadialGradient(at('cx'), at('cy'), at('radius'), at('fx'), at('fy')),
  ],
  ['qconicalgradient', (at) => new QConicalGradient(at('cx'), at('cy'), at('angle'))],
]);

function parseGradient(shape: Shape, args: string, warn: Warn): BrushValue | undefined {
  const terms = splitTerms(args).flatMap(({ text }) => (text === ',' ? [] : text));
  const given = new Map<string, number>();
  const stops: [number, ColorValue][] = [];
  for (let at = 0; at < terms.length;) {
    const [key, colon, value = ''] = terms.slice(at, (at += 3)).map((text) => text.toLowerCase());
    if (colon !== ':') return warn(`Expected "name: value" at ${quote(key!)} in the gradient.`);
    let number =
      key === 'spread'
        ? SPREADS.indexOf(value)
        : numberOf(value)?.[1] === ''
          ? numberOf(value)![0]
          : NaN;
    if (key === 'spread' ? number < 0 : isNaN(number))
      number = warn(`${quote(value)} does not fit ${quote(key!)}, and counts as 0.`) ?? 0;
    if (key !== 'stop') given.set(key!, number);
    else {
      const color = parseColor(terms[at++] ?? '', warn) ?? new QColor();
      if (number < 0 || number > 1) warn('A gradient stop must lie from 0 to 1.');
      else if (stops.push([number, color]) > MOST_STOPS)
        return warn(`A gradient can have at most ${MOST_STOPS} stops.`);
    }
  }
  const create = (palette?: Const<QPalette>): QBrush => {
    const gradient = shape((name) => given.get(name) ?? 0);
    gradient.setCoordinateMode(QGradient.ObjectBoundingMode);
    gradient.setSpread(given.get('spread') ?? QGradient.PadSpread);
    for (const [position, color] of stops)
      gradient.setColorAt(position, typeof color === 'number' ? palette!.color(color) : color);
    return new QBrush(gradient);
  };
  return stops.some(([, color]) => typeof color === 'number') ? create : create();
}

/** A colour, palette role or gradient; nothing for `none`. */
export function parseBrush(text: string, warn: Warn): BrushValue | undefined {
  // Most colours of a theme are never drawn, so the commonest form is not read until it is needed.
  if (HEX_COLOR.test(text)) return () => new QBrush(text);
  const [name = '', args = ''] = callOf(text) ?? [];
  const shape = SHAPES.get(name);
  if (shape) return parseGradient(shape, args, warn);
  const color = parseColor(text, warn);
  return typeof color === 'number'
    ? (palette) => new QBrush(palette.color(color))
    : color && new QBrush(color);
}

/** The brush that a parsed value stands for under `palette`. */
export const resolveBrush = (
  value: BrushValue | undefined,
  palette: Const<QPalette>,
): QBrush | undefined => (typeof value === 'function' ? value(palette) : value);
