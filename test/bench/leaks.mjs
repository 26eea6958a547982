// Mounts, uses and unmounts a themed window 200 times in Chromium, and prints what is left.
import { isDeepStrictEqual } from 'node:util';
import { chromium } from 'playwright';
import { leakCounts } from '../environments/leakCounts.mjs';
import { bundle, serve, visit } from '../environments/site.mjs';
import { chromiumLaunchOptions } from '../support/chromium.mjs';

const [WARM_UP, STEP, STEPS] = [20, 50, 4];

const site = await serve(
  await bundle(`import './test/environments/leaks'`, { mode: 'production' }),
);
// Without the optimiser, whose code would pass for growth.
const options = await chromiumLaunchOptions();
const browser = await chromium.launch({
  ...options,
  args: [...options.args, '--js-flags=--no-opt --no-maglev --no-sparkplug'],
});
try {
  const page = await browser.newPage();
  const errors = await visit(page, site.origin);
  await page.evaluate(`cycle(${WARM_UP})`);
  const first = await leakCounts(page);
  console.log(
    `after a warm-up: heap ${Math.round(first.heap / 1000)} kB`,
    JSON.stringify(first.counts),
  );
  for (let step = 1; step <= STEPS; step++) {
    await page.evaluate(`cycle(${STEP})`);
    const { heap, counts } = await leakCounts(page);
    const isSame = isDeepStrictEqual(counts, first.counts);
    if (!isSame) errors.push(JSON.stringify(counts));
    console.log(
      `${step * STEP} more: heap grew by ${Math.round((heap - first.heap) / 1000)} kB, counts ${isSame ? 'are the same' : 'differ'}`,
    );
  }
  for (const error of errors) console.log(error);
  process.exitCode = errors.length ? 1 : 0;
} finally {
  await browser.close();
  site.close();
}
