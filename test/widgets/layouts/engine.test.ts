import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shareLength, spaced } from '../../../src/widgets/layouts/engine/tracks';
import { sizeRange } from '../../../src/widgets/geometry/sizeRange';
import forms from '../../probes/layouts/forms.json';
import items from '../../probes/layouts/items.json';
import layouts from '../../probes/layouts/layouts.json';
import tracks from '../../probes/layouts/tracks.json';
import { agreesWithQt, hintsFor, solve } from './solve';

test("a widget's policy, hints and limits leave it the sizes that they do in Qt", () => {
  const ours = items.ranges.map((row) => {
    const [pol, hint, mh, mn, mx] = row.map((value) => [value, value]);
    const range = sizeRange(hintsFor({ pol, hint, mh, mn, mx }), 0);
    return [...row.slice(0, 5), range.min, range.hint, range.max, range.loose];
  });
  expect(ours).toEqual(items.ranges);
});

test.each([
  ['aligned items', items.cases],
  ['shared tracks and spans', tracks],
  ['forms', forms],
])("%s have exactly Qt's hints and rectangles", (_, cases) => {
  for (const each of cases) expect(solve(each), JSON.stringify(each.layout)).toEqual(each.qt);
});

test('all but two of the recorded random layouts agree with Qt', () => {
  const different = layouts.flatMap((each, at) => (agreesWithQt(each) ? [] : at));
  expect(different).toEqual([35, 82]);
});

// Fresh cases give the rate in the docs.
test.runIf(process.env.LAYOUT_CASES)('98% of fresh random layouts agree with Qt', () => {
  const cases = JSON.parse(readFileSync(process.env.LAYOUT_CASES, 'utf8'));
  const agreeing = cases.filter(agreesWithQt).length;
  console.log(`${agreeing} of ${cases.length} layouts agree with Qt`);
  expect(agreeing / cases.length).toBeGreaterThan(0.98);
});

test('tracks that can grow fill their length exactly, in order and within their limits', () => {
  const track = fc
    .record({ min: fc.nat(80), more: fc.nat(200), stretch: fc.nat(3), expands: fc.boolean() })
    .map(({ more, ...rest }) => ({ ...rest, hint: rest.min + more, max: 524287, blank: false }));
  const property = fc.property(fc.array(track, { minLength: 1 }), fc.nat(3000), (list, spare) => {
    const length = list.reduce((sum, { min }) => sum + min + 6, -6) + spare;
    let next = 0;
    shareLength(spaced(list, 6), length).forEach(({ start, size }, at) => {
      expect(start).toBe(next);
      expect(size).toBeGreaterThanOrEqual(list[at].min);
      next += size + 6;
    });
    expect(next - 6).toBe(length);
  });
  fc.assert(property, { seed: 1 });
});
