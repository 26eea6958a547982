import fc from 'fast-check';
import { QAbstractItemModel, QModelIndex, Qt } from 'react-qwidgets/core';
import { describe, expect, test } from 'vitest';
import { EXPANDED, HIDDEN } from '../../src/itemviews/rows/Branch';
import { ModelFollower } from '../../src/itemviews/rows/ModelFollower';
import { RowHeights } from '../../src/itemviews/rows/RowHeights';
import { VisibleRows } from '../../src/itemviews/rows/VisibleRows';
import { NodeModel, node } from './models';

/** Rows that follow a model, and a list that is kept only from the splices that they report. */
function follow(model) {
  const mirror = { lines: [] };
  const rows = new VisibleRows({
    spliced(at, removed, inserted) {
      if (at >= 0)
        mirror.lines = mirror.lines.toSpliced(at, removed, ...Array(inserted).fill(null));
    },
    rebuilt: () => (mirror.lines = Array(rows.count()).fill(null)),
    topLine: () => 0,
  });
  const follower = new ModelFollower(rows);
  follower.start(model);
  model.changeProtocol.observe(follower);
  return { rows, follower, mirror };
}

const all = (parent) => parent.children.flatMap((child) => [child, ...all(child)]);
const flatten = (parent) =>
  parent.children.flatMap((child) =>
    child.hidden ? [] : [child, ...(child.open ? flatten(child) : [])],
  );

describe('visible rows', () => {
  test.each([
    ['narrow', 4, 60],
    ['wide', 300, 8],
  ])('equal a naive flattening under random changes of a %s tree', (_, width, numRuns) => {
    const operations = fc.array(fc.tuple(fc.nat(11), fc.nat(), fc.nat(), fc.nat()), {
      minLength: 40,
      maxLength: 60,
    });
    const property = fc.property(operations, (steps) => {
      let serial = 0;
      const fresh = (count, inner = 0) =>
        Array.from({ length: count }, () => node(`n${serial++}`, fresh(inner)));
      const model = new NodeModel(fresh(width, 2));
      const { rows, follower, mirror } = follow(model);
      let root = model.root;
      for (const [kind, a, b, c] of steps) {
        const items = all(model.root);
        const item = items[a % items.length];
        const parent = b % 3 && item ? item : model.root;
        const size = parent.children.length;
        const isInRoot = all(root).includes(item);
        if (kind === 0) model.insert(parent, c % (size + 1), fresh(1 + (b % 3), c % 3));
        else if (kind === 1 && size)
          model.remove(parent, c % size, 1 + (b % Math.min(150, size - (c % size))));
        else if (kind === 2 && item)
          model.move(item.parent, item.parent.children.indexOf(item), items[b % items.length], c);
        else if (kind === 3 && size)
          model.move(parent, a % size, parent, c, 1 + (b % (size - (a % size))));
        else if (kind === 4) model.reverse(parent);
        else if (kind === 5) model.reset(() => parent.children.reverse());
        else if (kind === 6 && isInRoot)
          rows.mark(model.indexOf(item), HIDDEN, (item.hidden = !item.hidden));
        else if (kind === 7) {
          rows.inBulk(() => rows.expandBeneath(model.indexOf(root), Infinity));
          for (const each of all(root)) each.open = true;
        } else if (kind === 8 && c % 4 === 0) {
          rows.inBulk(() => rows.collapseBeneath(0, false));
          for (const each of all(root)) each.open = false;
        } else if (kind === 9 && c % 2) follower.setRoot(model.indexOf((root = parent)));
        else if (isInRoot) rows.mark(model.indexOf(item), EXPANDED, (item.open = !item.open));

        if (!all(model.root).includes(root)) root = model.root;
        // Marks follow an item only while it stays beneath the root.
        if (root !== model.root && (kind === 2 || kind === 3)) {
          follower.setRoot(model.indexOf((root = model.root)));
          for (const each of all(root)) {
            each.open = rows.has(model.indexOf(each), EXPANDED);
            each.hidden = rows.has(model.indexOf(each), HIDDEN);
          }
        }
        const expected = flatten(root);
        const actual = Array.from({ length: rows.count() }, (_, line) =>
          rows.indexAt(line).internalPointer(),
        );
        expect(actual.map(({ name }) => name).join()).toBe(expected.map(({ name }) => name).join());
        expect(expected.every((each, line) => rows.lineOf(model.indexOf(each)) === line)).toBe(
          true,
        );
        expect(mirror.lines.length).toBe(expected.length);
        expect(mirror.lines.every((each, line) => !each || each === expected[line])).toBe(true);
        mirror.lines = expected;

        if (!expected.length) continue;
        const [first, last] = [b % expected.length, c % expected.length].sort((x, y) => x - y);
        const inRuns = [];
        rows.eachRun(first, last, (index, top, bottom) =>
          inRuns.push(...model.nodeOf(index).children.slice(top, bottom + 1)),
        );
        const names = (list) =>
          list
            .map(({ name }) => name)
            .sort()
            .join();
        expect(names(inRuns)).toBe(names(expected.slice(first, last + 1)));
      }
    });
    fc.assert(property, { seed: 7, numRuns });
  });

  test('work in a tree that is 10,000 levels deep', () => {
    let top = node('leaf');
    const leaf = top;
    for (let level = 1; level < 10_000; level++) top = node(`n${level}`, [top]);
    const model = new NodeModel([top]);
    const { rows } = follow(model);
    rows.expandBeneath(new QModelIndex(), Infinity);
    expect([rows.count(), rows.lineOf(model.indexOf(leaf))]).toEqual([10_000, 9999]);
    model.insert(leaf.parent, 0, [node('new')]);
    expect(rows.placeAt(10_000)).toMatchObject({ depth: 9999, row: 1 });
    rows.collapseBeneath(0, false);
    expect(rows.count()).toBe(1);
  });

  test('ask a flat model of 10,000,000 rows only for the rows in question', () => {
    let calls = 0;
    class Huge extends QAbstractItemModel {
      index = (row, column) => (calls++, this.createIndex(row, column));
      parent = () => new QModelIndex();
      rowCount = (parent) => (parent?.isValid() ? 0 : 10_000_000);
      columnCount = () => 1;
      data = (index, role) => (role === Qt.DisplayRole ? index.row() : undefined);
    }
    const model = new Huge();
    const rows = new VisibleRows({ spliced() {}, rebuilt() {}, topLine: () => 0 });
    rows.clear(model, new QModelIndex());
    rows.mark(model.index(5, 0), HIDDEN, true);
    expect(rows.indexAt(9_999_998).data()).toBe(9_999_999);
    expect(calls).toBeLessThan(5);
  });
});

test('row heights equal a plain list under random splices', () => {
  const steps = fc.array(
    fc.tuple(fc.nat(), fc.nat(4), fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 6 })),
  );
  const property = fc.property(steps, (changes) => {
    const sizes = [];
    const heights = new RowHeights(
      (line) => sizes[line],
      () => false,
    );
    for (const [place, length, added] of changes) {
      const at = place % (sizes.length + 1);
      heights.splice(at, sizes.splice(at, length, ...added).length, added.length);
      if (length % 2) continue;
      expect(sizes.map((_, line) => heights.size(line))).toEqual(sizes);
      let start = 0;
      sizes.forEach((size, line) => {
        expect([heights.start(line), heights.lineAt(start + size - 1)]).toEqual([start, line]);
        start += size;
      });
      expect(heights.start(sizes.length)).toBe(start);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
