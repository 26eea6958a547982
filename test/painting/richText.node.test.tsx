import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { QFont } from '../../src/core/QFont';
import { QPalette } from '../../src/core/QPalette';
import { plainTextOf } from '../../src/painting/richText/document';
import { mightBeRichText } from '../../src/painting/richText/elements';
import { parseRichText } from '../../src/painting/richText/parseRichText';
import { renderRichText } from '../../src/painting/richText/renderRichText';
import { RichTextLayout } from '../../src/painting/richText/RichTextLayout';

const layoutOf = (source, resolveUrl?) =>
  new RichTextLayout(parseRichText(source), new QFont(), resolveUrl);
const htmlOf = (layout) =>
  renderToStaticMarkup(renderRichText(layout, new QPalette(), { opensExternal: true }));

test('guesses as Qt does whether a text is rich', () => {
  const rich = [
    'a <b>b</b>',
    'a < b > c',
    'a &lt; b',
    'a<br />',
    '<!DOCTYPE html>x',
    '<?xml version="1.0"?><p>a</p>',
    '\n<P>a',
  ];
  const plain = [
    'a\n<b>b</b>',
    '<foo>a</foo>',
    'a &amp; b',
    '</b>',
    '<b',
    '1<2 <b>a</b>',
    '<!-- c --><b>a</b>',
  ];
  expect([...rich, ...plain].filter(mightBeRichText)).toEqual(rich);
});

test("reads Designer's HTML at Qt's height", () => {
  const layout = layoutOf(`<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.0//EN">
<html><head><meta name="qrichtext" content="1" /><style type="text/css">p, li { white-space: pre-wrap; }</style></head>
<body style=" font-family:'DejaVu Sans'; font-size:10pt;">
<p style="margin-top:0px; margin-bottom:0px;">a  b</p>
<p style="-qt-paragraph-type:empty; margin-top:0px; margin-bottom:0px;"><br /></p>
<p style="margin-top:0px; margin-bottom:0px;">&eacute;&#x41;&bogus;</p></body></html>`);
  expect([plainTextOf(layout.blocks), layout.size().height()]).toEqual(['a  b\n\néA&bogus;', 48]);
});

test('loads only the images that resolveUrl allows', () => {
  const source =
    '<img src="https://example.com/a.png"><img src=":/b.png"><img src="data:text/html,x">';
  const sources = (resolveUrl?) =>
    htmlOf(layoutOf(source, resolveUrl)).match(/(src|href)="[^"]*"/g);
  expect(sources()).toBeNull();
  expect(sources((url) => (url === ':/b.png' ? '/b.png' : undefined))).toEqual(['src="/b.png"']);
});

test('keeps the text of what is nested too deep, or never closed', () => {
  for (const piece of [
    '<b>',
    '<ul><li>',
    '<table><tr><td>',
    '<td colspan=999 rowspan=999>',
    '</i>',
  ]) {
    const layout = layoutOf(`<table>${piece.repeat(3000)}kept<a href="`);
    expect(htmlOf(layout)).toContain('kept');
    expect(layout.size(100).isValid()).toBe(true);
  }
});

// prettier-ignore
const PIECES = [
  '<', '>', '</', '/>', '"', "'", '=', ' ', ';', '}', '{', '&', '&#', '&lt;', '\n', '<!--', '-->', 'text', 'constructor',
  '<script>', '</script>', '<style>', '</style>', 'p{color:red;background:url(//example.com)}', '<iframe src=x>', '<svg onload=f()>',
  '<a href="javascript:f()">', '<a href=" java&#9;script:f()">', '<a href="https://example.com" onclick=f()>', '<a name=x id=y>', '</a>',
  '<img src=//example.com onerror=f()>', '<p style="', 'color:red;position:fixed', 'font-family:a\\22;position:fixed;b', 'font-size:1e99px',
  'background:url(//example.com)', '<font size=-99 face="a&quot;;}</style>" color="url(x)">', '<table border=1e9 width=50%>', '<tr>',
  '<td rowspan=2>', '<th colspan=-1>', '</table>', '<ol type=I start=9999>', '<ul type=__proto__>', '<li>', '<hr>', '<br>', '<pre>', '<h1>', '</p>',
];

test('lets nothing but its own elements, attributes and CSS through', () => {
  const check = (pieces) => {
    const layout = layoutOf(pieces.join(''));
    expect(Number.isFinite(layout.size(80).height() + layout.pleasantSize().width())).toBe(true);
    for (const [, name, attributes] of htmlOf(layout).matchAll(/<\/?([^\s>/]+)([^>]*)>/g)) {
      expect(name).toMatch(/^(div|span|a|br|table|tbody|tr|td|th)$/);
      for (const [, key, value] of attributes.matchAll(/ ([^\s=]+)="([^"]*)"/g)) {
        expect(key).toMatch(
          /^(style|role|dir|href|target|rel|tabindex|colspan|rowspan|aria-(level|label)|data-anchor)$/i,
        );
        if (key === 'href') expect(value).toMatch(/^https:/);
        if (key === 'style')
          expect(value.replace(/&quot;.*?&quot;/g, '')).not.toMatch(
            /url\(|fixed|[{}\\&]|NaN|Infinity/,
          );
      }
    }
  };
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' }), check),
    { seed: 1, numRuns: 300 },
  );
});
