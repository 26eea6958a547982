import { existsSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openOperations } from '../../stories/git-client/server/operations';
import { hunksOf, moveHunk, serveRepository, temporaryFolder } from './support';

const numbered = (ending = '\n') =>
  Array.from({ length: 20 }, (_, at) => `line ${at}${ending}`).join('');
const pathsOf = (changes) => changes.map(({ path }) => path);

test('any legal file name works, and stands for itself alone', async () => {
  const { repository, write } = await serveRepository();
  // Only Linux has file systems that take any bytes.
  const raw = process.platform === 'linux' ? ['caf\udce9*', 'caf\udce8*', '\udcff/\n💀'] : [];
  const names = [
    '--all',
    '*',
    '[a]',
    'a',
    ':(top)a',
    'new\nline',
    '"q" \\\t',
    ' a b ',
    '<b>$(x)日本',
    ...raw,
  ].sort();
  for (const name of names) write(name, numbered());
  expect(await repository.status()).toMatchObject({ head: null, branch: 'main' });
  expect(await repository.log()).toEqual({ commits: [], total: 0, next: null });
  expect(await repository.lastMessage()).toBeNull();
  for (const path of names) expect(await hunksOf(repository, { path }, 'unstaged')).toHaveLength(1);
  await repository.stage(['*', ':(top)a']);
  expect(pathsOf((await repository.status()).staged)).toEqual(['*', ':(top)a']);
  expect(await hunksOf(repository, { path: '*' }, 'staged')).toHaveLength(1);
  await repository.unstage(['*']);
  expect(pathsOf((await repository.status()).staged)).toEqual([':(top)a']);
  await repository.stage(names);
  expect(pathsOf((await repository.commitDetails(await repository.commit('Add'))).files)).toEqual(
    names,
  );

  names.forEach((name, at) => write(name, `${at}\n${numbered()}end\n`));
  for (const [at, path] of names.entries()) {
    const hunks = await hunksOf(repository, { path }, 'unstaged');
    expect([path, hunks.length, hunks[0]?.lines[0].text]).toEqual([path, 2, `${at}`]);
    await moveHunk(repository, 'stage', { path }, 0);
  }
  await repository.discard(names);
  const { staged, unstaged } = await repository.status();
  expect([pathsOf(staged), unstaged]).toEqual([names, []]);
});

const REPEATED = 'a\nb\nc\nd\ne\nf\ng\nh\n';
test.each([
  ['CRLF', numbered('\r\n'), `${numbered('\r\n')}end \r\n`, 'top\r\n'],
  ['no last newline', `${numbered()}old`, `${numbered()}new`, 'top\n'],
  ['Latin-1', numbered('\xe9\n'), `${numbered('\xe9\n')}\xff\n`, '\xe8\n'],
  ['lines like a patch', numbered(), `${numbered()}x\r@@ -1 +1 @@\ndiff --git a b\n`, 'top\n'],
  [
    'repeated lines',
    REPEATED.repeat(6),
    `${REPEATED.repeat(3)}new\n${REPEATED.repeat(3)}`,
    'top\n'.repeat(8),
  ],
  ['an emptied file', 'a\n', '', ''],
  ['a file that was empty', '', 'a\n', ''],
])('a hunk moves byte for byte: %s', async (_name, before, staged, top) => {
  const { repository, write, commitFiles, gitBytes } = await serveRepository();
  const file = { path: 'file' };
  commitFiles({ file: Buffer.from(before, 'latin1') });
  write('file', Buffer.from(top + staged, 'latin1'));
  await moveHunk(repository, 'stage', file, -1);
  expect(gitBytes('show', ':file').toString('latin1')).toBe(staged);
  await moveHunk(repository, 'unstage', file, 0);
  expect(gitBytes('show', ':file').toString('latin1')).toBe(before);
});

