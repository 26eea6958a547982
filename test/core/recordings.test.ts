import { expect, test } from 'vitest';
import { QColor, QPalette, QSize } from 'react-qwidgets/core';
import palettes from '../probes/core/palettes.json';
import sizes from '../probes/core/scaledSizes.json';
import shades from '../probes/core/shades.json';

/** How far each of our colours is from Qt's, in levels of its worst channel. */
const errorsOf = (ours, qts) =>
  qts.split(' ').map((hex, at) => {
    const theirs = new QColor(`#${hex}`);
    const channels = ['red', 'green', 'blue', 'alpha'];
    return Math.max(
      ...channels.map((channel) => Math.abs(ours[at][channel]() - theirs[channel]())),
    );
  });

function expectClose(errors, exactShare) {
  expect(Math.max(...errors)).toBeLessThanOrEqual(1);
  expect(errors.filter((error) => !error).length / errors.length).toBeGreaterThan(exactShare);
}

test("lighter and darker give Qt's colours", () => {
  const { factors, ...colors } = shades;
  const errors = Object.entries(colors).flatMap(([name, qts]) => {
    const color = new QColor(name);
    const ours = [
      ...factors.map((factor) => color.lighter(factor)),
      ...factors.map((factor) => color.darker(factor)),
      color.lighter(104).darker(110).lighter(160),
    ];
    return errorsOf(ours, qts.join(' ').replace('#', ''));
  });
  expectClose(errors, 0.995);
});

test("a palette from one or two colours is Qt's", () => {
  const errors = palettes.flatMap(([given, ...groups]) =>
    groups.flatMap((qts, group) => {
      const palette = new QPalette(...given);
      return errorsOf(
        qts.split(' ').map((_, role) => palette.color(group, role)),
        qts,
      );
    }),
  );
  expectClose(errors, 0.9);
});

test("scaled sizes are Qt's", () => {
  const scaled = (size, target, mode) => {
    const result = new QSize(...size).scaled(new QSize(...target), mode);
    return [result.width() + 0, result.height() + 0];
  };
  expect(
    sizes.map(([size, target]) => [
      size,
      target,
      ...[0, 1, 2].map((mode) => scaled(size, target, mode)),
    ]),
  ).toEqual(sizes);
});
