import { expect, test } from 'vitest';
import { QSize } from 'react-qwidgets/core';
import { cellsOf, numberText } from '../../src/widgets/display/lcd/lcdText';
import { litSegments } from '../../src/widgets/display/lcd/paintSegments';
import inQt from '../probes/controls/lcd.json';

test('the numbers that overflow are those that do in Qt', () => {
  const ours = inQt.overflows.map(([count, mode, value]) => [
    ...[count, mode, value],
    numberText(value, [16, 10, 8, 2][mode], count) === undefined,
  ]);
  expect(ours).toEqual(inQt.overflows);
});

test('a fraction is rounded to fit, and a small point shares a position', () => {
  expect([1.23456, 1234.56, 1e10].map((value) => numberText(value, 10, 5))).toEqual([
    '1.235',
    '1235',
    '1e10',
  ]);
  expect(cellsOf('1.25', 2, true)).toEqual([
    ['1', true],
    ['2', false],
  ]);
  expect(cellsOf('1.25', 2, false)).toEqual([
    ['2', false],
    ['5', false],
  ]);
});

test('the digits cover the box that they cover in Qt', () => {
  const ours = inQt.digits.map(({ count, small, size }) => {
    const points = litSegments(
      cellsOf('8'.repeat(count), count, small),
      count,
      small,
      new QSize(...size),
    ).flat();
    return [Math.min, Math.max].flatMap((pick) =>
      [0, 1].map((axis) => pick(...points.map((point) => point[axis]))),
    );
  });
  expect(ours).toEqual(inQt.digits.map(({ edges }) => edges));
});
