import {
  bytesFromText,
  parsePatch,
  patchOfLines,
  quotePath,
  textFromBytes,
} from 'react-qwidgets/git';
import { describe, expect, test } from 'vitest';
import { SCALE, scratchRepository, seeded } from './support';

type Tree = Map<string, { mode: string; text: string }>;

const NAMES = [
  'plain',
  'a b',
  'a b/c d',
  'tab\t',
  'quote"',
  'back\\slash',
  'café',
  'new\nline',
  'b/x b/',
  ' lead',
];
// Lines that recur, so that a hunk could fit in the wrong place, and lines that look like a patch's own.
const COMMON = [
  '',
  '}',
  '}',
  '-- a/x',
  '++ b/x',
  '@@ -1 +1 @@',
  '\\ no',
  'caf\udce9',
  'in\rside',
  ' end ',
];

const linesOf = (text: string) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Two trees that differ in every way that a patch can tell. */
function randomTrees(seed: number): [Tree, Tree] {
  const random = seeded(seed);
  const [old, next]: Tree[] = [new Map(), new Map()];
  for (let n = 0; n < 40; n++) {
    const endings = [['\n'], ['\n'], ['\r\n'], ['\n', '\r\n']][random(4)];
    const line = () =>
      (random(3) ? `${n} line ${random(1e6)}` : COMMON[random(COMMON.length)]) +
      endings[random(endings.length)];
    const some = (most: number) => Array.from({ length: random(most) }, line);
    const finish = (lines: string[]) =>
      random(3) ? lines.join('') : lines.join('').replace(/\r?\n$/, '');
    const lines = some(random(2) ? 6 : 60);
    const edited = [...lines];
    for (let edits = 1 + random(5); edits > 0; edits--)
      edited.splice(random(3) ? random(edited.length + 1) : -1, random(4), ...some(4));
    const name = () => `${NAMES[random(NAMES.length)]}${n}-${random(1e6)}`;
    const mode = () => (random(4) ? '100644' : '100755');
    const [path, kind] = [name(), random(12)];
    if (kind === 4) {
      const special = random(2) ? '120000' : '160000';
      const target = () => `${1 + random(1e6)}`.padStart(40, 'a');
      if (random(4)) old.set(path, { mode: special, text: target() });
      if (random(4)) next.set(path, { mode: special, text: target() });
      continue;
    }
    if (kind !== 0) old.set(path, { mode: mode(), text: finish(lines) });
    if (kind !== 1)
      next.set(kind === 2 || kind === 3 ? name() : path, { mode: mode(), text: finish(edited) });
  }
  return [old, next];
}

function repositoryOf(trees: Tree[]) {
  const { git } = scratchRepository();
  const stream = trees.flatMap((tree, at) => [
    `commit refs/heads/t${at}\ncommitter A <a@example.invalid> 1 +0000\ndata 0\n`,
    ...[...tree].map(([path, { mode, text }]) => {
      const name = quotePath(path)[0] === '"' ? quotePath(path) : `"${path}"`;
      return mode === '160000'
        ? `M ${mode} ${text} ${name}\n`
        : `M ${mode} inline ${name}\ndata ${bytesFromText(text).length}\n${text}\n`;
    }),
  ]);
  git(['fast-import', '--quiet'], bytesFromText(stream.join('')));
  function readIndex(): Tree {
    const entries = [
      ...textFromBytes(git(['ls-files', '-sz'])).matchAll(/(\d+) (\w+) 0\t([^\0]*)\0/g),
    ];
    const ids = entries.filter(([, mode]) => mode !== '160000').map(([, , id]) => `${id}\n`);
    let blobs = git(['cat-file', '--batch=%(objectsize)'], ids.join(''));
    return new Map(
      entries.map(([, mode, id, path]) => {
        if (mode === '160000') return [path, { mode, text: id }];
        const start = blobs.indexOf('\n') + 1;
        const end = start + Number(blobs.subarray(0, start));
        const text = textFromBytes(blobs.subarray(start, end));
        blobs = blobs.subarray(end + 1);
        return [path, { mode, text }];
      }),
    );
  }
  return { git, readIndex };
}

