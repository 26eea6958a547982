import { readFile, readlink } from 'node:fs/promises';
import { patchLine, splitHunks, splitLines, type RawHunk } from '../repository/hunks';
import type { DiffTarget, FileDiff, GitPath } from '../repository/types';
import type { Git } from './Git';
import { parentTree } from './history';
import { pathspec, quotePath } from './pathBytes';

/** One file's changes. The hunks hold a character for each byte, so any encoding survives. */
export interface Patch {
  hunks: RawHunk[];
  notice: FileDiff['notice'];
  /** How a hunk gets into or out of the index: applied, with the whole file, or not at all. */
  moves: 'hunk' | 'file' | 'never';
}

const MAX_PATCH_BYTES = 4 * 1024 * 1024;
/** Git looks this far for a NUL to call a file binary. */
const BINARY_PROBE_BYTES = 8000;
const PATCH_OPTIONS = [
  '--patch',
  '--unified=3',
  '--find-renames',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
];

function withheld(notice: Patch['notice']): Patch {
  return { hunks: [], notice, moves: 'never' };
}

/** A whole file of the working tree as one hunk of added or unchanged lines. */
async function wholeFile(git: Git, path: GitPath, sign: '+' | ' '): Promise<Patch> {
  const stats = git.stat(path);
  if (!stats?.isFile() && !stats?.isSymbolicLink()) return withheld(null);
  if (stats.size > MAX_PATCH_BYTES) return withheld('tooLarge');
  const text = await (stats.isFile()
    ? readFile(git.locate(path), 'latin1')
    : readlink(git.locate(path), 'latin1'));
  if (text.slice(0, BINARY_PROBE_BYTES).includes('\0')) return withheld('binary');
  const lines = splitLines(text).map((line) => patchLine(sign, line));
  const range = lines.length === 1 ? '1' : `1,${lines.length}`;
  const header = `@@ -${sign === '+' ? '0,0' : range} +${range} @@\n`;
  const hunks = lines.length > 0 ? splitHunks(header + lines.join('')) : [];
  return { hunks, notice: null, moves: sign === '+' ? 'file' : 'never' };
}

async function runDiff(
  git: Git,
  command: string[],
  { path, oldPath = path }: DiffTarget,
): Promise<Patch> {
  const output = await git.run(
    [
      '-c',
      'core.quotePath=true',
      ...command,
      ...PATCH_OPTIONS,
      '--',
      pathspec(oldPath),
      pathspec(path),
    ],
    { maxBytes: MAX_PATCH_BYTES },
  );
  if (output.length > MAX_PATCH_BYTES) return withheld('tooLarge');
  const titles = [oldPath, path].map(
    (from) => `diff --git ${quotePath(`a/${from}`)} ${quotePath(`b/${path}`)}\n`,
  );
  // A change of type comes as two sections: a deletion and an addition.
  const sections = output
    .toString('latin1')
    .split(/(?<=\n)(?=diff --git |\* Unmerged path )/)
    .filter((section) => titles.some((title) => section.startsWith(title)));
  const has = (line: RegExp): boolean => sections.some((section) => line.test(section));
  if (has(/\nBinary files /)) return withheld('binary');
  const isWhole = has(/\n((new|deleted) file mode |index \S+ 160000\n)/);
  const moves = sections.length > 1 ? 'never' : isWhole ? 'file' : 'hunk';
  return { hunks: sections.flatMap(splitHunks), notice: null, moves };
}

/** Reads a file's changes. */
export async function readPatch(git: Git, target: DiffTarget): Promise<Patch> {
  const { path } = target;
  if (target.area === 'commit') {
    const command = ['diff-tree', '-r', await parentTree(git, target.commit), target.commit];
    return { ...(await runDiff(git, command, target)), moves: 'never' };
  }
  if (target.area === 'staged') {
    const head = (await git.head()) ?? (await git.emptyTree());
    return runDiff(git, ['diff-index', '--cached', head], target);
  }
  // Only a file that git lists is read from the disk: never an ignored one, or one behind a link.
  const listed = await git.records([
    'ls-files',
    '-z',
    '-t',
    '--others',
    '--exclude-standard',
    '--unmerged',
    '--',
    pathspec(path),
  ]);
  if (listed.includes(`? ${path}`)) return wholeFile(git, path, '+');
  if (!listed.some((entry) => entry[0] === 'M' && entry.slice(entry.indexOf('\t') + 1) === path)) {
    return runDiff(git, ['diff-files'], target);
  }
  const patch = await runDiff(git, ['diff-files', '--ours'], target);
  return patch.notice || patch.hunks.length > 0
    ? { ...patch, moves: 'never' }
    : wholeFile(git, path, ' ');
}

/** Applies one hunk to the index: forwards if it is unstaged, backwards if it is staged. */
export async function applyHunk(
  git: Git,
  { path, area }: DiffTarget,
  hunk: RawHunk,
): Promise<void> {
  const backwards = area === 'staged';
  // Both sides start where the hunk is in the index, or git might find equal lines elsewhere first.
  const start = backwards ? hunk.newStart : hunk.oldStart;
  const range = (count: number): string => `${count === 0 ? 0 : Math.max(start, 1)},${count}`;
  const [from, to] = [quotePath(`a/${path}`), quotePath(`b/${path}`)];
  const patch =
    `diff --git ${from} ${to}\n--- ${from}\t\n+++ ${to}\t\n` +
    `@@ -${range(hunk.oldCount)} +${range(hunk.newCount)} @@\n${hunk.body}`;
  await git.run(['apply', '--cached', '--whitespace=nowarn', ...(backwards ? ['--reverse'] : [])], {
    input: Buffer.from(patch, 'latin1'),
  });
}
