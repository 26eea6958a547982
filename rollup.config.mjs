// Packs what `tsc` wrote to build/. Modules stay separate files, so that bundlers drop unused widgets.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, parse, resolve } from 'node:path';
import { dts } from 'rollup-plugin-dts';

const ENTRIES = readdirSync('src/entries').map((file) => parse(file).name);
const CLIENT_ENTRIES = ['index', 'designer'];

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
    input: inputs('.js'),
    external,
    plugins: [folderIndexes],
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
