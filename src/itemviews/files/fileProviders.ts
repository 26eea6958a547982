import { baseName, namesOf, pathOf } from './paths';

/** A file or a directory, as its provider lists it. */
export interface FileEntry {
  /** Without the directory. */
  readonly name: string;
  readonly isDir?: boolean;
  /** In bytes. */
  readonly size?: number;
  readonly lastModified?: Date;
  /** Whether the name starts with a dot, unless given. */
  readonly isHidden?: boolean;
}

/** An entry with its place. */
export interface FileInfo extends FileEntry {
  readonly path: string;
}

/** The files behind a `QFileSystemModel`. Paths start with a slash, and have no `.` or `..` in them. */
export interface FileProvider {
  /** The entries of a directory, in any order. */
  list(path: string): readonly FileEntry[] | Promise<readonly FileEntry[]>;
  mkdir?(path: string): void | Promise<unknown>;
  /** Lets the user edit names, unless the model is read-only. */
  rename?(path: string, newPath: string): void | Promise<unknown>;
  /** Removes a file, or a directory with all in it. */
  remove?(path: string): void | Promise<unknown>;
}

/** A directory on the user's disk, or in the page's own storage. */
export interface LocalDirectory extends FileProvider {
  /** The directory's own name, which is no part of the paths in it. */
  readonly name: string;
  /** The contents of a file. */
  file(path: string): Promise<File>;
}

const entryOf = ({ name, size, lastModified }: File): FileEntry => ({
  name,
  size,
  lastModified: new Date(lastModified),
});

/** The files under a handle from `showDirectoryPicker()`, a drop or `navigator.storage.getDirectory()`. */
export function localDirectory(root: FileSystemDirectoryHandle): LocalDirectory {
  async function open(
    names: readonly string[],
    create = false,
  ): Promise<FileSystemDirectoryHandle> {
    let directory = root;
    for (const name of names) directory = await directory.getDirectoryHandle(name, { create });
    return directory;
  }
  const parentOf = (path: string): Promise<FileSystemDirectoryHandle> => open(namesOf('..', path));
  return {
    name: root.name,
    async list(path) {
      const entries: (FileEntry | Promise<FileEntry>)[] = [];
      const directory = (await open(namesOf(path))) as unknown as AsyncIterable<
        [string, FileSystemHandle]
      >;
      for await (const [name, handle] of directory) {
        // A file that cannot be opened is still there.
        const file = handle.kind === 'file' && (handle as FileSystemFileHandle).getFile();
        entries.push(file ? file.then(entryOf, () => ({ name })) : { name, isDir: true });
      }
      return Promise.all(entries);
    },
    file: async (path) => (await (await parentOf(path)).getFileHandle(baseName(path))).getFile(),
    mkdir: (path) => open(namesOf(path), true),
    remove: async (path) => (await parentOf(path)).removeEntry(baseName(path), { recursive: true }),
  };
}

/** The same for the files of an `<input webkitdirectory>`, which can only be read. */
export function uploadedDirectory(files: readonly File[]): LocalDirectory {
  const byPath = new Map(
    files.map((file) => [pathOf(namesOf(file.webkitRelativePath).slice(1)), file]),
  );
  return {
    name: namesOf(files[0]?.webkitRelativePath ?? '')[0] ?? '',
    list(path) {
      const [prefix, entries] = [path.replace(/\/?$/, '/'), new Map<string, FileEntry>()];
      for (const [each, file] of byPath) {
        const [name, deeper] = each.startsWith(prefix) ? each.slice(prefix.length).split('/') : [];
        if (name) entries.set(name, deeper ? { name, isDir: true } : entryOf(file));
      }
      return [...entries.values()];
    },
    file: async (path) =>
      byPath.get(path) ?? Promise.reject(new Error(`There is no file ${path}.`)),
  };
}
