// What every conformance tool needs: the built library, real Qt and a browser.
// The library is the checkout in the current folder, reached only through its package exports.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { chromiumLaunchOptions } from '../../support/chromium.mjs';

const APT =
  'apt-get install chromium python3-pyqt6 python3-pyqt6.qtsvg pyqt6-dev-tools fonts-dejavu-core';
const ORIGIN = 'http://localhost';
const RENDER_TIMEOUT_MS = 10_000;
const FONTS = { FONTCONFIG_FILE: fileURLToPath(new URL('fonts.conf', import.meta.url)) };

export function fail(message) {
  console.log(message);
  process.exit(1);
}

/** Prints the closing figure; the exit code says whether it reaches `min` percent. */
export function finish(label, passed, total, min) {
  const percent = total ? (100 * passed) / total : 0;
  console.log(`${label}: ${passed}/${total} = ${percent.toFixed(1)}% agree with Qt (bar ${min}%)`);
  process.exitCode = total > 0 && percent >= min ? 0 : 1;
}

/** Runs a Python script against real Qt: JSON in on stdin, JSON out on stdout. */
export function runQt(script, input) {
  const run = spawnSync(process.env.QT_PYTHON ?? '/usr/bin/python3', ['-B', script], {
    input: JSON.stringify(input),
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    env: { ...process.env, ...FONTS, QT_QPA_PLATFORM: 'offscreen' },
  });
  if (run.status !== 0) fail(`${run.stderr ?? run.error}\nQt's side failed. It needs: ${APT}`);
  return JSON.parse(run.stdout);
}

async function bundle(contents, options) {
  try {
    return await build({
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      logLevel: 'silent',
      define: { 'process.env.NODE_ENV': '"production"' },
      ...options,
    });
  } catch (error) {
    const cause = error.errors?.[0]?.text ?? error.message;
    return fail(
      `No built library here (run from the checkout's root, after npm run build): ${cause}`,
    );
  }
}

/** The exports of `react-qwidgets/core`. */
export async function importCore() {
  const folder = mkdtempSync(join(tmpdir(), 'qwidgets-core-'));
  const outfile = join(folder, 'core.mjs');
  try {
    await bundle("export * from 'react-qwidgets/core'", {
      format: 'esm',
      platform: 'node',
      outfile,
    });
    return await import(pathToFileURL(outfile));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// The whole of the library's API that the browser tools rely on.
const PAGE_SCRIPT = `
  import { createElement as h } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import { QApplication, QFont } from 'react-qwidgets';
  import { QUiForm } from 'react-qwidgets/designer';
  import { DELEGATES } from './test/conformance/look/delegates.mjs';

  const resolveUrl = (url) =>
    '/assets/' + url.replace(/^(qrc)?:?\\/*/, '').replace(/^([\\w-]+):\\/*/, '$1/');

  window.show = (ui, qss, widgetStyle, delegated) => {
    let failure;
    const root = createRoot(document.getElementById('root'), { onUncaughtError: (e) => (failure = e) });
    const app = { styleSheet: qss, widgetStyle, font: new QFont('DejaVu Sans', 9), resolveUrl };
    const widgets = Object.fromEntries(delegated.map((name) => [name, { itemDelegate: new DELEGATES[name.slice(0, -4)]() }]));
    flushSync(() => root.render(h(QApplication, app, h(QUiForm, { widgets, source: ui }))));
    if (failure) throw failure;
  };`;

/** A Chromium page whose `show` renders a Designer form, at the page's top left, with the library. */
export async function openBrowser({ fromSource = false } = {}) {
  const script = (
    await bundle(PAGE_SCRIPT, {
      write: false,
      ...(fromSource && { tsconfig: 'test/tsconfig.json' }),
    })
  ).outputFiles[0].text;
  const options = await chromiumLaunchOptions();
  // A test compares no pixels, and its machine may have no system fonts to configure.
  const browser = await chromium.launch({
    ...options,
    env: { ...process.env, ...(!fromSource && FONTS) },
  });
  const page = await browser.newPage({ viewport: { width: 1400, height: 1100 } });
  page.setDefaultTimeout(RENDER_TIMEOUT_MS);

  let assetFolder;
  await page.route('**/*', (route) => {
    const url = new URL(route.request().url());
    if (url.origin !== ORIGIN) return route.abort();
    if (url.pathname === '/page.js')
      return route.fulfill({ contentType: 'text/javascript', body: script });
    if (url.pathname === '/') {
      const body =
        '<!doctype html><meta charset="utf-8"><body style="margin:0"><div id="root"></div><script src="/page.js"></script>';
      return route.fulfill({ contentType: 'text/html', body });
    }
    const file =
      assetFolder && join(assetFolder, decodeURIComponent(url.pathname).replace('/assets/', ''));
    try {
      return route.fulfill({
        body: readFileSync(file),
        contentType: file.endsWith('.svg') ? 'image/svg+xml' : 'image/png',
      });
    } catch {
      return route.fulfill({ status: 404 });
    }
  });

  let loading = 0;
  page.on('request', () => loading++);
  page.on('requestfinished', () => loading--);
  page.on('requestfailed', () => loading--);
  const twoFrames = () =>
    page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );

  /** Waits until images are in and two more frames are drawn. */
  async function settle() {
    await twoFrames();
    for (let tries = 0; loading > 0 && tries < 60; tries++) await twoFrames();
    await twoFrames();
  }

  async function show({ ui, qss = '', assets, style = 'Fusion', delegated = [] }) {
    assetFolder = assets;
    await page.mouse.move(1399, 1099);
    await page.goto(`${ORIGIN}/`);
    loading = 0;
    await page.evaluate((given) => window.show(...given), [ui, qss, style, delegated]);
    await settle();
  }

  return { page, show, settle, close: () => browser.close() };
}
