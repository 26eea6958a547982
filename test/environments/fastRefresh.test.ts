// Saves files under Vite's development server with its React plugin, and looks at the running page.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { chromium } from 'playwright';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { examplesIn } from '../package/docExamples.mjs';
import { chromiumLaunchOptions } from '../support/chromium.mjs';
import { ROOT } from './site.mjs';
import { until } from './support';

let root, server, browser;
let apps = 0;

beforeAll(async () => {
  // Inside the checkout, where React can be found.
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  root = mkdtempSync(join(ROOT, '.cache/refresh-'));
  server = await createServer({
    root,
    cacheDir: join(root, 'node_modules/.vite'),
    configFile: false,
    logLevel: 'silent',
    plugins: [react()],
    resolve: {
      alias: {
        'react-qwidgets/themes': join(ROOT, 'src/entries/themes.ts'),
        'react-qwidgets': join(ROOT, 'src/entries/index.ts'),
      },
    },
    // Pre-bundled, as an installed package is.
    optimizeDeps: {
      noDiscovery: true,
      include: ['react-qwidgets', 'react-qwidgets/themes', 'react-dom/client'],
    },
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  await server.listen();
  browser = await chromium.launch(await chromiumLaunchOptions());
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(root, { recursive: true, force: true });
});

/** Shows the default export of `App.tsx`. `save` edits a file, and waits until React has refreshed. */
async function start(sources) {
  const name = `app${apps++}`;
  const files = {
    'index.html':
      '<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="./main.tsx"></script>',
    'main.tsx': `import { StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      import App from './App';
      window.refreshes = 0;
      window.__registerBeforePerformReactRefresh(() => void setTimeout(() => window.refreshes++));
      createRoot(document.getElementById('root')).render(<StrictMode><App /></StrictMode>);`,
    ...sources,
  };
  mkdirSync(join(root, name));
  for (const file in files) writeFileSync(join(root, name, file), files[file]);
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => /error|warn/.test(message.type()) && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(`${server.resolvedUrls.local[0]}${name}/`, { timeout: 100_000 });
  let saves = 0;
  async function save(file, from, to) {
    expect(files[file]).toContain(from);
    files[file] = files[file].replace(from, to);
    writeFileSync(join(root, name, file), files[file]);
    server.watcher.emit('change', join(root, name, file));
    // A reload of the page would start the count again.
    await page.waitForFunction(`window.refreshes === ${++saves}`);
  }
  const texts = (selector) => until(() => page.locator(selector).allTextContents());
  return { page, save, texts };
}

const app = (body, before = '') => `import { useLayoutEffect, useState } from 'react';
  import * as Q from 'react-qwidgets';
  ${before}
  export default function App() {
    ${body}
  }`;
const DELEGATE = `class Marked extends Q.QStyledItemDelegate {
  displayText(value) { return MARK + value; }
}
const MARK = 'old ';`;
const OPTIONS = '[role=option]';

test.each([
  ['the same file', 'App.tsx', DELEGATE],
  ['another file', 'Marked.ts', `import { Marked } from './Marked';`],
])('an edited delegate in %s appears, and the selection stays', async (_, file, before) => {
  const { page, save, texts } = await start({
    'Marked.ts': `import * as Q from 'react-qwidgets'; export ${DELEGATE}`,
    'App.tsx': app(
      `const model = Q.useInstance(() => new Q.QStringListModel(['a', 'b']));
      const selection = Q.useInstance(() => new Q.QItemSelectionModel(model), [model]);
      const delegate = Q.useInstance(() => new Marked());
      return <Q.QListView aria-label="List" model={model} selectionModel={selection} itemDelegate={delegate} />;`,
      before,
    ),
  });
  await page.getByText('old b').click();
  await save(file, "'old '", "'new '");
  await texts(OPTIONS).toEqual(['new a', 'new b']);
  await texts('[aria-selected=true]').toEqual(['new b']);
});

test('a proxy keeps its filter while callbacks and the model are edited', async () => {
  const { page, save, texts } = await start({
    'App.tsx': app(
      `const model = Q.useArrayModel(NAMES, { key: (name) => name, columns: [{ text: (name) => name + '!' }] });
      const proxy = Q.useInstance(() => new Q.QSortFilterProxyModel(model), [model]);
      return <>
        <Q.QLineEdit aria-label="Filter" onTextChanged={(text) => proxy.setFilterFixedString(text)} />
        <Q.QListView aria-label="Before" model={proxy} />
      </>;`,
      `import { NAMES } from './names';`,
    ),
    'names.ts': `export const NAMES = ['ant', 'bee', 'cat'];`,
  });
  await page.getByRole('textbox').fill('t');
  await save('App.tsx', 'Before', 'After');
  await texts(`[aria-label=After] ${OPTIONS}`).toEqual(['ant!', 'cat!']);
  await save('App.tsx', "'!'", "'?'");
  await texts(OPTIONS).toEqual(['ant?', 'cat?']);
  await save('names.ts', 'bee', 'bat');
  await texts(OPTIONS).toEqual(['ant?', 'bat?', 'cat?']);
});

test('an edited model, proxy or factory replaces its object, and an effect filters again', async () => {
  const { page, save, texts } = await start({
    'Rows.ts': `import * as Q from 'react-qwidgets';
      export class Rows extends Q.QAbstractListModel {
        #word = 'row';
        constructor(count) { super(); this.count = count; }
        rowCount(parent) { return parent?.isValid() ? 0 : this.count; }
        data(index, role = 0) { return role ? undefined : this.#word + index.row(); }
      }`,
    'App.tsx': app(
      `const [filter, setFilter] = useState('');
      const model = Q.useInstance(() => new Rows(12));
      const proxy = Q.useInstance(() => new Except(model), [model]);
      useLayoutEffect(() => proxy.setFilterFixedString(filter), [proxy, filter]);
      return <>
        <Q.QLineEdit aria-label="Filter" text={filter} onTextChanged={setFilter} />
        <Q.QListView aria-label="List" model={proxy} />
      </>;`,
      `import { Rows } from './Rows';
      class Except extends Q.QSortFilterProxyModel {
        filterAcceptsRow(row, parent) { return row !== 10 && super.filterAcceptsRow(row, parent); }
      }`,
    ),
  });
  await page.getByRole('textbox').fill('1');
  await texts(OPTIONS).toEqual(['row1', 'row11']);
  await save('Rows.ts', "'row'", "'line'");
  await texts(OPTIONS).toEqual(['line1', 'line11']);
  await save('App.tsx', '!== 10', '!== 11');
  await texts(OPTIONS).toEqual(['line1', 'line10']);
  await save('App.tsx', 'Rows(12)', 'Rows(13)');
  await texts(OPTIONS).toEqual(['line1', 'line10', 'line12']);
});

test('useItemData stays with an item that has moved', async () => {
  const { page, save, texts } = await start({
    'App.tsx': app(
      `const model = Q.useInstance(() => new Q.QStringListModel(['b', 'a']));
      const [index] = useState(() => model.index(0, 0));
      return <button onClick={() => model.sort(0)}>before {Q.useItemData(index)}</button>;`,
    ),
  });
  await page.getByRole('button').click();
  await save('App.tsx', 'before', 'after');
  await texts('button').toEqual(['after b']);
});

const exampleWith = (page, text) =>
  examplesIn(join(ROOT, page)).find(({ code }) => code.includes(text)).code;

test("the README's example shows an edited delegate, and keeps its rows", async () => {
  const { page, save, texts } = await start({
    'App.tsx': exampleWith('README.md', 'RowExtrasDelegate'),
  });
  await page.getByRole('button', { name: 'Stage README.md' }).click();
  await save('App.tsx', "'+'", "'>'");
  await texts('[role=button]').toEqual(['>']);
});

test("the manual's tree keeps its filter", async () => {
  const { page, save, texts } = await start({
    'Files.tsx': exampleWith('docs/getting-started.md', 'QSortFilterProxyModel'),
    'App.tsx': app(
      'return <Files entries={ENTRIES} onOpen={() => {}} />;',
      `import { Files } from './Files';
      const ENTRIES = ['ant', 'bee'].map((name) => ({ name, path: name }));`,
    ),
  });
  await page.getByRole('textbox').fill('b');
  await save('Files.tsx', '=> entry.name', "=> entry.name + '!'");
  await texts('text=/^(ant|bee)/').toEqual(['bee!']);
  await save('Files.tsx', 'Enabled(true)', 'Enabled(false)');
  await texts('text=/^(ant|bee)/').toEqual(['bee!']);
});
