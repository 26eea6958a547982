// Packs what `tsc` wrote to build/. Modules stay separate files, so that bundlers drop unused widgets.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dts } from 'rollup-plugin-dts';

const ENTRIES = readdirSync('src/entries').map((file) => parse(file).name);
const CLIENT_ENTRIES = ['index', 'designer', 'text'];

/** Modules for servers alone, and what bundlers put in their place for a browser. Nothing imports the latter. */
const SWAPPED = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).browser)
  .flat()
  .map((path) => /dist\/(.*)\.js/.exec(path)[1]);

const inputs = (ending) =>
  Object.fromEntries(ENTRIES.map((name) => [name, `build/entries/${name}${ending}`]));
const external = (id) => !id.startsWith('.') && !isAbsolute(id) && !id.startsWith('build/');

const folderIndexes = {
  name: 'folder-indexes',
  resolveId(id, importer) {
    const index = importer && resolve(dirname(importer), id, 'index.js');
    return index && existsSync(index) ? index : null;
  },
};

/** The whole library as one module, from which `inlineEnums` reads the numbers. */
const RUNNABLE = 'build/runnable.js';

function* descendants(node) {
  yield node;
  for (const child of Object.values(node).flat()) if (child?.type) yield* descendants(child);
}

/** Writes `Qt.AlignLeft` as its number, as `tsc` does for a const enum. Minifiers cannot. */
const inlineEnums = {
  name: 'inline-enums',
  async transform(code) {
    const library = await import(pathToFileURL(RUNNABLE));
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
    input: 'build/entries/index.js',
    external,
    plugins: [folderIndexes],
    treeshake: false,
    output: { file: RUNNABLE },
  },
  {
    input: {
      ...inputs('.js'),
      ...Object.fromEntries(SWAPPED.map((name) => [name, `build/${name}.js`])),
    },
    external,
    plugins: [folderIndexes, inlineEnums],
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
