import { findHunk, hashText, parseHunk } from '../hunks';
import { LogPager } from '../logPaging';
import { selectChanges } from '../paths';
import { makeRef } from '../refs';
import { RepositoryError } from '../RepositoryError';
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
} from '../types';
import { compareTexts, compareTrees, copyLines } from './compare';
import { SAMPLE_AUTHOR, sampleProject, type Tree } from './sampleProject';

interface StoredCommit {
  message: string;
  parents: string[];
  time: number;
  tree: Tree;
}

type File = Pick<FileChange, 'path' | 'oldPath'>;

const BRANCHES = 'refs/heads/';

function put(tree: Map<string, string>, path: GitPath, text: string | undefined): void {
  if (text === undefined) tree.delete(path);
  else tree.set(path, text);
}

function refuse(message: string): never {
  throw new RepositoryError('git', message);
}

/** Git's behaviour on the sample project, with whole files in maps. */
export class SampleOperations implements Operations {
  /** Oldest first. */
  readonly #commits = new Map<string, StoredCommit>();
  readonly #refs = new Map<string, string>();
  readonly #index: Map<string, string>;
  readonly #workingTree: Map<string, string>;
  readonly #pager = new LogPager();
  /** A branch's full name, or a commit's id when detached. */
  #head = `${BRANCHES}main`;

