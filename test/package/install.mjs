// Installs the package into a fresh Vite application outside the checkout, builds the README's example
// there and runs it in a browser. From the tarball, or with `--git` from this repository's HEAD.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { chromiumLaunchOptions } from '../support/chromium.mjs';
import { examplesIn } from './docExamples.mjs';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const app = mkdtempSync(join(tmpdir(), 'qwidgets-app-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });

function packedAndLinted() {
  run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', app);
  const tarball = join(
    app,
    readdirSync(app).find((file) => file.endsWith('.tgz')),
  );
  run('.', 'npx', 'publint', 'run', '--strict', tarball);
  // `/modules` holds ambient declarations and no code.
  run(
    '.',
    'npx',
    'attw',
    tarball,
    '--profile',
    'esm-only',
    '--exclude-entrypoints',
    'modules',
    '--format',
    'ascii',
  );
  return tarball;
}

const FILES = {
  'package.json': '{ "type": "module", "private": true }',
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="./main.tsx"></script>',
  'App.tsx': examplesIn('README.md')[0].code,
  'main.tsx': `import { createRoot } from 'react-dom/client';
    import App from './App';
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => (document.title = data);
    createRoot(document.getElementById('root')).render(<App />);`,
  'worker.ts': `import { QStringListModel } from 'react-qwidgets/core';
    postMessage(new QStringListModel(['from a worker']).index(0, 0).data());`,
  'vite.config.js': `import { qwidgets } from 'react-qwidgets/plugin';
    export default { plugins: [qwidgets()] };`,
  'node.js': `import * as core from 'react-qwidgets/core';
    import * as all from 'react-qwidgets';
    import 'react-qwidgets/designer';
    import 'react-qwidgets/text';
    if (core.QModelIndex !== all.QModelIndex) throw new Error('The entries have two copies of a class.');`,
};

async function tryExample() {
  const server = await preview({
    root: app,
    configFile: false,
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch(await chromiumLaunchOptions());
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(server.resolvedUrls.local[0]);
    const button = page.getByRole('button', { name: 'Stage README.md' });
    await button.click();
    await button.waitFor({ state: 'detached' });
    await page.waitForFunction(() => document.title === 'from a worker');
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
    await server.close();
  }
}

try {
  const source = process.argv.includes('--git')
    ? `git+${pathToFileURL('.').href.replace(/\/$/, '')}`
    : packedAndLinted();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(app, name), text);
  const peers = ['react', 'react-dom', 'vite'].map((name) => `${name}@${devDependencies[name]}`);
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel', 'error', source, ...peers);
  run(app, 'node', 'node.js');
  run(app, 'npx', 'vite', 'build', '--logLevel', 'error');
  await tryExample();
  console.log("The installed package builds and runs the README's example.");
} finally {
  rmSync(app, { recursive: true, force: true });
}
