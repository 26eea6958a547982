// Traces recorded from real Qt by `documents.mjs --record`.
import { readFileSync } from 'node:fs';
import * as text from 'react-qwidgets/text';
import { expect, test } from 'vitest';
import { replay } from '../conformance/documents/replay.mjs';

const traces = readFileSync(
  new URL('../conformance/documents/traces.jsonl', import.meta.url),
  'utf8',
)
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(traces)('documents do as Qt did: $suite, seed $seed', (trace) => {
  const failure = replay(text, trace);
  expect(failure && { ...failure, trace: trace.steps[failure.at] }).toBeUndefined();
});
