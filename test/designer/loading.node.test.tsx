import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { renderToString } from 'react-dom/server';
import { QFont, QIcon, QPalette, QPushButton, QSizePolicy, Qt } from 'react-qwidgets';
import * as main from 'react-qwidgets';
import { checkUiForm, QUiForm } from 'react-qwidgets/designer';
import { describe, expect, test } from 'vitest';
import {
  button,
  column,
  connections,
  fields,
  form,
  layout,
  promoted,
  property,
  text,
  ui,
  widget,
} from './ui';

const SAMPLE = readFileSync(new URL('../../stories/designer/backup.ui', import.meta.url), 'utf8');
const messages = (source) => checkUiForm(source).map(({ message }) => message);
const html = (source) => renderToString(<QUiForm source={source} />);

/** The props that a button with these properties gets. */
function propsOf(...properties) {
  let seen;
  const Spy = (props) => ((seen = props), (<QPushButton {...props} />));
  const source = form(column(widget('Spy', 'spy', ...properties)), promoted('Spy', 'QPushButton'));
  renderToString(<QUiForm source={source} components={{ Spy }} />);
  return seen;
}

test('forms are not in the main entry', () => expect(main).not.toHaveProperty('QUiForm'));

describe('values', () => {
  test('text keeps its spaces, and entities and CDATA are read', () => {
    expect(propsOf(text(' a&amp;&lt;&#233;&#x1F600;<![CDATA[<&>]]><!-- no -->\r\nb')).text).toBe(
      ' a&<é😀<&>\nb',
    );
  });

  test('state becomes a first value', () => {
    expect(propsOf(property('checked', 'bool', 'true'))).toMatchObject({ defaultChecked: true });
  });

  test.each(['Qt::ClickFocus', 'Qt::FocusPolicy::ClickFocus', 'ClickFocus'])(
    'the enum %s',
    (name) => {
      expect(propsOf(property('focusPolicy', 'enum', name)).focusPolicy).toBe(Qt.ClickFocus);
    },
  );

  test('size policies, old and new', () => {
    const old = propsOf(
      property('sizePolicy', 'sizepolicy', fields({ hsizetype: 7, vsizetype: 0, horstretch: 2 })),
    );
    const current = propsOf(
      '<property name="sizePolicy"><sizepolicy hsizetype="Expanding" vsizetype="Fixed"><horstretch>2</horstretch></sizepolicy></property>',
    );
    const expected = new QSizePolicy(QSizePolicy.Expanding, QSizePolicy.Fixed);
    expected.setHorizontalStretch(2);
    expect([old.sizePolicy, current.sizePolicy]).toEqual([expected, expected]);
  });

  test.each([
    [{ weight: 75, bold: true }, QFont.Bold],
    [{ weight: 50, bold: false }, QFont.Normal],
    [{ weight: 63 }, QFont.DemiBold],
    [{ fontweight: 'Light' }, QFont.Light],
  ])('the font %o', (font, weight) => {
    expect(
      propsOf(property('font', 'font', fields({ pointsize: -1, ...font }))).font.weight(),
    ).toBe(weight);
  });

  test('palettes with colours and gradients', () => {
    const red = `<color alpha="128">${fields({ red: 255, green: 0, blue: 0 })}</color>`;
    const gradient = `<gradient type="RadialGradient" radius="0.5" spread="RepeatSpread"><gradientstop position="1">${red}</gradientstop></gradient>`;
    const role = (name, brush) => `<colorrole role="${name}"><brush>${brush}</brush></colorrole>`;
    const { palette } = propsOf(
      property(
        'palette',
        'palette',
        fields({ active: role('Background', red), disabled: role('Base', gradient) }),
      ),
    );
    expect(palette.color(QPalette.Active, QPalette.Window).alpha()).toBe(128);
    expect(palette.brush(QPalette.Disabled, QPalette.Base).style()).toBe(Qt.RadialGradientPattern);
  });

  test('icons have a file for each mode and state', () => {
    const { icon } = propsOf(
      property(
        'icon',
        'iconset',
        `${fields({ normaloff: ':/a.svg', normalon: ':/b.svg' })}:/a.svg`,
      ),
    );
    expect(
      [QIcon.Off, QIcon.On].map((state) => icon.pixmap(16, QIcon.Normal, state).picture.url),
    ).toEqual([':/a.svg', ':/b.svg']);
  });

  test('dynamic properties', () => {
    const props = propsOf(
      property('urgent', 'bool', 'true', 'stdset="0"'),
      property('tags', 'stringlist', fields({ string: 'a' }), 'stdset="0"'),
    );
    expect(props.properties).toEqual({ urgent: true, tags: ['a'] });
  });

  test('a form sets no handler, attribute or prototype', () => {
    const names =
      'onClick onClicked dangerouslySetInnerHTML className style id name children ref key href menu __proto__ constructor eventFilter properties widgetStyle subclassName';
    for (const extra of ['', 'stdset="0"']) {
      const props = propsOf(
        ...names.split(' ').map((name) => property(name, 'string', 'x', extra)),
      );
      expect(Object.keys(props).sort()).toEqual([
        'objectName',
        'properties',
        'ref',
        'subclassName',
      ]);
      expect(Object.getPrototypeOf(props.properties)).toBe(Object.prototype);
    }
    expect(
      messages(form(widget('constructor', 'toString') + layout('__proto__', 'valueOf', []))),
    ).toHaveLength(2);
  });
});

