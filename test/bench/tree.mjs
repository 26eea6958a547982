// Compares QTreeView with other React trees on one file tree.
// Usage: npm run bench -- tree [--only a,b] [--rows N] [--shape tree|flat] [--runs N] [--scale N]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch, onFreshPage, TooSlow } from './support/browser.mjs';
import { AS_PEER, BENCH, bundle, installPeers } from './support/project.mjs';
import { summarise, table } from './support/report.mjs';
import { HEIGHT, WIDTH } from './tree/data.js';
import { measureTree } from './tree/measure.mjs';

const PEERS = ['pierre', 'headless', 'arborist', 'aria'];
const CONTESTANTS = ['floor', ...PEERS, 'qwidgets', 'themed'];
const COMPARED = [
  'mount',
  'heapMB',
  'scroll',
  'jump',
  'click',
  'arrow',
  'laterClick',
  'collapse',
  'expand',
  'move',
];

const text = { type: 'string' };
const { values: args } = parseArgs({
  options: { only: text, rows: text, shape: text, runs: { ...text, default: '3' }, scale: text },
});
const names = args.only?.split(',') ?? CONTESTANTS.filter((name) => name !== 'aria');
const unknown = names.find((name) => !CONTESTANTS.includes(name));
if (unknown)
  throw new Error(`There is no contestant "${unknown}". Choose from ${CONTESTANTS.join(', ')}.`);
const isOurs = (name) => name === 'qwidgets' || name === 'themed';
if (!names.every(isOurs)) installPeers();

const workloads = (
  args.rows
    ? [
        ['tree', +args.rows],
        ['flat', +args.rows],
      ]
    : [
        ['tree', 1e5],
        ['tree', 1e6],
        ['flat', 1e5],
      ]
)
  .filter(([shape]) => !args.shape || shape === args.shape)
  .map(([shape, n]) => ({ shape, n }));

const bundles = {};
for (const name of names) {
  const entry = `import * as adapter from './tree/adapters/${name}.jsx';
    import { install } from './tree/harness.js';
    install(adapter);`;
  bundles[name] = (await bundle(entry, isOurs(name) ? {} : AS_PEER)).outputFiles;
}

const html = readFileSync(join(BENCH, 'tree/page.html'), 'utf8');
const browser = await launch({ scale: args.scale, width: WIDTH, height: HEIGHT });
const cells = workloads.flatMap((work) => names.map((name) => ({ name, work, samples: [] })));
// Contestants take turns, so that a busy minute of the machine hits all of them.
for (let run = 1; run <= +args.runs; run++) {
  for (const cell of cells.filter(({ dropped }) => !dropped)) {
    const { name, work, samples } = cell;
    const sample = {};
    try {
      await onFreshPage(browser, html, bundles[name], (meter) => measureTree(meter, work, sample));
    } catch (error) {
      cell.dropped = error.message.split('\n')[0];
      if (!(error instanceof TooSlow)) process.exitCode = 1;
    }
    samples.push({ ...sample });
    console.error(
      `run ${run} ${work.shape} ${work.n} ${name}: ${cell.dropped ?? JSON.stringify(summarise([sample]))}`,
    );
  }
}
await browser.close();

const results = cells.map(({ name, work, samples, dropped }) => ({
  ...work,
  name,
  ...summarise(samples),
  dropped,
}));
console.log(`Main-thread CPU ms, medians; Chromium ${browser.version()}\n\n${table(results)}`);

const ratios = workloads.flatMap((work) => {
  const rows = results.filter(({ shape, n }) => shape === work.shape && n === work.n);
  const ours = rows.find(({ name }) => name === 'qwidgets');
  const peers = rows.filter(({ name }) => PEERS.includes(name));
  if (!ours || !peers.length) return [];
  const ratio = (key) => ours[key] / Math.min(...peers.map((peer) => peer[key] ?? Infinity));
  return { ...work, ...Object.fromEntries(COMPARED.map((key) => [key, ratio(key).toFixed(2)])) };
});
if (ratios.length) console.log(`\nqwidgets over the best peer\n\n${table(ratios)}`);
