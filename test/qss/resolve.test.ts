// The expected values are Qt 6.4's.
import { QColor, QIcon, QPalette, QRect, QSize, Qt } from 'react-qwidgets/core';
import { describe, expect, test } from 'vitest';
import { matchRules } from '../../src/qss/match';
import { Group } from '../../src/qss/propertyGroups';
import { Pseudo } from '../../src/qss/pseudoStates';
import { convertQProperty } from '../../src/qss/qproperty';
import { environment, ruleFor, ruleOf, widget } from './support';

const colorOf = (rule) => rule.brush('color')?.color().name(QColor.HexArgb);
const sidesOf = (margins) => [margins.left(), margins.top(), margins.right(), margins.bottom()];

describe('selectors', () => {
  const label = (application) =>
    widget('QLabel ns::Base QFrame', {
      application,
      objectName: 'a',
      properties: {
        text: 'a-b c',
        count: 3,
        wordWrap: false,
        frameShape: 0,
        textFormat: 2,
        list: ['x', 'y'],
      },
      enums: [{ NoFrame: 0 }],
      parent: widget('QGroupBox', { parent: widget('QDialog') }),
    });
  const matches = (selector) => ruleOf(label(`${selector} { color: red }`)).sets(Group.color);

  // prettier-ignore
  test.each([
    '*', 'QFrame', 'QObject', 'ns--Base', '.QLabel', 'QLabel#a', 'QDialog QLabel', 'QDialog>*>QLabel', 'QLabel:ENABLED',
    'QLabel::enabled', ':!hover', '[count="3"]', '[wordWrap=false]', '[frameShape="0"]', '[frameShape="NoFrame"]',
    '[textFormat="AutoText"]', '[text]', '[text~="c"]', '[text|="a"]', '[text^="a"]', '[text$="c"]', '[text*="b"]',
    '[list~="y"]', '[objectName="a"]', 'QGroupBox:hover QLabel', 'QLabel:hover:foo', 'QLabel:hover::item',
  ])('%s matches', (selector) => expect(matches(selector)).toBe(true));

  // prettier-ignore
  test.each([
    'qlabel', '#A', '#a#a', '.QFrame', 'QDialog > QLabel', 'QLabel *', 'QLabel:hover', 'QLabel:foo', 'QLabel::item',
    'QLabel:!enabled:foo', 'QWidget + QLabel', '[other]', '[other=""]', '[toString]', '[text="a"]', '[frameShape="Box"]',
  ])('%s does not', (selector) => expect(matches(selector)).toBe(false));

  test.each([
    ['QLabel:enabled', 'QWidget QLabel'],
    ['[count="3"]', 'QWidget QLabel'],
    ['.QLabel', 'QLabel'],
    ['#a', 'QLabel:enabled:!hover'],
    ['QWidget', '*'],
  ])('%s beats a later %s', (strong, weak) => {
    expect(
      colorOf(ruleOf(label(`${strong} { color: red } ${weak} { color: blue !important }`))),
    ).toBe('#ffff0000');
  });

  test('a subclass is no more specific than its base', () => {
    expect(colorOf(ruleOf(label('QLabel { color: red } QWidget { color: blue }')))).toBe(
      '#ff0000ff',
    );
  });

  test('a nearer sheet beats any specificity, property by property', () => {
    const parent = widget('A', { sheet: '#b { color: red; top: 1 }' });
    const rule = ruleOf(
      widget('B', {
        objectName: 'b',
        parent,
        sheet: 'color: blue',
        application: 'A #b { top: 2; left: 3 }',
      }),
    );
    expect([colorOf(rule), rule.length('top'), rule.length('left')]).toEqual(['#ff0000ff', 1, 3]);
  });

  test('long selectors retry ancestors, without exponential time', () => {
    const chain = (names) => names.reduce((parent, name) => widget(name, { parent }), undefined);
    const under = (names, sheet) =>
      ruleOf(widget('Z', { parent: chain(names), sheet })).sets(Group.place);
    expect(under(['A', 'B', 'C', 'B', 'C'], 'A > B Z { top: 1 }')).toBe(true);
    expect(under(['A', 'C', 'B'], 'A > B Z { top: 1 }')).toBe(false);
    expect(under(Array(10_000).fill('A'), `B ${'A '.repeat(5000)}Z { top: 1 }`)).toBe(false);
    expect(under(Array(10_000).fill('A'), `${'A '.repeat(5000)}Z { top: 1 }`)).toBe(true);
  });

  test('equal widgets share their rules, and a part takes none from its owner', () => {
    const sheet = 'A { color: red } A::item:on { top: 1 }';
    const [one, other] = ['x', 'y'].map((objectName) =>
      matchRules(widget('A', { sheet, objectName }), environment),
    );
    expect(one).toBe(other);
    expect(one.rule('', Pseudo.hover)).toBe(one.rule('', 0n));
    expect([
      one.hasRules('item'),
      one.hasRules('branch'),
      !one.rule('item', 0n).sets(Group.place),
    ]).toEqual([true, false, true]);
    expect(one.rule('item', Pseudo.checked).values).toEqual({ top: 1 });
  });
});