describe('diagnostics', () => {
  test('a sound form has none', () => expect(checkUiForm(form(column(button('b'))))).toEqual([]));

  test.each([
    [
      widget('Plot', 'plot'),
      'Plot "plot": There is no component for this class, so it is a QWidget.',
    ],
    [
      button('b', property('glow', 'bool', 'true')),
      'QPushButton "b": The property "glow" is ignored: it is not supported.',
    ],
    [button('b', property('flat', 'string', 'x')), '<string> is the wrong type'],
    [button('b', property('minimumWidth', 'number', 'wide')), '"wide" is not a number'],
    [
      button('b', property('focusPolicy', 'enum', 'Qt::Sharp')),
      'the value "Qt::Sharp" is not supported',
    ],
    [button('b', '<script/>'), '<script> is not supported here'],
    [`<item row="-3">${button('b')}</item>`, 'row takes whole numbers'],
  ])('%s', (item, message) => {
    expect(messages(form(column(item)))).toEqual([expect.stringContaining(message)]);
  });

  test('loose connections and tab stops', () => {
    const loose = connections(
      ['b', 'clicked()', 'gone', 'hide()'],
      ['b', 'mouseDown()', 'b', 'hide()'],
      ['b', 'clicked', 'b', 'hide()'],
    );
    expect(
      messages(form(button('b'), loose, fields({ tabstops: fields({ tabstop: 'gone' }) }))),
    ).toEqual([
      expect.stringContaining('no object "gone"'),
      expect.stringContaining('"mouseDown" of "b" is not supported'),
      expect.stringContaining('"clicked" is no signature'),
      expect.stringContaining('tab stop "gone"'),
    ]);
  });

  test.each([
    ['', 1, 'empty'],
    ['dialog.ui', 1, 'not its file name'],
    ['<html/>', 1, 'no Designer form'],
    ['<!DOCTYPE UI><UI version="3.3"/>', 1, 'Qt 3'],
    ['<ui>\r\n<widget>\r\n</ui>', 3, 'Expected </widget>'],
    ['<ui>\r<widget>', 2, 'ends inside <widget>'],
    ['<ui>\n<a b=c/></ui>', 2, 'a quoted value'],
    ['<ui>\n\n&</ui>', 3, 'lone "&"'],
    ['<!DOCTYPE ui [<!ENTITY a "b>">]>\n<ui>&a;</ui>', 2, 'no others are expanded'],
    ['<ui>&#0;</ui>', 1, 'not a character'],
    ['<a>'.repeat(100_000), 1, 'nested more than 256'],
    [' '.repeat(2 ** 24 + 1), 1, 'larger than 16 MB'],
    [undefined, 1, 'text or the bytes'],
  ])('error %#', (source, line, message) => {
    expect(checkUiForm(source)).toMatchObject([
      { severity: 'error', line, message: expect.stringContaining(message) },
    ]);
    expect(html(source)).toContain(`Line ${line}:`);
  });

  test('a form at the nesting limit renders', () => {
    let nested = button('deep');
    for (let depth = 1; depth < 64; depth++) nested = widget('QSplitter', `w${depth}`, nested);
    expect(html(ui(nested))).toContain('"deep"');
    expect(messages(form(widget('QWidget', 'more', nested)))).toEqual([
      'Widgets and layouts are nested more than 64 deep.',
    ]);
  });
});

describe('encodings', () => {
  const source = form(column(button('b', text('Größe'))));
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${source}`;
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${source}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${declared('UTF-8')}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(source, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(declared('ISO-8859-1'), 'latin1')],
    ['upper-case tags', source.replace(/<\/?\w+/g, (tag) => tag.toUpperCase())],
  ])('%s', (_, variant) => {
    expect(checkUiForm(variant)).toEqual([]);
    expect(html(variant)).toBe(html(source));
  });

  test('a guess is reported', () => {
    expect(checkUiForm(Buffer.from(source, 'latin1'))).toMatchObject([
      { line: 4, message: expect.stringContaining('Windows-1252') },
    ]);
  });
});

describe('fuzzing', () => {
  const settings = { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 40) };

  test('damaged XML gives diagnostics and never throws', () => {
    const edit = fc.tuple(
      fc.nat(SAMPLE.length),
      fc.nat(40),
      fc.constantFrom('', '<', '&', '"', '</', '<!', ']]>', '<a>', '\0'),
    );
    const damage = (source, [at, length, insert]) =>
      source.slice(0, at) + insert + source.slice(at + length);
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        for (const { line, column } of checkUiForm(edits.reduce(damage, SAMPLE)))
          expect(line * column).toBeGreaterThan(0);
      }),
      settings,
    );
  });

  test('wrong values render, and text stays text', () => {
    const pieces = SAMPLE.split(/((?<=>)[^<\n]+(?=<)|(?<==")[^"]*(?="))/);
    const places = fc.nat((pieces.length - 3) / 2).map((at) => 2 * at + 1);
    const odd = [
      '',
      '-1',
      '0',
      '2147483647',
      '1e99',
      '__proto__',
      'constructor',
      'onClick',
      '&lt;/style>&lt;script>',
      '&quot; onerror=&quot;',
    ];
    const value = fc.oneof(
      fc.constantFrom(...odd),
      places.map((at) => pieces[at]),
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(places, value), { minLength: 8, maxLength: 30 }), (edits) => {
        const changed = [...pieces];
        for (const [at, piece] of edits) changed[at] = piece;
        expect(html(changed.join(''))).not.toMatch(/<script|" onerror="/);
      }),
      settings,
    );
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});
