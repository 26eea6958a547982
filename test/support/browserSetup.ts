import bold from 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?url';
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { parkMouse } from './input';
import { unmountAll } from './render';

// Qt's values in the tests were measured with DejaVu Sans.
for (const [url, weight] of [
  [regular, '400'],
  [bold, '700'],
]) {
  document.fonts.add(await new FontFace('DejaVu Sans', `url(${url})`, { weight }).load());
}
document.body.style.margin = '0';

/** The tests that sent real input. No other may pass on a second try. */
const mayBeRetried = new Set<string>();

beforeEach(({ task }) => {
  vi.spyOn(console, 'error');
  vi.spyOn(commands, 'mouse');
  vi.spyOn(commands, 'keyboard');
  if (task.result?.retryCount && !mayBeRetried.has(task.id))
    throw new Error('This test uses no real input, so its first failure stands.');
});

// A test that expects an error clears it with `vi.mocked(console.error).mockClear()`.
afterEach(async ({ task }) => {
  if ([commands.mouse, commands.keyboard].some((send) => vi.mocked(send).mock?.calls.length))
    mayBeRetried.add(task.id);
  await parkMouse();
  unmountAll();
  const errors = [...vi.mocked(console.error).mock.calls];
  vi.restoreAllMocks();
  expect(errors).toEqual([]);
});
