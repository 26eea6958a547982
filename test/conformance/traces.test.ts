// Traces recorded from real Qt by recordFixtures.mjs.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as core from 'react-qwidgets/core';
import { replay as replayInput } from './input/replay.mjs';
import { openBrowser } from './lib/harness.mjs';
import { replay as replayModel } from './models/replay.mjs';

const tracesOf = (tool) =>
  readFileSync(new URL(`${tool}/traces.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const differenceOf = (failure) => failure && { ...failure, trace: failure.trace.steps[failure.at] };

test.each(tracesOf('models'))('models do as Qt did: $suite, seed $seed', (trace) => {
  expect(differenceOf(replayModel(core, trace))).toBeUndefined();
});

describe('mouse and keyboard', () => {
  let browser;
  beforeAll(async () => void (browser = await openBrowser({ fromSource: true })));
  afterAll(() => browser?.close());

  test.each(tracesOf('input'))('do as in Qt: $title', async (trace) => {
    expect(differenceOf(await replayInput(browser, trace))).toBeUndefined();
  });
});
