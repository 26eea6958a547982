import { makeRef } from '../repository/refs';
import type { Ref, Stash } from '../repository/types';
import type { Git } from './Git';

/** The commit that each object leads to, through any number of tags; undefined where there is none. */
async function peel(git: Git, ids: string[]): Promise<(string | undefined)[]> {
  if (ids.length === 0) return [];
  try {
    const input = ids.map((id) => `${id}^{commit}\n`).join('');
    const lines = await git.line(['cat-file', '--batch-check=%(objectname)'], { input });
    return lines.split('\n').map((line) => (line.includes(' ') ? undefined : line));
  } catch {
    // A corrupt object stops git. Halving finds it.
    if (ids.length === 1) return [undefined];
    const half = ids.length >> 1;
    return [...(await peel(git, ids.slice(0, half))), ...(await peel(git, ids.slice(half)))];
  }
}

/** One line for each ref. It reads no object, so a broken ref cannot stop it. */
export function listRefs(git: Git): Promise<string> {
  const format = '--format=%(refname)%00%(objectname)%00%(HEAD)%00%(symref)';
  return git.line(['for-each-ref', format, 'refs/heads', 'refs/remotes', 'refs/tags']);
}

/** The branches and tags that lead to a commit. */
export async function readRefs(git: Git): Promise<Ref[]> {
  const rows = (await listRefs(git))
    .split('\n')
    .map((line) => line.split('\0'))
    .filter(([, id, , aliasOf]) => id && !aliasOf);
  const commits = await peel(
    git,
    rows.map(([, id]) => id!),
  );
  return rows.flatMap(([fullName = '', , marker], at) =>
    commits[at] ? makeRef(fullName, commits[at], marker === '*') : [],
  );
}

/** Newest first, so that `stash@{n}` names the nth. A broken stash counts as none. */
export async function readStashes(git: Git): Promise<Stash[]> {
  const list = [
    'log',
    '--walk-reflogs',
    '--no-show-signature',
    '--encoding=UTF-8',
    '-z',
    '--format=%H%n%P%n%gs',
  ];
  const records = await git
    .records([...list, '--ignore-missing', 'refs/stash', '--'])
    .catch(() => []);
  return records.map((record) => {
    const [id = '', parents = '', subject = ''] = record.split('\n');
    return { id, subject, untracked: parents.split(' ')[2] };
  });
}
