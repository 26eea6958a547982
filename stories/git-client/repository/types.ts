/**
 * A path from the repository's root, with `/` between folders. A byte that is not UTF-8 is held
 * as a lone surrogate (U+DC80 to U+DCFF), so hand a path back unchanged and show `displayPath(path)`.
 */
export type GitPath = string;

/** What happened to a file. */
export type ChangeKind =
  'added' | 'modified' | 'deleted' | 'renamed' | 'typeChanged' | 'untracked' | 'conflicted';

/** One changed file. */
export interface FileChange {
  path: GitPath;
  kind: ChangeKind;
  /** The former path of a renamed file. */
  oldPath?: GitPath;
  /** The sides of a conflict in git's words, such as `both modified`. */
  conflict?: string;
}

/** What git can be in the middle of. */
export type Operation = 'merge' | 'rebase' | 'am' | 'cherry-pick' | 'revert' | 'bisect';

/** A side of a conflict. In a rebase, ours is the new base. */
export type Side = 'ours' | 'theirs';

/** The state of HEAD, the index and the working tree. Both lists are sorted by path. */
export interface Status {
  /** The current branch's short name; null when HEAD is detached. */
  branch: string | null;
  /** HEAD's commit; null before the first commit. */
  head: string | null;
  operation: Operation | null;
  /** The message that git has prepared for the next commit. */
  message: string | null;
  staged: FileChange[];
  /** Includes untracked and conflicted files. */
  unstaged: FileChange[];
}

/** A file in one place, or with no path a whole commit. */
export type DiffTarget = { oldPath?: GitPath } & (
  | { area: 'staged' | 'unstaged'; path: GitPath }
  | { area: 'commit'; commit: string; path?: GitPath }
);

/** Changes as git writes them. Bytes that are not UTF-8 are held as in a `GitPath`. */
export interface FileDiff {
  patch: string;
  /** Differs whenever the patch does. */
  version: string;
  /** Whether `applyPatch` takes a part of it. */
  isDivisible: boolean;
}

/** A part of a file's diff, written to apply forwards, and the `version` of that diff. */
export interface PartialChange {
  patch: string;
  version: string;
  to: 'index' | 'workingTree';
}

/** A branch or a tag. */
export interface Ref {
  /** Such as `refs/heads/main`. */
  fullName: string;
  name: string;
  kind: 'branch' | 'remote' | 'tag';
  commit: string;
  /** Whether this is the branch that is checked out. */
  current: boolean;
}

/** A row of the history. */
export interface Commit {
  id: string;
  parents: string[];
  subject: string;
  author: string;
  email: string;
  /** The author's date, in milliseconds since 1970. */
  time: number;
  refs?: Ref[];
}

/** A commit that changed a file, and the file as it was called then. */
export interface FileCommit extends Commit {
  file: FileChange;
}

/** A line of a file, and the commit that wrote it; null if none has yet. */
export interface BlameLine {
  text: string;
  commit: Pick<Commit, 'id' | 'subject' | 'author' | 'time'> | null;
}

/** Changes that were put aside. Its id is that of a commit, and so is `untracked`, which holds its new files. */
export interface Stash {
  id: string;
  subject: string;
  untracked?: string;
}

/** A commit's whole message, and its files compared with its first parent. */
export interface CommitDetails extends Commit {
  message: string;
  files: FileChange[];
}

/** Which page of the history to read. */
export interface LogQuery {
  /** Text in the message, author or address in any letter case, or the start of an id. */
  search?: string;
  /** The previous page's `next`. Later pages continue that history even if the refs have moved. */
  cursor?: string;
  /** At most 5,000. @default 200 */
  limit?: number;
}

/** Commits of all branches and tags, newest first and never after a parent. */
export interface LogPage {
  commits: Commit[];
  /** The number of commits on all pages. */
  total: number;
  next: string | null;
}

