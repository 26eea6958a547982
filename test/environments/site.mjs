// Bundles TSX against the library's source, and serves it on the loopback address.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';

export const ROOT = resolve(import.meta.dirname, '../..');

/** Vite's `?raw` imports. */
export const rawImports = {
  name: 'raw',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace(/\?raw$/, '')),
      namespace: 'raw',
    }));
    bundler.onLoad({ filter: /./, namespace: 'raw' }, ({ path }) => ({
      contents: readFileSync(path),
      loader: 'text',
    }));
  },
};

/** One script for `source`, whose imports start at the project's root. */
export async function bundle(source, { mode = 'development', plugins = [], ...options } = {}) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: ROOT, loader: 'tsx' },
    write: false,
    bundle: true,
    jsx: 'automatic',
    // The package says that it has no side effects, but a test's page has.
    ignoreAnnotations: true,
    tsconfig: join(ROOT, 'test/tsconfig.json'),
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    loader: { '.svg': 'dataurl', '.png': 'dataurl' },
    plugins: [rawImports, ...plugins],
    ...options,
  });
  return outputFiles[0].text;
}

const FONTS = { 400: 'DejaVuSans', 700: 'DejaVuSans-Bold' };
const fontFile = (name) =>
  readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));
const PAGE_CSS = `body{margin:0}${Object.keys(FONTS)
  .map(
    (weight) => `@font-face{font-family:"DejaVu Sans";font-weight:${weight};src:url(/${weight})}`,
  )
  .join('')}`;

/** A page that has `html` in `#root`, and runs the script. */
export const pageAround = (html = '') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<link rel="stylesheet" href="/page.css"><div id="root">${html}</div><script src="/page.js"></script>`;

/** Serves an empty page at `/`. `site.put(path, html, headers)` adds another. */
export async function serve(script) {
  const files = new Map();
  const put = (path, body, headers) =>
    files.set(path, { body, headers: { 'content-type': 'text/html', ...headers } });
  put('/', pageAround());
  put('/page.js', script, { 'content-type': 'text/javascript; charset=utf-8' });
  put('/page.css', PAGE_CSS, { 'content-type': 'text/css' });
  for (const [weight, name] of Object.entries(FONTS))
    put(`/${weight}`, fontFile(name), { 'content-type': 'font/ttf' });
  const server = createServer((request, response) => {
    const file = files.get(request.url);
    response.writeHead(file ? 200 : 404, file?.headers).end(file?.body);
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, put, close };
}

/** Opens `url` in a Playwright or Puppeteer page. Returns the list to which its errors are added. */
export async function visit(page, url) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => /error|warn/.test(message.type()) && errors.push(message.text()));
  await page.goto(url);
  await page.evaluate(async (weights) => {
    for (const weight of weights) await document.fonts.load(`${weight} 12px "DejaVu Sans"`);
  }, Object.keys(FONTS));
  return errors;
}

/** Waits until two frames are drawn. */
export const settle = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
