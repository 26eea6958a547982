import { quote } from './quote';

/** Thrown while a file is read, at an offset in its text. */
export class XmlFault extends Error {
  constructor(
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

/** An element of a form, or of another of Qt's files. Qt ignores letter case in tags, so `tag` and attribute names are lower case. */
export interface XmlElement {
  readonly tag: string;
  readonly offset: number;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  /** The text directly inside it. */
  text: string;
}

const MAX_DEPTH = 256;
const MAX_ELEMENTS = 1_000_000;

const NO_ATTRIBUTES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map();
const ENTITIES = /* @__PURE__ */ new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);
const NAME = /[A-Za-z_:\u00c0-\uffff][\w:.\-\u00b7-\uffff]*/y;
const SPACE = /[ \t\n]*/y;

function character(reference: string, offset: number): string {
  const named = ENTITIES.get(reference);
  if (named) return named;
  if (!/^#(\d+|x[\da-f]+)$/i.test(reference))
    throw new XmlFault(
      offset,
      `The entity ${quote(`&${reference};`)} is not one of XML's own five, and no others are expanded.`,
    );
  const code = Number(reference.replace('#', '0'));
  if (code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff))
    return String.fromCodePoint(code);
  throw new XmlFault(offset, `${quote(`&${reference};`)} is not a character.`);
}

function unescaped(text: string, offset: number): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:([#\w.:-]+);)?/g, (_, reference: string | undefined, at: number) => {
    if (reference) return character(reference, offset + at);
    throw new XmlFault(offset + at, 'A lone "&" must be written "&amp;".');
  });
}

class XmlReader {
  private at = 0;
  private count = 0;
  private root: XmlElement | undefined;
  private readonly open: XmlElement[] = [];

  constructor(private readonly text: string) {}

  read(): XmlElement {
    while (this.at < this.text.length) {
      const start = this.at;
      if (this.text[start] !== '<') this.characters();
      else if (this.accept('</')) this.endTag(start);
      else if (this.accept('<!--')) this.until('-->', start, 'comment');
      else if (this.accept('<?')) this.until('?>', start, 'declaration');
      else if (this.accept('<![CDATA[')) this.addText(this.until(']]>', start, 'CDATA'), start);
      else if (!this.root && this.accept('<!')) this.doctype(start);
      else this.startTag(this.at++);
    }
    const unclosed = this.open.at(-1);
    if (unclosed) throw new XmlFault(unclosed.offset, `The file ends inside <${unclosed.tag}>.`);
    if (!this.root) throw new XmlFault(0, 'The form is empty.');
    return this.root;
  }

  private accept(token: string): boolean {
    const isNext = this.text.startsWith(token, this.at);
    if (isNext) this.at += token.length;
    return isNext;
  }

  private match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private expected(what: string): never {
    const next = this.text[this.at];
    const found = next === undefined ? 'the file ends' : `found ${JSON.stringify(next)}`;
    throw new XmlFault(this.at, `Expected ${what}, but ${found}.`);
  }

  private name(what: string): string {
    return this.match(NAME).toLowerCase() || this.expected(what);
  }

  private until(end: string, start: number, what: string): string {
    const found = this.text.indexOf(end, this.at);
    if (found < 0) throw new XmlFault(start, `This ${what} has no closing ${end}.`);
    const inside = this.text.slice(this.at, found);
    this.at = found + end.length;
    return inside;
  }

  private characters(): void {
    const start = this.at;
    const end = this.text.indexOf('<', start);
    this.at = end < 0 ? this.text.length : end;
    const text = this.text.slice(start, this.at);
    this.addText(this.open.length ? unescaped(text, start) : text, start);
  }

  private addText(text: string, start: number): void {
    const parent = this.open.at(-1);
    if (parent) parent.text += text;
    else if (text.trim()) {
      const hint = this.root ? '' : " Give the form's XML, not its file name.";
      const message = `The text ${quote(text.trim())} is outside <ui>.${hint}`;
      throw new XmlFault(start + text.search(/\S/), message);
    }
  }

  /** Skips it, so that what it declares has no effect. */
  private doctype(start: number): void {
    for (let depth = 1; depth > 0;) {
      this.match(/[^<>"']*/y);
      const next = this.text[this.at++];
      if (next === undefined) throw new XmlFault(start, 'This DOCTYPE has no closing >.');
      if (next === '>') depth--;
      else if (next !== '<') this.until(next, this.at - 1, 'text');
      else if (this.accept('!--')) this.until('-->', this.at - 4, 'comment');
      else depth++;
    }
  }

  private startTag(offset: number): void {
    const tag = this.name('a tag name after "<"');
    const attributes = this.attributes(tag);
    const element: XmlElement = { tag, offset, attributes, children: [], text: '' };
    if (++this.count > MAX_ELEMENTS)
      throw new XmlFault(offset, `The form has more than ${MAX_ELEMENTS} elements.`);
    if (this.open.length >= MAX_DEPTH)
      throw new XmlFault(offset, `Elements are nested more than ${MAX_DEPTH} deep.`);
    const parent = this.open.at(-1);
    if (parent) parent.children.push(element);
    else if (this.root) throw new XmlFault(offset, `<${tag}> is outside <${this.root.tag}>.`);
    else this.root = element;
    if (this.accept('>')) this.open.push(element);
    else if (!this.accept('/>')) this.expected(`">" to close <${tag}>`);
  }

  private attributes(tag: string): ReadonlyMap<string, string> {
    let attributes: Map<string, string> | undefined;
    while (this.match(SPACE) && !'/>'.includes(this.text[this.at] ?? '>')) {
      const start = this.at;
      const name = this.name(`an attribute or ">" in <${tag}>`);
      this.match(SPACE);
      if (!this.accept('=')) this.expected(`"=" after ${quote(name)}`);
      this.match(SPACE);
      const mark = this.match(/["']/y) || this.expected(`a quoted value for ${quote(name)}`);
      const valueStart = this.at;
      const value = this.until(mark, start, 'attribute');
      if (value.includes('<')) throw new XmlFault(start, `This attribute has no closing ${mark}.`);
      if (attributes?.has(name)) throw new XmlFault(start, `<${tag}> has ${quote(name)} twice.`);
      (attributes ??= new Map()).set(name, unescaped(value, valueStart));
    }
    return attributes ?? NO_ATTRIBUTES;
  }

  private endTag(start: number): void {
    const tag = this.name('a tag name after "</"');
    this.match(SPACE);
    if (!this.accept('>')) this.expected(`">" to close </${tag}>`);
    const element = this.open.pop();
    if (!element) throw new XmlFault(start, `</${tag}> closes nothing.`);
    if (element.tag !== tag)
      throw new XmlFault(start, `Expected </${element.tag}>, but found </${tag}>.`);
    // What stands between child elements is only indentation.
    if (element.children.length) element.text = element.text.trim();
  }
}

/** The root element of XML whose lines end in `\n`. Throws an XmlFault. */
export function parseXml(text: string): XmlElement {
  return new XmlReader(text).read();
}

export function childOf(element: XmlElement | undefined, tag: string): XmlElement | undefined {
  return element?.children.find((child) => child.tag === tag);
}

export function childrenOf(element: XmlElement | undefined, tag: string): XmlElement[] {
  return element?.children.filter((child) => child.tag === tag) ?? [];
}

/** The trimmed text of the first child named `tag`. */
export function textOf(element: XmlElement | undefined, tag: string): string | undefined {
  return childOf(element, tag)?.text.trim();
}
