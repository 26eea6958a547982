// Real mouse and keyboard input, at Qt-style coordinates within an element.
import { commands } from 'vitest/browser';

let mouseMoved = false;
let mouseHeld = false;

/** Without `at`, the element's centre. */
export async function moveMouse(element: Element, at?: [number, number], steps = 1) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const [dx, dy] = at ?? [width / 2, height / 2];
  mouseMoved = true;
  await commands.mouse('move', x + dx, y + dy, { steps });
}

export async function pressMouse(options = {}) {
  mouseHeld = true;
  await commands.mouse('down', options);
}

export async function releaseMouse(options = {}) {
  mouseHeld = false;
  await commands.mouse('up', options);
}

export async function click(
  element: Element,
  at?: [number, number],
  { modifiers = [], count = 1, button = 'left' } = {},
) {
  await moveMouse(element, at);
  for (const key of modifiers) await commands.keyboard('down', key);
  for (let clickCount = 1; clickCount <= count; clickCount++) {
    await pressMouse({ button, clickCount });
    await releaseMouse({ button, clickCount });
  }
  for (const key of modifiers) await commands.keyboard('up', key);
}

export async function drag(element: Element, from: [number, number], to: [number, number]) {
  const { x, y } = element.getBoundingClientRect();
  await moveMouse(element, from);
  await pressMouse();
  await commands.mouse('move', x + to[0], y + to[1], { steps: 4 });
  await releaseMouse();
}

export const wheel = (dx: number, dy: number) => commands.mouse('wheel', dx, dy);

/** Playwright's key names, such as `'Shift+ArrowDown'`. */
export async function press(...keys: string[]) {
  for (const key of keys) await commands.keyboard('press', key);
}

export const type = (text: string) => commands.keyboard('type', text);

/** Keeps one test's mouse from hovering over the next test's widgets. */
export async function parkMouse() {
  if (mouseHeld) await releaseMouse();
  if (mouseMoved) await commands.mouse('move', innerWidth - 1, innerHeight - 1);
  mouseMoved = false;
}
