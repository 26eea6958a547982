// The merge, rebase or other operation that git is in the middle of.
import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Operation, Status } from '../repository/types';
import type { Git } from './Git';

/** Only the long status tells of these. A rebase can hold a merge, and a bisection any other. */
const SENTENCES: [Operation, RegExp][] = [
  ['am', /^You are in the middle of an am session/m],
  [
    'rebase',
    /^((interactive )?rebase in progress|You are currently (rebasing|editing|splitting))/m,
  ],
  ['merge', /^(You have unmerged paths|All conflicts fixed but you are still merging)/m],
  ['cherry-pick', /^(Cherry-pick currently in progress|You are currently cherry-picking)/m],
  ['revert', /^(Revert currently in progress|You are currently reverting)/m],
  ['bisect', /^You are currently bisecting/m],
];
// No file matches the path, so none is looked at.
const LONG_STATUS = ['status', '--long', '--no-ahead-behind', '-uno', '--', ':(literal).git'];
const PLAINLY = ['-c', 'color.status=false', '-c', 'status.displayCommentPrefix=false'];
const COMMENTS = /^\S (Conflicts:$|-+ >8 -+$)[^]*/m;

/** The message that git has written for the next commit, without its list of conflicts. */
async function preparedMessage(git: Git): Promise<string | null> {
  const files = await git.line([
    'rev-parse',
    '--git-path',
    'SQUASH_MSG',
    '--git-path',
    'MERGE_MSG',
  ]);
  const read = (file: string): Promise<Buffer> =>
    readFile(resolve(git.root, file)).catch(() => Buffer.of());
  const bytes = Buffer.concat(await Promise.all(files.split('\n').map(read)));
  const encoding = isUtf8(bytes)
    ? 'utf-8'
    : await git.line(['config', '--default=latin1', 'i18n.commitEncoding']);
  const text = await (async () => new TextDecoder(encoding).decode(bytes))().catch(
    () => `${bytes}`,
  );
  return text.replace(COMMENTS, '').trim() || null;
}

/** Asks git what it is in the middle of. */
export async function readOperation(git: Git): Promise<Pick<Status, 'operation' | 'message'>> {
  const [report, message] = await Promise.all([
    git.line([...PLAINLY, ...LONG_STATUS], { env: { LC_ALL: 'C' } }),
    preparedMessage(git),
  ]);
  const operation = SENTENCES.find(([, sentence]) => sentence.test(report))?.[0] ?? null;
  // These two write their own commits, which keep their authors.
  return { operation, message: operation === 'rebase' || operation === 'am' ? null : message };
}
