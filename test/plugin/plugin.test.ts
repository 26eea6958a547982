import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseStyleSheet } from 'react-qwidgets/core';
import loader from 'react-qwidgets/loader';
import qwidgets from 'react-qwidgets/plugin';
import { rollup } from 'rollup';
import { build, createServer } from 'vite';
import { describe, expect, test, vi } from 'vitest';
import folderAnswers from '../probes/plugin/resourceFolders.json';
import { folderWith, svg } from './project';

const form = (body) =>
  `<ui version="4.0">\n<widget class="QLabel" name="label">\n${body}\n</widget>\n<resources><include location="art/art.qrc"/></resources></ui>`;

const project = (files) =>
  folderWith({
    'main.js': `import theme from './theme/theme.qss'; import form from './form.ui'; globalThis.imported = { theme, form };`,
    'theme/theme.qss': '',
    'theme/near.svg': svg('near'),
    'form.ui': form(''),
    'art/a & b.svg': svg('aliased'),
    'art/plain.svg': svg('plain'),
    'icons/found.svg': svg('searched'),
    'art/art.qrc': `<RCC><qresource prefix="/ui"><file alias="tick.svg">a &amp; b.svg</file><file>plain.svg</file></qresource></RCC>`,
    ...files,
  });

const optionsFor = (root, extra) => ({
  resources: [join(root, 'art/art.qrc')],
  searchPaths: { icon: [join(root, 'nowhere'), join(root, 'icons')] },
  ...extra,
});

/** Calls the loader as webpack does. `npm run check:install` runs it in the real bundlers. */
function load(root, path, options, context = {}) {
  const [resourcePath, ignore] = [join(root, path), () => {}];
  const defaults = {
    addDependency: ignore,
    addContextDependency: ignore,
    addMissingDependency: ignore,
    emitWarning: ignore,
  };
  const all = {
    resourcePath,
    rootContext: root,
    getOptions: () => options,
    ...defaults,
    ...context,
  };
  return loader.call(all, readFileSync(resourcePath));
}

const bundlers = {
  async loader(root, options, emitWarning) {
    for (const path of ['theme/theme.qss', 'form.ui'])
      writeFileSync(
        join(root, `${path}.mjs`),
        load(root, path, { inlineLimit: 0, ...options }, { emitWarning }),
      );
    mkdirSync(join(root, 'out'));
    const main = readFileSync(join(root, 'main.js'), 'utf8');
    writeFileSync(join(root, 'out/main.mjs'), main.replace(/'(\.\/[^']*)'/g, "'.$1.mjs'"));
  },
  async rollup(root, options, onwarn) {
    const bundle = await rollup({
      input: join(root, 'main.js'),
      plugins: [qwidgets(options)],
      onwarn,
    });
    await bundle.write({ dir: join(root, 'out'), entryFileNames: 'main.mjs' });
    await bundle.close();
  },
  vite: (root, options, onwarn) =>
    build({
      root,
      base: './',
      configFile: false,
      logLevel: 'silent',
      plugins: [qwidgets(options)],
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

function contentAt(url) {
  if (!url.startsWith('data:')) return readFileSync(new URL(url), 'utf8');
  return url.includes(';base64,') ? atob(url.split(',')[1]) : decodeURIComponent(url);
}
const imageAt = (url) => /id=["']([^"']+)/.exec(contentAt(url))[1];
const imagesOf = (sheet) =>
  parseStyleSheet(sheet).rules.map((rule) => imageAt(rule.values.image[0].url));

describe.each(Object.keys(bundlers))('under %s', (bundler) => {
  async function run(files, extra?) {
    const root = project(files);
    const warnings = [];
    await bundlers[bundler](root, optionsFor(root, extra), ({ message }) => warnings.push(message));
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

  test('bundles images whose names mean something else in a URL', async () => {
    const names = ['arrow_#e4e7eb.svg', '50%.svg', 'a%20b.svg', '#dark/wow!.svg', 'é (1).svg'];
    const rules = names.flatMap((name) => [`"${name}"`, ...(name.includes(' ') ? [] : [name])]);
    const { theme, warnings } = await run({
      ...Object.fromEntries(names.map((name, at) => [`theme/${name}`, svg(at)])),
      'theme/theme.qss': rules.map((url) => `A { image: url(${url}) }`).join('\n'),
    });
    expect(imagesOf(theme).join('')).toBe('001122334');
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

const { files: probedFiles, links, ...folderEntries } = folderAnswers;

test.each(Object.entries(folderEntries))('expands %s as rcc does', async (entries, expected) => {
  const absent = [
    '.hidden.svg',
    'd.svg',
    'deep/b.svg',
    'art/deep/er/c.svg',
    'art/.hidden.svg',
    'art/d.svg',
  ];
  const paths = [...Object.keys(expected), ...absent.map((name) => `:/p/${name}`)];
  const root = folderWith({
    ...Object.fromEntries(probedFiles.map((path) => [path, svg(path)])),
    'test.qrc': `<RCC><qresource prefix="/p">${entries}</qresource></RCC>`,
    'theme.qss': paths.map((path) => `A { image: url(${path}) }`).join('\n'),
  });
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path));
  writeFileSync(join(root, 'theme.mjs'), load(root, 'theme.qss', {}));
  const { default: theme } = await import(pathToFileURL(join(root, 'theme.mjs')).href);
  const urls = parseStyleSheet(theme).rules.map((rule) => rule.values.image[0].url);
  const found = urls.flatMap((url, at) => (url === paths[at] ? [] : [[paths[at], imageAt(url)]]));
  expect(Object.fromEntries(found)).toEqual(expected);
});

test('the loader names all that its result depends on', () => {
  const root = project({
    'theme/theme.qss':
      'A { image: url(:/found.svg) } B { image: url(later.svg) } C { image: url(/a.svg) }',
    'theme/all.qrc': '<RCC><qresource><file alias="/">../icons</file></qresource></RCC>',
  });
  const context = {
    addDependency: vi.fn(),
    addContextDependency: vi.fn(),
    addMissingDependency: vi.fn(),
  };
  load(root, 'theme/theme.qss', {}, context);
  expect(context.addDependency).toHaveBeenCalledWith(join(root, 'theme/all.qrc'));
  expect(context.addDependency).toHaveBeenCalledWith(join(root, 'icons/found.svg'));
  expect(context.addContextDependency).toHaveBeenCalledWith(join(root, 'icons'));
  expect(context.addMissingDependency).toHaveBeenCalledWith(join(root, 'theme/later.svg'));
  expect(context.addMissingDependency).not.toHaveBeenCalledWith('/a.svg');
});

test('refuses a misspelt option', () => {
  const root = project({});
  expect(() => load(root, 'form.ui', { resource: [] })).toThrow('There is no option "resource"');
  expect(() => load(root, 'form.ui', { inlineLimit: '4kB' })).toThrow('inlineLimit must be');
  expect(() => qwidgets({ searchPaths: ['art'] })).toThrow('searchPaths must give');
  expect(() => qwidgets({ failOn: 'errors' })).toThrow(
    `failOn must be 'error', 'warning' or 'never'`,
  );
});
