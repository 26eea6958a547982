// Holds each recipe against the colours that its probe in test/probes/style/colors saw Qt draw.
import { expect, test } from 'vitest';
import { QColor, QPalette } from 'react-qwidgets/core';
import { colorOf } from '../../src/style/look/recipe';
import swept from '../probes/palettes.json';

const recordings = import.meta.glob('../probes/style/colors/*.json', {
  eager: true,
  import: 'default',
});
const modules = import.meta.glob('../../src/style/looks/colors/*.ts', { eager: true });

const palettes = swept.map((colors) => {
  const palette = new QPalette();
  for (const role in colors) palette.setColor(QPalette[role], colors[role]);
  return palette;
});

test.each(Object.keys(modules).map((path) => /(\w+)\.ts$/.exec(path)[1]))(
  'the colours of %s are as close to Qt as they say',
  (name) => {
    const recipes = modules[`../../src/style/looks/colors/${name}.ts`];
    const recording = recordings[`../probes/style/colors/${name}.json`];
    expect(Object.keys(recipes).sort()).toEqual(Object.keys(recording).sort());
    for (const [constant, [worst, colors]] of Object.entries(recording)) {
      for (const [at, hex] of colors.split(' ').entries()) {
        if (!hex) continue;
        const [ours, inQt] = [colorOf(recipes[constant], palettes[at]), new QColor(`#${hex}`)];
        const error = Math.max(
          ...['red', 'green', 'blue'].map((each) => Math.abs(ours[each]() - inQt[each]())),
        );
        // One more for rounding.
        expect(error * ours.alphaF(), `${constant} under palette ${at}`).toBeLessThanOrEqual(
          worst + 1,
        );
      }
    }
  },
);
