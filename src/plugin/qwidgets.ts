import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, resolve, sep } from 'node:path';
import { repairSvg } from '../painting/repairSvg';
import { decodeSheet, parseStyleSheet } from '../qss/parseStyleSheet';
import { ImageFinder, isFile } from './ImageFinder';
import { linkForm } from './linkForm';
import { linkSheet, type Linked } from './linkSheet';

/** Paths are relative to Vite's `root`, or to the working directory under Rollup. */
export interface QWidgetsPluginOptions {
  /**
   * `.qrc` files for `:/` paths, besides those next to the imported file and those that a form includes.
   * @default []
   */
  readonly resources?: readonly string[];
  /**
   * The folders of each `prefix:` path, as in `QDir::setSearchPaths`.
   * @default {}
   */
  readonly searchPaths?: Readonly<Record<string, string | readonly string[]>>;
  /**
   * The mildest diagnostic that fails the build; the others are logged.
   * @default 'error'
   */
  readonly failOn?: 'error' | 'warning' | 'never';
}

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
  configResolved(config: { root: string }): void;
  load(this: BuildContext, id: string): { code: string; map: { mappings: '' } } | null;
}

// Source text for the generated module: what keeps a URL inside a QSS string, or inside XML text.
const ESCAPES = {
  qss: String.raw`(url) => url.replace(/["\\&<>]/g, (mark) => '\\0000' + mark.charCodeAt(0).toString(16))`,
  xml: `(url) => url.replace(/[&<>]/g, (mark) => '&#' + mark.charCodeAt(0) + ';')`,
};

function linkSheetFile(bytes: Uint8Array, finder: ImageFinder): Linked {
  const { diagnostics } = parseStyleSheet(bytes);
  let text: string;
  try {
    [text] = decodeSheet(bytes);
  } catch {
    // The diagnostics already name the encoding.
    return { pieces: [''], diagnostics };
  }
  const linked = linkSheet(text, finder);
  return { pieces: linked.pieces, diagnostics: [...diagnostics, ...linked.diagnostics] };
}

/** `declare` gives the statement that binds a name to the URL of a file. */
function moduleCode({ pieces }: Linked, declare: (name: string, file: string) => string): string {
  const names = new Map<string, string>();
  const statements = new Set<string>();
  const parts = pieces.map((piece) => {
    if (typeof piece === 'string') return JSON.stringify(piece);
    if (!names.has(piece.file)) {
      names.set(piece.file, `image${names.size}`);
      statements.add(declare(names.get(piece.file)!, piece.file));
    }
    statements.add(`const ${piece.syntax} = ${ESCAPES[piece.syntax]};`);
    return `${piece.syntax}(${names.get(piece.file)})`;
  });
  const value = parts.length > 1 ? `[${parts.join(', ')}].join('')` : parts[0];
  return [...statements, `export default ${value};`, ''].join('\n');
}

/**
 * Lets Vite and Rollup import `.qss` and `.ui` files as text. Each file is checked at build time,
 * and its images are bundled.
 */
export function qwidgets(options: QWidgetsPluginOptions = {}): QWidgetsPlugin {
  const { resources = [], searchPaths = {}, failOn = 'error' } = options;
  if (!['error', 'warning', 'never'].includes(failOn))
    throw new TypeError(
      `failOn must be 'error', 'warning' or 'never', but is ${JSON.stringify(failOn)}.`,
    );
  if (!Array.isArray(resources))
    throw new TypeError('resources must be an array of paths to .qrc files.');
  let viteRoot: string | undefined;

  function createFinder(folder: string, context: BuildContext): ImageFinder {
    const root = viteRoot ?? process.cwd();
    const finder = new ImageFinder([folder, root], searchPaths, (file) =>
      context.addWatchFile(file),
    );
    for (const name of readdirSync(folder).sort())
      if (/\.qrc$/i.test(name)) finder.addResourceFile(resolve(folder, name));
    for (const path of resources) {
      if (!isFile(resolve(root, path)))
        throw new Error(`The resource file ${resolve(root, path)} was not found.`);
      finder.addResourceFile(resolve(root, path));
    }
    return finder;
  }

  function report(context: BuildContext, id: string, { diagnostics }: Linked): void {
    const logs = diagnostics.map(({ severity, line, column, message }) => ({
      isFatal: failOn === 'warning' || severity === failOn,
      log: {
        message: `${basename(id)}:${line}:${column}: ${message}`,
        id,
        loc: { file: id, line, column: column - 1 },
      },
    }));
    const fatal = logs.flatMap(({ isFatal, log }) => (isFatal ? log : []));
    for (const { isFatal, log } of logs) if (!isFatal) context.warn(log);
    if (fatal[0])
      context.error({ ...fatal[0], message: fatal.map((log) => log.message).join('\n') });
  }

  function declareImage(context: BuildContext, name: string, file: string): string {
    const repaired = /\.svg$/i.test(file) && repairSvg(readFileSync(file, 'utf8'));
    if (repaired) {
      context.addWatchFile(file);
      return `const ${name} = ${JSON.stringify(repaired)};`;
    }
    // Vite's own pipeline knows the base path, inlining and the development server.
    if (viteRoot)
      return `import ${name} from ${JSON.stringify(`${file.replaceAll(sep, '/')}?url`)};`;
    context.addWatchFile(file);
    const reference = context.emitFile({
      type: 'asset',
      name: basename(file),
      source: readFileSync(file),
    });
    return `const ${name} = import.meta.ROLLUP_FILE_URL_${reference};`;
  }

  return {
    name: 'react-qwidgets',
    enforce: 'pre',
    configResolved({ root }) {
      viteRoot = root;
    },
    load(id) {
      // An id with a query, such as ?raw, is left to the bundler.
      if (!/\.(qss|ui)$/i.test(id) || !isAbsolute(id) || !isFile(id)) return null;
      this.addWatchFile(id);
      const finder = createFinder(dirname(id), this);
      const bytes = readFileSync(id);
      const linked = /\.ui$/i.test(id)
        ? linkForm(bytes, dirname(id), finder)
        : linkSheetFile(bytes, finder);
      report(this, id, linked);
      return {
        code: moduleCode(linked, (name, file) => declareImage(this, name, file)),
        map: { mappings: '' },
      };
    },
  };
}
