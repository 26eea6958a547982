// Vite's development server bundles dependencies ahead of time, without the application's plugins, and
// would read their sheets and forms as JavaScript. These leave such imports in place for the server.
import { slashed } from './files';

const NAME = 'react-qwidgets:prebundling';
/** A browser cannot `require` a file, so a module with this mark imports it instead. */
const REQUIRED = 'qwidgets-required:';
// With no flag, because esbuild hands the pattern to Go.
const FILTER = /\.(qss|ui|QSS|UI)$/;

const reexport = (path: string): string => `export { default } from ${JSON.stringify(path)};`;

interface RolldownContext {
  resolve(id: string, importer?: string): Promise<{ id: string } | null>;
}

const forRolldown = {
  name: NAME,
  resolveId: {
    filter: { id: FILTER },
    async handler(this: RolldownContext, id: string, importer: string, { kind }: { kind: string }) {
      if (!importer) return null;
      const path = importer.startsWith(REQUIRED) ? id : (await this.resolve(id, importer))?.id;
      // `./dialog.ui` can also be short for `./dialog.ui.js`.
      if (!path || !FILTER.test(path)) return null;
      return kind === 'require-call'
        ? REQUIRED + path
        : { id: slashed(path), external: 'absolute' };
    },
  },
  load: {
    filter: { id: FILTER },
    handler: (id: string) => (id.startsWith(REQUIRED) ? reexport(id.slice(REQUIRED.length)) : null),
  },
};

interface EsbuildRequest {
  path: string;
  kind: string;
  namespace: string;
  resolveDir: string;
  pluginData?: unknown;
}

interface EsbuildBuild {
  onResolve(where: { filter: RegExp }, hook: (request: EsbuildRequest) => unknown): void;
  onLoad(
    where: { filter: RegExp; namespace: string },
    hook: (file: { path: string }) => unknown,
  ): void;
  resolve(path: string, from: Partial<EsbuildRequest>): Promise<{ path: string }>;
}

const forEsbuild = {
  name: NAME,
  setup(build: EsbuildBuild) {
    build.onResolve({ filter: FILTER }, async (request) => {
      const { kind, namespace, resolveDir, pluginData } = request;
      if (pluginData === NAME || kind === 'entry-point') return null;
      const { path } =
        namespace === REQUIRED
          ? request
          : await build.resolve(request.path, { kind, resolveDir, pluginData: NAME });
      if (!FILTER.test(path)) return null;
      return kind === 'require-call'
        ? { path, namespace: REQUIRED }
        : { path: slashed(path), external: true };
    });
    build.onLoad({ filter: FILTER, namespace: REQUIRED }, ({ path }) => ({
      contents: reexport(path),
    }));
  },
};

/** Vite's `optimizeDeps`. Before version 8 it pre-bundles with esbuild. */
export function prebundling(usesRolldown: boolean): object {
  return usesRolldown
    ? { rolldownOptions: { plugins: [forRolldown] } }
    : { esbuildOptions: { plugins: [forEsbuild] } };
}
