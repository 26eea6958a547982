// The manual's recipe for Next.js, with Turbopack and with webpack, and what a Server Component gets.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkTheme, env, inBrowser, recipes, run, themeIn, write } from './support.mjs';

export const packages = ['next@16'];

const ENTRIES = [
  'react-qwidgets',
  'react-qwidgets/designer',
  'react-qwidgets/text',
  'react-qwidgets/git',
  'react-qwidgets/themes',
];
const { 'next.config.mjs': config, ...page } = recipes('next.config.mjs', 'app/page.jsx');

const FILES = {
  ...page,
  ...themeIn('app'),
  // A copy with an image of its own, so that no image of the server's is there only thanks to the client.
  ...themeIn('app/values'),
  'package.json': '{ "private": true }',
  'recipe.mjs': config,
  'next.config.mjs': `import recipe from './recipe.mjs';
    export default { ...recipe, basePath: '/site' };`,
  'app/layout.jsx': `export const metadata = { icons: 'data:,' };
    export default function Layout({ children }) {
      return <html lang="en"><body>{children}</body></html>;
    }`,
  'app/values/Client.jsx': `'use client';
    import { QComboBox } from 'react-qwidgets';
    import { QUiForm } from 'react-qwidgets/designer';
    import form from './form.ui';
    import theme from './theme.qss';
    export const Client = ({ Label }) => (
      <>
        <pre id="client">{theme}</pre>
        <Label text="Passed as a prop" />
        <QComboBox aria-label="Branch" items={['main', 'next']} toolTip="A tip" styleSheet={theme} />
        <QUiForm source={form} />
      </>
    );`,
  'app/values/page.jsx': `import { QStringListModel as FromCore } from 'react-qwidgets/core';
    import { QTextDocumentFragment } from 'react-qwidgets/text';
    import { QColor, QIntValidator, QKeySequence, QLabel, QMessageBox, QStyledItemDelegate, QRect, QStringListModel, QTabPage, QTabWidget, useSignal } from 'react-qwidgets';
    ${ENTRIES.map((entry, at) => `import * as entry${at} from '${entry}';`).join('\n')}
    import enums from './enums.json';
    import theme from '../theme.qss';
    import { Client } from './Client';

    function failure(use) {
      try {
        use();
      } catch (error) {
        return error.message;
      }
    }

    export default function Page() {
      const all = { ${ENTRIES.map((_, at) => `...entry${at}`)} };
      const report = {
        wrongEnums: enums.filter(([name, key, value]) => all[name][key] !== value),
        values: [
          new QRect(0, 0, 10, 10).right(),
          new QColor('teal').name(),
          new QStringListModel(['row']).index(0, 0).data(),
          new QIntValidator(1, 5).top(),
          new QKeySequence('ctrl+s').toString(),
          QTextDocumentFragment.fromPlainText('text').toPlainText(),
          QStringListModel === FromCore,
        ],
        failures: [() => QMessageBox.question(), () => new QStyledItemDelegate(), () => useSignal()].map(failure),
      };
      return (
        <>
          <pre id="report">{JSON.stringify(report)}</pre>
          <pre id="server">{theme}</pre>
          <Client Label={QLabel} />
          <QTabWidget>
            <QTabPage title="First">One</QTabPage>
            <QTabPage title="Second">Two</QTabPage>
          </QTabWidget>
        </>
      );
    }`,
};

/** Every number that an export has as a static member, where no Server Component is involved. */
async function enumsOf(require) {
  const enums = [];
  for (const entry of ENTRIES)
    for (const [name, value] of Object.entries(await import(pathToFileURL(require.resolve(entry)))))
      for (const key in value)
        if (typeof value[key] === 'number') enums.push([name, key, value[key]]);
  assert(enums.some(([name, key]) => `${name}.${key}` === 'QFrame.Box'));
  return enums;
}

async function tryPages(page, site) {
  // A plain request shows what the server rendered, before anything hydrates.
  assert.match(await (await fetch(site)).text(), /aria-orientation="horizontal"/);
  await page.goto(site, { waitUntil: 'networkidle' });
  await page.getByRole('slider', { name: 'Volume' }).press('End');
  await page.locator('[role=slider][aria-valuenow="99"]').waitFor();
  const scripts = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  for (const url of scripts.filter((name) => name.endsWith('.js')))
    assert(
      !(await (await fetch(url)).text()).includes('uniformRowHeights'),
      'A page with a slider loads the tree view.',
    );

  await page.goto(`${site}/values`, { waitUntil: 'networkidle' });
  const { wrongEnums, values, failures } = JSON.parse(await page.textContent('#report'));
  assert.deepEqual(wrongEnums, []);
  assert.deepEqual(values, [9, '#008080', 'row', 5, 'Ctrl+S', 'text', true]);
  for (const [at, name] of ['QMessageBox.question', 'QStyledItemDelegate', 'useSignal'].entries())
    assert.match(failures[at], new RegExp(`${name}.*client`));
  for (const side of ['#server', '#client']) await checkTheme(page, await page.textContent(side));
  for (const text of ['Passed as a prop', 'From a form'])
    await page.getByText(text, { exact: true }).waitFor();
  await page.getByRole('tab', { name: 'Second' }).click();
  await page.getByText('Two', { exact: true }).waitFor();
  // A popup is code that a browser's bundle may load late.
  await page.getByRole('combobox').click();
  await page.getByRole('option', { name: 'next' }).waitFor();
}

/** The address of a starting server, once it is ready. */
async function addressOf(server) {
  let log = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    log += chunk;
    if (log.includes('Ready')) return /http:\/\/127\.0\.0\.1:\d+/.exec(log)[0];
  }
  throw new Error(`next start ended early:\n${log}`);
}

export async function check(folder) {
  const require = createRequire(join(folder, 'package.json'));
  write(folder, { ...FILES, 'app/values/enums.json': JSON.stringify(await enumsOf(require)) });
  const next = require.resolve('next/dist/bin/next');
  for (const bundler of ['--turbopack', '--webpack']) {
    run(folder, 'node', next, 'build', bundler);
    const server = spawn('node', [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
      cwd: folder,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const ended = once(server, 'exit');
    try {
      const address = await addressOf(server);
      await inBrowser((page) => tryPages(page, `${address}/site`));
    } finally {
      server.kill();
      await ended;
    }
  }
}
