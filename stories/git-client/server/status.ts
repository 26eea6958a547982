import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { byPath } from '../repository/paths';
import type { ChangeKind, GitPath, Status } from '../repository/types';
import type { Git } from './Git';

/** The status, with what is needed to change it. */
export interface DetailedStatus {
  status: Status;
  /** For each staged path, its mode and object in HEAD; mode 0 if it is not there. */
  inHead: Map<GitPath, string>;
  /** Git's own report, which names the staged content too. */
  report: string;
}

const KINDS: Record<string, ChangeKind> = {
  A: 'added',
  D: 'deleted',
  R: 'renamed',
  T: 'typeChanged',
};
const CONFLICTS: Record<string, string> = {
  DD: 'both deleted',
  AU: 'added by us',
  UD: 'deleted by them',
  UA: 'added by them',
  DU: 'deleted by us',
  AA: 'both added',
  UU: 'both modified',
};
const OPERATION_FILES = [
  ['rebase-merge', 'rebase'],
  ['rebase-apply/rebasing', 'rebase'],
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
] as const;
const FIELDS_BEFORE_PATH: Record<string, number> = { '#': 2, '?': 1, 1: 8, 2: 9, u: 10 };
const STATUS = [
  '-c',
  'status.renames=true',
  'status',
  '--porcelain=v2',
  '-z',
  '--branch',
  '--no-ahead-behind',
  '--untracked-files=all',
];

/** The kind of change that one of git's status letters stands for. */
export function kindOf(letter: string): ChangeKind {
  return KINDS[letter] ?? 'modified';
}

/** Reads `git status`. */
export async function readStatus(git: Git, gitFolder: string): Promise<DetailedStatus> {
  const records = await git.records(STATUS);
  const operation =
    OPERATION_FILES.find(([file]) => existsSync(join(gitFolder, file)))?.[1] ?? null;
  const status: Status = { branch: null, head: null, operation, staged: [], unstaged: [] };
  const inHead = new Map<GitPath, string>();

  for (let at = 0; at < records.length; at++) {
    const fields = (records[at] ?? '').split(' ');
    const [type = '', state = '', , headMode, , , headObject = ''] = fields;
    const path = fields.slice(FIELDS_BEFORE_PATH[type]).join(' ');
    if (type === '#') {
      if (state === 'branch.oid' && path !== '(initial)') status.head = path;
      if (state === 'branch.head' && path !== '(detached)') status.branch = path;
    } else if (type === '?') {
      // A repository inside this one is listed as a folder.
      status.unstaged.push({ path: path.replace(/\/$/, ''), kind: 'untracked' });
    } else if (type === 'u') {
      status.unstaged.push({ path, kind: 'conflicted', conflict: CONFLICTS[state] });
    } else {
      const oldPath = type === '2' ? (records[++at] ?? '') : path;
      const [staged = '.', unstaged = '.'] = state;
      if (staged === 'R') {
        status.staged.push({ path, kind: 'renamed', oldPath });
        inHead.set(path, `0 ${headObject}`);
      } else if (staged !== '.') status.staged.push({ path: oldPath, kind: kindOf(staged) });
      if (staged !== '.') inHead.set(oldPath, `${headMode} ${headObject}`);
      // After `git add -N`, git pairs unstaged files too. Each half is staged on its own.
      if (unstaged === 'R')
        status.unstaged.push({ path, kind: 'added' }, { path: oldPath, kind: 'deleted' });
      else if (unstaged !== '.') status.unstaged.push({ path, kind: kindOf(unstaged) });
    }
  }
  status.staged.sort(byPath);
  status.unstaged.sort(byPath);
  return { status, inHead, report: records.join('\0') };
}
