import { hashText } from '../repository/hashText';
import type { History, LogPager } from '../repository/logPaging';
import { byPath } from '../repository/paths';
import { withRefs } from '../repository/refs';
import type { Commit, CommitDetails, FileChange, LogPage, LogQuery } from '../repository/types';
import type { Git } from './Git';
import { readRefs } from './refs';
import { kindOf } from './status';

/** One text for each commit, in the order given. */
async function formatCommits(git: Git, ids: string[], format: string): Promise<string[]> {
  if (ids.length === 0) return [];
  const output = await git.run(
    [
      'log',
      '--no-walk=unsorted',
      '--stdin',
      '-z',
      '--no-show-signature',
      '--encoding=UTF-8',
      `--format=${format}`,
    ],
    { input: `${ids.join('\n')}\n` },
  );
  return output.toString().split('\0').slice(0, -1);
}

/** Commits by their ids, in the order given. */
export async function readCommits(git: Git, ids: string[]): Promise<Commit[]> {
  return (await formatCommits(git, ids, '%H%n%P%n%aN%n%aE%n%at%n%s')).map((text) => {
    const [id = '', parents, author = '', email = '', seconds, subject = ''] = text.split('\n');
    const time = Number(seconds) * 1000;
    return { id, parents: parents ? parents.split(' ') : [], subject, author, email, time };
  });
}

/** Git must walk the whole history to order any of it, so that is done once for all pages. */
async function readHistory(git: Git, tips: string[]): Promise<History> {
  const walk = (): Promise<string> =>
    git.line(['rev-list', '--date-order', '--stdin'], { input: `${tips.join('\n')}\n` });
  const ids = tips.length > 0 ? (await walk()).split('\n') : [];
  let texts: Promise<string[]> | undefined;
  const readTexts = async (): Promise<string[]> =>
    (await formatCommits(git, ids, '%aN <%aE>%n%B')).map((text) => text.toLowerCase());
  return { ids, texts: () => (texts ??= readTexts()) };
}

/** A page of the history of all refs and HEAD. */
export async function readLog(git: Git, pager: LogPager, query: LogQuery): Promise<LogPage> {
  const refs = await readRefs(git);
  const { ids, ...page } = await pager.page(query, async () => {
    const head = await git.head();
    const tips = [...new Set([...refs.map((ref) => ref.commit), ...(head ? [head] : [])])].sort();
    return { key: hashText(tips.join()), read: () => readHistory(git, tips) };
  });
  return { ...page, commits: withRefs(await readCommits(git, ids), refs) };
}

/** What a commit is compared with: its first parent, or nothing. */
export async function parentTree(git: Git, id: string): Promise<string> {
  const [parents] = await formatCommits(git, [id], '%P');
  return parents?.split(' ')[0] || git.emptyTree();
}

/** A commit's whole message. */
export async function readMessage(git: Git, id: string): Promise<string> {
  const [message = ''] = await formatCommits(git, [id], '%B');
  return message.trimEnd();
}

/** Takes one file of `--name-status` from the end of reversed records. */
export function takeChange(records: string[]): FileChange {
  const letter = records.pop()!.trim()[0]!;
  const former = 'RC'.includes(letter) ? { oldPath: records.pop() } : {};
  return { path: records.pop()!, kind: kindOf(letter), ...former };
}

/** A commit's message and files. */
export async function readCommitDetails(git: Git, id: string): Promise<CommitDetails> {
  const trees = [await parentTree(git, id), id];
  const records = await git.records([
    'diff-tree',
    '-r',
    '-z',
    '--name-status',
    '-M',
    ...trees,
    '--',
  ]);
  const files: FileChange[] = [];
  for (records.reverse(); records.length;) files.push(takeChange(records));
  const [[commit], message] = await Promise.all([readCommits(git, [id]), readMessage(git, id)]);
  return { ...commit!, message, files: files.sort(byPath) };
}
