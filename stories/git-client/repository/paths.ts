import { RepositoryError } from './RepositoryError';
import type { FileChange, GitPath, Status } from './types';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A path on one line, with control characters and bytes that are not UTF-8 written as escapes. */
export function displayPath(path: GitPath): string {
  return path.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, (character) => {
    const code = character.charCodeAt(0);
    if (code > 0xff && code < 0xdc80) return `\\u${code.toString(16).padStart(4, '0')}`;
    return ESCAPES[character] ?? `\\x${(code & 0xff).toString(16).padStart(2, '0')}`;
  });
}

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
  status: Status,
  list: 'staged' | 'unstaged',
  paths: readonly GitPath[],
): FileChange[] {
  const known = new Set(
    [...status.staged, ...status.unstaged].flatMap(({ path }) => [path, ...foldersOf(path)]),
  );
  const unknown = paths.find((path) => !known.has(path));
  if (unknown !== undefined) {
    throw new RepositoryError('stale', `${displayPath(unknown)} has no changes.`);
  }
  const files = new Set(paths);
  // A deleted file does not stand for a new folder of the same name.
  const folders = new Set(paths);
  for (const { path } of status[list]) folders.delete(path);
  return status[list].filter(
    ({ path }) => files.has(path) || foldersOf(path).some((folder) => folders.has(folder)),
  );
}
