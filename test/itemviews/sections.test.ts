import fc from 'fast-check';
import { expect, test } from 'vitest';
import { QStandardItem, QStandardItemModel, Qt } from 'react-qwidgets/core';
import { columnRoots, pathTo } from '../../src/itemviews/column/columnPath';
import { Sections } from '../../src/itemviews/header/Sections';
import { invalidIndex } from '../../src/model/QModelIndex';

const SEEDED = { seed: 7, numRuns: 150 };
const steps = (kinds: string[]) =>
  fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(40), fc.nat(40), fc.nat(40)), {
    maxLength: 30,
    size: 'max',
  });

function newSections({ viewport = 300, stretchesLast = false, mode = 0 } = {}) {
  const measured = [];
  const sections = new Sections({
    usualSize: () => 30,
    usualMode: () => mode,
    stretchesLast: () => stretchesLast,
    viewport: () => viewport,
    bound: (size) => Math.max(5, size),
    contentsSize: (logical) => (measured.push(logical), 10 + (logical % 3)),
  });
  return { sections, measured };
}

test('sections agree with one object for each, under random changes', () => {
  const kinds = ['insert', 'insert', 'remove', 'resize', 'hide', 'move', 'moveInModel'];
  fc.assert(
    fc.property(steps(kinds), fc.boolean(), (changes, stretchesLast) => {
      const { sections } = newSections({ stretchesLast });
      const [model, header] = [[], []];
      for (const [kind, a, b, c] of changes) {
        const runs = sections.runs(true);
        const { length } = model;
        const [at, count] = [a % length, 1 + (b % (length - (a % length)))];
        if (kind === 'insert') {
          const added = Array.from({ length: 1 + (b % 4) }, () => ({ size: 30, isHidden: false }));
          for (const list of [model, header]) list.splice(a % (length + 1), 0, ...added);
          runs.insert(a % (length + 1), added.length);
        } else if (!length) continue;
        else if (kind === 'remove') {
          for (const gone of model.splice(at, count)) header.splice(header.indexOf(gone), 1);
          runs.remove(at, count);
        } else if (kind === 'move') {
          header.splice(b % length, 0, ...header.splice(at, 1));
          if (at !== b % length) runs.move(at, b % length);
        } else if (kind === 'moveInModel') {
          const wasInOrder = model.every((each, n) => each === header[n]);
          const landing = c % (length - count + 1);
          model.splice(landing, 0, ...model.splice(at, count));
          if (wasInOrder) header.splice(0, length, ...model);
          runs.moveInModel(at, count, landing);
        } else {
          const traits = kind === 'hide' ? { isHidden: b % 2 === 0 } : { size: 5 + (b % 3) * 20 };
          Object.assign(header[at], traits);
          runs.edit(at, traits);
        }

        const shown = header.filter((each) => !each.isHidden);
        let start = 0;
        const places = shown.map((each, line) => {
          const fills = stretchesLast && line === shown.length - 1;
          const size = fills ? Math.max(each.size, 300 - start) : each.size;
          return [model.indexOf(each), (start += size) - size, size, line, line];
        });
        expect(
          shown.map((_, line) => {
            const [from, size] = [sections.start(line), sections.size(line)];
            return [
              sections.logicalAt(line),
              from,
              size,
              sections.lineAt(from),
              sections.lineAt(from + size - 1),
            ];
          }),
        ).toEqual(places);
        expect([sections.count(), sections.length()]).toEqual([shown.length, start]);
        expect(
          model.map((_, logical) => [runs.visualIndex(logical), sections.lineOf(logical)]),
        ).toEqual(model.map((each) => [header.indexOf(each), shown.indexOf(each)]));
      }
    }),
    SEEDED,
  );
});

test('a million sections are a few objects, and are measured only when asked for', () => {
  const { sections, measured } = newSections({ mode: 3 });
  sections.runs(true).insert(0, 1_000_000);
  expect(sections.size(999_998)).toBe(12);
  expect([measured, sections.runs().all().length]).toEqual([[999_998], 3]);
  expect(sections.length()).toBe(999_999 * 30 + 12);
});

test('stretched sections share the viewport as in Qt', () => {
  const { sections } = newSections({ mode: 1, viewport: 486 });
  sections.runs(true).insert(0, 4);
  expect([0, 1, 2, 3].map((line) => sections.size(line))).toEqual([122, 122, 121, 121]);
});

test('the columns of a column view follow the current item under random changes', () => {
  fc.assert(
    fc.property(steps(['add', 'add', 'add', 'remove', 'choose', 'sort']), (changes) => {
      const model = new QStandardItemModel();
      const top = model.invisibleRootItem();
      let [items, current, serial] = [[top], top, 0];
      for (const [kind, a, b] of changes) {
        const item = items[a % items.length];
        if (kind === 'add') {
          items.push(new QStandardItem(`${b} ${serial++}`));
          item.insertRow(b % (item.rowCount() + 1), items.at(-1));
        } else if (kind === 'sort') model.sort(0, b % 2 ? Qt.AscendingOrder : Qt.DescendingOrder);
        else if (kind === 'choose') current = item;
        else if (item !== top) (item.parent() ?? top).removeRow(item.row());
        items = items.filter((each) => each.model());
        const expected = [];
        for (let at = current; at?.model() && at !== top; at = at.parent())
          if (at.hasChildren()) expected.unshift(at.text());
        const roots = columnRoots(pathTo(current.index(), invalidIndex), invalidIndex);
        expect(roots.map((index) => index.data())).toEqual([undefined, ...expected]);
      }
    }),
    SEEDED,
  );
});
