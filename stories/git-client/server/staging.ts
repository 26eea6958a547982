// These feed exact paths to git's plumbing: `git add` and `git restore` would compare every path
// with every file, which is slow for thousands.
import { readFile, rm } from 'node:fs/promises';
import { checkMarkers } from '../repository/checks';
import { RepositoryError } from '../repository/RepositoryError';
import type { ChangeKind, FileChange, GitPath, Side } from '../repository/types';
import type { Git } from './Git';
import { readStatus, type DetailedStatus } from './status';

export const REMOVE_FROM_INDEX = ['update-index', '--force-remove', '-z', '--stdin'];
const SET_IN_INDEX = ['update-index', '-z', '--index-info'];

export function pathsOf(changes: FileChange[], ...kinds: ChangeKind[]): GitPath[] {
  return changes.filter(({ kind }) => kinds.includes(kind)).map(({ path }) => path);
}

/** Copies files from the working tree to the index. */
export async function stage(git: Git, changes: FileChange[], withMarkers = false): Promise<void> {
  const conflicts = withMarkers ? [] : pathsOf(changes, 'conflicted');
  const texts: [GitPath, string][] = [];
  for (const path of conflicts.filter((each) => git.stat(each)?.isFile()))
    texts.push([path, await readFile(git.locate(path), 'latin1')]);
  checkMarkers(texts);
  const present = changes.filter(({ kind }) => kind !== 'deleted');
  await git.feed(
    ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'],
    present.map(({ path }) => path),
  );
  await git.feed(REMOVE_FROM_INDEX, pathsOf(changes, 'deleted'));

  // Git passes over a name that it forbids, and changes inside a submodule, and still reports success.
  const doubtful = new Map(
    present
      .filter(({ kind, path }) => kind === 'untracked' || git.stat(path)?.isDirectory())
      .map(({ kind, path }) => [path, kind]),
  );
  const { unstaged } = doubtful.size
    ? await readStatus(git, [...doubtful.keys()])
    : { unstaged: [] };
  const left = unstaged
    .filter(({ kind, path }) => doubtful.get(path) === kind)
    .map(({ kind, path }) =>
      kind === 'untracked'
        ? `Git refuses to add ${path}: it does not allow that name.`
        : `${path} is a submodule. Commit the changes inside it first.`,
    );
  if (left.length) throw new RepositoryError('git', left.join('\n'));
}

/** Copies files from HEAD to the index. */
export async function unstage(
  git: Git,
  changes: FileChange[],
  { versions }: DetailedStatus,
): Promise<void> {
  const paths = changes.flatMap(({ path, oldPath }) => (oldPath ? [path, oldPath] : path));
  await git.feed(
    SET_IN_INDEX,
    paths.map((path) => `${versions.ours.get(path)}\t${path}`),
  );
}

/** Ends conflicts with one side's file, or with no file if that side has none. */
export async function takeSide(
  git: Git,
  paths: GitPath[],
  versions: DetailedStatus['versions'][Side],
): Promise<void> {
  // The index goes first: if git refuses, the user's edits are still there.
  await git.feed(
    SET_IN_INDEX,
    paths.map((path) => `${versions.get(path)}\t${path}`),
  );
  const isAbsent = (path: GitPath): boolean => /^0+ /.test(versions.get(path) ?? '');
  await git.feed(
    ['checkout-index', '--index', '--force', '-z', '--stdin'],
    paths.filter((path) => !isAbsent(path)),
  );
  for (const path of paths.filter(isAbsent))
    if (git.stat(path)?.isDirectory() === false) await rm(git.locate(path));
}
