// Opens a page in Chromium, served together with a real temporary repository.
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { expect, onTestFinished } from 'vitest';
import { SERVER_META } from '../../stories/git-client/repository/protocol';
import { rawImports, ROOT } from '../environments/site.mjs';
import { chromiumLaunchOptions } from '../support/chromium.mjs';
import { serveRepository } from './support';

const HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="${SERVER_META}">
<title>Git client</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/page.css">
<body style="margin: 0"><div id="root" style="height: 100vh"></div><script type="module" src="/page.js"></script>`;

async function bundle(source) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import './.storybook/fonts.css';\n${source}`,
      resolveDir: ROOT,
      loader: 'tsx',
    },
    outfile: join(ROOT, 'page.js'),
    write: false,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    tsconfig: join(ROOT, 'test/tsconfig.json'),
    loader: { '.ttf': 'dataurl', '.svg': 'dataurl', '.png': 'dataurl' },
    plugins: [rawImports],
  });
  const output = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).contents;
  return new Map([
    ['/', { type: 'text/html', body: HTML }],
    ['/page.js', { type: 'text/javascript', body: output('.js') }],
    ['/page.css', { type: 'text/css', body: output('.css') }],
  ]);
}

/**
 * Runs TSX `source`, whose imports start at the project's root, in a page with a `#root` element.
 * `prepare` fills the repository first. An error in the page fails the test.
 */
export async function openPage(source, { sample = false, prepare = (_served) => {} } = {}) {
  const served = await serveRepository({ sample, files: await bundle(source) });
  await prepare(served);
  const browser = await chromium.launch(await chromiumLaunchOptions());
  const errors = [];
  onTestFinished(async () => {
    await browser.close();
    expect(errors).toEqual([]);
  });
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(served.origin);
  return { ...served, page };
}
