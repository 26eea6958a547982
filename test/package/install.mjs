// Installs the package outside the checkout, and tries it there with each toolchain of apps/, or with
// those that are named. From the tarball, or with `--git` from this repository's HEAD.
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import * as jest from './apps/jest.mjs';
import * as next from './apps/next.mjs';
import { run, write } from './apps/support.mjs';
import * as vite from './apps/vite.mjs';
import * as webpack from './apps/webpack.mjs';

const APPS = { vite, webpack, jest, next };
const { values, positionals } = parseArgs({
  options: { git: { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = positionals.length ? positionals : Object.keys(APPS);
const unknown = chosen.find((name) => !APPS[name]);
if (unknown)
  throw new Error(`There is no check "${unknown}", only ${Object.keys(APPS).join(', ')}.`);

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const app = realpathSync(mkdtempSync(join(tmpdir(), 'qwidgets-app-')));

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

try {
  const source = values.git
    ? `git+${pathToFileURL('.').href.replace(/\/$/, '')}`
    : packedAndLinted();
  const packages = ['react', 'react-dom', ...chosen.flatMap((name) => APPS[name].packages)].map(
    (name) => (devDependencies[name] ? `${name}@${devDependencies[name]}` : name),
  );
  write(app, { 'package.json': '{ "private": true }' });
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel', 'error', source, ...packages);
  for (const name of chosen) {
    const start = performance.now();
    await APPS[name].check(join(app, name));
    const seconds = Math.round((performance.now() - start) / 1000);
    console.log(`The installed package works with ${name} (${seconds} s).`);
  }
} finally {
  rmSync(app, { recursive: true, force: true });
}
