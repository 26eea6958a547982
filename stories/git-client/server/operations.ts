import { basename } from 'node:path';
import { checkVersion } from '../repository/checks';
import { hashText } from '../repository/hashText';
import { LogPager } from '../repository/logPaging';
import { selectChanges } from '../repository/paths';
import { makeRef } from '../repository/refs';
import { RepositoryError } from '../repository/RepositoryError';
import type { Operations } from '../repository/types';
import { discard } from './discard';
import { readBlame, readFileHistory } from './fileHistory';
import { Git } from './Git';
import { readCommitDetails, readCommits, readLog, readMessage } from './history';
import { readOperation } from './inProgress';
import { checkListed, readBlob, readDiff, readWorkingFile } from './patches';
import { listRefs, readRefs, readStashes } from './refs';
import { pathsOf, stage, takeSide, unstage } from './staging';
import { readStatus } from './status';

// By default git would overwrite an ignored file that the other branch tracks.
const SWITCH = ['switch', '--no-overwrite-ignore'];
/** For a command that records what the user typed. Git labels the bytes by this setting and never converts them. */
const IN_UTF8 = ['-c', 'i18n.commitEncoding=UTF-8'];

/** The repository on disk that holds a folder. It trusts its arguments: call it through `createInvoker`. */
export async function openOperations(folder: string): Promise<Operations> {
  const git = await Git.open(folder);
  const pager = new LogPager();
  const run = async (...args: string[]): Promise<void> => void (await git.run(args));
  const unstaged = async (paths: readonly string[]) =>
    selectChanges(await readStatus(git, paths), 'unstaged', paths);

  return {
    describe: async () => ({ name: basename(git.root), location: git.root }),
    async status() {
      const [files, operation] = await Promise.all([readStatus(git), readOperation(git)]);
      const { branch, head, staged, unstaged } = files;
      return { branch, head, staged, unstaged, ...operation };
    },
    stage: async (paths, options) => stage(git, await unstaged(paths), options?.withMarkers),
    async unstage(paths) {
      const status = await readStatus(git);
      await unstage(git, selectChanges(status, 'staged', paths), status);
    },
    discard: async (paths) => discard(git, await unstaged(paths)),
    async takeSide(paths, side) {
      const status = await readStatus(git);
      const conflicts = pathsOf(selectChanges(status, 'unstaged', paths), 'conflicted');
      await takeSide(git, conflicts, status.versions[side]);
    },

    diff: (target) => readDiff(git, target),
    async applyPatch(target, { patch, version, to }) {
      checkVersion(await readDiff(git, target), version, target.path);
      const exactly = ['--whitespace=nowarn', '--no-ignore-whitespace'];
      await git.run(['apply', ...exactly, ...(to === 'index' ? ['--cached'] : [])], {
        input: patch,
      });
    },
    blob: (id) => readBlob(git, id),
    workingFile: (path) => readWorkingFile(git, path),

    async commit(message, { amend = false } = {}) {
      // Lines that start with # are the user's text here, not an editor's comments.
      const args = [...IN_UTF8, 'commit', '--quiet', '--cleanup=whitespace', '--file=-'];
      await git.run(amend ? [...args, '--amend'] : args, { input: message });
      return git.line(['rev-parse', '--verify', 'HEAD']);
    },
    async lastMessage() {
      const head = await git.head();
      return head && readMessage(git, head);
    },
    async proceed(step) {
      const { operation } = await readOperation(git);
      if (!operation) throw new RepositoryError('stale', 'No operation is in progress.');
      await run(operation, operation === 'bisect' && step === 'abort' ? 'reset' : `--${step}`);
    },
    async applyCommit(action, revision) {
      if (action === 'reset') return run('reset', '--soft', revision, '--');
      if (action === 'merge') {
        // Git writes the name as given into the message. A short one must not mean another ref.
        const { name } = makeRef(revision, '', false);
        const full = await git.line(['rev-parse', '--symbolic-full-name', name]).catch(() => '');
        const source = full === revision ? name : revision;
        return run(...IN_UTF8, 'merge', '--no-edit', '--no-overwrite-ignore', source);
      }
      const [commit] = await readCommits(git, [revision]);
      await run(action, '--no-edit', ...(commit!.parents[1] ? ['--mainline=1'] : []), revision);
    },

    stashes: () => readStashes(git),
    stash: (message) =>
      run(...IN_UTF8, 'stash', 'push', '-u', ...(message ? [`--message=${message}`] : [])),
    async unstash(action, id) {
      const at = (await readStashes(git)).findIndex((stash) => stash.id === id);
      if (at < 0) throw new RepositoryError('stale', 'That stash is gone.');
      const plainly = (): Promise<void> => run('stash', action, '--quiet', `stash@{${at}}`);
      if (action === 'drop') return plainly();
      // What was staged comes back staged, unless git says that it cannot.
      await run('stash', action, '--quiet', '--index', `stash@{${at}}`).catch((error: Error) =>
        error.message.includes('--index') ? plainly() : Promise.reject(error),
      );
    },

    log: (query = {}) => readLog(git, pager, query),
    commitDetails: (id) => readCommitDetails(git, id),
    fileHistory: (path, commit = 'HEAD') => readFileHistory(git, path, commit),
    async blame(path, commit) {
      if (!commit) await checkListed(git, path);
      return readBlame(git, path, commit);
    },

    refs: () => readRefs(git),
    createBranch: (name, { start, switchTo } = {}) =>
      run(
        ...(switchTo ? [...SWITCH, '--create'] : ['branch', '--']),
        name,
        ...(start ? [start] : []),
      ),
    createTag: (name, { start = 'HEAD' } = {}) => run('tag', '--no-sign', '--', name, start),
    switchTo(target) {
      const { kind, name } = makeRef(target, '', false);
      if (kind === 'branch') return run(...SWITCH, '--no-guess', '--', name);
      return run(...SWITCH, kind === 'remote' ? '--track' : '--detach', target);
    },

    async fingerprint() {
      const [status, operation, ...refs] = await Promise.all([
        readStatus(git),
        readOperation(git),
        listRefs(git),
        readStashes(git),
      ]);
      // A second edit to a modified file leaves git's report as it was.
      const edits = status.unstaged.map(({ path }) => {
        const stats = git.stat(path);
        return `${stats?.size} ${stats?.ctimeMs}`;
      });
      return {
        files: hashText(`${JSON.stringify(operation)} ${status.report} ${edits.join()}`),
        refs: hashText(JSON.stringify([status.head, status.branch, refs])),
      };
    },
  };
}
