// A few rounds show any count that grows; test/bench/leaks.mjs runs 200, and weighs the heap.
import { expect, test } from 'vitest';
import { leakCounts } from './leakCounts.mjs';
import { sharedSite } from './support';

const open = sharedSite(`import './test/environments/leaks'`, { mode: 'production' });

test('a window that is mounted, used and unmounted leaves nothing behind', async () => {
  const { page } = await open();
  const untouched = (await leakCounts(page)).counts;
  await page.evaluate('cycle(2)');
  const early = (await leakCounts(page)).counts;
  await page.evaluate('cycle(4)');
  const late = (await leakCounts(page)).counts;
  expect(late).toEqual(early);
  expect([late.models, late.otherConnections]).toEqual([
    untouched.models,
    untouched.otherConnections,
  ]);
});
