import fc from 'fast-check';
import { parseStyleSheet, styleSheetToCss } from 'react-qwidgets';
import { describe, expect, test } from 'vitest';
import { cachedSheet } from '../../src/qss/parse';
import { PROPERTIES } from '../../src/qss/properties';

const faults = (source) =>
  parseStyleSheet(source).diagnostics.map(
    (d) => `${d.severity} ${d.line}:${d.column} ${d.message}`,
  );
const outline = (source) =>
  parseStyleSheet(source).rules.map(
    ({ selectors, declarations }) =>
      `${selectors}{${declarations.map((d) => `${d.property}:${d.value}`).join(';')}}`,
  );

describe('syntax', () => {
  test('gives each rule with its place', () => {
    expect(
      parseStyleSheet('/* a\n{ */\n  A > B , #c::item:!hover { color : red; }').rules,
    ).toMatchObject([
      {
        selectors: ['A > B', '#c::item:!hover'],
        declarations: [{ property: 'color', value: 'red' }],
        line: 3,
        column: 3,
      },
    ]);
  });

  test.each([
    '',
    'color: red; margin: 0',
    'QScrollBar:handle, ::indicator::checked, ns--Class, .A[b="}"][c~=d] {}',
    'A { BACKGROUND: QLinearGradient(x1:0 y1:0 x2:1 y2:0 stop:0 RGB(1,2,3) stop: 1 palette(mid)) }',
    'A { margin: -2 .5px 1.5em;; color: red !important; }',
    'A { image: url(data:image/png;base64,AA//==); border-image: url( "a (1).png" ) 1 2 round }',
    'A { qproperty-text: "a;b{c}/*d*/"; font: italic 9pt "A B", C }',
  ])('accepts %j', (source) => expect(faults(source)).toEqual([]));

  test.each([
    [
      'A{color:red}\n// note\nB{top:1}',
      'error 2:1 A style sheet has no // comments',
      ['A{color:red}', 'B{top:1}'],
    ],
    ['A{color:red};\nB{top:1}', 'error 1:13 Unexpected ";"', ['A{color:red}', 'B{top:1}']],
    ['A{color:red\r\n  top:1}', 'error 2:3 A semicolon is missing', ['A{color:red;top:1}']],
    [
      'A{color:red;\rB:hover{top:1}',
      'error 2:1 A "}" is missing',
      ['A{color:red}', 'B:hover{top:1}'],
    ],
    ['A{color:red', 'error 1:2 This "{" is never closed', ['A{color:red}']],
    ['A{color:red}}B{top:1}', 'error 1:13 Unexpected "}"', ['A{color:red}', 'B{top:1}']],
    ['A{color red;top:1}', 'error 1:3 Expected "property: value"', ['A{top:1}']],
    ['A{color:rgb(1,2,3;top:1}', 'error 1:9 Unbalanced parentheses', ['A{top:1}']],
    ['A{font-family:"x}\nB{top:1}', 'error 1:15 This string is not closed', ['A{}', 'B{top:1}']],
    ['A{image:url(x;\ntop:1}', 'error 1:9 This url( is not closed', ['A{top:1}']],
    ['A{top:1}/* B{}', 'error 1:9 This comment is never closed', ['A{top:1}']],
    ['A $ B{top:1}C{top:2}', 'error 1:3 Unexpected "$ B"', ['C{top:2}']],
    ['A,{top:1}', 'error 1:3 Expected a selector', ['A{top:1}']],
    ['top:1;A{top:2}', 'error 1:7 Qt cannot mix bare declarations', ['*{top:1}', 'A{top:2}']],
    ['@media x{A{top:1}}B{top:2}', 'warning 1:1 At-rules', ['B{top:2}']],
    [
      'A{top:1;left: ;right:1}B{top:2}',
      'warning 1:9 "left" has no value',
      ['A{top:1;right:1}', 'B{top:2}'],
    ],
  ])('reports %j and reads on', (source, fault, rules) => {
    expect(faults(source)).toEqual([expect.stringContaining(fault)]);
    expect(outline(source)).toEqual(rules);
  });

  test.each([
    [
      'A{backgroud-color:red}',
      '1:3 Unknown property "backgroud-color". Did you mean "background-color"?',
    ],
    ['A{colour:red}', '1:3 Unknown property "colour". Did you mean "color"?'],
    ['A{transition:all}', '1:3 Unknown property "transition".'],
    ['A:hovre{}', '1:2 Unknown pseudo-state "hovre". Did you mean "hover"?'],
    ['A::dropdown{}', '1:2 Unknown sub-control "dropdown". Did you mean "drop-down"?'],
    [
      'A:hover::item{}',
      '1:8 The sub-control "item" must come first. As written, the rule applies in every state.',
    ],
    ['A{color:palette(hilight)}', '1:9 Unknown palette role "hilight". Did you mean "highlight"?'],
    ['A{color:reed}', '1:9 Unknown colour "reed", which gives black. Did you mean "red"?'],
    ['A{margin:2pt}', '1:10 "2pt" is not a length in px, em or ex, and counts as 0.'],
    ['A{font-size:2em}', '1:13 Qt ignores the font size "2em": give points or whole pixels.'],
  ])('warns of %j', (source, fault) => expect(faults(source)).toEqual([`warning ${fault}`]));
});

