/** An element of the SVG that a painter wrote. Its `style` is among its attributes. */
export interface Element {
  readonly tag: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly children: Element[];
  text: string;
}

const unescape = (text: string): string =>
  text.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(+code));

/** Reads back the markup of a painted pixmap. It is no parser for SVG at large. */
export function parseMarkup(markup: string): Element {
  const open: Element[] = [{ tag: 'g', attributes: {}, children: [], text: '' }];
  for (const [, isEnd, tag = '', given = '', text = ''] of markup.matchAll(
    /<(\/?)(\w+)([^>]*)>([^<]*)/g,
  )) {
    if (isEnd) {
      open.pop();
      continue;
    }
    const attributes: Record<string, string> = {};
    for (const [, name, value] of given.matchAll(/ ([\w-]+)="([^"]*)"/g))
      attributes[name!] = unescape(value!);
    for (const [, name, value] of attributes.style?.matchAll(/([\w-]+):([^;]*)/g) ?? [])
      attributes[name!] = value!;
    const element = { tag, attributes, children: [], text: unescape(text) };
    open.at(-1)!.children.push(element);
    if (!given.endsWith('/')) open.push(element);
  }
  return open[0]!;
}

export const numbersIn = (text = ''): number[] =>
  text.match(/-?[\d.]+(e[+-]?\d+)?/g)?.map(Number) ?? [];

/** The values of numeric attributes, which are 0 if absent. */
export const numbersOf = <Names extends string[]>(
  { attributes }: Element,
  ...names: Names
): { [At in keyof Names]: number } =>
  names.map((name) => parseFloat(attributes[name] ?? '0')) as { [At in keyof Names]: number };
