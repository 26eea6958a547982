import { describe, expect, onTestFinished, test } from 'vitest';
import { createSampleRepository, openRepository } from '../../stories/git-client/repository';
import { hunksOf, moveHunk, serveRepository } from './support';

const LENGTH = { path: 'src/units/length.ts' };
const summary = (changes) => changes.map(({ kind, path }) => `${kind} ${path}`);
const refusal = (code, text) => ({ code, message: expect.stringContaining(text) });

function inMemory() {
  const repository = createSampleRepository();
  return { repository, write: repository.writeFile };
}

describe.each([
  ['in memory', inMemory],
  ['over HTTP', () => serveRepository({ sample: true })],
])('the sample project %s', (_name, open) => {
  test('stages, unstages and discards files and folders', async () => {
    const { repository } = await open();
    const status = await repository.status();
    expect(status).toMatchObject({ branch: 'main', operation: null });
    expect(status.staged).toEqual([
      { kind: 'modified', path: 'README.md' },
      { kind: 'renamed', path: 'src/rounding.ts', oldPath: 'src/util.ts' },
      { kind: 'added', path: 'src/units/volume.ts' },
    ]);
    await repository.stage(['docs']);
    await repository.stage(['docs']);
    await repository.unstage(['src/rounding.ts']);
    await repository.discard(['src/units', 'assets/icon.bin', 'test']);
    const { staged, unstaged } = await repository.status();
    expect(summary(staged)).toEqual([
      'modified README.md',
      'added docs/release notes.md',
      'deleted docs/todo.txt',
      'added src/units/volume.ts',
    ]);
    expect(summary(unstaged)).toEqual(['untracked src/rounding.ts', 'deleted src/util.ts']);
    await expect(repository.stage(['nowhere'])).rejects.toMatchObject(refusal('stale', 'nowhere'));
    await expect(repository.stage(['../a'])).rejects.toMatchObject(refusal('invalid', '../a'));
  });

  test('commits and amends', async () => {
    const { repository } = await open();
    const { head } = await repository.status();
    await expect(repository.commit(' ')).rejects.toMatchObject(
      refusal('git', 'empty commit message'),
    );
    await repository.commit('First\n\n#1 stays');
    expect(await repository.lastMessage()).toBe('First\n\n#1 stays');
    await expect(repository.commit('Again')).rejects.toMatchObject({ code: 'git' });
    const id = await repository.commit('Second', { amend: true });
    const { commits, total } = await repository.log({ limit: 1 });
    expect([commits, total]).toMatchObject([
      [{ id, parents: [head], subject: 'Second', refs: [{ name: 'main', current: true }] }],
      20,
    ]);
    const { files } = await repository.commitDetails(id);
    expect(files[1]).toEqual({ kind: 'renamed', path: 'src/rounding.ts', oldPath: 'src/util.ts' });
    const { patch, isDivisible } = await repository.diff({ area: 'commit', commit: id });
    expect([isDivisible, patch.match(/^(@@ .* @@|rename to .*)/gm)]).toEqual([
      false,
      ['@@ -1,3 +1,5 @@', 'rename to src/rounding.ts', expect.stringMatching(/^@@ -0,0 \+1/)],
    ]);
    expect(await repository.blob(/^index (\w+)/m.exec(patch)[1])).toMatch(/^# Unit converter/);
  });

  test('stages, unstages and discards hunks, unless the file has changed', async () => {
    const { repository, write } = await open();
    const firsts = async (area) =>
      (await hunksOf(repository, LENGTH, area)).map(
        ({ lines }) => lines.find(({ kind, text }) => kind === 'added' && text).text.split(' ')[1],
      );
    await moveHunk(repository, 'stage', LENGTH, 0);
    await moveHunk(repository, 'stage', LENGTH, 0);
    await moveHunk(repository, 'unstage', LENGTH, 0);
    expect([await firsts('staged'), await firsts('unstaged')]).toEqual([['const'], ['Factors']]);
    const target = { ...LENGTH, area: 'unstaged' };
    const shown = await repository.diff(target);
    await moveHunk(repository, 'discard', LENGTH, 0);
    expect(await repository.workingFile(LENGTH.path)).toMatch(/^export const metre[^]*league/);
    write(LENGTH.path, 'other\n');
    await expect(repository.applyPatch(target, { ...shown, to: 'index' })).rejects.toMatchObject({
      code: 'stale',
    });

    const before = await repository.status();
    for (const file of before.unstaged.filter(({ path }) => path.startsWith('docs/'))) {
      await moveHunk(repository, 'stage', file, 0);
      expect(summary((await repository.status()).unstaged).join()).not.toContain(file.path);
      await moveHunk(repository, 'unstage', file, 0);
    }
    expect(await repository.status()).toEqual(before);
    expect((await repository.diff({ path: 'assets/icon.bin', area: 'unstaged' })).patch).toContain(
      'Binary files',
    );
  });

  test('stashes everything, and brings it back as it was staged', async () => {
    const { repository } = await open();
    const before = await repository.status();
    await repository.stash('Café');
    expect(await repository.status()).toMatchObject({ staged: [], unstaged: [] });
    const [{ id, subject }] = await repository.stashes();
    expect(subject).toBe('On main: Café');
    await repository.unstash('pop', id);
    expect([await repository.status(), await repository.stashes()]).toEqual([before, []]);
    await expect(repository.unstash('drop', id)).rejects.toThrow('gone');
  });

  test('picks, reverts, merges and resets, and resolves or aborts a conflict', async () => {
    const { repository, write } = await open();
    await repository.stash('');
    const idOf = async (search) => (await repository.log({ search })).commits.at(-1).id;
    const subject = async () => (await repository.lastMessage()).split('\n')[0];
    const { head } = await repository.status();
    await repository.applyCommit('cherry-pick', await idOf('Correct the mile'));
    expect(await repository.workingFile(LENGTH.path)).toContain('1609.344');
    await repository.applyCommit('revert', (await repository.status()).head);
    expect(await subject()).toBe('Revert "Correct the mile"');
    await repository.applyCommit('reset', head);
    write(LENGTH.path, (await repository.workingFile(LENGTH.path)).replace('1609', '1600'));
    await repository.stage([LENGTH.path]);
    await repository.commit('Round the mile');

    const clean = await repository.status();
    const merge = () =>
      expect(repository.applyCommit('merge', 'refs/heads/release/1.0')).rejects.toThrow(
        LENGTH.path,
      );
    await merge();
    expect(await repository.status()).toMatchObject({
      operation: 'merge',
      message: "Merge branch 'release/1.0'",
      unstaged: [{ ...LENGTH, kind: 'conflicted' }],
    });
    await expect(repository.stage(['src'])).rejects.toMatchObject(refusal('markers', LENGTH.path));
    await repository.stage(['src'], { withMarkers: true });
    await repository.proceed('abort');
    expect(await repository.status()).toEqual(clean);
    await merge();
    await repository.takeSide([LENGTH.path], 'theirs');
    expect(await repository.workingFile(LENGTH.path)).toContain('1609.344');
    const { parents } = await repository.commitDetails(await repository.commit('Merge'));
    expect([parents.length, await repository.status()]).toMatchObject([
      2,
      { operation: null, message: null, unstaged: [] },
    ]);
  });

  test("follows a file's history through a rename, and blames its lines", async () => {
    const { repository, write } = await open();
    const id = await repository.commit('Rename');
    const history = await repository.fileHistory('src/rounding.ts');
    expect(history.map(({ subject, file }) => `${subject}: ${file.path}`)).toEqual([
      'Rename: src/rounding.ts',
      'Convert through the base unit: src/util.ts',
    ]);
    const path = 'src/units/mass.ts';
    write(path, `top\n${await repository.workingFile(path)}`);
    const subjects = async (commit) =>
      (await repository.blame(path, commit)).map((line) => line.commit?.subject);
    const written = ['Add the kilogram', 'Add the pound', 'Add the ounce'];
    expect([await subjects(), await subjects(id)]).toEqual([[undefined, ...written], written]);
    expect((await repository.blame(path))[0].text).toBe('top');
  });

  test('pages and searches the history', async () => {
    const { repository } = await open();
    const { commits } = await repository.log();
    const first = await repository.log({ limit: 10 });
    await repository.commit('Between two pages');
    const second = await repository.log({ cursor: first.next });
    expect([...first.commits, ...second.commits]).toEqual(commits);
    expect(second.next).toBeNull();
    const found = async (search) =>
      (await repository.log({ search })).commits.map(({ subject }) => subject);
    expect(await found('OUNCE')).toEqual(['Test the ounce', 'Add the ounce']);
    expect(await found('one factor')).toEqual(['Convert through the base unit']);
    expect(await found(commits[0].id.slice(0, 8))).toEqual(['Test the ounce']);
    expect(await found('.*')).toEqual([]);
    expect((await repository.commitDetails(commits.at(-1).id)).files).toHaveLength(3);
    const merge = commits.find(({ parents }) => parents.length > 1);
    expect(summary((await repository.commitDetails(merge.id)).files)).toEqual([
      'added docs/cli.md',
      'added src/cli.ts',
    ]);
  });

  test('creates and switches branches, and loses nothing when refused', async () => {
    const { repository } = await open();
    const before = await repository.status();
    const start = 'refs/heads/release/1.0';
    await expect(repository.switchTo(start)).rejects.toMatchObject(refusal('git', LENGTH.path));
    await expect(repository.createBranch('x', { start, switchTo: true })).rejects.toMatchObject({
      code: 'git',
    });
    await expect(repository.createBranch('main')).rejects.toMatchObject(
      refusal('git', 'already exists'),
    );
    await expect(repository.createBranch('--force')).rejects.toMatchObject({ code: 'invalid' });
    expect(await repository.status()).toEqual(before);
    await repository.switchTo('refs/tags/v1.0.0');
    expect(await repository.status()).toMatchObject({ branch: null, staged: before.staged });
    await repository.createBranch('x', { switchTo: true });
    await repository.createBranch('y', { start });
    await repository.createTag('x');
    const refs = (await repository.refs()).filter(({ name }) => name.length === 1);
    expect(refs.map(({ kind, name, current }) => `${kind} ${name} ${current}`)).toEqual([
      'branch x true',
      'branch y false',
      'tag x false',
    ]);
    await repository.switchTo('refs/heads/main');
    expect(await repository.status()).toEqual(before);
  });

  test('notices its own changes and those made outside', async () => {
    const { repository, write } = await open();
    const seen = [];
    onTestFinished(repository.watch((changed) => seen.push(changed)));
    const next = (changed) => expect.poll(() => seen.shift(), { timeout: 20_000 }).toEqual(changed);
    await next({ files: true, refs: true });
    await repository.createTag('v2');
    await next({ files: false, refs: true });
    write(LENGTH.path, 'modified once more\n');
    await next({ files: true, refs: false });
  });
});

test('without a server, the sample opens', () => {
  expect(openRepository().kind).toBe('sample');
});