/** Which parts of a repository need reading again. */
export interface Changed {
  /** The status, and the staged and unstaged diffs. */
  files: boolean;
  /** The refs, the stashes and the history. */
  refs: boolean;
}

/** Values that differ whenever that part of the repository does. */
export type Fingerprint = Record<keyof Changed, string>;

/** What can be asked of a repository. A failure rejects with a `RepositoryError`. */
export interface Operations {
  /** The name of the working tree's folder, and its location (null if in memory). */
  describe(): Promise<{ name: string; location: string | null }>;
  status(): Promise<Status>;
  /** Stages files and folders. Staging a conflicted file marks it resolved. */
  stage(paths: readonly GitPath[], options?: { withMarkers?: boolean }): Promise<void>;
  /** Unstages files and folders. A rename's new path stands for both of its paths. */
  unstage(paths: readonly GitPath[]): Promise<void>;
  /** Drops unstaged changes and deletes untracked files. What is staged stays. If it fails, all stays. */
  discard(paths: readonly GitPath[]): Promise<void>;
  /** Commits what is staged and gives the new id. */
  commit(message: string, options?: { amend?: boolean }): Promise<string>;
  /** HEAD's message, to amend; null before the first commit. */
  lastMessage(): Promise<string | null>;
  /** A conflicted file is compared with our side, markers included. */
  diff(target: DiffTarget): Promise<FileDiff>;
  /** Stages, unstages or discards lines, unless the file's diff has changed since it was read. */
  applyPatch(target: DiffTarget & { path: GitPath }, change: PartialChange): Promise<void>;
  /** The content of a file that a patch names by its id. */
  blob(id: string): Promise<string>;
  /** The content of a file of the working tree, if git lists it. */
  workingFile(path: GitPath): Promise<string>;
  /** Ends the conflicts in these files with one side's version. */
  takeSide(paths: readonly GitPath[], side: Side): Promise<void>;
  /** Goes on with the operation in progress, skips its current commit, or gives it up. */
  proceed(step: 'continue' | 'skip' | 'abort'): Promise<void>;
  /** Changes the current branch by another commit. A reset keeps the index and the files. */
  applyCommit(
    action: 'merge' | 'cherry-pick' | 'revert' | 'reset',
    revision: string,
  ): Promise<void>;
  /** Newest first. */
  stashes(): Promise<Stash[]>;
  /** Puts all changes aside, untracked files included. */
  stash(message: string): Promise<void>;
  /** `pop` is `apply` and then, if there was no conflict, `drop`. */
  unstash(action: 'apply' | 'pop' | 'drop', id: string): Promise<void>;
  /** The commits that changed a file, through its renames, from a commit or HEAD back. */
  fileHistory(path: GitPath, commit?: string): Promise<FileCommit[]>;
  /** A file in a commit, or in the working tree. */
  blame(path: GitPath, commit?: string): Promise<BlameLine[]>;
  log(query?: LogQuery): Promise<LogPage>;
  commitDetails(id: string): Promise<CommitDetails>;
  /** Sorted by full name. A branch with no commit yet is not listed. */
  refs(): Promise<Ref[]>;
  /** `start` is a ref's full name or a commit's id, and HEAD by default. */
  createBranch(name: string, options?: { start?: string; switchTo?: boolean }): Promise<void>;
  /** Makes a lightweight tag. */
  createTag(name: string, options?: { start?: string }): Promise<void>;
  /** Takes a ref's full name or a commit's id. A tag or an id detaches HEAD; a remote branch is tracked. */
  switchTo(target: string): Promise<void>;
  /** What `watch` compares. */
  fingerprint(): Promise<Fingerprint>;
}

/** A repository as the client sees it. */
export interface Repository extends Operations {
  readonly kind: 'server' | 'sample';
  /**
   * Calls `listener` once at the start, then after each change made here or outside, and again
   * after an error has passed. Returns the function that stops it.
   */
  watch(listener: (changed: Changed) => void, onError?: (error: Error) => void): () => void;
}
