// Packs what `tsc` wrote to build/. Modules stay separate files, so that bundlers drop unused widgets.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dts } from 'rollup-plugin-dts';
import { deferredEntries } from './rollup.deferred.mjs';
import { starExports } from './rollup.exports.mjs';
import { serverEntries } from './rollup.server.mjs';

const PACKAGE = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRIES = readdirSync('src/entries').map((file) => parse(file).name);
/** The entries that are 'use client': those for which package.json gives Server Components another file. */
const CLIENT_ENTRIES = Object.values(PACKAGE.exports).flatMap((files) =>
  files['react-server'] ? parse(files.default).name : [],
);

/** Modules for servers alone, and what bundlers put in their place for a browser. Nothing imports the latter. */
const SWAPPED = Object.entries(PACKAGE.browser)
  .flat()
  .map((path) => /dist\/(.*)\.js/.exec(path)[1]);

const inputs = (ending, entries = ENTRIES) =>
  Object.fromEntries(entries.map((name) => [name, `build/entries/${name}${ending}`]));
const external = (id) => !id.startsWith('.') && !isAbsolute(id) && !id.startsWith('build/');

const folderIndexes = {
  name: 'folder-indexes',
  resolveId(id, importer) {
    const index = importer && resolve(dirname(importer), id, 'index.js');
    return index && existsSync(index) ? index : null;
  },
};

/** The library in a form that Node can load, from which the build reads the numbers of enums. */
const RUNNABLE = 'build/runnable';
const load = (entry) => import(pathToFileURL(`${RUNNABLE}/${entry}.js`));

function* descendants(node) {
  yield node;
  for (const child of Object.values(node).flat()) if (child?.type) yield* descendants(child);
}

/** Writes `Qt.AlignLeft` as its number, as `tsc` does for a const enum. Minifiers cannot. */
const inlineEnums = {
  name: 'inline-enums',
  async transform(code) {
    const library = await load('index');
    const valueOf = ({ object, property }) => library[object.name]?.[property.name];
    const isEnum = (node) =>
      node.type === 'MemberExpression' &&
      !node.computed &&
      /^[A-Z]/.test(node.property.name) &&
      typeof valueOf(node) === 'number';
    const members = [...descendants(this.parse(code))].filter(isEnum);
    for (const member of members.sort((a, b) => b.start - a.start)) {
      const { start, end } = member;
      code = `${code.slice(0, start)}(${valueOf(member)} /* ${code.slice(start, end)} */)${code.slice(end)}`;
    }
    return code;
  },
};

const moduleDeclarations = {
  name: 'module-declarations',
  buildEnd() {
    this.emitFile({
      type: 'asset',
      fileName: 'modules.d.ts',
      source: readFileSync('src/plugin/modules.d.ts'),
    });
  },
};

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: inputs('.js', CLIENT_ENTRIES),
    external,
    plugins: [folderIndexes],
    treeshake: false,
    output: { dir: RUNNABLE },
  },
  {
    input: {
      ...inputs('.js'),
      ...Object.fromEntries(SWAPPED.map((name) => [name, `build/${name}.js`])),
    },
    external,
    plugins: [
      folderIndexes,
      inlineEnums,
      serverEntries(CLIENT_ENTRIES, load),
      starExports([...CLIENT_ENTRIES, 'core']),
      deferredEntries,
    ],
    treeshake: { moduleSideEffects: false },
    output: {
      dir: 'dist',
      preserveModules: true,
      preserveModulesRoot: 'build',
      banner: ({ isEntry, name }) =>
        isEntry && CLIENT_ENTRIES.includes(name) ? "'use client';" : '',
    },
  },
  {
    input: inputs('.d.ts'),
    external,
    plugins: [dts(), moduleDeclarations],
    output: { dir: 'dist', chunkFileNames: 'types/[name].d.ts' },
  },
];
