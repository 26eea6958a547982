import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { chromiumLaunchOptions } from '../../support/chromium.mjs';
import { recipesIn } from '../docExamples.mjs';

/** Without the NODE_ENV that Vite's server sets in this process, and with Next.js kept off the network. */
export const env = {
  ...process.env,
  NEXT_TELEMETRY_DISABLED: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
};
delete env.NODE_ENV;

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, stdio: ['ignore', 'inherit', 'inherit'] });

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** These files, as the manual has them. */
export function recipes(...names) {
  const all = recipesIn('docs/bundlers.md');
  for (const name of names) assert(all[name], `docs/bundlers.md has no recipe for ${name}.`);
  return Object.fromEntries(names.map((name) => [name, all[name]]));
}

const svg = (name, padding = 0) =>
  `<svg xmlns="http://www.w3.org/2000/svg" id="${name}" width="8" height="8">${' '.repeat(padding)}</svg>`;

/** A sheet in UTF-16 and a form, in `folder`, with an image of each kind that the loader tells apart. */
export const themeIn = (folder) => ({
  [`${folder}/theme.qss`]: Buffer.from(
    `\ufeffQFrame { background-image: url(:/art/large.svg) } /* é */
    QSlider::handle { image: url(small.svg) } QSlider::groove { image: url(tint_#fff%.svg) }
    QLabel { border-image: url(/served.svg) }`,
    'utf16le',
  ),
  [`${folder}/form.ui`]: `<ui version="4.0"><widget class="QLabel" name="label">
    <property name="text"><string>From a form</string></property></widget></ui>`,
  [`${folder}/art.qrc`]: '<RCC><qresource><file>art</file></qresource></RCC>',
  [`${folder}/art/large.svg`]: svg('large', 5000 + folder.length),
  [`${folder}/small.svg`]: svg('small'),
  [`${folder}/tint_#fff%.svg`]: svg('tinted', 5000),
  'public/served.svg': svg('served', 5000),
});

/** That `sheet`, which is the theme after bundling, has URLs from which `page` gets its images. */
export async function checkTheme(page, sheet) {
  assert.match(sheet, /é/);
  const urls = [...sheet.matchAll(/url\("(.*?)"\)/g)].map(([, url]) => url);
  const images = await page.evaluate(
    (all) => Promise.all(all.map(async (url) => (await fetch(url)).text())),
    urls,
  );
  const names = images.map((text, at) => /^<svg.* id="(\w+)"/.exec(text)?.[1] ?? urls[at]);
  assert.deepEqual(names, ['large', 'small', 'tinted', 'served']);
  assert.deepEqual(
    urls.map((url) => url.startsWith('data:')),
    [false, true, true, false],
  );
}

/** Gives `act` a page, and fails if that logs an error. */
export async function inBrowser(act) {
  const browser = await chromium.launch(await chromiumLaunchOptions());
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await act(page);
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
}

/** Serves the `dist` of `folder`, and gives `act` a page that shows it. */
export async function visitBuilt(folder, act) {
  const server = await preview({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0 },
  });
  try {
    await inBrowser(async (page) => {
      await page.goto(server.resolvedUrls.local[0]);
      await act(page);
    });
  } finally {
    await server.close();
  }
}
