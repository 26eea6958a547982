// The server in repositories that are locked, broken, oddly configured or in the middle of something.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { moveHunk, serveRepository } from './support';

const LATIN_1 = (text) => Buffer.from(text, 'latin1');

/** `main` and `other` have both changed `a`, and `other` has a second commit. */
async function diverged() {
  const served = await serveRepository();
  const { git, commitFiles } = served;
  commitFiles({ a: 'base\n', gone: 'base\n' });
  git('switch', '-c', 'other');
  commitFiles({ a: 'theirs\n', gone: 'theirs\n' }, '#1 Theirs');
  commitFiles({ b: 'more\n' }, 'More');
  git('switch', 'main');
  commitFiles({ a: 'ours\n', gone: null }, 'Ours');
  return { ...served, fail: (...args) => expect(() => git(...args)).toThrow() };
}

test.each([
  ['a locked index', ({ write }) => write('.git/index.lock', ''), 'index.lock'],
  [
    'a filter that fails on the last file',
    ({ write, git }) => {
      write('.git/info/attributes', 'z filter=broken\n');
      for (const setting of [
        ['clean', 'cat'],
        ['smudge', 'false'],
        ['required', 'true'],
      ])
        git('config', `filter.broken.${setting[0]}`, setting[1]);
    },
    'filter',
  ],
  ['a file in the way', ({ write }) => write('swapped/kept', 'kept'), 'already exists'],
])('a discard that fails loses nothing: %s', async (_name, spoil, message) => {
  const served = await serveRepository();
  const { repository, write, commitFiles, git, folder } = served;
  commitFiles({ edited: 'old', 'in/deleted': 'old', swapped: 'old', z: 'old' });
  write('in', null);
  write('swapped', null);
  const mine = ['edited', 'new/deep/file', 'intended', 'swapped/new', 'z'];
  for (const path of mine) write(path, `my ${path}`);
  git('add', '-N', 'intended');
  spoil(served);
  const state = () => [git('status', '--short', '-uall'), readdirSync(folder)];
  const before = state();
  await expect(repository.discard([...mine, 'in', 'swapped'])).rejects.toThrow(message);
  expect(state()).toEqual(before);
  for (const path of mine) expect(readFileSync(join(folder, path), 'utf8')).toBe(`my ${path}`);
});

test('a discard brings back a file whose place a folder had taken', async () => {
  const { repository, write, commitFiles, folder, git } = await serveRepository();
  commitFiles({ swapped: 'old' });
  write('swapped', null);
  write('swapped/deep/new', 'new');
  await repository.discard(['swapped', 'swapped/deep/new']);
  expect([git('status', '--short'), readdirSync(folder)]).toEqual(['', ['.git', 'swapped']]);
});

test('what the user types is recorded rightly under any commit encoding', async () => {
  const { repository, write, git, fail } = await diverged();
  git('config', 'i18n.commitEncoding', 'ISO-8859-1');
  write('a', 'café');
  await repository.stash('naïve');
  const [stash] = await repository.stashes();
  expect([stash.subject, (await repository.commitDetails(stash.id)).subject]).toEqual([
    'On main: naïve',
    'On main: naïve',
  ]);
  await repository.commit('café 日本', { amend: true });
  expect(git('log', '-1', '--format=%s', '--encoding=UTF-8')).toBe('café 日本');
  expect((await repository.blame('a'))[0].commit.subject).toBe('café 日本');

  git('switch', 'other');
  write('.git/message', LATIN_1('déjà'));
  write('a', 'again\n');
  git('commit', '-a', '-F', '.git/message');
  git('switch', 'main');
  fail('cherry-pick', 'other');
  expect((await repository.status()).message).toBe('déjà');
});

test("a hook's background job holds nothing up, and may go on writing", async () => {
  const { repository, write, folder, git } = await serveRepository();
  const job = 'while [ -e .git/wait ]; do sleep 0.05; done; echo late && touch .git/done';
  write('.git/wait', '');
  onTestFinished(() => write('.git', null));
  write('.git/hooks/pre-commit', `#!/bin/sh\n(${job}) &\necho Refused\ntest -e b\n`, {
    mode: 0o755,
  });
  write('a', 'a');
  await repository.stage(['a']);
  await expect(repository.commit('Add')).rejects.toThrow('Refused');
  write('b', 'b');
  await repository.commit('Add');
  await repository.stage(['b']);
  expect(git('status', '--short')).toBe('A  b');
  write('.git/wait', null);
  await expect.poll(() => existsSync(join(folder, '.git/done')), { timeout: 20_000 }).toBe(true);
});

