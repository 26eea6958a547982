import type { BlameLine, FileCommit, GitPath } from '../repository/types';
import type { Git } from './Git';
import { readCommits, takeChange } from './history';
import { pathspec } from './pathBytes';

/** The commits that changed a file, through its renames. */
export async function readFileHistory(
  git: Git,
  path: GitPath,
  start: string,
): Promise<FileCommit[]> {
  const log = ['log', '--follow', '--no-show-signature', '--name-status', '-z', '--format=%H'];
  const records = (await git.records([...log, start, '--', pathspec(path)])).reverse();
  const found = [];
  while (records.length) {
    const id = records.pop()!;
    // A commit's list of files starts on a new line.
    if (records.at(-1)?.[0] === '\n') found.push({ id, file: takeChange(records) });
    while (/^[A-Z]/.test(records.at(-1) ?? '')) takeChange(records);
  }
  const commits = await readCommits(
    git,
    found.map(({ id }) => id),
  );
  return found.map(({ file }, at) => ({ ...commits[at]!, file }));
}

/** Each line of a file with the commit that wrote it. */
export async function readBlame(git: Git, path: GitPath, commit?: string): Promise<BlameLine[]> {
  const options = ['--line-porcelain', '--encoding=UTF-8', '--no-textconv'];
  const output = await git.line(['blame', ...options, ...(commit ? [commit] : []), '--', path]);
  return [...output.matchAll(/(\w+) [^]*?\n\t([^\n]*)/g)].map(([entry, id = '', text = '']) => {
    const field = (name: string): string => new RegExp(`\n${name} (.*)`).exec(entry)?.[1] ?? '';
    const [author, subject, time] = [
      field('author'),
      field('summary'),
      +field('author-time') * 1000,
    ];
    return { text, commit: /^0+$/.test(id) ? null : { id, author, subject, time } };
  });
}
