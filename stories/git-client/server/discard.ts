import { mkdir, mkdtemp, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { foldersOf } from '../repository/paths';
import { RepositoryError } from '../repository/RepositoryError';
import type { FileChange, GitPath } from '../repository/types';
import type { Git } from './Git';
import { pathsOf, REMOVE_FROM_INDEX } from './staging';

async function removeEmpty(git: Git, folders: GitPath[]): Promise<void> {
  // Innermost first. It fails, as it should, on a folder that still holds something.
  for (const folder of [...new Set(folders)].sort().reverse())
    await rmdir(git.locate(folder)).catch(() => undefined);
}

/**
 * Copies files from the index to the working tree, and deletes those that it lacks: all of them or none.
 * The user's files are only moved aside until git has done its part, and come back if it refuses.
 */
export async function discard(git: Git, changes: FileChange[]): Promise<void> {
  for (const { path, kind } of changes) {
    const isRepository = kind !== 'deleted' && git.stat(path)?.isDirectory();
    if (kind !== 'conflicted' && !isRepository) continue;
    const reason = isRepository ? 'is a repository of its own' : 'has a conflict';
    throw new RepositoryError('invalid', `${path} ${reason}, so nothing was discarded.`);
  }
  const newFiles = pathsOf(changes, 'untracked', 'added');
  const edited = pathsOf(changes, 'modified', 'typeChanged');
  const deleted = new Set(pathsOf(changes, 'deleted'));
  const folders = newFiles.flatMap(foldersOf);

  // In the working tree, because a file cannot be renamed to another disk.
  const shelf = await mkdtemp(`${git.root}/.discarding-`);
  const moved: GitPath[] = [];
  let vacant: GitPath[] = [];
  try {
    await writeFile(`${shelf}/.gitignore`, '*');
    for (const path of [...newFiles, ...edited]) {
      await rename(git.locate(path), `${shelf}/${moved.length}`);
      moved.push(path);
    }
    const isInTheWay = (folder: GitPath): boolean =>
      [folder, ...foldersOf(folder)].some((each) => deleted.has(each));
    await removeEmpty(git, folders.filter(isInTheWay));
    vacant = [...edited, ...deleted].filter((path) => !git.stat(path));
    // Not forced, since that would delete whatever has taken a deleted file's place.
    await git.feed(['checkout-index', '--index', '-z', '--stdin'], [...edited, ...deleted]);
    await git.feed(REMOVE_FROM_INDEX, pathsOf(changes, 'added'));
  } catch (error) {
    const written = vacant.filter((path) => git.stat(path)?.isDirectory() === false);
    for (const path of written) await rm(git.locate(path));
    await removeEmpty(git, written.flatMap(foldersOf));
    // If this fails too, the shelf stays, and the message names it.
    for (const [at, path] of moved.entries()) {
      await mkdir(git.locate(foldersOf(path)[0] ?? '.'), { recursive: true });
      await rename(`${shelf}/${at}`, git.locate(path));
    }
    await rm(shelf, { recursive: true });
    throw new RepositoryError('git', `${(error as Error).message}\nNothing was discarded.`);
  }
  await rm(shelf, { recursive: true });
  await removeEmpty(git, folders);
}
