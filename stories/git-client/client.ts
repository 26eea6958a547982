import { createContext, use } from 'react';
import type { DiffTarget, GitPath, Repository } from './repository';

/** A file in a commit, or with no commit in the working tree. */
export interface FileVersion {
  path: GitPath;
  commit?: string;
}

/** A commit or one of its files. A stash keeps its new files in a second commit. */
export type CommitTarget = DiffTarget & { area: 'commit'; untracked?: string };

/** What the middle of the window shows: the staging tree's current file, a commit, or a file's blame. */
export type Subject = { area: 'changes' } | CommitTarget | ({ area: 'blame' } & FileVersion);

/** What the history shows: all commits, with one of them revealed, or those of a file. */
export interface HistoryRequest {
  reveal?: string;
  file?: FileVersion;
}

/** What the branch dialog starts with. `start` is a ref's full name or a commit's id, and HEAD by default. */
export interface BranchRequest {
  action: 'newBranch' | 'newTag' | 'onlySwitch';
  start?: string;
}

/** What any panel can ask of the window. It never changes, so it renders nothing again. */
export interface Client {
  repository: Repository;
  /** Runs an operation under a progress bar, and shows its failure. Resolves to whether it worked. */
  run(activity: string, operation: () => Promise<unknown>): Promise<boolean>;
  /** Asks before something is lost, and resolves to whether the button `verb` was chosen. */
  confirm(verb: string, question: string): Promise<boolean>;
  show(subject: Subject): void;
  showHistory(request: HistoryRequest): void;
  askForBranch(request: BranchRequest): void;
}

export const ClientContext = createContext<Client | undefined>(undefined);

export const useClient = (): Client => use(ClientContext)!;
