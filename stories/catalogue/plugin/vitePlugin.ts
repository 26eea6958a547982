import type { Plugin } from 'vite';
import { readExamples } from './readExamples';
import { readReferences } from './readReferences';

const REFERENCES = 'virtual:catalogue-references';

/** Gives the catalogue what only source can tell: the library's types, and each story as an example. */
export function cataloguePlugin(root: string): Plugin {
  return {
    name: 'catalogue',
    enforce: 'pre',
    resolveId: (id) => (id === REFERENCES ? `\0${id}` : undefined),
    load: (id) =>
      id === `\0${REFERENCES}` ? `export default ${JSON.stringify(readReferences(root))}` : null,
    transform: {
      order: 'pre',
      filter: { id: /\.stories\.tsx$/ },
      handler(code, id) {
        const additions = Object.entries(readExamples(id, code)).map(
          ([story, example]) =>
            `${story}.parameters = { ...${story}.parameters, example: ${JSON.stringify(example)} };`,
        );
        return { code: [code, ...additions].join('\n'), map: null };
      },
    },
  };
}
