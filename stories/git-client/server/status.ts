import { byPath } from '../repository/paths';
import type { ChangeKind, GitPath, Side, Status } from '../repository/types';
import type { Git } from './Git';
import { pathspec } from './pathBytes';

/** The changed files, with what is needed to change them. */
export interface DetailedStatus extends Omit<Status, 'operation' | 'message'> {
  /** A path's mode and object on each side of its conflict, or as `ours` in HEAD; mode 0 if it is not there. */
  versions: Record<Side, Map<GitPath, string>>;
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
const FIELDS_BEFORE_PATH: Record<string, number> = { '#': 2, '?': 1, 1: 8, 2: 9, u: 10 };
/** Git compares every file with each of them. */
const MOST_PATHSPECS = 20;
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

/** Reads `git status`. With a few `paths` it may leave other files out, and so miss a rename. */
export async function readStatus(
  git: Git,
  paths: readonly GitPath[] = [],
): Promise<DetailedStatus> {
  const specs = paths.length > MOST_PATHSPECS ? [] : paths.map(pathspec);
  const isExact = specs.every((spec) => spec.startsWith(':(literal)'));
  const records = await git.records([...STATUS, '--', ...(isExact ? specs : [])]);
  const [ours, theirs] = [new Map<GitPath, string>(), new Map<GitPath, string>()];
  const status: DetailedStatus = {
    branch: null,
    head: null,
    staged: [],
    unstaged: [],
    versions: { ours, theirs },
    report: records.join('\0'),
  };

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
      ours.set(path, `${fields[4]} ${fields[8]}`);
      theirs.set(path, `${fields[5]} ${fields[9]}`);
    } else {
      const oldPath = type === '2' ? (records[++at] ?? '') : path;
      const [staged = '.', unstaged = '.'] = state;
      if (staged === 'R') {
        status.staged.push({ path, kind: 'renamed', oldPath });
        ours.set(path, `0 ${headObject}`);
      } else if (staged !== '.') status.staged.push({ path: oldPath, kind: kindOf(staged) });
      if (staged !== '.') ours.set(oldPath, `${headMode} ${headObject}`);
      // After `git add -N`, git pairs unstaged files too. Each half is staged on its own.
      if (unstaged === 'R')
        status.unstaged.push({ path, kind: 'added' }, { path: oldPath, kind: 'deleted' });
      else if (unstaged !== '.') status.unstaged.push({ path, kind: kindOf(unstaged) });
    }
  }
  status.staged.sort(byPath);
  status.unstaged.sort(byPath);
  return status;
}
