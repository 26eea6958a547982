// Paths as the file classes write them: from the root, with slashes, and without `.` and `..`.

/** The names on the way to `path`, which counts from `base` unless it starts with a slash. It never leaves the root. */
export function namesOf(path: string, base = '/'): string[] {
  const names: string[] = [];
  for (const name of (path.startsWith('/') ? path : `${base}/${path}`).split('/')) {
    if (name === '..') names.pop();
    else if (name && name !== '.') names.push(name);
  }
  return names;
}

export const pathOf = (names: readonly string[]): string => `/${names.join('/')}`;
export const resolvePath = (path: string, base?: string): string => pathOf(namesOf(path, base));
export const baseName = (path: string): string => namesOf(path).at(-1) ?? '';
export const suffixOf = (name: string): string => /.\.([^.]+)$/.exec(name)?.[1] ?? '';

/** Whether a text can name one entry of a directory. */
export const isFileName = (name: string): boolean => !/^\.{0,2}$|\//.test(name);

let collator: Intl.Collator | undefined;

/** Whatever the case, and with `a2` before `a10`. */
export const compareNames = (a: string, b: string): number =>
  (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b);
