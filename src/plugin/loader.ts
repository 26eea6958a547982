import { statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { compileFile, type Problem } from './compileFile';
import { slashed } from './files';
import { isMisread } from './moduleCode';
import { settingsOf, type QWidgetsPluginOptions } from './options';

/** The plugin's options, and one that Vite has a setting of its own for. */
export interface QWidgetsLoaderOptions extends QWidgetsPluginOptions {
  /**
   * Images of fewer bytes than this become `data:` URLs.
   * @default 4096
   */
  readonly inlineLimit?: number;
}

/** What the loader uses of its context: only what webpack, Rspack and Turbopack all have. */
interface LoaderContext {
  readonly resourcePath: string;
  readonly rootContext?: string;
  getOptions(): QWidgetsLoaderOptions;
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  addMissingDependency(file: string): void;
  emitWarning(warning: Error): void;
}

/** The fault is in the user's file, so the loader's stack would only hide the message. */
const errorOf = ({ message }: Problem): Error =>
  Object.assign(new Error(message), { stack: '', hideStack: true });

/** Lets webpack, Rspack and Next.js import `.qss` and `.ui` files as text, checked and with their images bundled. */
export default function loader(this: LoaderContext, source: Uint8Array): string {
  const { inlineLimit = 4096, ...options } = this.getOptions();
  const settings = settingsOf(options);
  const known = [...Object.keys(settings), 'inlineLimit'];
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown) throw new TypeError(`There is no option "${unknown}", only ${known.join(', ')}.`);
  if (typeof inlineLimit !== 'number')
    throw new TypeError('inlineLimit must be a number of bytes.');

  const root = this.rootContext ?? process.cwd();
  return compileFile(this.resourcePath, source, settings, {
    root,
    publicFolder: join(root, 'public'),
    watcher: {
      file: (path) => this.addDependency(path),
      folder: (path) => this.addContextDependency(path),
      missing: (path) => {
        // Turbopack refuses a path outside the project, such as the URL /icon.png when read as a file.
        if (path.startsWith(join(root, sep))) this.addMissingDependency(path);
      },
    },
    declareImage: (name, file) => {
      const path = `./${slashed(relative(dirname(this.resourcePath), file))}`;
      if (isMisread(path) || statSync(file).size < inlineLimit) return undefined;
      return `const ${name} = new URL(${JSON.stringify(path)}, import.meta.url).href;`;
    },
    warn: (problem) => this.emitWarning(errorOf(problem)),
    fail(problem) {
      throw errorOf(problem);
    },
  });
}

/** Asks the bundler for bytes, because a sheet or a form need not be UTF-8. */
export const raw = true;
