import { hashText } from '../repository/hunks';
import type { History, LogPager } from '../repository/logPaging';
import { byPath } from '../repository/paths';
import { makeRef } from '../repository/refs';
import type {
  Commit,
  CommitDetails,
  FileChange,
  LogPage,
  LogQuery,
  Ref,
} from '../repository/types';
import type { Git } from './Git';
import { kindOf } from './status';

const REF_FORMAT =
  '%(refname)%00%(HEAD)%00%(symref)%00%(objecttype) %(objectname)%00%(*objecttype) %(*objectname)';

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

/** The branches, and the tags that lead to a commit. */
export async function readRefs(git: Git): Promise<Ref[]> {
  const output = await git.line([
    'for-each-ref',
    `--format=${REF_FORMAT}`,
    'refs/heads',
    'refs/remotes',
    'refs/tags',
  ]);
  return output.split('\n').flatMap((line) => {
    const [fullName = '', marker, aliasOf, ...objects] = line.split('\0');
    const commit = objects.find((object) => object.startsWith('commit '))?.split(' ')[1];
    return commit && !aliasOf ? makeRef(fullName, commit, marker === '*') : [];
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
  const commits = (await formatCommits(git, ids, '%H%n%P%n%aN%n%aE%n%at%n%s')).map(
    (text): Commit => {
      const [id = '', parents, author = '', email = '', seconds, subject = ''] = text.split('\n');
      const time = Number(seconds) * 1000;
      return {
        id,
        parents: parents ? parents.split(' ') : [],
        subject,
        author,
        email,
        time,
        refs: refs.filter((ref) => ref.commit === id),
      };
    },
  );
  return { ...page, commits };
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

/** A commit's message and files. */
export async function readCommitDetails(git: Git, id: string): Promise<CommitDetails> {
  const records = await git.records([
    'diff-tree',
    '-r',
    '-z',
    '--name-status',
    '--find-renames',
    await parentTree(git, id),
    id,
    '--',
  ]);
  const files: FileChange[] = [];
  for (let at = 0; at < records.length;) {
    const kind = kindOf(records[at++]?.[0] ?? '');
    const former = kind === 'renamed' ? { oldPath: records[at++] } : {};
    files.push({ path: records[at++] ?? '', kind, ...former });
  }
  return { message: await readMessage(git, id), files: files.sort(byPath) };
}