/** The lines that the file must have, in groups. Within a run of changes their order is free; examples below hold it. */
function expectedGroups(source: string, file, chosen: Set<unknown>, reverse: boolean) {
  const lines = linesOf(source);
  const groups: string[][] = [];
  let done = 0;
  for (const hunk of file.hunks) {
    while (done < (reverse ? hunk.newStart : hunk.oldStart) - 1) groups.push([lines[done++]]);
    groups.push([]);
    for (const line of hunk.lines) {
      if (line.kind === 'context') groups.push([lines[done++]], []);
      else if (line.kind === (reverse ? 'added' : 'removed'))
        groups.at(-1).push(...lines.slice(done++, chosen.has(line) ? 0 : done));
      else if (chosen.has(line)) groups.at(-1).push(line.text + line.ending);
    }
  }
  return [...groups, ...lines.slice(done).map((line) => [line])];
}

function expectLines(text: string, groups: string[][], label: string) {
  const lines = linesOf(text);
  for (const group of groups) {
    const found = lines.splice(0, group.length);
    // A line that is no longer the last gets a newline.
    const missing = group
      .toSorted((a, b) => b.length - a.length)
      .filter((line) => {
        const at = [line, `${line}\n`, `${line}\r\n`]
          .slice(0, line.endsWith('\n') ? 1 : 3)
          .map((each) => found.indexOf(each))
          .find((index) => index >= 0);
        return at === undefined || !found.splice(at, 1);
      });
    if (missing.length) expect(found, label).toEqual(missing);
  }
  expect(lines, label).toEqual([]);
}

test('git applies any choice of lines, to stage, unstage and discard, and changes just those', () => {
  const counts = { patches: 0, lines: 0 };
  for (let seed = 0; seed < 2 * SCALE; seed++) {
    const random = seeded(~seed);
    const trees = randomTrees(seed);
    const { git, readIndex } = repositoryOf(trees);
    const settings = [[], ['-c', 'core.quotePath=false'], ['-c', 'diff.noprefix=true']][seed % 3];
    const diff = git([...settings, 'diff', '-M', `-U${[3, 1, 3, 1000][seed % 4]}`, 't0', 't1']);
    const files = parsePatch(textFromBytes(diff));
    for (const action of ['stage', 'unstage', 'discard']) {
      const reverse = action !== 'stage';
      const [source, target] = reverse ? trees.toReversed() : trees;
      // A submodule's folder in the working tree is not for `git apply` to change.
      const isSubmodule = (file) => [file.oldMode, file.newMode].includes('160000');
      const cases = files.map((file) => {
        const changed = file.hunks
          .flatMap(({ lines }) => lines)
          .filter(({ kind }) => kind !== 'context');
        const share = action === 'discard' && isSubmodule(file) ? 0 : 1 + random(4);
        const chosen = new Set(changed.filter(() => random(4) < share));
        const isLink = [file.oldMode, file.newMode].includes('120000');
        const isWhole = chosen.size === changed.length || isLink || isSubmodule(file);
        return {
          file,
          chosen,
          isWhole,
          patch: patchOfLines(file, (line) => chosen.has(line), { reverse }),
        };
      });
      git(['read-tree', '--reset', ...(action === 'discard' ? ['-u'] : []), `t${+reverse}`]);
      const output = git(
        ['apply', '--whitespace=nowarn', ...(action === 'discard' ? [] : ['--cached'])],
        bytesFromText(cases.map(({ patch }) => patch).join('')),
      );
      expect(String(output)).toBe('');
      if (action === 'discard') git(['add', '--all']);

      const result = readIndex();
      const untouched = new Map(source);
      for (const { file, chosen, isWhole, patch } of cases.filter(({ patch }) => patch)) {
        const [from, to] = reverse ? [file.path, file.oldPath] : [file.oldPath, file.path];
        const label = `seed ${seed}, ${action}:\n${patch}`;
        expect(result.get(from)?.mode, label).toBe(
          isWhole && !target.has(to) ? undefined : (source.get(from) ?? target.get(to)).mode,
        );
        if (isWhole) expect(result.get(from)?.text, label).toBe(target.get(to)?.text);
        else
          expectLines(
            result.get(from).text,
            expectedGroups(source.get(from)?.text ?? '', file, chosen, reverse),
            label,
          );
        for (const tree of [result, untouched]) tree.delete(from);
        counts.patches++;
        counts.lines += chosen.size;
      }
      expect(result).toEqual(untouched);
    }
  }
  expect(counts.patches).toBeGreaterThan(150 * SCALE);
  if (SCALE > 1) console.log(counts);
}, 0);

