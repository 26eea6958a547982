// The README and the files of `docs` as pages of the catalogue. Each is a docs page over one hidden story.
import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Indexer } from 'storybook/internal/types';
import type { Plugin } from 'vite';
import { idOf, relink, titleOf } from './manualLinks';

const MARKDOWN = /\.md$/;
const TAGS = ['autodocs', '!dev', '!test'];

const pathIn = (root: string, file: string): string => relative(root, file).replaceAll(sep, '/');

export const manualIndexer = (root: string): Indexer => ({
  test: MARKDOWN,
  async createIndex(file) {
    const path = pathIn(root, file);
    const title = titleOf(path, readFileSync(file, 'utf8'));
    return [
      {
        type: 'story',
        importPath: file,
        exportName: 'Page',
        title,
        metaId: idOf(path),
        tags: TAGS,
      },
    ];
  },
});

export const manualPlugin = (root: string): Plugin => ({
  name: 'manual',
  enforce: 'pre',
  transform: {
    filter: { id: MARKDOWN },
    handler(text, file) {
      const path = pathIn(root, file);
      const { markdown, images } = relink(path, text);
      const meta = { id: idOf(path), title: titleOf(path, text), tags: TAGS };
      const page = JSON.stringify(join(root, 'stories/catalogue/manualPage.tsx'));
      const code = `
        import { manualPage } from ${page};
        ${images.map((image, at) => `import image${at} from ${JSON.stringify(`./${image}`)};`).join('')}
        const page = manualPage(${JSON.stringify(markdown)}, [${images.map((_, at) => `image${at}`)}]);
        export default { ...${JSON.stringify(meta)}, parameters: { docs: { page } } };
        export const Page = { render: () => null };`;
      return { code, map: null, moduleType: 'js' };
    },
  },
});
