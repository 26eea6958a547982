import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  CommitGraph,
  createSampleRepository,
  openRepository,
} from '../../stories/git-client/repository';
import { serveRepository } from './support';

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
    expect((await repository.diff({ ...files[1], area: 'commit', commit: id })).hunks).toEqual([]);
    expect(await repository.diff({ ...files[0], area: 'commit', commit: id })).toMatchObject({
      hunks: [{ header: '@@ -1,3 +1,5 @@' }],
      hunksMovable: false,
    });
  });

  test('shows and moves hunks', async () => {
    const { repository, write } = await open();
    const hunks = async (area, file = LENGTH) => (await repository.diff({ ...file, area })).hunks;
    const [first, second] = await hunks('unstaged');
    expect(first.lines.slice(0, 2)).toEqual([
      {
        kind: 'added',
        text: '// Factors are in metres.',
        ending: 'lf',
        oldNumber: null,
        newNumber: 1,
      },
      { kind: 'context', text: 'export const metre = {', ending: 'lf', oldNumber: 1, newNumber: 2 },
    ]);
    await repository.stageHunk(LENGTH, first.id);
    await repository.stageHunk(LENGTH, second.id);
    await repository.unstageHunk(LENGTH, (await hunks('staged'))[0].id);
    expect((await hunks('unstaged')).map(({ id }) => id)).toEqual([first.id]);
    write(LENGTH.path, 'other\n');
    await expect(repository.stageHunk(LENGTH, first.id)).rejects.toMatchObject({ code: 'stale' });

    const before = await repository.status();
    for (const file of before.unstaged.filter(({ path }) => path.startsWith('docs/'))) {
      await repository.stageHunk(file, (await hunks('unstaged', file))[0].id);
      expect(summary((await repository.status()).unstaged).join()).not.toContain(file.path);
      await repository.unstageHunk(file, (await hunks('staged', file))[0].id);
    }
    expect(await repository.status()).toEqual(before);
    expect((await repository.diff({ path: 'assets/icon.bin', area: 'unstaged' })).notice).toBe(
      'binary',
    );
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

describe('the commit graph', () => {
  test('gives a merged branch a second lane, and frees it', () => {
    const history = Object.entries({ m: ['a', 'b'], b: ['r'], a: ['r'], r: ['z'], z: [] });
    const rows = new CommitGraph().append(history.map(([id, parents]) => ({ id, parents })));
    expect(rows.map(({ node }) => node.column)).toEqual([0, 1, 0, 0, 0]);
    expect(rows.map(({ width }) => width)).toEqual([2, 2, 2, 2, 1]);
  });

  test('leads every line to its parent, however the history is paged', () => {
    const steps = fc.array(fc.uniqueArray(fc.integer({ min: 1, max: 6 }), { maxLength: 3 }), {
      maxLength: 40,
      size: 'max',
    });
    const property = fc.property(steps, fc.nat(40), (list, cut) => {
      const commits = list.map((own, at) => ({
        id: `${at}`,
        parents: own.map((step) => `${at + step}`),
      }));
      const graph = new CommitGraph();
      const rows = [...graph.append(commits.slice(0, cut)), ...graph.append(commits.slice(cut))];
      expect(rows).toEqual(new CommitGraph().append(commits));
      commits.forEach(({ parents }, at) =>
        parents.forEach((parent, nth) => {
          const lane = rows[at].outgoing[nth];
          for (const row of rows.slice(at + 1, Number(parent))) {
            expect(row.passing).toContain(lane);
            expect(row.node.column).not.toBe(lane.column);
          }
          if (rows[parent]) expect(rows[parent].incoming).toContain(lane);
        }),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
