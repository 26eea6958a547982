import { ArrayModel, QModelIndex, type ArrayModelOptions } from '../../entries/core';
import { plainToolTip } from '../plainToolTip';
import { keyOf, pathTree, withoutEndSlash, type PathNode, type PathTreeOptions } from './pathTree';
import { displayPath } from './quoting';

function arrayOptions<File>(options: PathTreeOptions<File>): ArrayModelOptions<PathNode<File>> {
  return {
    text: ({ name }) => displayPath(name),
    toolTip: ({ path }) => (path ? plainToolTip(displayPath(path)) : undefined),
    ...options,
    key: ({ key }) => key,
    children: ({ children }) => children,
  };
}

/** What an update of the options has to arrange the files again for. */
const shapeOf = <File>({ groups, compactFolders, flat }: PathTreeOptions<File>): string =>
  JSON.stringify([groups, !compactFolders, !flat]);

/**
 * Files in their folders, optionally under headings. A new list becomes inserts, removes and moves, never
 * a reset, so views keep their selection, expansion and scroll position.
 */
export class PathTreeModel<File = string> extends ArrayModel<PathNode<File>> {
  #files: readonly File[];
  #options: PathTreeOptions<File>;

  constructor(files: readonly File[] = [], options: PathTreeOptions<File> = {}) {
    super(
      pathTree(files, options, () => undefined),
      arrayOptions(options),
    );
    this.#files = files;
    this.#options = options;
  }

  /** The list that the model shows. */
  files(): readonly File[] {
    return this.#files;
  }

  /** Shows a new list, in any order. One that is refused changes nothing. */
  setFiles(files: readonly File[]): void {
    if (files !== this.#files) this.#arrange(files, this.#options);
  }

  /**
   * Replaces the options, and with `files` the list in the same step. If a callback would now give other
   * values, call `refresh` too.
   */
  override setOptions(options: PathTreeOptions<File>, files: readonly File[] = this.#files): void {
    if (files !== this.#files || shapeOf(options) !== shapeOf(this.#options))
      this.#arrange(files, options);
    this.#options = options;
    super.setOptions(arrayOptions(options));
  }

  /** Arranges the files again, and tells views that any cell may have changed. */
  override refresh(): void {
    this.#arrange(this.#files, this.#options);
    super.refresh();
  }

  /** The row of a file, or else of a folder; for an empty path, of the group. A compacted row stands for each of its folders. */
  indexFromPath(path: string, group = ''): QModelIndex {
    const wanted = withoutEndSlash(path);
    const file = this.indexFromKey(keyOf('file', group, wanted));
    if (file.isValid()) return file;
    let nodes = this.#options.groups
      ? this.items().find((node) => node.group === group)?.children
      : this.items();
    const sought = `${wanted}/`;
    while (nodes) {
      const folders = nodes.filter(({ kind }) => kind === 'folder');
      const found = folders.find((node) => `${node.path}/`.startsWith(sought));
      if (found?.group === group) return this.indexFromKey(found.key);
      nodes = folders.find((node) => sought.startsWith(`${node.path}/`))?.children;
    }
    return new QModelIndex();
  }

  /** The files at and below these rows, each once. The indexes may be a proxy's. */
  filesUnder(indexes: readonly QModelIndex[]): File[] {
    const found = new Set<PathNode<File>>();
    const visit = (node: PathNode<File> | undefined): void => {
      if (node?.kind === 'file') found.add(node);
      else node?.children.forEach(visit);
    };
    for (const index of indexes) visit(this.itemFromIndex(index));
    return Array.from(found, ({ file }) => file as File);
  }

  #arrange(files: readonly File[], options: PathTreeOptions<File>): void {
    const nodes = pathTree(files, options, (key) => this.itemFromIndex(this.indexFromKey(key)));
    this.#files = files;
    this.#options = options;
    this.setItems(nodes);
  }
}
