import { NO_STYLE, type Piece } from '../document/Piece';
import { blockCss, charCss, directionOf } from './formatCss';
import { Property, type Properties } from './Properties';
import { sliceRuns } from './runs';

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

const escaped = (text: string): string =>
  String(text).replace(/[&<>"]/g, (character) => ESCAPES[character]!);

/** Links that would run code are left out, because the result goes to other pages. */
const isSafe = (href: string): boolean =>
  !/^(javascript|vbscript|data|blob):/i.test(String(href).replace(/[^!-~]/g, ''));

function runHtml(text: string, format: Properties): string {
  const [css, href] = [charCss(format, 'html'), format.get(Property.AnchorHref, '')];
  const names = format
    .get<string[]>(Property.AnchorName, [])
    .map((name) => `<a name="${escaped(name)}"></a>`);
  let html = escaped(text).replaceAll('\u2028', '<br>');
  if (css) html = `<span style="${escaped(css)}">${html}</span>`;
  return names.join('') + (href && isSafe(href) ? `<a href="${escaped(href)}">${html}</a>` : html);
}

/** HTML that browsers, Qt and `readHtml` all read. */
export function writeHtml({ text, styles }: Piece): string {
  const blocks = Array.from(text.iterLines(), (line, at) => {
    const { runs, block } = styles?.[at] ?? NO_STYLE;
    let end = 0;
    const inner = sliceRuns(runs, 0, line.length).map(({ length, format }) =>
      runHtml(line.slice(end, (end += length)), format),
    );
    const level = block.get(Property.HeadingLevel, 0);
    const tag = [1, 2, 3, 4, 5, 6].includes(level) ? `h${level}` : 'p';
    const direction = directionOf(block);
    const css = `margin:0;white-space:pre-wrap;${line ? '' : '-qt-paragraph-type:empty;'}${blockCss(block, 'html')}`;
    return `<${tag}${direction ? ` dir="${direction}"` : ''} style="${escaped(css)}">${inner.join('') || '<br>'}</${tag}>`;
  });
  return blocks.join('');
}
