// The allow-list of elements, with the look that each has in Qt 6.4 written as declarations.

const BOLD = 'font-weight:bold';
const ITALIC = 'font-style:italic';
const MONOSPACE = 'font-family:DejaVu Sans Mono,monospace';
const SPACED = 'margin:12px 0';
const heading = (size: string, above: number, below = 12): string =>
  `${BOLD};font-size:${size};margin:${above}px 0 ${below}px`;

// prettier-ignore
export const BLOCK_ELEMENTS: ReadonlyMap<string, string> = /* @__PURE__ */ (() => new Map(Object.entries({
  html: '', body: '', qt: '', div: '', p: SPACED, center: 'text-align:center', blockquote: 'margin:12px 40px',
  pre: `${SPACED};${MONOSPACE};white-space:pre`, hr: '', ul: SPACED, ol: SPACED, li: '', dl: 'margin:8px 0', dt: '',
  dd: 'margin-left:30px', h1: heading('xx-large', 18), h2: heading('x-large', 16), h3: heading('large', 14),
  h4: heading('medium', 12), h5: heading('small', 12, 4), h6: '', table: '', tr: '', td: '',
  th: `${BOLD};text-align:center`, caption: 'text-align:center',
})))();

// prettier-ignore
export const INLINE_ELEMENTS: ReadonlyMap<string, string> = /* @__PURE__ */ (() => new Map(Object.entries({
  span: '', font: '', a: '', br: '', img: '', b: BOLD, strong: BOLD, i: ITALIC, em: ITALIC, cite: ITALIC, var: ITALIC,
  dfn: ITALIC, address: ITALIC, u: 'text-decoration:underline', s: 'text-decoration:line-through', code: MONOSPACE,
  tt: MONOSPACE, kbd: MONOSPACE, samp: MONOSPACE, big: 'font-size:large', small: 'font-size:small',
  sub: 'vertical-align:sub', sup: 'vertical-align:super', nobr: 'white-space:nowrap',
})))();

const WITHOUT_LOOK = /^(head|meta|title|style|link|script|thead|tbody|tfoot)$/;

/** Qt's guess for `Qt.AutoText`: whether the first line has `&lt;`, or its first tag is one that Qt knows. */
export function mightBeRichText(text: string): boolean {
  const start = text.trimStart().replace(/^<\?xml[^>]*>\s*/, '');
  if (/^<!doc/i.test(start)) return true;
  const open = start.search(/[<\n]|$/);
  if (start.slice(0, open).includes('&lt;')) return true;
  const name = /^<\s*([a-z\d]+)(?:\/?|\s[^>]*)>/i.exec(start.slice(open))?.[1]?.toLowerCase() ?? '';
  return BLOCK_ELEMENTS.has(name) || INLINE_ELEMENTS.has(name) || WITHOUT_LOOK.test(name);
}
