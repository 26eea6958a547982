/** Paths are relative to the project's root: Vite's `root`, webpack's `context`, or the working directory under Rollup. */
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

export type Settings = Required<QWidgetsPluginOptions>;

const isPath = (value: unknown): boolean => typeof value === 'string';

/** The options with their defaults. Configuration files are seldom type-checked, so this checks them. */
export function settingsOf(options: QWidgetsPluginOptions): Settings {
  const { resources = [], searchPaths = {}, failOn = 'error' } = options;
  if (!['error', 'warning', 'never'].includes(failOn))
    throw new TypeError(
      `failOn must be 'error', 'warning' or 'never', but is ${JSON.stringify(failOn)}.`,
    );
  if (!Array.isArray(resources) || !resources.every(isPath))
    throw new TypeError('resources must be an array of paths to .qrc files.');
  const isTable = typeof searchPaths === 'object' && searchPaths && !Array.isArray(searchPaths);
  if (!isTable || !Object.values(searchPaths).flat().every(isPath))
    throw new TypeError("searchPaths must give the folders of each prefix: { icon: 'art/dark' }.");
  return { resources, searchPaths, failOn };
}
