// Code that a browser fetches late: the page is bundled with the `.browser` modules, and its chunks are held or refused.
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { chromiumLaunchOptions } from '../support/chromium.mjs';
import { ROOT, serve } from './site.mjs';
import { until } from './support';

const PAGE = `
import { createRoot } from 'react-dom/client';
import { QComboBox } from './src/itemviews/combo/QComboBox';
import { QCompleter } from './src/itemviews/completer/QCompleter';
import { QLineEdit } from './src/widgets/inputs/QLineEdit';
const items = ['Ash', 'Beech', 'Birch'];
createRoot(document.getElementById('root')).render(
  <>
    <QComboBox accessibleName="Tree" items={items} toolTip="Pick one" />
    <QLineEdit accessibleName="Wood" completer={new QCompleter(items)} />
    <QLineEdit accessibleName="Count" autoFocus focusInEvent={() => (window.hadFocus = true)}
      keyPressEvent={(event) => event.setAccepted(event.text() === 'x')} />
  </>,
);`;

const browserModules = {
  name: 'browser-modules',
  setup: (bundler) =>
    bundler.onLoad({ filter: /Code\.ts$/ }, ({ path }) => {
      const swapped = path.replace(/ts$/, 'browser.ts');
      return existsSync(swapped) ? { contents: readFileSync(swapped), loader: 'ts' } : undefined;
    }),
};

let site, browser;
beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: PAGE, resolveDir: ROOT, loader: 'tsx' },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [browserModules],
  });
  site = await serve(`import('/stdin.js')`);
  for (const { path, text } of outputFiles) {
    // A retry adds a query.
    for (const query of ['', '?retry=1', '?retry=2', '?retry=3'])
      site.put(`/${basename(path)}${query}`, text, { 'content-type': 'text/javascript' });
  }
  browser = await chromium.launch(await chromiumLaunchOptions());
});
afterAll(async () => {
  await browser?.close();
  site?.close();
});

/** Opens the page. `onFetch` decides on each request for the chunk of the module `name`. */
async function open(name, onFetch) {
  const page = await browser.newPage();
  page.setDefaultTimeout(20_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.route(new RegExp(`/${name}-\\w+\\.js`), onFetch);
  await page.goto(site.origin);
  const [combo, edit] = ['Tree', 'Wood'].map((label) => page.getByLabel(label));
  return { page, combo, edit };
}

test('clicks and keys count while the popup is on its way', async () => {
  const held = [];
  const { page, combo, edit } = await open('popups', (route) => held.push(route));
  // It is asked for before any input.
  await until(() => held.length).toBe(1);
  await edit.pressSequentially('Be');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  expect(await edit.inputValue()).toBe('Beech');

  await combo.click();
  await page.keyboard.press('ArrowDown');
  expect(await page.getByRole('listbox').count()).toBe(0);
  await held[0].continue();
  await until(() => page.getByRole('option', { selected: true }).allInnerTexts()).toEqual([
    'Beech',
  ]);
  await page.getByRole('option', { name: 'Birch' }).click();
  await until(() => combo.innerText()).toBe('Birch');

  await edit.fill('A');
  await until(() => page.getByRole('option').allInnerTexts()).toEqual(['Ash']);
});

test.each([
  ['popups', 'click', 'listbox'],
  ['ToolTip', 'hover', 'tooltip'],
])('a failed fetch of %s is tried again', async (name, action, role) => {
  let requests = 0;
  const { page, combo } = await open(name, (route) =>
    ++requests <= 2 ? route.abort() : route.continue(),
  );
  await combo[action]();
  await page.getByRole(role).waitFor();
  expect(requests).toBe(3);
});

test('event handlers start when their code comes, and hear of a focus that they missed', async () => {
  const held = [];
  const { page } = await open('input', (route) => held.push(route));
  await until(() => held.length).toBe(1);
  await held[0].continue();
  await until(() => page.evaluate('window.hadFocus')).toBe(true);
  await page.keyboard.type('1x2');
  expect(await page.getByLabel('Count').inputValue()).toBe('12');
});
