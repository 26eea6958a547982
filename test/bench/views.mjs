// Times large views and forms, each at a usual size and at ten times it.
// Usage: npm run bench -- views [--only list,table,heights,changes,folders,combo,widgets] [--runs N] [--scale N]
import { parseArgs } from 'node:util';
import { launch, onFreshPage } from './support/browser.mjs';
import { bundle } from './support/project.mjs';
import { median, table } from './support/report.mjs';

const USUAL_SIZES = {
  list: 1e6,
  table: 1e5,
  heights: 1e5,
  changes: 1e5,
  folders: 1e5,
  combo: 1e5,
  widgets: 1000,
};
const HTML = '<!doctype html><body style="margin: 0"><div id="host"></div>';
const WHEEL_TURNS = 20;

const text = { type: 'string' };
const { values: args } = parseArgs({
  options: { only: text, runs: { ...text, default: '3' }, scale: text },
});
const scenes = args.only?.split(',') ?? Object.keys(USUAL_SIZES);
const unknown = scenes.find((scene) => !(scene in USUAL_SIZES));
if (unknown)
  throw new Error(
    `There is no scene "${unknown}". Choose from ${Object.keys(USUAL_SIZES).join(', ')}.`,
  );

/** Runs the steps of a scene, and returns the cost of each. */
async function measure(meter, scene, size) {
  const { keyboard, mouse } = meter.page;
  const steps = await meter.call(`prepare('${scene}', ${size})`);
  const costs = {};
  const inputMB = await meter.heapMB();
  for (const [name, { key, wheel, frames = 1, isTimed = true }] of Object.entries(steps)) {
    const action = async () => {
      await meter.act(name);
      if (key) await keyboard.press(key);
      if (wheel) await mouse.move(100, 100);
      for (let turn = 0; wheel && turn < WHEEL_TURNS; turn++) {
        await mouse.wheel(0, 600);
        await meter.call('settle()');
      }
      if (key) await meter.call('settle()');
    };
    const ms = await meter.step(`${scene}, ${name}`, action, `done('${name}')`);
    if (isTimed) costs[wheel ? `${name}, a turn` : name] = ms / (wheel ? WHEEL_TURNS : frames);
  }
  return { ...costs, 'heap, MB': (await meter.heapMB()) - inputMB };
}

const { outputFiles } = await bundle(`import './views/scenes.jsx';`);
const browser = await launch({ scale: args.scale, width: 600, height: 600 });
const rows = [];
for (const scene of scenes) {
  const size = USUAL_SIZES[scene];
  const samples = [[], []];
  for (let run = 0; run < +args.runs; run++) {
    for (const [at, each] of [size, 10 * size].entries()) {
      try {
        samples[at].push(
          await onFreshPage(browser, HTML, outputFiles, (meter) => measure(meter, scene, each)),
        );
      } catch (error) {
        console.error(`At ${each}: ${error.message}`);
        process.exitCode = 1;
      }
    }
  }
  for (const step of Object.keys(samples[0][0] ?? {})) {
    const [usual, tenfold] = samples.map((runs) =>
      runs.length ? median(runs.map((costs) => costs[step])) : undefined,
    );
    rows.push({ scene, size, step, usual, 'ten times': tenfold });
  }
}
await browser.close();
console.log(`Main-thread CPU ms, medians; Chromium ${browser.version()}\n\n${table(rows)}`);