describe('values', () => {
  test.each([
    ['#40ff0000', '#40ff0000'],
    ['rgb(10.6, 20, 30)', '#ff0b141e'],
    ['rgb(50%, 10%, 100%)', '#ff7f1aff'],
    ['rgba(1, 2, 3, 1)', '#ff010203'],
    ['rgba(1, 2, 3, 0.5)', '#7f010203'],
    ['rgba(1, 2, 3, 50%)', '#7f010203'],
    ['rgba(1, 2, 3, 1.5)', '#02010203'],
    ['hsva(120, 255, 255, 0.5)', '#7f00ff00'],
    ['hsv(50%, 50%, 50%)', '#ff407f7f'],
    ['Palette(Highlight)', '#ff308cc6'],
    ["'red'", '#ffff0000'],
    ['foo', '#ff000000'],
    ['rgb(300, 0, 0)', '#ff000000'],
    ['rgba(1, 2, 3)', undefined],
    ['red blue', undefined],
    ['none', undefined],
  ])('color: %s', (value, expected) =>
    expect(colorOf(ruleFor(`color: teal; color: ${value}`))).toBe(expected),
  );

  test.each([
    ['padding: 1.4px 1.5px 2.6px 4', [4, 1, 2, 3]],
    ['padding: 10em 10ex 12pt 10%', [10, 140, 70, 0]],
    ['padding: 10em; font-size: 20px', [240, 240, 240, 240]],
    ['margin: 1 2 3', [2, 1, 2, 3]],
    ['padding: 3px; padding: foo', [0, 0, 0, 0]],
    ['border: 3px red', [0, 0, 0, 0]],
    ['border: solid 4px red', [0, 0, 0, 0]],
    ['border: 3px solid; border-top: none', [3, 0, 3, 3]],
    ['border-width: 2px; border-image: url(a.png) 3', [2, 2, 2, 2]],
  ])('%s', (sheet, insets) => expect(sidesOf(ruleFor(sheet).insets.content)).toEqual(insets));

  test.each([
    ['padding: 3px', true, [4, 4, 4, 4]],
    ['border-color: red; border-width: 0', true, [1, 1, 1, 1]],
    ['border-bottom: 2px solid', true, [1, 1, 1, 2]],
    ['border-top: none', false, [1, 0, 1, 1]],
    ['border-radius: 0', false, [0, 0, 0, 0]],
    ['border: 3px solid; border: native', true, [1, 1, 1, 1]],
  ])('a button with %s', (sheet, isNative, insets) => {
    const rule = ruleFor(sheet, 'QPushButton');
    expect([!rule.sets(Group.frame), sidesOf(rule.insets.content)]).toEqual([isNative, insets]);
  });

  test('what takes a part away from the base style', () => {
    const isDrawable = (sheet) => ruleFor(sheet).sets(Group.paint);
    expect(
      ['image: none', 'border-color: red', 'background: transparent'].map(isDrawable),
    ).not.toContain(false);
    expect(
      ['border-image: none', 'background: none', 'padding: 1px', 'color: red'].map(isDrawable),
    ).not.toContain(true);
  });

  test.each([
    [
      "font: bold 14px Foo Bar, 'B z'",
      { families: ['Foo Bar', 'B z'], pixelSize: 14, weight: 700 },
    ],
    ['font: 75 10.5pt "A"', { pointSizeF: 10.5, weight: 75 }],
    ['font-family: A; font: italic bold; font: 12px', { family: 'A', weight: 400, italic: false }],
    ['font-size: 20px; font-size: 10.6px; font-size: 14; font-size: 2em', { pixelSize: 20 }],
    ['text-decoration: underline overline', { underline: true, overline: true, strikeOut: false }],
    ['letter-spacing: 2px; text-transform: uppercase', { letterSpacing: 2, capitalization: 1 }],
  ])('%s', (sheet, expected) => {
    const { font } = ruleFor(sheet);
    expect(Object.fromEntries(Object.keys(expected).map((name) => [name, font[name]()]))).toEqual(
      expected,
    );
  });

  test('colours reach the palette', () => {
    const palette = ruleFor('color: red; background: blue; accent-color: lime').tint(
      new QPalette(),
    );
    const roles = [
      QPalette.ButtonText,
      QPalette.PlaceholderText,
      QPalette.Base,
      QPalette.Accent,
      QPalette.Highlight,
    ];
    expect(roles.map((role) => palette.color(role).toCss())).toEqual([
      '#ff0000',
      '#ff000080',
      '#0000ff',
      '#00ff00',
      '#308cc6',
    ]);
  });

  test.each([
    ['text', '"a \\"b\\""', '', 'a "b"'],
    ['text', '12', '', '12'],
    ['flat', 'true', false, true],
    ['flat', '0', false, false],
    ['indent', '4', -1, 4],
    ['alignment', "'Qt::AlignRight | AlignTop'", 0, Qt.AlignRight | Qt.AlignTop],
    ['alignment', 'Nonsense', 0, undefined],
    ['iconSize', '20px 10px', undefined, new QSize(20, 10)],
    ['geometry', 'rect(1 2 3 4)', undefined, new QRect(1, 2, 3, 4)],
    ['lineColor', 'rgb(1, 2, 3)', undefined, new QColor(1, 2, 3)],
    ['icon', 'url(a.png)', undefined, new QIcon('a.png')],
  ])('qproperty-%s: %s', (name, value, sample, expected) => {
    const { qproperties } = matchRules(
      widget('A', { sheet: `* { qproperty-${name}: ${value} } :hover { qproperty-${name}: 7 }` }),
      environment,
    );
    expect(convertQProperty(name, qproperties.get(name), sample, environment)).toEqual(expected);
  });
});
