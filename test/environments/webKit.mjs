// WebKitGTK through its WebDriver, with as much of Puppeteer's interface as the smoke test uses.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const KEYS = {
  '\n': '\uE007',
  Control: '\uE009',
  Escape: '\uE00C',
  ArrowDown: '\uE015',
  F2: '\uE032',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

/** WebDriver has no events, so the page collects its own errors. */
function collectErrors() {
  const problems = (globalThis.problems = []);
  addEventListener('error', (event) => problems.push(`${event.message}\n${event.error?.stack}`));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(`${reason}`));
  console.error = console.warn = (...parts) => problems.push(parts.join(' '));
}

function pageOf(ask) {
  let onError;
  const act = (type, ...actions) => ask('actions', { actions: [{ type, id: type, actions }] });
  const key = (type, name) => ({ type, value: KEYS[name] ?? name });
  const stroke = (name) => [key('keyDown', name), key('keyUp', name)];
  let pointer = { x: 0, y: 0 };
  const page = {
    on: (type, listener) => type === 'pageerror' && (onError = listener),
    async goto(url) {
      await ask('url', { url });
      await page.evaluate(collectErrors);
    },
    async evaluate(code, ...args) {
      const call = typeof code === 'string' ? code : `(${code})(...arguments)`;
      const script = `return Promise.resolve(${call}).then((value) => [value, globalThis.problems.splice(0)])`;
      const [value, problems] = await ask('execute/sync', { script, args });
      for (const message of problems) onError({ message });
      return value;
    },
    screenshot: async ({ path }) => writeFileSync(path, await ask('screenshot'), 'base64'),
    keyboard: {
      down: (name) => act('key', key('keyDown', name)),
      up: (name) => act('key', key('keyUp', name)),
      press: (name) => act('key', ...stroke(name)),
      type: (text) => act('key', ...[...text].flatMap(stroke)),
    },
    mouse: {
      move: (x, y) =>
        act('pointer', {
          type: 'pointerMove',
          ...(pointer = { x: Math.round(x), y: Math.round(y) }),
        }),
      down: () => act('pointer', { type: 'pointerDown', button: 0 }),
      up: () => act('pointer', { type: 'pointerUp', button: 0 }),
      wheel: ({ deltaY }) => act('wheel', { type: 'scroll', ...pointer, deltaX: 0, deltaY }),
    },
  };
  return page;
}

/** It needs a display. */
export async function launchWebKit(executablePath, { width, height }) {
  const port = await freePort();
  const driver = spawn(executablePath, [`--port=${port}`], { stdio: 'ignore' });
  async function request(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}: ${value.message}`);
    return value;
  }
  try {
    for (let tries = 0; tries < 100 && !(await request('status').catch(() => false)); tries++)
      await sleep(200);
    const { sessionId, capabilities } = await request('session', { capabilities: {} });
    const ask = (path, body) => request(`session/${sessionId}/${path}`, body);
    const script = 'return outerHeight - innerHeight';
    await ask('window/rect', {
      width,
      height: height + (await ask('execute/sync', { script, args: [] })),
    });
    return {
      version: () => `WebKitGTK ${capabilities.browserVersion}`,
      newPage: () => pageOf(ask),
      close: () =>
        request(`session/${sessionId}`, undefined, 'DELETE').finally(() => driver.kill()),
    };
  } catch (error) {
    driver.kill();
    throw error;
  }
}
