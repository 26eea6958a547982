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

const WITHOUT_LOOK = 'head|meta|title|style|link|script|thead|tbody|tfoot';

// How a rich text begins, as a grammar that agrees with all of test/probes/richText/autoText.py.
const RICH_OPENING = /* @__PURE__ */ (() => {
  const name = [...BLOCK_ELEMENTS.keys(), ...INLINE_ELEMENTS.keys(), WITHOUT_LOOK].join('|');
  const preamble = String.raw`\s*(<\?xml[^>]*>\s*)?(?!\s)`;
  const words = String.raw`[^<\n]*`;
  const markup = String.raw`&lt;|<\s*(${name})(/|\s[^>]*)?>`;
  return new RegExp(`^${preamble}(${words}(${markup})|<!doc)`, 'i');
})();

/** The guess for `Qt.AutoText`: whether the first line has `&lt;`, or its first tag is a known one. */
export const mightBeRichText = (text: string): boolean => RICH_OPENING.test(text);
