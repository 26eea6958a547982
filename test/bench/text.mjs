// An editor with a document beside bare CodeMirror, taking turns on fresh pages of one browser.
// Usage: npm run bench -- text [--runs 3] [--lines 1000000] [--only REGEX]. See docs/text.md.
import { parseArgs } from 'node:util';
import { launch, onFreshPage, repeat } from './support/browser.mjs';
import { builtEntry, bundle } from './support/project.mjs';
import { median, table } from './support/report.mjs';

const option = (value) => ({ type: 'string', default: value });
const { runs, lines, only } = parseArgs({
  options: { runs: option('3'), lines: option('1000000'), only: option('') },
}).values;
const SCENES = [
  { name: 'QSyntaxHighlighter', highlighter: 'rules', jumps: true },
  { name: 'with line numbers', highlighter: 'rules', gutter: true },
  { name: 'LanguageHighlighter', highlighter: 'language' },
  { name: 'one line of 1 MB', highlighter: 'rules', isOneLine: true },
].filter(({ name }) => name.match(only));
const [FRAMES, STEP, KEYS] = [120, 60, 40];
const notes = [];
const HTML = '<!doctype html><body style="margin:0"><div id="root"></div>';

/** Main-thread CPU ms, and MB. Work that either editor puts off is counted, in the pause after each part. */
async function measure(meter, editor, scene) {
  const { page } = meter;
  const timed = async (work) => {
    const start = await meter.busy();
    await work();
    await meter.call('wait(700)');
    return (await meter.busy()) - start;
  };
  const check = async (condition) => {
    if (!(await meter.call(`is.${condition}`)))
      throw new Error(`${editor}, ${scene.name}: not ${condition}`);
  };
  const empty = await meter.heapMB();
  await meter.call(`prepare(${scene.isOneLine ? 30_000 : lines}, ${scene.isOneLine})`);
  await meter.heapMB();
  const open = await timed(() => meter.call(`open('${editor}', ${JSON.stringify(scene)})`));
  if (!scene.isOneLine) await check('coloured()');
  const heap = (await meter.heapMB()) - empty;
  const scroll = scene.isOneLine
    ? undefined
    : (await timed(() => meter.call(`scroll(${FRAMES}, ${STEP})`))) / FRAMES;
  await page.mouse.click(300, scene.isOneLine ? 10 : 300);
  await page.keyboard.press('Home');
  await meter.call('settle()');
  const typing = await timed(() =>
    repeat(KEYS, async () => {
      await page.keyboard.press('q');
      await meter.call('frame()');
    }),
  );
  await check(`showing('${'q'.repeat(KEYS)}')`);
  if (scene.jumps && editor === 'ours') notes.push(await meter.call('jumpToEnd()'));
  return {
    'open, ms': open,
    'scroll frame, ms': scroll,
    'key press, ms': typing / KEYS,
    'heap, MB': heap,
  };
}

const alias = { 'react-qwidgets/text': builtEntry('text'), 'react-qwidgets': builtEntry('index') };
const { outputFiles } = await bundle(`import './text/page.jsx';`, { alias });
const browser = await launch({ width: 800, height: 600 });
const rows = [];
try {
  for (const scene of SCENES) {
    const samples = { ours: [], CodeMirror: [] };
    for (let run = 0; run < runs; run++) {
      const editors = Object.keys(samples);
      for (const editor of run % 2 ? editors.reverse() : editors)
        samples[editor].push(
          await onFreshPage(browser, HTML, outputFiles, (meter) => measure(meter, editor, scene)),
        );
    }
    for (const [what, first] of Object.entries(samples.ours[0])) {
      if (first === undefined) continue;
      const [ours, CodeMirror] = Object.values(samples).map((all) =>
        median(all.map((each) => each[what])),
      );
      rows.push({
        scene: scene.name,
        what,
        ours,
        CodeMirror,
        ratio: (ours / CodeMirror).toFixed(2),
      });
    }
  }
} finally {
  await browser.close();
}
console.log(`${lines} lines, median of ${runs} runs\n\n${table(rows)}`);
if (notes.length) {
  const [longest, usual, total] = ['longest', 'usual', 'total'].map((key) =>
    median(notes.map((each) => each[key])).toFixed(1),
  );
  console.log(
    `\nAfter a jump to the end, highlighting all lines took ${total} ms by the clock, in slices of ${usual} ms; the longest took ${longest} ms.`,
  );
}
