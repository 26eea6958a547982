// Replays operation sequences recorded on real Qt (documents/record.py, which lists what is left out) on
// react-qwidgets/text, and compares the state after every step. Run from the checkout's root.
// `--record` writes the traces to documents/traces.jsonl, which `npm test` replays without Qt.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { replay, SUITES } from './documents/replay.mjs';
import { fail, finish, runQt } from './lib/harness.mjs';

const HOME = join(import.meta.dirname, 'documents');
const text = { type: 'string' };
const { values } = parseArgs({
  options: { seed: text, count: text, only: text, min: text, record: { type: 'boolean' } },
});
const { seed = 1, count = values.record ? 2 : 60, min = 100, only } = values;
if (!/^\d+$/.test(seed) || !(count >= 1) || !(min >= 0) || (only && !SUITES.includes(only)))
  fail(
    `usage: documents.mjs [--seed FIRST] [--count TRACES_PER_SUITE] [--only ${SUITES.join('|')}] [--min PERCENT] [--record]`,
  );

const outfile = resolve('.cache/conformance/text.mjs');
mkdirSync('.cache/conformance', { recursive: true });
await build({
  entryPoints: ['dist/text.js'],
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  outfile,
});
const library = await import(pathToFileURL(outfile));

const suites = only ? [only] : SUITES;
const seeds = Array.from({ length: +count }, (_, n) => +seed + n);
const traces = runQt(join(HOME, 'record.py'), { suites, seeds });
if (values.record)
  writeFileSync(
    join(HOME, 'traces.jsonl'),
    traces.map((trace) => `${JSON.stringify(trace)}\n`).join(''),
  );

const failures = traces.map((trace) => replay(library, trace)).filter(Boolean);
for (const suite of suites) {
  const own = failures.filter(({ trace }) => trace.suite === suite).sort((a, b) => a.at - b.at);
  console.log(`${suite}: ${seeds.length - own.length}/${seeds.length}`);
  if (!own.length) continue;
  const { trace, at, what, expected, actual, error } = own[0];
  console.log(`Shortest failure. Rerun it with --only ${suite} --seed ${trace.seed} --count 1`);
  for (const { name, code } of trace.steps.slice(0, at + 1))
    console.log(`  ${name ? `${name} = ` : ''}${code}`);
  console.log(
    `${what}\n  Qt:   ${JSON.stringify(expected)}\n  ours: ${error ?? JSON.stringify(actual)}\n`,
  );
}
finish('documents', traces.length - failures.length, traces.length, +min);
