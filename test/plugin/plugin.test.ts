import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseStyleSheet } from 'react-qwidgets/core';
import qwidgets from 'react-qwidgets/plugin';
import { rollup } from 'rollup';
import { build, createServer } from 'vite';
import { afterAll, describe, expect, test, vi } from 'vitest';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'qwidgets-plugin-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const svg = (name) => `<svg xmlns="http://www.w3.org/2000/svg" id="${name}"/>`;
const form = (body) =>
  `<ui version="4.0">\n<widget class="QLabel" name="label">\n${body}\n</widget>\n<resources><include location="art/art.qrc"/></resources></ui>`;

function project(files) {
  const root = mkdtempSync(join(scratch, 'project-'));
  const all = {
    'main.js': `import theme from './theme/theme.qss'; import form from './form.ui'; globalThis.imported = { theme, form };`,
    'theme/theme.qss': '',
    'theme/near.svg': svg('near'),
    'form.ui': form(''),
    'art/a & b.svg': svg('aliased'),
    'art/plain.svg': svg('plain'),
    'icons/found.svg': svg('searched'),
    'art/art.qrc': `<RCC><qresource prefix="/ui"><file alias="tick.svg">a &amp; b.svg</file><file>plain.svg</file></qresource></RCC>`,
    ...files,
  };
  for (const [path, content] of Object.entries(all)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

const optionsFor = (root, extra) => ({
  resources: [join(root, 'art/art.qrc')],
  searchPaths: { icon: [join(root, 'nowhere'), join(root, 'icons')] },
  ...extra,
});

const bundlers = {
  async rollup(root, plugin, onwarn) {
    const bundle = await rollup({ input: join(root, 'main.js'), plugins: [plugin], onwarn });
    await bundle.write({ dir: join(root, 'out'), entryFileNames: 'main.mjs' });
    await bundle.close();
  },
  vite: (root, plugin, onwarn) =>
    build({
      root,
      base: './',
      configFile: false,
      logLevel: 'silent',
      plugins: [plugin],
      build: {
        outDir: 'out',
        assetsInlineLimit: (file) => file.endsWith('plain.svg'),
        rolldownOptions: {
          input: join(root, 'main.js'),
          output: { entryFileNames: 'main.mjs' },
          onwarn,
        },
      },
    }),
};

const imageAt = (url) =>
  /id=["'](\w+)/.exec(
    url.startsWith('data:') ? decodeURIComponent(url) : readFileSync(new URL(url), 'utf8'),
  )[1];
const imagesOf = (sheet) =>
  parseStyleSheet(sheet).rules.map((rule) => imageAt(rule.values.image[0].url));

describe.each(Object.keys(bundlers))('under %s', (bundler) => {
  async function run(files, extra?) {
    const root = project(files);
    const warnings = [];
    await bundlers[bundler](root, qwidgets(optionsFor(root, extra)), ({ message }) =>
      warnings.push(message),
    );
    await import(pathToFileURL(join(root, 'out/main.mjs')).href);
    return { ...globalThis.imported, warnings };
  }

  test('bundles the images of a sheet by path, resource, alias and search prefix', async () => {
    const paths = [
      'near.svg',
      '":/ui/tick.svg"',
      ':ui/plain.svg',
      'qrc:///ui/plain.svg',
      "'icon:/found.svg'",
      '..\\icons\\found.svg',
    ];
    const sheet = `/* url(gone.png) é */\r\n${paths.map((path) => `A { image: URL(${path}) }`).join('\r\n')}`;
    const { theme, warnings } = await run({
      'theme/theme.qss': Buffer.from(`\ufeff${sheet}`, 'utf16le'),
    });
    expect(imagesOf(theme)).toEqual(['near', 'aliased', 'plain', 'plain', 'searched', 'searched']);
    expect(theme).toContain('/* url(gone.png) é */');
    expect(warnings).toEqual([]);
  });

  test('repairs an SVG that only Qt can read', async () => {
    const { theme } = await run({
      'theme/theme.qss': 'A { image: url(near.svg) }',
      'theme/near.svg': '<?xml version="1.0"?><!-- <svg> --><svg viewBox="0 0 8 6"/>',
    });
    expect(decodeURIComponent(theme)).toContain(
      '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="6" viewBox="0 0 8 6"/>',
    );
  });

  test('bundles the images of a form from the resources that it includes', async () => {
    const body = `<property name="pixmap"><pixmap resource="art/art.qrc">:/ui/tick.svg</pixmap></property>
      <property name="styleSheet"><string>A &gt; B { image: url(&quot;:/ui/plain.svg&quot;) }</string></property>`;
    const imported = await run({ 'form.ui': form(body) }, { resources: [] });
    const textOf = (tag) =>
      new RegExp(`<${tag}[^>]*>([^<]*)`)
        .exec(imported.form)[1]
        .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    expect(imageAt(textOf('pixmap'))).toBe('aliased');
    expect(imagesOf(textOf('string'))).toEqual(['plain']);
  });

  test('warns with the place, and leaves a missing image to resolveUrl', async () => {
    const sheet =
      'A {\n  colr: red;\n  image: url(:/gone.png);\n  background: url(https://example.com/a.png) }';
    const { theme, warnings } = await run({
      'theme/theme.qss': sheet,
      'form.ui': form(
        '<property name="styleSheet"><string>color: red;\nmargn: 0</string></property>',
      ),
    });
    expect(theme).toBe(sheet);
    expect(warnings.map((message) => /\w+\.\w+:\d+:\d+: [^.]*/.exec(message)[0]).sort()).toEqual([
      'form.ui:4:1: Unknown property "margn"',
      'theme.qss:2:3: Unknown property "colr"',
      'theme.qss:3:10: The image ":/gone',
    ]);
  });

  test('fails on an error, unless told otherwise', async () => {
    const broken = { 'theme/theme.qss': 'A { color: red\n margin: 0 }' };
    await expect(run(broken)).rejects.toThrow('theme.qss:2:2: A semicolon is missing');
    expect((await run(broken, { failOn: 'never' })).warnings).toHaveLength(1);
    await expect(run({ 'theme/theme.qss': 'colr: red' }, { failOn: 'warning' })).rejects.toThrow(
      '"colr"',
    );
    await expect(run({ 'form.ui': '<ui>\n<widget></ui>' })).rejects.toThrow('form.ui:2:');
    await expect(
      run({ 'theme/theme.qss': 'image: url(:/a)', 'art/art.qrc': '<RCC>\n<a></RCC>' }),
    ).rejects.toThrow('art.qrc:2:');
    await expect(run({}, { resources: ['absent.qrc'] })).rejects.toThrow(
      'absent.qrc was not found',
    );
  });
});

test('hot-reloads a sheet when it or its resource file changes', async () => {
  const root = project({
    'main.js': `import './theme/theme.qss'; import.meta.hot.accept();`,
    'theme/theme.qss': 'image: url(:/ui/tick.svg)',
  });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [qwidgets(optionsFor(root))],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  try {
    const { client } = server.environments;
    const send = vi.spyOn(client.hot, 'send');
    const sheetCode = async () => (await client.transformRequest('/theme/theme.qss')).code;
    const change = async (path, content) => {
      send.mockClear();
      writeFileSync(join(root, path), content);
      server.watcher.emit('change', join(root, path));
      await expect
        .poll(() => send.mock.calls[0]?.[0])
        .toMatchObject({ type: 'update', updates: [{ path: '/main.js' }] });
    };
    await client.transformRequest('/main.js');
    expect(await sheetCode()).toMatch(/art\/a.*b\.svg/);
    await change(
      'art/art.qrc',
      '<RCC><qresource prefix="ui"><file alias="tick.svg">plain.svg</file></qresource></RCC>',
    );
    expect(await sheetCode()).toContain('art/plain.svg');
    await change('theme/theme.qss', 'color: teal');
    expect(await sheetCode()).toContain('color: teal');
  } finally {
    await server.close();
  }
});

test('refuses a misspelt option', () => {
  expect(() => qwidgets({ failOn: 'errors' })).toThrow(
    `failOn must be 'error', 'warning' or 'never'`,
  );
});
