import { RepositoryError } from './RepositoryError';
import type { FileChange, GitPath, Status } from './types';

/** The folders that hold a path, innermost first. */
export function foldersOf(path: GitPath): GitPath[] {
  const folders = [];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    folders.push(path.slice(0, end));
  }
  return folders;
}

/** Orders changes by path. */
export function byPath(a: FileChange, b: FileChange): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

/**
 * The changes of one list that files and folders stand for. A path that is only in the other list
 * is passed over, so that a double click does no harm.
 */
export function selectChanges(
  status: Pick<Status, 'staged' | 'unstaged'>,
  list: 'staged' | 'unstaged',
  paths: readonly GitPath[],
): FileChange[] {
  const known = new Set(
    [...status.staged, ...status.unstaged].flatMap(({ path }) => [path, ...foldersOf(path)]),
  );
  const unknown = paths.find((path) => !known.has(path));
  if (unknown !== undefined) {
    throw new RepositoryError('stale', `${unknown} has no changes.`);
  }
  const files = new Set(paths);
  // A deleted file does not stand for a new folder of the same name.
  const folders = new Set(paths);
  for (const { path } of status[list]) folders.delete(path);
  return status[list].filter(
    ({ path }) => files.has(path) || foldersOf(path).some((folder) => folders.has(folder)),
  );
}
