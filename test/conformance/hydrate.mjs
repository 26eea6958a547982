// Renders windows on the server, and compares each widget before and after the page hydrates.
// Usage: hydrate.mjs [--data DIR] [--qss FILE] [--only REGEX] [--by all|box] [--min PERCENT]
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { PNG } from 'pngjs';
import { bundle, pageAround, serve, settle, visit } from '../environments/site.mjs';
import { chromiumLaunchOptions } from '../support/chromium.mjs';
import { compareLook, soften } from './look/pixels.mjs';
import { SUITES } from './look/suites.mjs';

const OUT = join(tmpdir(), 'qwidgets-hydrate');
const VIEWPORT = { width: 1100, height: 800 };
const SERVER = `
  import { renderToString } from 'react-dom/server';
  import { sceneOf } from './test/environments/scenes';
  export { THEME } from './test/environments/ThemedWindow';
  export { WINDOWS } from './test/environments/windows';
  export const htmlOf = (given) => renderToString(<div>{sceneOf(given)}</div>);`;

const text = { type: 'string' };
const flags = parseArgs({
  options: { data: text, qss: text, only: text, min: text, by: text },
}).values;

mkdirSync(OUT, { recursive: true });
const serverFile = join(OUT, 'server.cjs');
writeFileSync(serverFile, await bundle(SERVER, { platform: 'node', mode: 'production' }));
const { htmlOf, THEME, WINDOWS } = createRequire(import.meta.url)(serverFile);

const gallery = new Map(
  SUITES.plain().map(({ ui, name }) => [ui, name.replace('plain', 'gallery')]),
);
const scenes = [
  ...Object.keys(WINDOWS).map((scene) => ({ name: `windows/${scene}`, scene })),
  ...[...gallery].map(([ui, name]) => ({ name, ui })),
  ...(flags.data ? SUITES.forms(resolve(flags.data)) : []),
];
const sheets = { plain: '', themed: flags.qss ? readFileSync(flags.qss, 'utf8') : THEME };
const cases = Object.entries(sheets)
  .flatMap(([look, qss]) => scenes.map((each) => ({ ...each, name: `${each.name}/${look}`, qss })))
  .filter(({ name }) => name.match(flags.only));

async function snapshot(page) {
  await settle(page);
  if (flags.by === 'box') return { widgets: await page.evaluate('boxes()') };
  const image = PNG.sync.read(await page.screenshot({ caret: 'initial' }));
  return { image, soft: soften(image), widgets: await page.evaluate('boxes()') };
}

function sideOf({ soft, widgets }, { box, serial }) {
  const holes = widgets.filter(({ parent }) => parent === serial).map((child) => child.box);
  return { image: soft, box, holes };
}

/** How far each widget has moved, and whether it looks as before. One that comes or goes has moved. */
function compare(before, after) {
  const find = ({ widgets }, { serial }) => widgets.find((each) => each.serial === serial);
  const gone = before.widgets.filter((old) => !find(after, old));
  return [...after.widgets, ...gone].map((widget) => {
    const old = find(before, widget);
    if (!old || gone.includes(widget))
      return { ...widget, moved: Infinity, ...(old && { was: old.box, box: 'none' }) };
    const moved = Math.max(...widget.box.map((side, at) => Math.abs(side - old.box[at])));
    const alike =
      moved <= 2 && (!after.image || compareLook(sideOf(before, old), sideOf(after, widget)).alike);
    return { ...widget, was: old.box, moved, alike };
  });
}

const site = await serve(await bundle(`import './test/environments/client'`));
const browser = await chromium.launch(await chromiumLaunchOptions());
const page = await browser.newPage({ viewport: VIEWPORT });
const results = [];
for (const each of cases) {
  site.put('/served', pageAround(htmlOf(each)));
  const errors = await visit(page, `${site.origin}/served`);
  const before = await snapshot(page);
  await page.evaluate((given) => window.hydrate(given), each);
  const after = await snapshot(page);
  page.removeAllListeners('console');
  page.removeAllListeners('pageerror');

  const widgets = compare(before, after);
  results.push(...widgets.map((widget) => ({ ...widget, suite: each.name.split('/')[0] })));
  const faults = widgets.filter(({ moved, alike }) => moved > 1 || !alike);
  console.log(`${each.name}: ${widgets.length - faults.length}/${widgets.length}`);
  for (const { name, box, was, moved } of faults)
    console.log(`    ${name}: ${moved > 1 ? `box ${was ?? 'none'}, then ${box}` : 'look'}`);
  for (const error of errors.filter((error) => /hydrat/i.test(error))) {
    console.log(error);
    process.exitCode = 1;
  }
  if (!after.image) continue;
  const { width, height } = VIEWPORT;
  const sheet = new PNG({ width: 2 * width, height });
  for (const [at, { image }] of [before, after].entries())
    PNG.bitblt(image, sheet, 0, 0, width, height, at * width, 0);
  writeFileSync(join(OUT, `${each.name.replaceAll('/', '--')}.png`), PNG.sync.write(sheet));
}
await browser.close();
site.close();

console.log(`Pictures (served, hydrated): ${OUT}`);
const share = (list, test) => (100 * list.filter(test).length) / list.length;
for (const suite of [...new Set(results.map((each) => each.suite)), 'all']) {
  const list = results.filter((each) => suite === 'all' || each.suite === suite);
  const [over1, over2, changed] = [
    ({ moved }) => moved > 1,
    ({ moved }) => moved > 2,
    ({ alike }) => !alike,
  ].map((test) => `${share(list, test).toFixed(1)}%`);
  console.log(
    `hydrate ${suite}: of ${list.length} widgets, ${over1} move by over 1 px, ${over2} by over 2 px; ${changed} move by over 2 px or look different`,
  );
}
if (!(share(results, ({ moved }) => moved <= 1) >= Number(flags.min ?? 100))) process.exitCode = 1;
