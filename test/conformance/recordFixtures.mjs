// Records the traces that `npm test` replays without Qt.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runQt } from './lib/harness.mjs';

function record(tool, request) {
  const traces = runQt(fileURLToPath(new URL(`${tool}/record.py`, import.meta.url)), request);
  const lines = traces.map((trace) => `${JSON.stringify(trace)}\n`);
  writeFileSync(new URL(`${tool}/traces.jsonl`, import.meta.url), lines.join(''));
}

record('models', { suites: ['standard', 'stringlist', 'proxy', 'selection'], seeds: [1, 2] });
record('input', { seeds: { list: [2, 3], tree: [1, 2], table: [2, 9], controls: [1] } });
