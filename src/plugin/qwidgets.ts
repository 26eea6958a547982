import { readFileSync } from 'node:fs';
import { basename, isAbsolute, join, relative, sep } from 'node:path';
import { compileFile, type Bundler, type Problem } from './compileFile';
import { isFile, slashed } from './files';
import type { Project } from './ImageFinder';
import { isMisread } from './moduleCode';
import { settingsOf, type QWidgetsPluginOptions } from './options';
import { prebundling } from './prebundling';

interface BuildLog {
  message: string;
  id: string;
  loc: { file: string; line: number; column: number };
}

/** What the plugin uses of Rollup's plugin context. */
interface BuildContext {
  addWatchFile(file: string): void;
  emitFile(asset: { type: 'asset'; name: string; source: Uint8Array }): string;
  warn(log: BuildLog): void;
  error(log: BuildLog): never;
}

/** A plugin for both Vite and Rollup. */
export interface QWidgetsPlugin {
  name: string;
  enforce: 'pre';
  config?(): object;
  configResolved(config: { root: string; publicDir?: string }): void;
  load(this: BuildContext, id: string): { code: string; map: { mappings: '' } } | null;
}

const usesRolldown = (context: unknown): boolean =>
  !!(context as { meta?: { rolldownVersion?: string } } | undefined)?.meta?.rolldownVersion;

/** Vite's own pipeline knows the base path, inlining and the development server. */
function declareForVite({ publicFolder }: Project, name: string, file: string): string | undefined {
  const isPublic = publicFolder && file.startsWith(join(publicFolder, sep));
  const path = slashed(isPublic ? `/${relative(publicFolder, file)}` : file);
  return isMisread(path) ? undefined : `import ${name} from ${JSON.stringify(`${path}?url`)};`;
}

function declareForRollup(context: BuildContext, name: string, file: string): string {
  const reference = context.emitFile({
    type: 'asset',
    name: basename(file).replace(/[#%?]/g, '_'),
    source: readFileSync(file),
  });
  return `const ${name} = import.meta.ROLLUP_FILE_URL_${reference};`;
}

function bundlerOf(context: BuildContext, id: string, vite: Project | undefined): Bundler {
  const log = ({ message, line, column }: Problem): BuildLog => ({
    message,
    id,
    loc: { file: id, line, column: column - 1 },
  });
  return {
    ...(vite ?? { root: process.cwd() }),
    watcher: {
      file(path) {
        // Before version 8, Vite resolves a watched file as an import, and fails on such a path.
        if (!vite || usesRolldown(context) || !isMisread(path)) context.addWatchFile(path);
      },
    },
    declareImage: (name, file) =>
      vite ? declareForVite(vite, name, file) : declareForRollup(context, name, file),
    warn: (problem) => context.warn(log(problem)),
    fail: (problem) => context.error(log(problem)),
  };
}

/**
 * Lets Vite and Rollup import `.qss` and `.ui` files as text. Each file is checked at build time,
 * and its images are bundled.
 */
export function qwidgets(options: QWidgetsPluginOptions = {}): QWidgetsPlugin {
  const settings = settingsOf(options);
  let vite: Project | undefined;
  return {
    name: 'react-qwidgets',
    enforce: 'pre',
    config(this: unknown) {
      return { optimizeDeps: prebundling(usesRolldown(this)) };
    },
    configResolved({ root, publicDir }) {
      vite = { root, publicFolder: publicDir };
    },
    load(id) {
      // Vite marks the files of a dependency with its version. Any other query, such as ?raw, is left to the bundler.
      const path = id.replace(/\?v=\w+$/, '');
      if (!/\.(qss|ui)$/i.test(path) || !isAbsolute(path) || !isFile(path)) return null;
      this.addWatchFile(path);
      const code = compileFile(path, readFileSync(path), settings, bundlerOf(this, path, vite));
      return { code, map: { mappings: '' } };
    },
  };
}