const fileOf = (text: string, mode = '100644') => ({ mode, text });

test('chosen lines take the places that a user expects', () => {
  // The old text, the new, the chosen lines, whether in reverse, and the result.
  const cases = [
    ['a\nb\n', 'A\nB\n', '-a +A', false, 'A\nb\n'],
    ['a\nb\nc\n', 'A\nB\nC\n', '-a -c +A +C', false, 'A\nb\nC\n'],
    ['a\nb\nc\n', 'X\nY\n', '-b +X +Y', false, 'a\nX\nY\nc\n'],
    ['a\nb\n', 'A\nB\n', '+A', false, 'a\nb\nA\n'],
    ['a\nb\n', 'A\nB\n', '-b +B', true, 'A\nb\n'],
    ['a\n', 'A\n', '-a', true, 'a\nA\n'],
    ['x\r\na', 'x\r\nb', '+b', false, 'x\r\na\r\nb'],
    ['a\nb\n', 'A', '-a +A', false, 'A\nb\n'],
  ] as const;
  const tree = (textOf) => new Map(cases.map((each, at) => [`f${at}`, fileOf(textOf(each))]));
  const { git, readIndex } = repositoryOf([
    tree(([old]) => old),
    tree(([, next]) => next),
    tree(([old, next, , reverse]) => (reverse ? next : old)),
  ]);
  const patches = parsePatch(String(git(['diff', 't0', 't1']))).map((file, at) =>
    patchOfLines(file, ({ signs, text }) => cases[at][2].includes(signs + text), {
      reverse: cases[at][3],
    }),
  );
  git(['read-tree', 't2']);
  git(['apply', '--cached', '--whitespace=nowarn'], patches.join(''));
  expect(readIndex()).toEqual(tree((each) => each[4]));
});

test('lines of a copy go into the copy, and leave its source alone', () => {
  const text = 'one\ntwo\nthree\nfour\nfive\n';
  const old = new Map([['a', fileOf(text)]]);
  const { git, readIndex } = repositoryOf([old, new Map([...old, ['b', fileOf(`${text}6\n7\n`)]])]);
  const [file] = parsePatch(String(git(['diff', '-C', '--find-copies-harder', 't0', 't1'])));
  git(['read-tree', 't0']);
  git(
    ['apply', '--cached'],
    patchOfLines(file, (line) => line.text === '7'),
  );
  expect(readIndex()).toEqual(new Map([...old, ['b', fileOf(`${text}7\n`)]]));
});