test('tags of tags are listed, and broken refs are passed over', async () => {
  const { repository, commitFiles, git, write } = await serveRepository();
  commitFiles({ a: 'a' });
  git('tag', '-m', 'First', 'v1');
  git('tag', '-m', 'Second', 'v2', 'v1');
  git('tag', '-m', 'Third', 'v3', 'v2');
  git('tag', 'file', 'HEAD:a');
  write(`.git/objects/22/${'2'.repeat(38)}`, 'not compressed');
  const broken = { missing: '1'.repeat(40), corrupt: '2'.repeat(40), junk: 'junk', empty: '' };
  for (const [name, text] of Object.entries(broken)) write(`.git/refs/heads/${name}`, text);
  write('.git/refs/stash', broken.missing);
  const [{ refs }] = (await repository.log()).commits;
  expect(refs.map(({ name }) => name)).toEqual(['main', 'v1', 'v2', 'v3']);
  expect([await repository.refs(), await repository.stashes()]).toEqual([refs, []]);
  expect(await repository.fingerprint()).toHaveProperty('refs');
});

test.each([
  ['merge', "Merge branch 'other'", ({ fail }) => fail('merge', 'other')],
  ['cherry-pick', '#1 Theirs', ({ fail }) => fail('cherry-pick', 'main..other')],
  [
    'revert',
    expect.stringMatching(/^Revert "#1 Theirs"[^#]*$/),
    ({ fail }) => fail('revert', 'other~'),
  ],
  ['rebase', null, ({ fail }) => fail('rebase', 'other')],
  ['rebase', null, ({ fail }) => fail('rebase', '--apply', 'other')],
  ['am', null, ({ git, fail }) => fail('am', git('format-patch', '-1', '-o', '.git', 'other~'))],
  ['bisect', null, ({ git }) => git('bisect', 'start')],
])('git %s is shown with its message, and aborted', async (operation, message, start) => {
  const served = await diverged();
  const { repository, git } = served;
  git('config', 'color.ui', 'always');
  git('config', 'status.short', 'true');
  const before = await repository.status();
  start(served);
  expect(await repository.status()).toMatchObject({ operation, message });
  await repository.proceed('abort');
  expect(await repository.status()).toEqual(before);
});

test('a side may have no file, and a series of picks goes on after its conflict', async () => {
  const { repository, git, fail, write, folder } = await diverged();
  fail('cherry-pick', 'main..other');
  write('.git/index.lock', '');
  await expect(repository.takeSide(['a', 'gone'], 'ours')).rejects.toThrow('index.lock');
  expect(await repository.workingFile('a')).toContain('<<<<<<<');
  write('.git/index.lock', null);
  await repository.takeSide(['gone'], 'ours');
  await repository.takeSide(['a'], 'theirs');
  expect([git('status', '--short'), existsSync(join(folder, 'gone'))]).toEqual(['M  a', false]);
  await repository.commit('Picked');
  expect(await repository.status()).toMatchObject({ operation: 'cherry-pick', message: null });
  await repository.proceed('continue');
  expect(git('log', '-2', '--format=%s')).toBe('More\nPicked');
});

test('what git passes over when staging is reported, and the rest is staged', async () => {
  const { repository, write, git } = await serveRepository();
  git('init', 'inner');
  git(
    '-C',
    'inner',
    '-c',
    'user.name=A',
    '-c',
    'user.email=a@example.invalid',
    'commit',
    '--allow-empty',
    '-mA',
  );
  await repository.stage(['inner']);
  for (const path of ['git~1/x', 'fine', 'inner/new']) write(path, 'text');
  await expect(repository.stage(['git~1', 'fine', 'inner'])).rejects.toThrow(
    /refuses to add git~1\/x.*\ninner is a submodule/,
  );
  expect(git('ls-files')).toBe('fine\ninner');
});

test("a new file's lines are staged as git would store them", async () => {
  const { repository, write, git, gitBytes } = await serveRepository();
  git('config', 'core.autocrlf', 'true');
  write('new', 'a\r\nb\r\n', { mode: 0o755 });
  await moveHunk(repository, 'stage', { path: 'new' }, 0);
  expect([`${gitBytes('show', ':new')}`, git('ls-files', '-s').slice(0, 6)]).toEqual([
    'a\nb\n',
    '100755',
  ]);
});
