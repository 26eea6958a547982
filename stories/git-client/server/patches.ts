import { mkdtemp, readFile, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hashText } from '../repository/hashText';
import { RepositoryError } from '../repository/RepositoryError';
import type { DiffTarget, FileDiff, GitPath } from '../repository/types';
import type { Git, RunOptions } from './Git';
import { parentTree } from './history';
import { decodeBytes, pathspec, quotePath } from './pathBytes';

const MAX_BYTES = 16 * 2 ** 20;
const SETTINGS = ['-c', 'core.quotePath=true', '-c', 'diff.suppressBlankEmpty=false'];
const PATCH = '-p -U3 -M --full-index --no-color --no-ext-diff --no-textconv'.split(' ');

function refuseLarge(size: number): void {
  if (size > MAX_BYTES) throw new RepositoryError('invalid', 'This is too large to show.');
}

/** How git lists a file of the working tree: `?` if untracked, and each stage that the index has. */
async function listed(git: Git, path: GitPath): Promise<string[]> {
  const command = ['ls-files', '-z', '-t', '--stage', '--others', '--exclude-standard'];
  const entries = await git.records([...command, '--', pathspec(path)]);
  return entries.flatMap((entry) => {
    const [, stage = '?', name] = /^(?:\? |\w \d+ \w+ (\d)\t)(.*)$/s.exec(entry) ?? [];
    return name === path ? stage : [];
  });
}

async function runDiff(
  git: Git,
  command: string[],
  { path, oldPath = path }: DiffTarget,
  options?: RunOptions,
): Promise<string[]> {
  const paths = path && oldPath ? [oldPath, path] : [];
  const output = await git.run([...SETTINGS, ...command, ...PATCH, '--', ...paths.map(pathspec)], {
    ...options,
    maxBytes: MAX_BYTES,
  });
  refuseLarge(output.length);
  const titles = paths.map(
    (from) => `diff --git ${quotePath(`a/${from}`)} ${quotePath(`b/${path}`)}\n`,
  );
  return decodeBytes(output)
    .split(/(?<=\n)(?=diff --git |\* Unmerged path )/)
    .filter((section) => !path || titles.some((title) => section.startsWith(title)));
}

/** A file as new, by way of an index of its own, so that git's filters and line endings apply. */
async function diffAsNew(git: Git, target: DiffTarget & { path: GitPath }): Promise<string[]> {
  if (!git.stat(target.path)) return [];
  const folder = await mkdtemp(join(tmpdir(), 'git-client-index-'));
  try {
    const env = { GIT_INDEX_FILE: join(folder, 'index') };
    const add = [
      'add',
      '--intent-to-add',
      '--force',
      '--pathspec-from-file=-',
      '--pathspec-file-nul',
    ];
    await git.run(['-c', 'core.splitIndex=false', ...add], {
      env,
      input: `:(literal)${target.path}`,
    });
    return await runDiff(git, ['diff-files'], target, { env });
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Reads the changes to a file, or all those of a commit. */
export async function readDiff(git: Git, target: DiffTarget): Promise<FileDiff> {
  let sections: string[];
  let isDivisible = target.area !== 'commit';
  if (target.area === 'commit') {
    const trees = [await parentTree(git, target.commit), target.commit];
    sections = await runDiff(git, ['diff-tree', '-r', ...trees], target);
  } else if (target.area === 'staged') {
    const head = (await git.head()) ?? (await git.emptyTree());
    sections = await runDiff(git, ['diff-index', '--cached', head], target);
  } else {
    const stages = await listed(git, target.path);
    isDivisible = stages.every((stage) => '?0'.includes(stage));
    const isNew = stages.length > 0 && !stages.some((stage) => '02'.includes(stage));
    sections = await (isNew
      ? diffAsNew(git, target)
      : runDiff(git, ['diff-files', '--ours'], target));
  }
  const patch = sections.join('');
  // A change of type comes as two sections, and a link or a submodule is no text.
  isDivisible &&= sections.length === 1 && !/\n(index \S+|\w+ file mode) 1[26]0000\n/.test(patch);
  return { patch, version: hashText(patch), isDivisible };
}

/** The content of a stored file. */
export async function readBlob(git: Git, id: string): Promise<string> {
  const bytes = await git.run(['cat-file', 'blob', id], { maxBytes: MAX_BYTES });
  refuseLarge(bytes.length);
  return decodeBytes(bytes);
}

/** Throws unless git lists the file: an ignored one, or one behind a link, is never read. */
export async function checkListed(git: Git, path: GitPath): Promise<void> {
  const [file, stats] = [git.locate(path), git.stat(path)];
  const isPlain = stats?.isFile() && file.equals(await realpath(file, 'buffer'));
  if (!isPlain || !(await listed(git, path)).length)
    throw new RepositoryError('invalid', `${path} is not a file of the working tree.`);
  refuseLarge(stats!.size);
}

/** The content of a file of the working tree. */
export async function readWorkingFile(git: Git, path: GitPath): Promise<string> {
  await checkListed(git, path);
  return decodeBytes(await readFile(git.locate(path)));
}
