import bold from 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?url';
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url';
import { afterEach, beforeEach, expect, vi } from 'vitest';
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

beforeEach(() => {
  vi.spyOn(console, 'error');
});

// A test that expects an error clears it with `vi.mocked(console.error).mockClear()`.
afterEach(async () => {
  await parkMouse();
  unmountAll();
  const errors = [...vi.mocked(console.error).mock.calls];
  vi.restoreAllMocks();
  expect(errors).toEqual([]);
});
