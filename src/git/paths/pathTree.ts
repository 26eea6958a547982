import type { ArrayModelColumn } from '../../entries/core';

/** A row of a `PathTreeModel`. */
export interface PathNode<File> {
  readonly kind: 'group' | 'folder' | 'file';
  /** Unique in the tree, and the same after an update. */
  readonly key: string;
  /** The end of the path that the parent's leaves, such as `b/c` for a compacted folder. A group's text. */
  readonly name: string;
  /** Empty for a group. */
  readonly path: string;
  /** The key of its group; empty if there are none. */
  readonly group: string;
  /** What a file's row was made from. */
  readonly file?: File;
  readonly children: readonly PathNode<File>[];
  /** The number of files at and below it. */
  readonly fileCount: number;
}

/** A heading at the top level of a `PathTreeModel`. */
export interface PathGroup {
  readonly key: string;
  readonly text: string;
  /** @default false */
  readonly hideWhenEmpty?: boolean;
}

/** How a `PathTreeModel` arranges and shows its files. The callbacks of a column get a `PathNode`. */
export interface PathTreeOptions<File> extends ArrayModelColumn<PathNode<File>> {
  /** A file's path, with `/` between folders. By default the file itself if it is a string, or else its `path`. */
  path?: (file: File) => string;
  /** The headings, in order. One path can be in several of them. */
  groups?: readonly PathGroup[];
  /** The key of a file's group. */
  group?: (file: File) => string;
  /**
   * Shows a folder that holds nothing but one folder in the same row with that.
   * @default false
   */
  compactFolders?: boolean;
  /**
   * Lists files by their whole paths, without folders.
   * @default false
   */
  flat?: boolean;
  /** Orders the names in a folder. Folders come first. By default letter case is ignored, and 2 comes before 10. */
  compare?: (a: string, b: string) => number;
  /** The columns. Callbacks given beside it are the defaults of the first. */
  columns?: readonly ArrayModelColumn<PathNode<File>>[];
}

interface Folder<File> {
  readonly folders: Map<string, Folder<File>>;
  readonly files: Map<string, File>;
}

const NO_CHILDREN: readonly never[] = [];
const newFolder = <File>(): Folder<File> => ({ folders: new Map(), files: new Map() });

/** One path can be a deleted file and a new folder at once. No path has a NUL. */
export const keyOf = (kind: PathNode<unknown>['kind'], group: string, path: string): string =>
  `${group}\0${path}${kind === 'folder' ? '/' : ''}`;

/** Git ends the path of an untracked folder or repository with a slash. It is one entry, like a file. */
export const withoutEndSlash = (path: string): string =>
  path.endsWith('/') ? path.slice(0, -1) : path;

let collator: Intl.Collator | undefined;

/** In one language, so that a server and a browser agree. */
function compareNames(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(a, b) || (a < b ? -1 : 1);
}

function pathOf<File>(file: File, at: number, options: PathTreeOptions<File>): string {
  const path = options.path
    ? options.path(file)
    : typeof file === 'string'
      ? file
      : (file as { path?: unknown } | null)?.path;
  if (typeof path === 'string' && withoutEndSlash(path)) return withoutEndSlash(path);
  throw new TypeError(
    `PathTreeModel: file ${at} has the path ${JSON.stringify(path)}. Give strings, objects with a \`path\`, or the option \`path\`.`,
  );
}

/** The top folder of each group, by its key. */
function sortIntoFolders<File>(
  files: readonly File[],
  options: PathTreeOptions<File>,
): Map<string, Folder<File>> {
  const { groups, group: groupOf, flat } = options;
  if (!Array.isArray(files))
    throw new TypeError(`PathTreeModel needs an array of files, but got ${typeof files}.`);
  if (!groups !== !groupOf)
    throw new TypeError(
      'PathTreeModel needs both of the options `groups` and `group`, or neither.',
    );
  const tops = new Map((groups ?? [{ key: '' }]).map(({ key }) => [key, newFolder<File>()]));
  files.forEach((file: File, at) => {
    const [path, group] = [pathOf(file, at, options), groupOf ? groupOf(file) : ''];
    let folder = tops.get(group);
    if (!folder)
      throw new RangeError(
        `PathTreeModel: ${JSON.stringify(path)} is in the group ${JSON.stringify(group)}, which \`groups\` does not list.`,
      );
    let start = 0;
    // From the second character, so that the slash of an absolute path stays with its first name.
    for (let end; !flat && (end = path.indexOf('/', start + 1)) > 0; start = end + 1) {
      const name = path.slice(start, end);
      if (!folder.folders.has(name)) folder.folders.set(name, newFolder());
      folder = folder.folders.get(name)!;
    }
    const name = path.slice(start);
    if (folder.files.has(name))
      throw new Error(
        `PathTreeModel: ${JSON.stringify(path)} is there twice. Put the two into different groups.`,
      );
    folder.files.set(name, file);
  });
  return tops;
}

const isSame = <File>(a: PathNode<File>, b: PathNode<File>): boolean =>
  a.name === b.name &&
  a.file === b.file &&
  a.children.length === b.children.length &&
  a.children.every((child, at) => child === b.children[at]);

/** The top-level nodes for `files`. A node that has not changed is the one that `known` gives, so that views skip it. */
export function pathTree<File>(
  files: readonly File[],
  options: PathTreeOptions<File>,
  known: (key: string) => PathNode<File> | undefined,
): readonly PathNode<File>[] {
  const { groups, compactFolders, compare = compareNames } = options;
  const tops = sortIntoFolders(files, options);

  function node(
    kind: PathNode<File>['kind'],
    [group, path, name]: [group: string, path: string, name: string],
    children: readonly PathNode<File>[],
    file?: File,
  ): PathNode<File> {
    const key = keyOf(kind, group, path);
    const fileCount = children.reduce((sum, child) => sum + child.fileCount, +(kind === 'file'));
    const [old, made] = [known(key), { kind, key, name, path, group, file, children, fileCount }];
    return old && isSame(old, made) ? old : made;
  }

  function childrenOf(parent: Folder<File>, group: string, prefix: string): PathNode<File>[] {
    const folders = [...parent.folders.keys()].sort(compare).map((name) => {
      let folder = parent.folders.get(name)!;
      while (compactFolders && !folder.files.size && folder.folders.size === 1) {
        const [inner] = folder.folders;
        name += `/${inner![0]}`;
        folder = inner![1];
      }
      // Known by its deepest folder, which stays the parent of the same rows when the chain splits.
      const path = prefix + name;
      return node('folder', [group, path, name], childrenOf(folder, group, `${path}/`));
    });
    const leaves = [...parent.files.keys()]
      .sort(compare)
      .map((name) =>
        node('file', [group, prefix + name, name], NO_CHILDREN, parent.files.get(name)),
      );
    return folders.concat(leaves);
  }

  if (!groups) return childrenOf(tops.get('')!, '', '');
  return groups.flatMap(({ key, text, hideWhenEmpty }) => {
    const children = childrenOf(tops.get(key)!, key, '');
    return hideWhenEmpty && !children.length ? [] : node('group', [key, '', text], children);
  });
}
