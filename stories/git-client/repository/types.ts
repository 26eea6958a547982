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

/** The state of HEAD, the index and the working tree. Both lists are sorted by path. */
export interface Status {
  /** The current branch's short name; null when HEAD is detached. */
  branch: string | null;
  /** HEAD's commit; null before the first commit. */
  head: string | null;
  /** The operation that git is in the middle of. */
  operation: 'merge' | 'rebase' | 'cherry-pick' | 'revert' | null;
  staged: FileChange[];
  /** Includes untracked and conflicted files. */
  unstaged: FileChange[];
}

/** A file in one place. A `FileChange` with the name of its list, or with a commit's id, is one. */
export type DiffTarget = { path: GitPath; oldPath?: GitPath } & (
  { area: 'staged' | 'unstaged' } | { area: 'commit'; commit: string }
);

/** One line of a hunk. */
export interface DiffLine {
  kind: 'context' | 'added' | 'removed';
  /** Without the line ending. Bytes that are not UTF-8 show as U+FFFD. */
  text: string;
  ending: 'lf' | 'crlf' | 'none';
  oldNumber: number | null;
  newNumber: number | null;
}

/** A run of changed lines with their context. */
export interface Hunk {
  /** Names the hunk's content and place. It survives the staging of the file's other hunks. */
  id: string;
  /** The `@@ -1,3 +1,4 @@` line. */
  header: string;
  lines: DiffLine[];
}

/** The changes to one file. A pure rename, a change of mode and an empty file have no hunks. */
export interface FileDiff {
  hunks: Hunk[];
  /** Why the content is not shown. */
  notice: 'binary' | 'tooLarge' | null;
  /** Whether `stageHunk` or `unstageHunk` takes these hunks. */
  hunksMovable: boolean;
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
  refs: Ref[];
}

/** A commit's whole message, and its files compared with its first parent. */
export interface CommitDetails {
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
  /** The refs and the history. */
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
  stage(paths: readonly GitPath[]): Promise<void>;
  /** Unstages files and folders. A rename's new path stands for both of its paths. */
  unstage(paths: readonly GitPath[]): Promise<void>;
  /** Drops unstaged changes and deletes untracked files. What is staged stays. */
  discard(paths: readonly GitPath[]): Promise<void>;
  /** Commits what is staged and gives the new id. */
  commit(message: string, options?: { amend?: boolean }): Promise<string>;
  /** HEAD's message, to amend; null before the first commit. */
  lastMessage(): Promise<string | null>;
  /** A conflicted file is compared with our side, markers included. */
  diff(target: DiffTarget): Promise<FileDiff>;
  /** Stages one hunk of the unstaged diff, unless it has changed since it was read. */
  stageHunk(file: Pick<FileChange, 'path' | 'oldPath'>, hunkId: string): Promise<void>;
  /** Unstages one hunk of the staged diff, unless it has changed since it was read. */
  unstageHunk(file: Pick<FileChange, 'path' | 'oldPath'>, hunkId: string): Promise<void>;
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
