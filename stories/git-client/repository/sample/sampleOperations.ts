import { applyPatch, diffLines } from 'diff';
import { checkMarkers, checkVersion } from '../checks';
import { hashText } from '../hashText';
import { LogPager } from '../logPaging';
import { byPath, selectChanges } from '../paths';
import { makeRef, withRefs } from '../refs';
import type { BlameLine, Commit, FileCommit, GitPath, Operations } from '../types';
import { compareTrees, idOf, patchOf } from './compare';
import type { Tree } from './sampleProject';
import { BRANCHES, put, refuse, type SampleStore, type StoredCommit } from './SampleStore';

const summary = ({ id, parents, subject, author, email, time }: StoredCommit): Commit => ({
  id,
  parents,
  subject,
  author,
  email,
  time,
});

/** Git's behaviour on the sample project. */
export function sampleOperations(store: SampleStore): Operations {
  const { conflicts, refs } = store;
  const pager = new LogPager();
  const changes = async (list: 'staged' | 'unstaged', paths: readonly GitPath[]) =>
    selectChanges(await self.status(), list, paths);
  function settle(path: GitPath, text: string | undefined): void {
    put(store.index, path, text);
    put(store.workingTree, path, text);
    conflicts.delete(path);
  }

  const self: Operations = {
    describe: async () => ({ name: 'unit-converter', location: null }),
    status: async () => ({
      branch: refs.has(store.head) ? store.head.slice(BRANCHES.length) : null,
      head: store.commit().id,
      operation: store.pending?.operation ?? null,
      message: store.pending?.message ?? null,
      staged: compareTrees(store.commit().tree, store.index, true),
      unstaged: [
        ...[...conflicts.keys()].map((path) => ({ path, kind: 'conflicted' as const })),
        ...compareTrees(store.index, store.workingTree, false)
          .filter(({ path }) => !conflicts.has(path))
          .map(({ path, kind }) => ({
            path,
            kind: kind === 'added' ? ('untracked' as const) : kind,
          })),
      ].sort(byPath),
    }),
    async stage(paths, { withMarkers } = {}) {
      const files = (await changes('unstaged', paths)).map(({ path }) => path);
      const marked = files.filter((path) => !withMarkers && conflicts.has(path));
      checkMarkers(marked.map((path) => [path, store.workingTree.get(path) ?? '']));
      for (const path of files) settle(path, store.workingTree.get(path));
    },
    async unstage(paths) {
      for (const { path, oldPath = path } of await changes('staged', paths))
        for (const each of [path, oldPath]) put(store.index, each, store.commit().tree.get(each));
    },
    async discard(paths) {
      const files = await changes('unstaged', paths);
      for (const { path } of files)
        if (conflicts.has(path)) refuse(`${path} has a conflict, so nothing was discarded.`);
      for (const { path } of files) settle(path, store.index.get(path));
    },
    async takeSide(paths, side) {
      for (const { path, kind } of await changes('unstaged', paths))
        if (kind === 'conflicted') settle(path, conflicts.get(path)![side]);
    },

    async diff(target) {
      const [before, after]: [Tree, Tree] =
        target.area === 'commit'
          ? [store.parentTree(target.commit), store.commit(target.commit).tree]
          : target.area === 'staged'
            ? [store.commit().tree, store.index]
            : [store.index, store.workingTree];
      const patch = compareTrees(before, after, target.area !== 'unstaged')
        .filter(({ path }) => path === (target.path ?? path))
        .map((file) => patchOf(before, after, file))
        .join('');
      const isDivisible = target.area !== 'commit' && !conflicts.has(target.path);
      return { patch, version: hashText(patch), isDivisible };
    },
    async applyPatch(target, { patch, version, to }) {
      checkVersion(await self.diff(target), version, target.path);
      const text = applyPatch(store[to].get(target.path) ?? '', patch);
      if (text === false) refuse('The patch does not apply.');
      put(store[to], target.path, patch.includes('\ndeleted file mode ') ? undefined : text);
    },
    async blob(id) {
      const trees = [store.index, ...[...store.commits.values()].map(({ tree }) => tree)];
      const texts = new Set(trees.flatMap((tree) => [...tree.values()]));
      return [...texts].find((text) => idOf(text) === id) ?? refuse(`There is no file ${id}.`);
    },
    workingFile: async (path) => store.workingTree.get(path) ?? refuse(`There is no file ${path}.`),

    async commit(message, { amend = false } = {}) {
      const [head, merged] = [store.commit(), store.pending?.merged ?? []];
      store.refuseConflicts();
      if (!amend && !merged.length && !(await self.status()).staged.length)
        refuse('Nothing is staged to commit.');
      if (!message.trim()) refuse('The commit has an empty commit message.');
      const parents = amend ? head.parents : [head.id, ...merged];
      store.moveHead(
        store.add(message.trim(), parents, store.index, amend ? head.time : undefined),
      );
      return store.commit().id;
    },
    lastMessage: async () => store.commit().message,
    async proceed(step) {
      const { message, paths } = store.pending ?? refuse('No operation is in progress.');
      if (step === 'continue') return void (await self.commit(message));
      for (const path of paths) settle(path, store.commit().tree.get(path));
      store.pending = undefined;
    },
    async applyCommit(operation, revision) {
      const [head, other] = [store.commit(), store.commit(revision)];
      if (operation === 'reset') return store.moveHead(other.id);
      if ((await self.status()).staged.length) refuse('Commit or stash the staged changes first.');
      const ours = store.ancestry(head.id);
      const base = store.ancestry(other.id).find((commit) => ours.includes(commit))!;
      const plans: Record<typeof operation, [from: Tree, to: Tree, message: string]> = {
        merge: [
          base.tree,
          other.tree,
          `Merge branch '${makeRef(revision, '', false).name || revision}'`,
        ],
        'cherry-pick': [store.parentTree(other.id), other.tree, other.message],
        revert: [other.tree, store.parentTree(other.id), `Revert "${other.subject}"`],
      };
      const [from, to, message] = plans[operation];
      const paths = store.merge(from, to);
      if (operation === 'merge' && (base === head || base === other))
        return store.moveHead(base === head ? other.id : head.id);
      store.pending = {
        operation,
        message,
        paths,
        merged: operation === 'merge' ? [other.id] : [],
      };
      await self.commit(message);
    },

    stashes: async () => store.stashes.map(({ id, subject }) => ({ id, subject })),
    async stash(message) {
      store.refuseConflicts();
      const head = store.commit();
      const subject = `On ${(await self.status()).branch ?? '(no branch)'}: ${message || head.subject}`;
      const id = store.add(subject, [head.id], store.workingTree);
      store.stashes.unshift({ id, subject, index: store.index });
      [store.index, store.workingTree] = [new Map(head.tree), new Map(head.tree)];
    },
    async unstash(action, id) {
      const stash = store.stashes.find((each) => each.id === id) ?? refuse('That stash is gone.');
      const [base, { tree }] = [store.parentTree(id), store.commit()];
      for (const path of action === 'drop' ? [] : store.merge(base, store.commit(id).tree))
        put(store.index, path, (tree.get(path) === base.get(path) ? stash.index : tree).get(path));
      if (action !== 'drop') store.refuseConflicts();
      if (action !== 'apply') store.stashes = store.stashes.filter((each) => each !== stash);
    },

    async log(query = {}) {
      const all = store.ancestry(store.commit().id, ...refs.values());
      const texts = async (): Promise<string[]> =>
        all.map(({ author, email, message }) => `${author} <${email}>\n${message}`.toLowerCase());
      const { ids, ...page } = await pager.page(query, async () => ({
        key: hashText(all.map(({ id }) => id).join()),
        read: async () => ({ ids: all.map(({ id }) => id), texts }),
      }));
      const commits = ids.map((id) => summary(store.commit(id)));
      return { ...page, commits: withRefs(commits, await self.refs()) };
    },
    async commitDetails(id) {
      const { tree, ...commit } = store.commit(id);
      return { ...commit, files: compareTrees(store.parentTree(id), tree, true) };
    },
    async fileHistory(path, start) {
      const found: FileCommit[] = [];
      for (const commit of store.ancestry(store.commit(start).id)) {
        const file = (await self.commitDetails(commit.id)).files.find((each) => each.path === path);
        if (!file || commit.parents.length > 1) continue;
        found.push({ ...summary(commit), file });
        path = file.oldPath ?? path;
      }
      return found;
    },
    async blame(path, start) {
      const history = (await self.fileHistory(path, start)).reverse();
      const versions: [BlameLine['commit'], string][] = history.map(({ file, ...commit }) => [
        commit,
        store.commit(commit.id).tree.get(file.path) ?? '',
      ]);
      if (!start) versions.push([null, await self.workingFile(path)]);
      let [lines, before] = [[] as BlameLine[], ''];
      for (const [commit, after] of versions) {
        lines = diffLines(before, after).flatMap(({ added, removed, count, value }) => {
          if (added) return value.split('\n', count).map((text) => ({ text, commit }));
          const old = lines.splice(0, count);
          return removed ? [] : old;
        });
        before = after;
      }
      return lines;
    },

    refs: async () =>
      [...refs.keys()].sort().map((name) => makeRef(name, refs.get(name)!, name === store.head)),
    async createBranch(name, { start, switchTo } = {}) {
      store.addRef(BRANCHES + name, store.commit(start).id);
      if (!switchTo) return;
      await self.switchTo(BRANCHES + name).catch((error: Error) => {
        refs.delete(BRANCHES + name);
        throw error;
      });
    },
    createTag: async (name, { start } = {}) =>
      store.addRef(`refs/tags/${name}`, store.commit(start).id),
    async switchTo(target) {
      store.merge(store.commit().tree, store.commit(target).tree);
      store.head = target.startsWith(BRANCHES) ? target : store.commit(target).id;
    },

    async fingerprint() {
      const files = [await self.status(), [...store.index], [...store.workingTree]];
      const history = [store.head, [...refs], await self.stashes()];
      return { files: hashText(JSON.stringify(files)), refs: hashText(JSON.stringify(history)) };
    },
  };
  return self;
}
