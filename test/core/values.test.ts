import { describe, expect, test, vi } from 'vitest';
import { QColor, QFont, QPalette, QPoint, QRect, Qt, Signal } from 'react-qwidgets/core';
import { guardReadOnly } from '../../src/core/readOnly';

const numbersOf = (rect) => [rect.x(), rect.y(), rect.width(), rect.height()];

describe('QColor', () => {
  test.each([
    ['#efefef', '#ffffffff', '#ffababab', '#ffe2e2e2', [-1, 0, 239, 239]],
    ['#308cc6', '#ff68c5ff', '#ff22648d', '#ff2d84bb', [203, 193, 198, 123]],
    ['tomato', '#ffffcfc6', '#ffb64733', '#ffe8624a', [9, 184, 255, 163]],
    ['#353535', '#ff4f4f4f', '#ff262626', '#ff323232', [-1, 0, 53, 53]],
    ['#80102030', '#80183048', '#800b1722', '#800f1e2d', [210, 170, 48, 32]],
  ])("shades of %s are Qt's", (name, lighter, darker, chained, hsvl) => {
    const color = new QColor(name);
    const shades = [color.lighter(), color.darker(140), color.lighter(104).darker(110)];
    expect(shades.map((shade) => shade.name(QColor.HexArgb))).toEqual([lighter, darker, chained]);
    expect([color.hue(), color.saturation(), color.value(), color.lightness()]).toEqual(hsvl);
  });

  test('reads names, global colours, HSV and HSL', () => {
    expect(
      [
        new QColor(Qt.green),
        new QColor('Green'),
        new QColor('#f80'),
        QColor.fromHsv(120, 128, 255),
        QColor.fromHsl(200, 100, 90),
      ].map((color) => color.name()),
    ).toEqual(['#00ff00', '#008000', '#ff8800', '#7fff7f', '#37667d']);
    expect(
      [new QColor('gren'), new QColor('#12345'), new QColor(256, 0, 0)].some((color) =>
        color.isValid(),
      ),
    ).toBe(false);
  });
});

test("QRect keeps Qt's arithmetic", () => {
  const rect = new QRect(1, 2, 10, 7);
  expect([rect.right(), rect.bottom()]).toEqual([10, 8]);
  rect.moveCenter(new QPoint(20, 20));
  expect(numbersOf(rect)).toEqual([16, 17, 10, 7]);
  rect.setX(20);
  expect(numbersOf(rect)).toEqual([20, 17, 6, 7]);
  expect(numbersOf(new QRect(10, 10, -4, -3).normalized())).toEqual([6, 7, 4, 3]);
  expect(new QRect(-5, 0, 4, 4).center()).toEqual(new QPoint(-3, 1));
});

test('QFont takes from another font only what it does not set', () => {
  const bold = new QFont();
  bold.setBold(true);
  const font = bold.resolve(new QFont('Serif', 14));
  expect([font.family(), font.pointSize(), font.cssPixelSize(), font.bold()]).toEqual([
    'Serif',
    14,
    19,
    true,
  ]);
  expect(() => font.setPixelSize(0)).toThrow('QFont.setPixelSize() needs a size above 0');
});

describe('QPalette', () => {
  test("derives Qt's colours from a button colour", () => {
    const palette = new QPalette(new QColor(220, 200, 180));
    const roles = [
      QPalette.Midlight,
      QPalette.Dark,
      QPalette.Mid,
      QPalette.Text,
      QPalette.AlternateBase,
    ];
    expect(roles.map((role) => palette.color(role).name())).toEqual([
      '#ede3d9',
      '#6e645a',
      '#938578',
      '#000000',
      '#ede3d9',
    ]);
    expect(palette.color(QPalette.Disabled, QPalette.Text).name()).toBe('#6e645a');
  });

  test('a copy is independent, and resolves against its parent', () => {
    const parent = new QPalette('#353535');
    const child = new QPalette();
    const copy = new QPalette(child);
    child.setColor(QPalette.Text, Qt.red);
    expect(copy.text().color().name()).toBe('#000000');
    expect(
      [QPalette.Text, QPalette.Window].map((role) => child.resolve(parent).color(role).name()),
    ).toEqual(['#ff0000', '#353535']);
  });
});

test('a signal reaches the remaining slots after one throws or disconnects another', () => {
  const signal = new Signal();
  const [dropped, kept] = [vi.fn(), vi.fn()];
  signal.connect(() => {
    signal.disconnect(dropped);
    throw new Error('broken slot');
  });
  signal.connect(dropped);
  signal.connect(kept);
  expect(() => signal.emit(1)).toThrow('broken slot');
  expect([dropped.mock.calls, kept.mock.calls]).toEqual([[], [[1]]]);
});

test('a read-only value names what was changed and how to copy it', () => {
  const option = guardReadOnly({ rect: new QRect(0, 0, 9, 9) }, 'option', ['rect']);
  expect(() => option.rect.setX(3)).toThrow('Copy it first: new QRect(option.rect)');
  expect(new QRect(option.rect).right()).toBe(8);
});
