// `npm run conformance -- TOOL [flags]` runs one comparison with real Qt; without a tool, it runs them all.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const TOOLS = ['models', 'documents', 'input', 'look', 'hydrate'];
const OWN_RUNS = [
  'models --min 100',
  'documents --min 100',
  'input --min 95',
  'look plain --min 95',
  'look plain --style Windows --min 90',
  'look quirks --min 100',
  'look delegates --min 100',
  'hydrate --by box --min 100',
];
const DATA_RUNS = [
  'look manual --min 95',
  'look themes --min 90',
  'look forms --by box --min 90',
  'look forms --min 80',
  'hydrate --by box --only forms --min 95',
];

function run([tool, ...flags]) {
  const script = fileURLToPath(new URL(`${tool}.mjs`, import.meta.url));
  return spawnSync(process.execPath, [script, ...flags], { stdio: 'inherit' }).status === 0;
}

function allRuns() {
  const { data } = parseArgs({ options: { data: { type: 'string' } } }).values;
  const withData = data ? DATA_RUNS.map((line) => [...line.split(' '), '--data', data]) : [];
  return [...OWN_RUNS.map((line) => line.split(' ')), ...withData];
}

const given = process.argv.slice(2);
const results = (TOOLS.includes(given[0]) ? [given] : allRuns()).map(run);
process.exitCode = results.every(Boolean) ? 0 : 1;
