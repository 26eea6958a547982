// Times a form of buttons, labels, fields and check boxes under a 50 KB theme, beside MUI and React Aria.
// Usage: npm run bench -- form [--only qwidgets,mui,aria] [--runs N] [--count N]
import { parseArgs } from 'node:util';
import { launch, onFreshPage } from './support/browser.mjs';
import { bundle, installPeers } from './support/project.mjs';
import { summarise, table } from './support/report.mjs';

const HTML = '<!doctype html><body style="margin: 0"><div id="host" style="width: 1200px"></div>';
const WIDTHS = [1230, 1260, 1290, 1320];

const { values: args } = parseArgs({
  options: {
    only: { type: 'string', default: 'qwidgets,mui,aria' },
    runs: { type: 'string', default: '5' },
    count: { type: 'string', default: '1000' },
  },
});
const names = args.only.split(',');

async function measure(meter) {
  const time = (label, action) => meter.step(label, action, `showing(${args.count})`);
  const show = (theme) => () => meter.call(`show(${args.count}, ${theme})`);
  const emptyMB = await meter.heapMB();
  const costs = { mount: await time('mount', show(0)) };
  costs['heap, kB each'] = (1000 * ((await meter.heapMB()) - emptyMB)) / args.count;
  costs['parent renders'] = await time('render', show(0));
  costs.resize = 0;
  for (const width of WIDTHS)
    costs.resize += (await time('resize', () => meter.call(`resize(${width})`))) / WIDTHS.length;
  const { x, y, height } = await meter.page.getByText('c11', { exact: true }).boundingBox();
  costs['first hover'] = await time('hover', async () => {
    await meter.page.mouse.move(x + 4, y + height / 2);
    await meter.call('settle()');
  });
  costs['theme switch'] = await time('theme', show(1));
  return costs;
}

if (names.some((name) => name !== 'qwidgets')) installPeers();
const pages = await Promise.all(
  names.map((name) =>
    bundle(
      `import * as library from './form/${name}.jsx'; import { start } from './form/page.jsx'; start(library);`,
    ),
  ),
);
const browser = await launch({ width: 1350, height: 700 });
const samples = names.map(() => []);
for (let run = 0; run < +args.runs; run++)
  for (const [at, { outputFiles }] of pages.entries())
    samples[at].push(await onFreshPage(browser, HTML, outputFiles, measure));
await browser.close();

const rows = names.map((name, at) => ({ name, ...summarise(samples[at]) }));
const peers = rows.filter(({ name }) => name !== 'qwidgets');
const own = rows.find(({ name }) => name === 'qwidgets');
if (own && peers.length) {
  const ratioOf = (step) => (own[step] / Math.min(...peers.map((peer) => peer[step]))).toFixed(2);
  rows.push({
    ...Object.fromEntries(Object.keys(own).map((step) => [step, ratioOf(step)])),
    name: 'Ratio',
  });
}
console.log(`Main-thread CPU ms, medians; Chromium ${browser.version()}\n\n${table(rows)}`);
