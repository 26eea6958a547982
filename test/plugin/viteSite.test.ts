// What only a browser that loads Vite's site can show: that each URL leads to its image.
import { chromium } from 'playwright';
import qwidgets from 'react-qwidgets/plugin';
import { build, createLogger, createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { chromiumLaunchOptions } from '../support/chromium.mjs';
import { folderWith, svg } from './project';

let browser;
beforeAll(async () => void (browser = await chromium.launch(await chromiumLaunchOptions())));
afterAll(() => browser?.close());

const sheetOf = (...urls) => urls.map((url) => `A { image: url("${url}") }`).join('\n');
const dependency = (name, type, code) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, type, version: '1.0.0' }),
  [`node_modules/${name}/index.js`]: code,
  [`node_modules/${name}/look.qss`]: sheetOf('own.svg'),
  [`node_modules/${name}/own.svg`]: svg(name),
});

const FILES = {
  'index.html': '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
  'main.js': `import own from './own.qss';
    import imported from 'imports';
    import required from 'requires';
    import direct from 'sheets/look.qss';
    const urls = [...[own, imported, required.sheet, direct].join().matchAll(/url\\("(.*?)"\\)/g)];
    Promise.all(urls.map(async ([, url]) => /id="(.*?)"/.exec(await (await fetch(url)).text())?.[1] ?? url))
      .then((names) => (window.names = names));`,
  'own.qss': sheetOf(
    '/a.svg',
    'a.svg',
    'public/a.svg',
    '/b%20c.svg',
    '/#d.svg',
    'e_#fff.svg',
    '5%.svg',
  ),
  'public/a.svg': svg('public'),
  'public/b c.svg': svg('spaced'),
  'public/#d.svg': svg('public hash'),
  'e_#fff.svg': svg('hash'),
  '5%.svg': svg('percent'),
  ...dependency(
    'imports',
    'module',
    `import sheet from './look.qss'; import form from './form.ui'; import same from './code.ui';
    export default form.includes('QLabel') && same(sheet);`,
  ),
  'node_modules/imports/form.ui': '<ui version="4.0"><widget class="QLabel" name="label"/></ui>',
  'node_modules/imports/code.ui.js': 'export default (value) => value;',
  ...dependency('requires', 'commonjs', `exports.sheet = require('./look.qss').default;`),
  ...dependency('sheets', 'module', ''),
};

const address = { host: '127.0.0.1', port: 0 };
const sites = {
  development: async (config) => (await createServer({ ...config, server: address })).listen(),
  async production(config) {
    await build(config);
    return preview({ ...config, preview: address });
  },
};

test.each([
  ['development', '/app/'],
  ['production', '/app/'],
  ['production', './'],
])('in %s with the base %s, the images of public/ and of dependencies load', async (mode, base) => {
  const problems = [];
  const note = (message) => problems.push(message);
  const site = await sites[mode]({
    root: folderWith(FILES),
    base,
    configFile: false,
    build: { assetsInlineLimit: 0 },
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn: note, warnOnce: note, error: note },
    plugins: [qwidgets()],
  });
  const page = await browser.newPage();
  onTestFinished(() => Promise.all([page.close(), site.close()]));
  page.on('pageerror', ({ message }) => note(message));
  await page.goto(site.resolvedUrls.local[0]);
  await expect
    .poll(async () => problems[0] ?? (await page.evaluate('window.names')), { timeout: 20_000 })
    .toEqual([
      ...['public', 'public', 'public', 'spaced', 'public hash', 'hash', 'percent'],
      ...['imports', 'requires', 'sheets'],
    ]);
});

test('a server renders the sheet of a dependency that is listed in ssr.noExternal', async () => {
  const server = await createServer({
    root: folderWith({ ...FILES, 'server.js': `export { default } from 'imports';` }),
    base: '/app/',
    configFile: false,
    logLevel: 'silent',
    build: { assetsInlineLimit: 0 },
    plugins: [qwidgets()],
    ssr: { noExternal: ['imports'] },
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => server.close());
  const { default: sheet } = await server.ssrLoadModule('/server.js');
  expect(sheet).toContain('url("/app/node_modules/imports/own.svg")');
});