  constructor() {
    const { commits, refs, index, workingTree } = sampleProject();
    const ids: string[] = [];
    for (const commit of commits) {
      ids.push(this.#store({ ...commit, parents: commit.parents.map((at) => ids[at] ?? '') }));
    }
    for (const [name, at] of refs) this.#refs.set(name, ids[at] ?? '');
    this.#index = new Map(index);
    this.#workingTree = new Map(workingTree);
  }

  /** Changes or deletes a file of the working tree. */
  writeFile(path: GitPath, text: string | null): void {
    put(this.#workingTree, path, text ?? undefined);
  }

  async describe(): Promise<{ name: string; location: null }> {
    return { name: 'unit-converter', location: null };
  }

  async status(): Promise<Status> {
    return {
      branch: this.#refs.has(this.#head) ? this.#head.slice(BRANCHES.length) : null,
      head: this.#resolve(),
      operation: null,
      staged: compareTrees(this.#commit().tree, this.#index, true),
      unstaged: compareTrees(this.#index, this.#workingTree, false).map((change) =>
        change.kind === 'added' ? { ...change, kind: 'untracked' } : change,
      ),
    };
  }

  stage(paths: readonly GitPath[]): Promise<void> {
    return this.#copy('unstaged', paths, this.#workingTree, this.#index);
  }

  unstage(paths: readonly GitPath[]): Promise<void> {
    return this.#copy('staged', paths, this.#commit().tree, this.#index);
  }

  discard(paths: readonly GitPath[]): Promise<void> {
    return this.#copy('unstaged', paths, this.#index, this.#workingTree);
  }

  async commit(message: string, { amend = false } = {}): Promise<string> {
    if (!amend && (await this.status()).staged.length === 0) refuse('Nothing is staged to commit.');
    if (!message.trim()) refuse('The commit has an empty commit message.');
    const id = this.#store({
      message: message.trim(),
      parents: amend ? this.#commit().parents : [this.#resolve()],
      time: amend ? this.#commit().time : Date.now(),
      tree: new Map(this.#index),
    });
    if (this.#refs.has(this.#head)) this.#refs.set(this.#head, id);
    else this.#head = id;
    return id;
  }

  async lastMessage(): Promise<string> {
    return this.#commit().message;
  }

  async diff(target: DiffTarget): Promise<FileDiff> {
    const [before = '', after = ''] = this.#sides(target);
    if (before !== after && (before + after).includes('\0')) {
      return { hunks: [], notice: 'binary', hunksMovable: false };
    }
    const hunks = compareTexts(before, after).map((hunk) => parseHunk(hunk, target.area));
    return { hunks, notice: null, hunksMovable: target.area !== 'commit' };
  }

  async stageHunk(file: File, hunkId: string): Promise<void> {
    this.#moveHunk({ ...file, area: 'unstaged' }, hunkId);
  }

  async unstageHunk(file: File, hunkId: string): Promise<void> {
    this.#moveHunk({ ...file, area: 'staged' }, hunkId);
  }

  async log(query: LogQuery = {}): Promise<LogPage> {
    const refs = await this.refs();
    const { name: author, email } = SAMPLE_AUTHOR;
    const reached = new Set([this.#resolve(), ...this.#refs.values()]);
    for (const id of reached) for (const parent of this.#commit(id).parents) reached.add(parent);
    const all = [...this.#commits.keys()].filter((id) => reached.has(id)).reverse();
    const texts = async (): Promise<string[]> =>
      all.map((id) => `${author} <${email}>\n${this.#commit(id).message}`.toLowerCase());
    const { ids, ...page } = await this.#pager.page(query, async () => ({
      key: hashText(all.join()),
      read: async () => ({ ids: all, texts }),
    }));
    const commits = ids.map((id) => {
      const { parents, message, time } = this.#commit(id);
      const subject = message.replace(/\n\n.*/s, '').replaceAll('\n', ' ');
      return {
        id,
        parents,
        subject,
        author,
        email,
        time,
        refs: refs.filter((ref) => ref.commit === id),
      };
    });
    return { ...page, commits };
  }

  async commitDetails(id: string): Promise<CommitDetails> {
    const { message, tree } = this.#commit(id);
    return { message, files: compareTrees(this.#parentTree(id), tree, true) };
  }

  async refs(): Promise<Ref[]> {
    return [...this.#refs.keys()]
      .sort()
      .map((name) => makeRef(name, this.#resolve(name), name === this.#head));
  }

  async createBranch(
    name: string,
    options: { start?: string; switchTo?: boolean } = {},
  ): Promise<void> {
    const id = this.#resolve(options.start);
    this.#checkFree(BRANCHES + name);
    if (options.switchTo) {
      await this.switchTo(id);
      this.#head = BRANCHES + name;
    }
    this.#refs.set(BRANCHES + name, id);
  }

  async createTag(name: string, { start }: { start?: string } = {}): Promise<void> {
    this.#checkFree(`refs/tags/${name}`);
    this.#refs.set(`refs/tags/${name}`, this.#resolve(start));
  }

  async switchTo(target: string): Promise<void> {
    const from = this.#commit().tree;
    const to = this.#commit(target).tree;
    const paths = compareTrees(from, to, false)
      .map(({ path }) => path)
      .filter((path) => this.#index.get(path) !== to.get(path));
    const inTheWay = paths.filter((path) =>
      [this.#index, this.#workingTree].some((tree) => tree.get(path) !== from.get(path)),
    );
    if (inTheWay.length > 0) {
      refuse(`Your changes to these files would be overwritten:\n\t${inTheWay.join('\n\t')}`);
    }
    for (const path of paths) {
      put(this.#index, path, to.get(path));
      put(this.#workingTree, path, to.get(path));
    }
    this.#head = target.startsWith(BRANCHES) ? target : this.#resolve(target);
  }

  async fingerprint(): Promise<Fingerprint> {
    const head = [this.#head, this.#resolve()];
    return {
      files: hashText(JSON.stringify([head, [...this.#index], [...this.#workingTree]])),
      refs: hashText(JSON.stringify([head, [...this.#refs]])),
    };
  }

  #store(commit: StoredCommit): string {
    const parts = [1, 2, 3].map((part) =>
      hashText(`${part} ${this.#commits.size} ${commit.message}`),
    );
    const id = parts.join('').slice(-40);
    this.#commits.set(id, commit);
    return id;
  }

  #resolve(revision = this.#head): string {
    const id = this.#refs.get(revision) ?? revision;
    return this.#commits.has(id) ? id : refuse(`There is no commit ${revision}.`);
  }

  #commit(revision?: string): StoredCommit {
    return this.#commits.get(this.#resolve(revision)) as StoredCommit;
  }

  #parentTree(id: string): Tree {
    const [parent] = this.#commit(id).parents;
    return parent ? this.#commit(parent).tree : new Map();
  }

  #checkFree(name: string): void {
    for (const other of this.#refs.keys()) {
      const clashes = `${other}/`.startsWith(`${name}/`) || name.startsWith(`${other}/`);
      if (clashes) refuse(`'${other}' already exists.`);
    }
  }

  async #copy(
    list: 'staged' | 'unstaged',
    paths: readonly GitPath[],
    from: Tree,
    to: Map<string, string>,
  ): Promise<void> {
    for (const { path, oldPath = path } of selectChanges(await this.status(), list, paths)) {
      put(to, path, from.get(path));
      put(to, oldPath, from.get(oldPath));
    }
  }

  #sides(target: DiffTarget): (string | undefined)[] {
    const { path, oldPath = path } = target;
    if (target.area === 'commit') {
      return [
        this.#parentTree(target.commit).get(oldPath),
        this.#commit(target.commit).tree.get(path),
      ];
    }
    return target.area === 'staged'
      ? [this.#commit().tree.get(oldPath), this.#index.get(path)]
      : [this.#index.get(path), this.#workingTree.get(path)];
  }

  #moveHunk(target: DiffTarget, id: string): void {
    const [before, after] = this.#sides(target);
    const hunk = findHunk(compareTexts(before ?? '', after ?? ''), target.area, id, target.path);
    const oldSpan: [number, number] = [hunk.oldStart, hunk.oldCount];
    const newSpan: [number, number] = [hunk.newStart, hunk.newCount];
    const text =
      target.area === 'unstaged'
        ? after && copyLines(after, newSpan, before ?? '', oldSpan)
        : before && copyLines(before, oldSpan, after ?? '', newSpan);
    put(this.#index, target.path, text);
  }
}