describe('parsePatch', () => {
  test("reads what git says of each file, whatever the prefixes, amid a commit's message", () => {
    const { git } = repositoryOf([
      new Map([
        ['bin', fileOf('\0a')],
        ['gone', fileOf('x\n')],
        ['mode b/x', fileOf('m\n')],
        ['old é', fileOf('same\n')],
        ['type', fileOf('t\n')],
      ]),
      new Map([
        ['bin', fileOf('\0b')],
        ['empty', fileOf('')],
        ['mode b/x', fileOf('m\n', '100755')],
        ['new "x"', fileOf('same\n')],
        ['type', fileOf('bin', '120000')],
      ]),
    ]);
    git(['read-tree', 't1']);
    const commit = String(
      git(['commit-tree', 't1^{tree}', '-p', 't0', '-m', 'Subject\n\n--- a\n+++ b\n- item']),
    ).trim();
    for (const args of [
      ['show', commit],
      ['log', '-p', '--stat', '--binary', '--no-prefix', `t0..${commit}`],
      ['-c', 'diff.mnemonicPrefix=true', 'diff', '--cached', 't0'],
    ]) {
      const files = parsePatch(String(git(args)));
      expect(
        files.map((f) => [
          f.status,
          f.oldPath,
          f.path,
          f.oldMode,
          f.newMode,
          f.isBinary,
          f.hunks.length,
        ]),
      ).toEqual([
        ['modified', 'bin', 'bin', '100644', '100644', true, 0],
        ['added', 'empty', 'empty', undefined, '100644', false, 0],
        ['deleted', 'gone', 'gone', '100644', undefined, false, 1],
        ['modified', 'mode b/x', 'mode b/x', '100644', '100755', false, 0],
        ['renamed', 'old é', 'new "x"', undefined, undefined, false, 0],
        ['deleted', 'type', 'type', '100644', undefined, false, 1],
        ['added', 'type', 'type', undefined, '120000', false, 1],
      ]);
      expect(String(git(['cat-file', 'blob', files[0].newId]))).toBe('\0b');
    }
  });

  test("numbers a combined diff's lines as they are in the result and in the first parent", () => {
    for (let seed = 0; seed < SCALE; seed++) {
      const random = seeded(seed);
      const version = () =>
        Array.from({ length: 80 }, (_, n) =>
          random(12) ? `${n}\n` : `${n}${'abc'[random(3)]}\n`.repeat(random(3)),
        ).join('');
      const trees = [0, 1, 2, 3].map(
        () =>
          new Map(
            ['f', 'g h', 'é'].map((path) => [
              path,
              fileOf(random(2) ? version() : version().trim()),
            ]),
          ),
      );
      const { git } = repositoryOf(trees);
      const parents = ['-p', 't0', '-p', 't1', ...(seed % 2 ? ['-p', 't2'] : [])];
      const merge = String(git(['commit-tree', 't3^{tree}', ...parents, '-m', 'Merge'])).trim();
      for (const kind of ['-c', '--cc']) {
        const files = parsePatch(String(git(['show', kind, merge])));
        expect(files.map(({ path, isCombined }) => isCombined && path)).toEqual(['f', 'g h', 'é']);
        for (const { path, hunks } of files)
          for (const [number, tree] of [
            ['oldNumber', trees[0]],
            ['newNumber', trees[3]],
          ] as const) {
            const lines = hunks.flatMap((hunk) => hunk.lines).filter((line) => line[number]);
            const texts = tree.get(path).text.split('\n');
            expect(lines.map(({ text }) => text)).toEqual(
              lines.map((line) => texts[line[number] - 1]),
            );
          }
        expect(() => patchOfLines(files[0], () => true)).toThrow('combined diff of f');
      }
    }
  }, 0);

  test.each([
    ['--- a.txt\t2020-01-01\n+++ b.txt\t2020-01-02\n@@ -1,2 +1,2 @@\n\n-a\n+b', 'b.txt', 3],
    ['--- a/x\n+++ /dev/null\n@@ -1 +0,0 @@\n-a\n-- \n2.39.5\n', 'x', 1],
    ['@@ -1 +1 @@ heading\n-a\n+b\n', '', 2],
    ['* Unmerged path x y\n', 'x y', undefined],
  ])('reads %j', (text, path, length) => {
    expect(parsePatch(text).map((file) => [file.path, file.hunks[0]?.lines.length])).toEqual([
      [path, length],
    ]);
  });

  test.each([
    ['@@ -1,2 +1,2 @@\n a\n', 'Line 3 of the patch begins a hunk that is cut short.'],
    [
      '@@ -1 +1,2 @@\n-a\n-b\n+c\n',
      'Line 5 of the patch does not fit the hunk that begins in line 3.',
    ],
    ['@@ -1 +1 @@\n-a\n+b\n+c\n', 'Line 6 of the patch is one more than its hunk has room for.'],
    ['@@ -x +1 @@\n', 'Line 3 of the patch is no header of a hunk'],
    ['\x1b[36m@@ -1 +1 @@\n', 'Line 3 of the patch has colour codes'],
  ])('names the fault in %j', (hunk, message) => {
    expect(() => parsePatch(`--- a/x\n+++ b/x\n${hunk}`)).toThrow(message);
  });
});
