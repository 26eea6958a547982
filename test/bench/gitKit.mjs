// The diff view, the commit graph and the path tree with large inputs, each on a fresh page.
// Usage: npm run bench -- gitKit [--runs 3] [--only REGEX]. See docs/git.md.
import { parseArgs } from 'node:util';
import { launch, onFreshPage, repeat } from './support/browser.mjs';
import { builtEntry, bundle } from './support/project.mjs';
import { summarise, table } from './support/report.mjs';

const option = (value) => ({ type: 'string', default: value });
const { runs, only } = parseArgs({ options: { runs: option('3'), only: option('') } }).values;
const SCENES = [
  ['100,000 diff lines in 10,000 hunks', 'unified', 100_000],
  ['The same, with syntax colours', 'syntax', 100_000],
  ['The same, side by side', 'sideBySide', 100_000],
  ['The same, side by side and wrapped', 'wrapped', 100_000],
  ['1,000,000 commits', 'graph', 1_000_000],
  ['100,000 paths', 'paths', 100_000],
].filter(([, name]) => name.match(only));
const [FRAMES, STEP] = [100, 60];
const HTML = '<!doctype html><body style="margin:0"><div id="root"></div>';

/** Main-thread CPU ms, and the MB that closing the view frees. */
async function measure(meter, name, count) {
  const step = (action, check) =>
    meter.step(`${name}: ${action}`, () => meter.act(action), `showing('${check}')`);
  await meter.call(`prepare('${name}', ${count})`);
  await meter.heapMB();
  const open = await step('open', 'first');
  const update = await step('update', 'first');
  const start = await meter.busy();
  await meter.call(`scroll(${FRAMES}, ${STEP})`);
  const scroll = ((await meter.busy()) - start) / FRAMES;
  const end = await step('end', 'last');
  const full = await meter.heapMB();
  await meter.call('close()');
  const heap = full - (await meter.heapMB());
  return {
    'open, ms': open,
    'update, ms': update,
    'scroll frame, ms': scroll,
    'jump to the end, ms': end,
    'heap, MB': heap,
  };
}

const alias = { 'react-qwidgets/git': builtEntry('git'), 'react-qwidgets': builtEntry('index') };
const { outputFiles } = await bundle(`import './gitKit/page.jsx';`, { alias });
const browser = await launch({ width: 800, height: 600 });
const rows = [];
try {
  for (const [scene, name, count] of SCENES) {
    const samples = await repeat(runs, () =>
      onFreshPage(browser, HTML, outputFiles, (meter) => measure(meter, name, count)),
    );
    rows.push({ scene, ...summarise(samples) });
  }
} finally {
  await browser.close();
}
console.log(`Median of ${runs} runs\n\n${table(rows)}`);
