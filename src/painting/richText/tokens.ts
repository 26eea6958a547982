export interface Tag {
  readonly name: string;
  readonly isEnd: boolean;
  readonly isSelfClosing: boolean;
  readonly attributes: ReadonlyMap<string, string>;
  /** The contents of an element that holds no markup, such as `<style>`. */
  readonly rawText?: string;
}

// prettier-ignore
const ENTITIES: Readonly<Record<string, string>> = {
  lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", ndash: '–', mdash: '—', lsquo: '‘', rsquo: '’', ldquo: '“',
  rdquo: '”', bull: '•', hellip: '…', euro: '€', trade: '™', larr: '←', uarr: '↑', rarr: '→', darr: '↓', harr: '↔',
  minus: '−', le: '≤', ge: '≥', ne: '≠', infin: '∞', ensp: '\u2002', emsp: '\u2003', thinsp: '\u2009', hearts: '♥',
  alpha: 'α', beta: 'β', gamma: 'γ', delta: 'δ', Delta: 'Δ', lambda: 'λ', mu: 'μ', pi: 'π', sigma: 'σ', Omega: 'Ω',
};
// In the order of their code points, from 160.
const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro ' +
  'para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil ' +
  'Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave ' +
  'Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml ' +
  'igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute ' +
  'thorn yuml';
const LATIN_1_NAMES = /* @__PURE__ */ LATIN_1.split(' ');
const RAW_TEXT = /^(script|style|title|textarea|iframe|noscript|template)$/;

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(\w{2,8}));/gi,
    (whole, decimal, hex, name) => {
      if (name && Object.hasOwn(ENTITIES, name)) return ENTITIES[name]!;
      if (name && !LATIN_1_NAMES.includes(name)) return whole;
      const code = name
        ? 160 + LATIN_1_NAMES.indexOf(name)
        : parseInt(decimal ?? hex, decimal ? 10 : 16);
      return code > 0 && code <= 0x10ffff && (code & ~0x7ff) !== 0xd800
        ? String.fromCodePoint(code)
        : '\ufffd';
    },
  );
}

/** The tags and the decoded texts of `source`. It never fails, and reads each character once. */
export function* tokensOf(source: string): Generator<Tag | string> {
  const markup = /<(?:(!--)|[!?]|(\/?)([a-z][^\s/>]*))/gi;
  // An unclosed quote runs to the end, so that nothing is ever tried twice.
  const attribute =
    /[\s/]*(?:(>|$)|([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*)))?)/y;
  let at = 0;
  const skipPast = (end: string): void => {
    const found = source.indexOf(end, at);
    at = found < 0 ? source.length : found + end.length;
  };
  while (at < source.length) {
    markup.lastIndex = at;
    const start = markup.exec(source);
    const text = source.slice(at, start?.index);
    if (text) yield decodeEntities(text);
    if (!start) return;
    at = markup.lastIndex;
    const name = start[3]?.toLowerCase();
    if (!name) {
      skipPast(start[1] ? '-->' : '>');
      continue;
    }
    const attributes = new Map<string, string>();
    attribute.lastIndex = at;
    for (let found = attribute.exec(source)!; found[2]; found = attribute.exec(source)!)
      attributes.set(
        found[2].toLowerCase(),
        decodeEntities(found[3] ?? found[4] ?? found[5] ?? ''),
      );
    at = attribute.lastIndex;
    const tag = { name, attributes, isEnd: !!start[2], isSelfClosing: source[at - 2] === '/' };
    if (tag.isEnd || tag.isSelfClosing || !RAW_TEXT.test(name)) {
      yield tag;
      continue;
    }
    const end = new RegExp(`</${name}|$`, 'gi');
    end.lastIndex = at;
    const rawText = source.slice(at, (at = end.exec(source)!.index));
    yield { ...tag, rawText };
  }
}
