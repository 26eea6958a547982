// Turns an element's attributes and declarations into formats.
import { clamp } from '../../core/clamp';
import {
  addDeclarations,
  colorOf,
  numberOf,
  type Declarations,
  type DocumentSheet,
} from './declarations';
import type { BlockFormat, CharFormat } from './document';
import type { Tag } from './tokens';

const INDENT = 40;
const MAX_INDENTS = 50;
const MAX_FONT_PIXELS = 1000;
const MAX_FAMILIES = 8;
const MAX_LINK_LENGTH = 8192;
const SIZE_STEPS = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];
const ALIGNMENTS = ['left', 'right', 'center', 'justify'] as const;
const PROPERTIES_BY_ATTRIBUTE = Object.entries({
  color: 'color',
  face: 'font-family',
  bgcolor: 'background-color',
  align: 'text-align',
  valign: 'vertical-align',
  width: 'width',
  height: 'height',
  type: 'list-style-type',
});

type Writable<Format> = { -readonly [Key in keyof Format]: Format[Key] };

/** All that is said of an element, from its own look to its `style` attribute. */
export function declarationsOf(tag: Tag, look: string, sheet: DocumentSheet): Declarations {
  const declarations = addDeclarations(new Map(), look);
  for (const [attribute, property] of PROPERTIES_BY_ATTRIBUTE) {
    const value = tag.attributes.get(attribute);
    if (value) declarations.set(property, value.slice(0, 200).trim());
  }
  return sheet.apply(tag, declarations);
}

/** Whether following a link would run code, or show a document that the link itself holds. */
function isScriptLink(href: string): boolean {
  // Browsers ignore these characters in a scheme.
  return /^(javascript|vbscript|data|blob):/i.test(href.replace(/[^!-~]/g, ''));
}

function setSize(format: Writable<CharFormat>, tag: Tag, given: string): void {
  const htmlSize = (tag.name === 'font' && tag.attributes.get('size')) || '';
  const step =
    SIZE_STEPS.indexOf(given) + 1 || parseInt(htmlSize) + (/^[-+]/.test(htmlSize) ? 3 : 0);
  if (/^[\d.]+p[tx]$/.test(given)) {
    const pixels = (numberOf(given) ?? 0) * (given.endsWith('pt') ? 4 / 3 : 1);
    if (pixels >= 1) format.size = Math.min(MAX_FONT_PIXELS, pixels);
  } else if (!Number.isNaN(step))
    Object.assign(format, { size: undefined, sizeStep: clamp(step, 1, 7) });
}

export function charFormatOf(
  tag: Tag,
  declarations: Declarations,
  parent: CharFormat,
  isBlock: boolean,
): CharFormat {
  const format: Writable<CharFormat> = { ...parent };
  const value = (name: string): string => declarations.get(name)?.toLowerCase() ?? '';
  const href = tag.name === 'a' ? tag.attributes.get('href') : undefined;
  if (href !== undefined && href.length <= MAX_LINK_LENGTH && !isScriptLink(href))
    Object.assign(format, { href, color: 'link', underline: true });

  setSize(format, tag, value('font-size'));
  const families = declarations.get('font-family')?.split(',', MAX_FAMILIES);
  if (families) format.families = families.map((family) => family.replace(/["']/g, '').trim());
  const weight =
    value('font-weight') === 'bold'
      ? 700
      : value('font-weight') === 'normal'
        ? 400
        : numberOf(value('font-weight'), 900);
  if (weight) format.weight = Math.max(100, Math.round(weight));
  if (value('font-style')) format.italic = value('font-style') !== 'normal';
  const lines = value('text-decoration');
  if (lines === 'none') format.underline = format.overline = format.strikeOut = false;
  if (lines.includes('underline')) format.underline = true;
  if (lines.includes('overline')) format.overline = true;
  if (lines.includes('line-through')) format.strikeOut = true;
  const [color, background] = [colorOf(value('color')), colorOf(value('background-color'))];
  if (color) format.color = color;
  if (background && !isBlock) format.background = background;
  const [script, spaces] = [value('vertical-align'), value('white-space')];
  if (script === 'sub' || script === 'super') format.script = script;
  if (spaces) format.keepsSpaces = spaces === 'pre' || spaces === 'pre-wrap';
  if (spaces) format.noWrap = spaces === 'pre' || spaces === 'nowrap';
  return format;
}

export function blockFormatOf(
  tag: Tag,
  declarations: Declarations,
  parent: BlockFormat,
): BlockFormat {
  const number = (name: string, most?: number): number | undefined =>
    numberOf(declarations.get(name), most);
  const format: Writable<BlockFormat> = { ...parent };
  format.left +=
    (number('margin-left') ?? 0) + INDENT * (number('-qt-block-indent', MAX_INDENTS) ?? 0);
  format.right += number('margin-right') ?? 0;
  if (tag.name === 'ul' || tag.name === 'ol') {
    const level = number('-qt-list-indent', MAX_INDENTS);
    format.left =
      level === undefined ? format.left + INDENT : format.left - parent.left + INDENT * level;
  }
  const align = ALIGNMENTS.find((each) => each === declarations.get('text-align')?.toLowerCase());
  const background = colorOf(declarations.get('background-color'));
  const direction = tag.attributes.get('dir');
  if (align) format.align = align;
  if (background) format.background = background;
  if (direction === 'ltr' || direction === 'rtl') format.direction = direction;
  if (declarations.has('text-indent')) format.textIndent = number('text-indent') ?? 0;
  if (declarations.get('line-height')?.endsWith('%'))
    format.lineHeight = (number('line-height', 1000) || 100) / 100;
  if (/^h[1-6]$/.test(tag.name)) format.headingLevel = Number(tag.name[1]);
  return format;
}

const BULLETS = { disc: '•', circle: '◦', square: '▪' };
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

const alphabetic = (number: number): string =>
  number < 1
    ? ''
    : alphabetic(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26));

function roman(number: number): string {
  const [digit, worth] = ROMAN.find(([, each]) => each <= number) ?? [];
  return digit ? digit + roman(number - worth!) : '';
}

/** The bullet or number of a list's item. `type` is a `list-style-type`, or HTML's `type`. */
export function markerOf(type: string, number: number): string {
  if (type === 'none') return '';
  if (Object.hasOwn(BULLETS, type)) return BULLETS[type as keyof typeof BULLETS];
  const isRoman = /^i$|roman/i.test(type) && number < 5000;
  const label = isRoman
    ? roman(number)
    : /^a$|alpha/i.test(type)
      ? alphabetic(number)
      : `${number}`;
  return `${/^[AI]$|upper/.test(type) ? label.toUpperCase() : label}.`;
}
