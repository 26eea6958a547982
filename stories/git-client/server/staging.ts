// These feed exact paths to git's plumbing: `git add` and `git restore` would compare every path
// with every file, which is slow for thousands.
import { rmdir, unlink } from 'node:fs/promises';
import { displayPath, foldersOf, selectChanges } from '../repository/paths';
import { RepositoryError } from '../repository/RepositoryError';
import type { ChangeKind, FileChange, GitPath } from '../repository/types';
import type { Git } from './Git';
import type { DetailedStatus } from './status';

const REMOVE_FROM_INDEX = ['update-index', '--force-remove', '-z', '--stdin'];

function pathsOf(changes: FileChange[], ...kinds: ChangeKind[]): GitPath[] {
  return changes.filter(({ kind }) => kinds.includes(kind)).map(({ path }) => path);
}

/** Copies files from the working tree to the index. */
export async function stage(
  git: Git,
  { status }: DetailedStatus,
  paths: readonly GitPath[],
): Promise<void> {
  const changes = selectChanges(status, 'unstaged', paths);
  await git.feed(
    ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'],
    changes.filter(({ kind }) => kind !== 'deleted').map(({ path }) => path),
  );
  await git.feed(REMOVE_FROM_INDEX, pathsOf(changes, 'deleted'));
}

/** Copies files from HEAD to the index. */
export async function unstage(
  git: Git,
  { status, inHead }: DetailedStatus,
  paths: readonly GitPath[],
): Promise<void> {
  const entries = selectChanges(status, 'staged', paths)
    .flatMap(({ path, oldPath }) => (oldPath ? [path, oldPath] : path))
    .map((path) => `${inHead.get(path)}\t${path}`);
  await git.feed(['update-index', '-z', '--index-info'], entries);
}

/** Copies files from the index to the working tree, and deletes those that it lacks. */
export async function discard(
  git: Git,
  { status }: DetailedStatus,
  paths: readonly GitPath[],
): Promise<void> {
  const changes = selectChanges(status, 'unstaged', paths);
  for (const { path, kind } of changes) {
    const isRepository = kind !== 'deleted' && git.stat(path)?.isDirectory();
    if (kind !== 'conflicted' && !isRepository) continue;
    const reason = isRepository ? 'is a repository of its own' : 'has a conflict';
    throw new RepositoryError(
      'invalid',
      `${displayPath(path)} ${reason}, so nothing was discarded.`,
    );
  }
  const newFiles = pathsOf(changes, 'untracked', 'added');
  await git.feed(REMOVE_FROM_INDEX, pathsOf(changes, 'added'));
  await Promise.all(newFiles.map((path) => unlink(git.locate(path))));
  for (const folder of [...new Set(newFiles.flatMap(foldersOf))].sort().reverse()) {
    // Fails, as it should, on a folder that still holds something.
    await rmdir(git.locate(folder)).catch(() => undefined);
  }
  const restore = ['checkout-index', '--index', '-z'];
  await git.feed([...restore, '--force', '--stdin'], pathsOf(changes, 'modified', 'typeChanged'));
  // Not forced, since that would delete whatever has taken a deleted file's place.
  await git.feed([...restore, '--stdin'], pathsOf(changes, 'deleted'));
}
