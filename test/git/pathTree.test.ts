import fc from 'fast-check';
import { QAbstractItemModelTester, QPersistentModelIndex, Qt } from 'react-qwidgets/core';
import {
  bytesFromText,
  displayPath,
  PathTreeModel,
  quotePath,
  textFromBytes,
} from 'react-qwidgets/git';
import { expect, test, vi } from 'vitest';

function outline(model, parent?) {
  return Array.from({ length: model.rowCount(parent) }, (_, row) => {
    const index = model.index(row, 0, parent);
    return index.data() + (model.hasChildren(index) ? `(${outline(model, index)})` : '');
  }).join(' ');
}

const PATHS = ['b10', 'a/b/c/x', 'B2', 'a/b/c/d/y', 'a', 'repo/'];
const GROUPED = {
  groups: [
    { key: 'conflicts', text: 'Conflicts', hideWhenEmpty: true },
    { key: 'staged', text: 'Staged' },
    { key: 'unstaged', text: 'Changes' },
  ],
  group: ({ area }) => area,
};

test.each([
  [{}, 'a(b(c(d(y) x))) a B2 b10 repo'],
  [{ compactFolders: true }, 'a/b/c(d(y) x) a B2 b10 repo'],
  [{ flat: true }, 'a a/b/c/d/y a/b/c/x B2 b10 repo'],
  [{ flat: true, compare: (a, b) => (a < b ? -1 : 1) }, 'B2 a a/b/c/d/y a/b/c/x b10 repo'],
])('%j arranges the paths', (options, expected) => {
  expect(outline(new PathTreeModel(PATHS, options))).toBe(expected);
});

test('groups hold the same path apart, and give their files', () => {
  const files = [
    { path: 'a/b/x', area: 'unstaged' },
    { path: 'a/b/x', area: 'staged' },
    { path: '<b>\n', area: 'unstaged' },
  ];
  const model = new PathTreeModel(files, { ...GROUPED, compactFolders: true });
  expect(outline(model)).toBe('Staged(a/b(x)) Changes(a/b(x) <b>\\n)');
  const [group, folder, file] = ['', 'a', 'a/b/x'].map((path) =>
    model.indexFromPath(path, 'unstaged'),
  );
  expect([folder.data(), model.itemFromIndex(group).fileCount]).toEqual(['a/b', 2]);
  expect(model.filesUnder([file, group])).toEqual([files[0], files[2]]);
  expect(model.indexFromPath('a/c', 'staged').isValid()).toBe(false);
  expect(model.index(1, 0, group).data(Qt.ToolTipRole)).toContain('&#60;b&#62;');
});

test('any update gives the tree of a new model, with no reset, and rows that stay keep their identity', () => {
  const path = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 4 });
  const paths = fc.uniqueArray(path.map((names) => names.join('/')));
  const options = fc.record({ compactFolders: fc.boolean(), flat: fc.boolean() });
  fc.assert(
    fc.property(fc.array(fc.tuple(paths, options), { maxLength: 5 }), (steps) => {
      const model = new PathTreeModel();
      new QAbstractItemModelTester(model);
      model.modelReset.connect(() => expect.unreachable());
      for (const [files, options] of steps) {
        const kept = model.files().filter((each) => files.includes(each));
        const held = kept.map((each) => new QPersistentModelIndex(model.indexFromPath(each)));
        model.setOptions(options, files);
        expect(outline(model)).toBe(outline(new PathTreeModel(files, options)));
        expect(held.map((index) => model.itemFromIndex(index)?.file)).toEqual(kept);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('an equal list sends no signal', () => {
  const model = new PathTreeModel(PATHS);
  const changed = vi.fn();
  model.dataChanged.connect(changed);
  model.setFiles(PATHS.toReversed());
  expect(changed).not.toHaveBeenCalled();
});

test.each([
  [[{ name: 'x' }], /file 0 has the path undefined/],
  [[{ path: 'x', area: 'other' }], /"x" is in the group "other"/],
  [Array(2).fill({ path: 'x', area: 'staged' }), /"x" is there twice/],
])('a bad list is refused whole', (files, message) => {
  const model = new PathTreeModel([{ path: 'a', area: 'staged' }], GROUPED);
  expect(() => model.setFiles(files)).toThrow(message);
  expect(outline(model)).toBe('Staged(a) Changes');
});

test('any bytes come back from text, and show as escapes', () => {
  const byte = fc.constantFrom(
    0x41,
    0x80,
    0x8f,
    0x90,
    0xa0,
    0xbb,
    0xbd,
    0xbf,
    0xc0,
    0xc3,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
  );
  fc.assert(
    fc.property(fc.array(byte), (bytes) => {
      expect([...bytesFromText(textFromBytes(Uint8Array.from(bytes)))]).toEqual(bytes);
    }),
    { seed: 1, numRuns: 500 },
  );
  const path = textFromBytes(Uint8Array.of(0xc3, 0xa9, 0xe9, 9));
  expect([displayPath(path), quotePath(path)]).toEqual(['é\\xe9\\t', '"\\303\\251\\351\\t"']);
});
