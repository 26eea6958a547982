// esbuild makes a chunk for each set of lazy entries that reach a module, also for entries that nothing uses. That
// cut the code of a button into 14 files, which gzip 9 kB worse. So every lazy entry is made to reach all of the base.
import { posix } from 'node:path';

const BASE = ['QApplication', 'WidgetRoot', 'useWidget', 'handle', 'hooks', 'usePointerDrag'];

/** Has each `.browser` module import its code through a file in dist/deferred/. Empty imports add no code. */
export const deferredEntries = {
  name: 'deferred-entries',
  generateBundle(_options, bundle) {
    const reach = BASE.map((name) => {
      const file = `widgets/base/${name}.js`;
      if (!bundle[file])
        this.error(`${file} is not in the build. Update BASE in rollup.deferred.mjs.`);
      return `import {} from '../${file}';\n`;
    }).join('');
    for (const [file, chunk] of Object.entries(bundle)) {
      if (!file.endsWith('.browser.js')) continue;
      const folder = posix.dirname(file);
      chunk.code = chunk.code.replace(/import\('(\.[^']+)'\)/g, (_, path) => {
        const fileName = `deferred/${posix.basename(path)}`;
        const source = `${reach}export { default } from '../${posix.join(folder, path)}';\n`;
        this.emitFile({ type: 'asset', fileName, source });
        return `import('${posix.relative(folder, fileName)}')`;
      });
    }
  },
};