test('unstaging a hunk of a renamed file keeps the rename and the mode', async () => {
  const { repository, write, commitFiles, git } = await serveRepository();
  write('old', numbered(), { mode: 0o755 });
  commitFiles({});
  git('mv', 'old', 'new');
  write('new', `${numbered()}end\r\nlast`);
  await repository.stage(['new']);
  const [file] = (await repository.status()).staged;
  const [hunk] = await hunksOf(repository, file, 'staged');
  expect(hunk.lines.slice(-2)).toMatchObject([
    { text: 'end', ending: '\r\n' },
    { text: 'last', ending: '' },
  ]);
  await moveHunk(repository, 'unstage', file, 0);
  expect(git('diff', '--cached', '--summary')).toBe(' rename old => new (100%)');
});

test('a conflict is shown, kept from discard, and resolved by staging', async () => {
  const { repository, write, commitFiles, git } = await serveRepository();
  commitFiles({ both: 'base\n', gone: 'base\n' });
  git('switch', '-c', 'other');
  commitFiles({ both: 'theirs\n', gone: 'theirs\n' });
  git('switch', 'main');
  commitFiles({ both: 'ours\n', gone: null });
  expect(() => git('merge', 'other')).toThrow();
  expect(await repository.status()).toMatchObject({
    operation: 'merge',
    unstaged: [{ kind: 'conflicted', conflict: 'both modified' }, { conflict: 'deleted by us' }],
  });
  const diff = await repository.diff({ path: 'both', area: 'unstaged' });
  expect(diff).toMatchObject({
    isDivisible: false,
    patch: expect.stringContaining('+<<<<<<< HEAD'),
  });
  expect((await hunksOf(repository, { path: 'gone' }, 'unstaged'))[0].lines[0].text).toBe('theirs');
  await expect(repository.discard(['both'])).rejects.toThrow('has a conflict');
  write('both', 'resolved\n');
  write('gone', null);
  await repository.stage(['both', 'gone']);
  await repository.commit('Merge');
  expect(git('log', '-1', '--format=%P').split(' ')).toHaveLength(2);
});

test('large, ignored and linked files are not read, and discard deletes only what is named', async () => {
  const { repository, write, commitFiles, folder, git } = await serveRepository();
  commitFiles({ '.gitignore': 'ignored\n', tracked: 'a\n', swapped: 'a\n' });
  for (const path of ['tracked', 'untracked']) {
    write(path, 'long line '.repeat(1_700_000));
    await expect(repository.diff({ path, area: 'unstaged' })).rejects.toThrow('too large');
  }
  write('ignored/file', 'private\n');
  symlinkSync('ignored', join(folder, 'link'));
  for (const path of ['ignored/file', 'link/file']) {
    expect(await hunksOf(repository, { path }, 'unstaged')).toEqual([]);
    await expect(repository.workingFile(path)).rejects.toMatchObject({ code: 'invalid' });
    await expect(repository.blame(path)).rejects.toMatchObject({ code: 'invalid' });
  }
  await expect(repository.workingFile('link')).rejects.toMatchObject({ code: 'invalid' });
  expect((await hunksOf(repository, { path: 'link' }, 'unstaged'))[0].lines[0].text).toBe(
    'ignored',
  );
  write('swapped', null);
  write('swapped/new', 'new\n');
  git('init', 'nested');
  await expect(repository.discard(['swapped'])).rejects.toThrow('already exists');
  await expect(repository.discard(['nested'])).rejects.toThrow('a repository of its own');
  await repository.discard(['link']);
  expect(
    ['swapped/new', 'ignored/file', 'link'].map((path) => existsSync(join(folder, path))),
  ).toEqual([true, true, false]);
  await repository.stage(['swapped', 'swapped/new']);
  expect(git('ls-files', 'swapped')).toBe('swapped/new');
});