describe('encodings', () => {
  const text = 'A { font-family: "Café" }\r\nB { top: 1 }';
  const utf16 = (source) => Buffer.from(source, 'utf16le');

  test.each([
    ['text with a mark', `\ufeff${text}`],
    ['UTF-8', Buffer.from(text)],
    ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
    ['marked UTF-8', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 LE', utf16(`\ufeff${text}`)],
    ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
    ['unmarked UTF-16 LE', utf16(text)],
    ['unmarked UTF-16 BE', utf16(text).swap16()],
  ])('reads %s', (_, source) => expect(parseStyleSheet(source)).toEqual(parseStyleSheet(text)));

  test('says where it had to guess a code page, and follows @charset', () => {
    const legacy = (source) => Buffer.from(source, 'latin1');
    expect(outline(legacy('font-family:\xe9\x80'))).toEqual(['*{font-family:é€}']);
    expect(faults(legacy('font-family:\xe9'))).toEqual([
      expect.stringMatching(/^warning 1:13 .*Windows-1252/),
    ]);
    expect(faults(legacy('/* \xa9 */ top:1'))).toEqual([]);
    expect(outline(legacy('@charset "windows-1251"; font-family:\xe9'))).toEqual([
      '*{font-family:й}',
    ]);
  });

  test('names what it cannot read', () => {
    expect(faults(new Uint8Array([0xff, 0xfe, 0, 0, 65, 0, 0, 0]))).toEqual([
      expect.stringContaining('"utf-32" is not supported'),
    ]);
    expect(() => parseStyleSheet(undefined)).toThrow('needs text or bytes');
  });
});

describe('limits', () => {
  test.each([
    [' '.repeat(8 * 1024 * 1024 + 1), 'limit of 8 MB'],
    [new Uint8Array(9e6), 'limit of 8 MB'],
    [`A{color:${'a('.repeat(1e5)}}`, 'Unbalanced'],
    [`A{font-family:${'a '.repeat(5000)}}`, 'at most 4096 parts'],
    [`${'A '.repeat(6e5)}{}`, 'too many selectors'],
    [`A{top:"${'\\a'.repeat(1e6)}"}`, 'not closed'],
  ])('case %# ends in an error', (source, message) =>
    expect(faults(source).join()).toContain(message),
  );

  test('stops listing after a thousand faults', () => {
    expect(faults('}'.repeat(5000)).slice(1000)).toEqual([
      'error 1:1001 Further faults are not listed.',
    ]);
  });

  test('keeps a sheet in use, and forgets old ones', () => {
    const [used, unused] = [cachedSheet('top:1'), cachedSheet('top:2')];
    for (let at = 0; at < 1000; at++) [`left:${at}`, 'top:1'].forEach((text) => cachedSheet(text));
    expect(cachedSheet('top:1')).toBe(used);
    expect(cachedSheet('top:2')).not.toBe(unused);
  });
});

describe('any text', () => {
  const hostile = fc.constantFrom(
    '}',
    '{',
    ';',
    '</style>',
    '\\"',
    '\\a ',
    '*/',
    '/*',
    ')',
    "'",
    '} body{color:red',
    '\\\\',
    '__proto__',
  );
  const quoted = fc.array(hostile, { maxLength: 4 }).map((parts) => `"${parts.join('')}"`);
  const term = fc.oneof(
    fc.constantFrom(
      ...'1px -3 1e999 0 2em 40 solid dotted double groove none red #8000 palette(mid) center repeat-x bold ,'.split(
        ' ',
      ),
      'rgba(1,2,3,4)',
      'hsv(-400,1,1)',
      'qlineargradient(spread:reflect,x2:1e-9,y1:3,stop:0 red)',
      'qradialgradient(radius:2,fx:9,stop:1 transparent)',
      'qconicalgradient(angle:-900)',
    ),
    quoted,
    quoted.map((text) => `url(${text})`),
  );
  const property = fc.constantFrom(
    ...[...PROPERTIES.keys()].filter((name) => !name.endsWith('-icon')),
  );
  const common = fc.constantFrom('border', 'background', 'font-family', 'border-image', 'image');
  const declaration = fc
    .tuple(fc.oneof(property, common), fc.array(term, { minLength: 1, maxLength: 3 }))
    .map(([name, terms]) => `${name}:${terms.join(' ')};`);
  const selector = fc.oneof(
    fc.constantFrom('*', 'body', 'A > B::item:!hover', ':root'),
    quoted.map((text) => `[a=${text}]`),
  );
  const rule = fc
    .tuple(selector, fc.array(declaration))
    .map(([head, body]) => `${head}{${body.join('')}}`);
  const sheet = fc
    .array(fc.oneof({ arbitrary: rule, weight: 6 }, hostile, fc.string({ unit: 'binary' })))
    .map((parts) => parts.join(''));

  test('gives CSS that is confined to hashed classes', () => {
    let classCount = 0;
    fc.assert(
      fc.property(sheet, (source) => {
        const css = styleSheetToCss(source);
        expect(css).not.toMatch(/<|NaN|Infinity|undefined/);
        for (const line of css.split('\n').filter(Boolean)) {
          const bare = line.replace(/"[^"]*"/g, '');
          expect(bare).toMatch(
            /^(\/\* [^/{}]* \*\/|\.q\w+\{[^{}"'\\@]*\}(@media \(forced-colors:active\)\{(\.q\w+[^{},]*\{[^{}]*\})+\})?)$/,
          );
          classCount++;
        }
      }),
      { seed: 6, numRuns: 250 },
    );
    expect(classCount).toBeGreaterThan(500);
  });

  test('gives diagnostics with a place, as do any bytes', () => {
    fc.assert(
      fc.property(
        fc.oneof(
          fc.uint8Array(),
          fc.tuple(sheet, fc.nat(300)).map(([text, at]) => text.slice(0, at) + text.slice(at + 3)),
        ),
        (source) =>
          parseStyleSheet(source).diagnostics.every(
            ({ line, column, message }) => line > 0 && column > 0 && message !== '',
          ),
      ),
      { seed: 8, numRuns: 600 },
    );
  });
});

test('styleSheetToCss shows the merged rule of each selector', () => {
  const css = styleSheetToCss(
    'A { border: 1px solid navy } A:hover { background: #80ff0000; color: teal }',
  );
  expect(css.split('/* A:hover */')[1]).toMatch(
    /\{background:#ff000080 .*border-color:#000080.*\n.*\{color:#008080\}/,
  );
});

test('a selector that a comment follows never matches, as in Qt', () => {
  const source = 'QLabel, /* a */ QWidget /* b */ QDial, QFrame /* c */ { color: red }';
  expect(parseStyleSheet(source).rules[0].selectors.map((text) => text.split(/\s+/))).toEqual([
    ['QLabel'],
    ['QWidget', 'QDial'],
  ]);
  expect(faults(source)).toEqual([
    'warning 1:40 Qt never matches a selector that a comment follows.',
  ]);
});
