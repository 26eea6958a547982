// esbuild puts all that an entry's `export { Name } from` lines lead to into the first download, if a chunk that is
// fetched later uses it: a button would come with the list of a combo box. It does not follow `export *`.
import { posix } from 'node:path';

/** Moves each re-export of `entries` to a file of its own in dist/exports/. List it after plugins that read them. */
export const starExports = (entries) => ({
  name: 'star-exports',
  generateBundle(_options, bundle) {
    for (const entry of entries) {
      const chunk = bundle[`${entry}.js`];
      const reexports = this.parse(chunk.code).body.filter(
        (node) => node.type === 'ExportNamedDeclaration' && node.source && node.specifiers.length,
      );
      for (const { start, end, source, specifiers } of reexports.reverse()) {
        const fileName = `exports/${entry}/${specifiers[0].exported.name}.js`;
        const from = source.value.startsWith('.')
          ? posix.join('../..', source.value)
          : source.value;
        const line = `${chunk.code.slice(start, source.start)}'${from}';\n`;
        this.emitFile({ type: 'asset', fileName, source: line });
        chunk.code = `${chunk.code.slice(0, start)}export * from './${fileName}';${chunk.code.slice(end)}`;
      }
    }
  },
});
