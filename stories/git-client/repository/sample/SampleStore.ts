import { RepositoryError } from '../RepositoryError';
import type { Commit, GitPath, Operation, Side, Stash } from '../types';
import { compareTrees, idOf, mergeTexts } from './compare';
import { SAMPLE_AUTHOR, sampleProject, type Tree } from './sampleProject';

export interface StoredCommit extends Commit {
  message: string;
  tree: Tree;
}

export const BRANCHES = 'refs/heads/';

export function put(tree: Map<string, string>, path: GitPath, text: string | undefined): void {
  if (text === undefined) tree.delete(path);
  else tree.set(path, text);
}

export function refuse(message: string): never {
  throw new RepositoryError('git', message);
}

/** The sample's commits, refs and files, with whole files in maps. */
export class SampleStore {
  /** Oldest first. */
  readonly commits = new Map<string, StoredCommit>();
  readonly refs = new Map<string, string>();
  readonly conflicts = new Map<GitPath, Record<Side, string | undefined>>();
  stashes: (Stash & { index: Tree })[] = [];
  index: Map<string, string>;
  workingTree: Map<string, string>;
  /** A branch's full name, or a commit's id when detached. */
  head = `${BRANCHES}main`;
  /** An operation that a conflict has stopped, and the files that it changed. */
  pending?: { operation: Operation; message: string; merged: string[]; paths: GitPath[] };

  constructor() {
    const { commits, refs, index, workingTree } = sampleProject();
    const ids: string[] = [];
    for (const { message, parents, tree, time } of commits)
      ids.push(
        this.add(
          message,
          parents.map((at) => ids[at]!),
          tree,
          time,
        ),
      );
    for (const [name, at] of refs) this.refs.set(name, ids[at]!);
    this.index = new Map(index);
    this.workingTree = new Map(workingTree);
  }

  add(message: string, parents: string[], tree: Tree, time = Date.now()): string {
    const id = idOf(`${this.commits.size} ${message}`);
    const subject = message.replace(/\n\n.*/s, '').replaceAll('\n', ' ');
    const { name: author, email } = SAMPLE_AUTHOR;
    this.commits.set(id, {
      id,
      parents,
      subject,
      author,
      email,
      time,
      message,
      tree: new Map(tree),
    });
    return id;
  }

  commit(revision = this.head): StoredCommit {
    const found = this.commits.get(this.refs.get(revision) ?? revision);
    return found ?? refuse(`There is no commit ${revision}.`);
  }

  parentTree(id: string): Tree {
    const [parent] = this.commit(id).parents;
    return parent ? this.commit(parent).tree : new Map();
  }

  /** These commits and their ancestors, newest first. */
  ancestry(...ids: string[]): StoredCommit[] {
    const reached = new Set(ids);
    for (const id of reached) for (const parent of this.commit(id).parents) reached.add(parent);
    return [...this.commits.values()].filter(({ id }) => reached.has(id)).reverse();
  }

  moveHead(id: string): void {
    if (this.refs.has(this.head)) this.refs.set(this.head, id);
    else this.head = id;
    this.pending = undefined;
  }

  addRef(name: string, id: string): void {
    for (const other of this.refs.keys())
      if (`${other}/`.startsWith(`${name}/`) || name.startsWith(`${other}/`))
        refuse(`'${other}' already exists.`);
    this.refs.set(name, id);
  }

  /** Brings the changes from `base` to `theirs` into the index and the files. Gives their paths. */
  merge(base: Tree, theirs: Tree): GitPath[] {
    const { tree } = this.commit();
    if (this.pending || this.conflicts.size) refuse('Finish the operation in progress first.');
    const paths = compareTrees(base, theirs, false)
      .map(({ path }) => path)
      .filter((path) => this.index.get(path) !== theirs.get(path));
    const inTheWay = paths.filter((path) =>
      [this.index, this.workingTree].some((each) => each.get(path) !== tree.get(path)),
    );
    if (inTheWay.length)
      refuse(`Your changes to these files would be overwritten:\n\t${inTheWay.join('\n\t')}`);
    for (const path of paths) {
      const sides = { ours: tree.get(path), theirs: theirs.get(path) };
      const text = mergeTexts(base.get(path), sides.ours, sides.theirs);
      if (text === false) this.conflicts.set(path, sides);
      else put(this.index, path, text);
      const marked = `<<<<<<< ours\n${sides.ours ?? ''}=======\n${sides.theirs ?? ''}>>>>>>> theirs\n`;
      put(this.workingTree, path, text === false ? marked : text);
    }
    return paths;
  }

  refuseConflicts(): void {
    if (this.conflicts.size) refuse(`CONFLICT in ${[...this.conflicts.keys()].join(', ')}.`);
  }
}
