import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shareLength, spaced } from '../../../src/widgets/layouts/engine/tracks';
import { agree, parseCases, solve } from './solve';

// The recorded samples are ones that agree. Fresh ones, from record.py, give the rate in the docs.
const fresh = process.env.LAYOUT_CASES;

test('gives the hints and rectangles that Qt gives', () => {
  const cases = parseCases(
    readFileSync(fresh ?? new URL('qtLayouts.jsonl', import.meta.url), 'utf8'),
  );
  const different = cases.filter((each) => {
    const ours = solve(each);
    return (
      ours.exp !== each.qt.exp || Object.keys(ours).some((key) => !agree(ours[key], each.qt[key]))
    );
  });
  if (!fresh) return expect(different).toEqual([]);
  console.log(`${cases.length - different.length} of ${cases.length} layouts agree with Qt`);
  expect(different.length / cases.length).toBeLessThan(0.03);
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