test('a remote branch is tracked, and an annotated tag leads to its commit', async () => {
  const { repository, commitFiles, git, folder } = await serveRepository();
  commitFiles({ a: 'a' });
  git('remote', 'add', 'origin', folder);
  git('update-ref', 'refs/remotes/origin/topic', 'HEAD');
  git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/topic');
  git('tag', '-m', 'Release', 'v1');
  await repository.switchTo('refs/remotes/origin/topic');
  expect(git('rev-parse', '--abbrev-ref', 'topic@{upstream}')).toBe('origin/topic');
  const [{ refs }] = (await repository.log()).commits;
  expect(refs.map(({ name }) => name)).toEqual(['main', 'topic', 'origin/topic', 'v1']);
});

test("a failure carries git's message", async () => {
  const { repository, write, git } = await serveRepository();
  write('a', 'a');
  await repository.stage(['a']);
  write('.git/hooks/pre-commit', '#!/bin/sh\necho Not today\nexit 1\n', { mode: 0o755 });
  await expect(repository.commit('Add')).rejects.toThrow('Not today');
  write('.git/hooks/pre-commit', null);
  git('config', '--unset', 'user.email');
  git('config', 'user.useConfigOnly', 'true');
  await expect(repository.commit('Add')).rejects.toThrow('Please tell me who you are');
});

test('writes take turns, and reads leave the index alone', async () => {
  const { repository, write, git, folder } = await serveRepository();
  const names = [...'abcdefgh'];
  for (const name of names) write(name, name);
  await Promise.all(names.map((name) => repository.stage([name])));
  expect(git('ls-files').split('\n')).toEqual(names);
  write('a', 'a');
  const index = join(folder, '.git/index');
  const before = [statSync(index).ino, readFileSync(index)];
  await Promise.all([repository.fingerprint(), repository.diff({ path: 'a', area: 'unstaged' })]);
  expect([statSync(index).ino, readFileSync(index)]).toEqual(before);
});

test('a sub-folder opens its repository, and another folder is an error', async () => {
  const { folder } = await serveRepository({ sample: true });
  expect((await (await openOperations(join(folder, 'src'))).describe()).location).toBe(folder);
  await expect(openOperations(join(folder, 'none'))).rejects.toThrow('no such folder');
  await expect(openOperations(temporaryFolder())).rejects.toThrow('not a git repository');
});

test('other origins, hosts and peers, and bad requests, are refused', async () => {
  const { origin, middleware } = await serveRepository();
  const send = (headers, { name = 'status', body = '[]', method = 'POST' } = {}) =>
    new Promise((resolve) => {
      const options = { method, headers: { 'Content-Type': 'application/json', ...headers } };
      request(`${origin}/__git/${name}`, options, (response) =>
        resolve(response.resume().statusCode),
      ).end(body);
    });
  expect(await send({ Origin: origin })).toBe(200);
  for (const headers of [
    { Origin: 'http://example.invalid' },
    { Origin: 'http://127.0.0.1:1' },
    { Origin: 'null' },
    { Host: 'localhost.example.invalid' },
    { 'Sec-Fetch-Site': 'same-site' },
    { 'Content-Type': 'text/plain' },
  ]) {
    expect(await send(headers)).toBe(403);
  }
  expect(await send({}, { method: 'GET', body: '' })).toBe(403);
  for (const [name, body] of [
    ['constructor', '[]'],
    ['status', '{'],
    ['stage', '["a"]'],
    ['discard', '[[".git/config"]]'],
    ['diff', '[{"path":"/a","area":"unstaged"}]'],
    ['commitDetails', '["--all"]'],
    ['proceed', '["exec"]'],
    ['applyCommit', '["merge", "--abort"]'],
    ['switchTo', '["-"]'],
    ['log', '[{"limit":0}]'],
  ]) {
    expect(await send({}, { name, body })).toBe(400);
  }
  const fromAfar = {
    url: '/__git/status',
    method: 'POST',
    socket: { remoteAddress: '192.0.2.1' },
    headers: { host: 'localhost', 'content-type': 'application/json' },
  };
  const reply = await new Promise((end) => middleware(fromAfar, { writeHead() {}, end }));
  expect(reply).toContain('only this computer');
});
