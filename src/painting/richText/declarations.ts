// The CSS of rich text. Only these properties are kept, and their values are only ever parsed, never passed on.
import { clamp } from '../../core/clamp';
import { QColor } from '../../core/QColor';
import type { Width } from './document';
import type { Tag } from './tokens';

export type Declarations = Map<string, string>;

const KNOWN =
  /^(color|background(-color)?|font(-(family|size|style|weight))?|text-(decoration|align|indent)|margin(-(top|right|bottom|left))?|vertical-align|white-space|line-height|list-style-type|width|height|-qt-(block-indent|list-indent|paragraph-type))$/;
const SIDES = ['top', 'right', 'bottom', 'left'];
const MAX_VALUE_LENGTH = 200;
const MAX_CLASSES = 16;
const MAX_PIXELS = 10_000;

export function addDeclarations(to: Declarations, text: string): Declarations {
  for (const declaration of text.split(';')) {
    const colon = declaration.indexOf(':');
    const name = declaration.slice(0, Math.max(0, colon)).trim().toLowerCase();
    const value = declaration.slice(colon + 1, colon + MAX_VALUE_LENGTH).trim();
    if (!KNOWN.test(name)) continue;
    if (name === 'margin') {
      const [top = '', right = top, bottom = top, left = right] = value.split(/\s+/);
      [top, right, bottom, left].forEach((side, at) => to.set(`margin-${SIDES[at]}`, side));
    } else if (name === 'font') {
      const [, keywords, size, family] = /^(.*?)([\d.]+p[tx])\s*(.*)$/.exec(value) ?? [0, value];
      if (/bold/.test(`${keywords}`)) to.set('font-weight', 'bold');
      if (/italic/.test(`${keywords}`)) to.set('font-style', 'italic');
      if (size) to.set('font-size', `${size}`);
      if (family) to.set('font-family', `${family}`);
    } else to.set(name === 'background' ? 'background-color' : name, value);
  }
  return to;
}

/** The rules of a document's `<style>` elements. Selectors are `tag`, `.class`, `tag.class` and `#id`. */
export class DocumentSheet {
  private readonly rules = new Map<string, Declarations>();

  add(text: string): void {
    for (const rule of text.replace(/\/\*.*?(\*\/|$)/gs, '').split('}')) {
      const [selectors = '', body = ''] = rule.split('{');
      const declarations = addDeclarations(new Map(), body);
      for (const selector of selectors.split(',')) {
        const key = selector.trim().toLowerCase();
        this.rules.set(key, new Map([...(this.rules.get(key) ?? []), ...declarations]));
      }
    }
  }

  /** Adds what the sheet and the `style` attribute say of an element. */
  apply({ name, attributes }: Tag, to: Declarations): Declarations {
    const classes = attributes.get('class')?.split(/\s+/, MAX_CLASSES) ?? [];
    const selectors = [
      '*',
      name,
      ...classes.flatMap((each) => [`.${each}`, `${name}.${each}`]),
      `#${attributes.get('id')}`,
    ];
    for (const selector of selectors)
      this.rules.get(selector.toLowerCase())?.forEach((value, property) => to.set(property, value));
    return addDeclarations(to, attributes.get('style') ?? '');
  }
}

/** A number between 0 and `most`, if `text` begins with one. */
export function numberOf(text: string | undefined, most = MAX_PIXELS): number | undefined {
  const number = parseFloat(text ?? '');
  return Number.isNaN(number) ? undefined : clamp(number, 0, most);
}

export function widthOf(text: string | undefined): Width | undefined {
  const isPercent = !!text?.endsWith('%');
  const amount = numberOf(text, isPercent ? 100 : MAX_PIXELS);
  return amount ? { amount, isPercent } : undefined;
}

export function colorOf(text: string | undefined): string | undefined {
  if (!text || text.length > MAX_VALUE_LENGTH) return undefined;
  const [red, green, blue, alpha = 1] =
    /^rgba?\((.*)\)$/i.exec(text)?.[1]?.split(',').map(parseFloat) ?? [];
  const color =
    blue === undefined
      ? new QColor(text)
      : new QColor(red!, green!, blue, alpha <= 1 ? alpha * 255 : alpha);
  return color.isValid() ? color.toCss() : undefined;
}
