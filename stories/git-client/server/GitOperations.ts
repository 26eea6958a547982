import { basename } from 'node:path';
import { findHunk, hashText, parseHunk } from '../repository/hunks';
import { LogPager } from '../repository/logPaging';
import { displayPath } from '../repository/paths';
import { makeRef } from '../repository/refs';
import { RepositoryError } from '../repository/RepositoryError';
import type {
  CommitDetails,
  DiffTarget,
  FileChange,
  FileDiff,
  Fingerprint,
  GitPath,
  LogPage,
  LogQuery,
  Operations,
  Ref,
  Status,
} from '../repository/types';
import { Git } from './Git';
import { readCommitDetails, readLog, readMessage, readRefs } from './history';
import { applyHunk, readPatch } from './patches';
import { discard, stage, unstage } from './staging';
import { readStatus, type DetailedStatus } from './status';

type File = Pick<FileChange, 'path' | 'oldPath'>;

// By default git would overwrite an ignored file that the other branch tracks.
const SWITCH = ['switch', '--no-overwrite-ignore'];

/** A repository on disk. It trusts its arguments: call it through `createInvoker`. */
export class GitOperations implements Operations {
  readonly #git: Git;
  readonly #gitFolder: string;
  readonly #pager = new LogPager();

  private constructor(git: Git, gitFolder: string) {
    this.#git = git;
    this.#gitFolder = gitFolder;
  }

  /** Opens the repository that holds a folder. */
  static async open(folder: string): Promise<GitOperations> {
    const git = await Git.open(folder);
    return new GitOperations(git, await git.line(['rev-parse', '--absolute-git-dir']));
  }

  async describe(): Promise<{ name: string; location: string }> {
    return { name: basename(this.#git.root), location: this.#git.root };
  }

  async status(): Promise<Status> {
    return (await this.#status()).status;
  }

  async stage(paths: readonly GitPath[]): Promise<void> {
    await stage(this.#git, await this.#status(), paths);
  }

  async unstage(paths: readonly GitPath[]): Promise<void> {
    await unstage(this.#git, await this.#status(), paths);
  }

  async discard(paths: readonly GitPath[]): Promise<void> {
    await discard(this.#git, await this.#status(), paths);
  }

  async commit(message: string, { amend = false } = {}): Promise<string> {
    // Lines that start with # are the user's text here, not an editor's comments.
    const args = ['commit', '--quiet', '--cleanup=whitespace', '--file=-'];
    await this.#git.run(amend ? [...args, '--amend'] : args, { input: message });
    return this.#git.line(['rev-parse', '--verify', 'HEAD']);
  }

  async lastMessage(): Promise<string | null> {
    const head = await this.#git.head();
    return head && readMessage(this.#git, head);
  }

  async diff(target: DiffTarget): Promise<FileDiff> {
    const { hunks, notice, moves } = await readPatch(this.#git, target);
    const decode = (bytes: string): string => Buffer.from(bytes, 'latin1').toString();
    return {
      hunks: hunks.map((hunk) => parseHunk(hunk, target.area, decode)),
      notice,
      hunksMovable: moves !== 'never',
    };
  }

  stageHunk(file: File, hunkId: string): Promise<void> {
    return this.#moveHunk({ ...file, area: 'unstaged' }, hunkId);
  }

  unstageHunk(file: File, hunkId: string): Promise<void> {
    return this.#moveHunk({ ...file, area: 'staged' }, hunkId);
  }

  log(query: LogQuery = {}): Promise<LogPage> {
    return readLog(this.#git, this.#pager, query);
  }

  commitDetails(id: string): Promise<CommitDetails> {
    return readCommitDetails(this.#git, id);
  }

  refs(): Promise<Ref[]> {
    return readRefs(this.#git);
  }

  async createBranch(
    name: string,
    { start, switchTo }: { start?: string; switchTo?: boolean } = {},
  ): Promise<void> {
    const command = switchTo ? [...SWITCH, '--create'] : ['branch', '--'];
    await this.#git.run([...command, name, ...(start ? [start] : [])]);
  }

  async createTag(name: string, { start = 'HEAD' } = {}): Promise<void> {
    await this.#git.run(['tag', '--no-sign', '--', name, start]);
  }

  async switchTo(target: string): Promise<void> {
    const { kind, name } = makeRef(target, '', false);
    if (kind === 'branch') await this.#git.run([...SWITCH, '--no-guess', '--', name]);
    else await this.#git.run([...SWITCH, kind === 'remote' ? '--track' : '--detach', target]);
  }

  async fingerprint(): Promise<Fingerprint> {
    const [{ status, report }, refs] = await Promise.all([this.#status(), this.refs()]);
    // A second edit to a modified file leaves git's report as it was.
    const edits = status.unstaged.map(({ path }) => {
      const stats = this.#git.stat(path);
      return `${stats?.size} ${stats?.ctimeMs}`;
    });
    return {
      files: hashText(`${status.operation} ${report} ${edits.join()}`),
      refs: hashText(JSON.stringify([status.head, status.branch, refs])),
    };
  }

  #status(): Promise<DetailedStatus> {
    return readStatus(this.#git, this.#gitFolder);
  }

  async #moveHunk(target: DiffTarget, id: string): Promise<void> {
    const { hunks, moves } = await readPatch(this.#git, target);
    const hunk = findHunk(hunks, target.area, id, target.path);
    if (moves === 'never') {
      throw new RepositoryError(
        'invalid',
        `${displayPath(target.path)} can only be staged or unstaged whole.`,
      );
    }
    if (moves === 'hunk') await applyHunk(this.#git, target, hunk);
    else await (target.area === 'staged' ? this.unstage([target.path]) : this.stage([target.path]));
  }
}
