// The built library and the peers, as an application's bundler sees them.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const BENCH = join(import.meta.dirname, '..');
const ROOT = join(BENCH, '../..');
/** Outside test/, where the test runner would find the peers' own tests. */
export const PEERS = join(ROOT, '.cache/bench');

/** The file of one of the package's entries. */
export function builtEntry(name) {
  const path = join(ROOT, 'dist', `${name}.js`);
  if (!existsSync(path)) throw new Error('The package is not built. Run `npm run build` first.');
  return path;
}

export function installPeers() {
  const read = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const isInstalled = ([name, version]) => {
    const folder = join(PEERS, 'node_modules', name);
    return existsSync(folder) && read(folder).version === version;
  };
  if (Object.entries(read(BENCH).dependencies).every(isInstalled)) return;
  cpSync(join(BENCH, 'package.json'), join(PEERS, 'package.json'));
  // React comes from the main install.
  execSync(
    'npm install --no-package-lock --legacy-peer-deps --ignore-scripts --no-audit --no-fund',
    {
      cwd: PEERS,
      stdio: ['ignore', process.stderr, 'inherit'],
    },
  );
}

/** Bundles a module, given as text, for production. Its imports start from test/bench. */
export function bundle(contents, options) {
  return build({
    stdin: { contents, resolveDir: BENCH, loader: 'jsx' },
    absWorkingDir: ROOT,
    alias: { 'react-qwidgets': builtEntry('index') },
    nodePaths: [join(PEERS, 'node_modules')],
    outdir: 'out',
    write: false,
    bundle: true,
    minify: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    ...options,
  });
}

/** A peer gets its own release of the virtualizer, not the one that the library pins. */
export const AS_PEER = {
  alias: { '@tanstack/react-virtual': join(PEERS, 'node_modules/@tanstack/react-virtual') },
};

export const WITHOUT_REACT = { format: 'esm', external: ['react', 'react-dom'] };

export const gzipKB = (files) =>
  files.reduce((sum, file) => sum + gzipSync(file.contents, { level: 9 }).length, 0) / 1000;
