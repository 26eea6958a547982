import { QAbstractItemModelTester, QItemSelectionModel, Qt } from 'react-qwidgets/core';
import { CommitGraph, CommitGraphDelegate, CommitLogModel } from 'react-qwidgets/git';
import { expect, test } from 'vitest';
import { SCALE, scratchRepository, seeded } from './support';

/** A history with several roots and tips, merges and octopus merges, for `git fast-import`. */
function randomHistory(seed: number, count: number) {
  const random = seeded(seed);
  const reach = 2 + random(25);
  return Array.from({ length: count }, (_, at) => {
    const wanted = at && random(40) ? [1, 1, 1, 1, 1, 1, 2, 2, 2, 4][random(10)] : 0;
    const parents = new Set(Array.from({ length: wanted }, () => at - random(Math.min(at, reach))));
    return (
      `commit refs/heads/${seed}/${at}\nmark :${at + 1}\ncommitter A <a@example.invalid> ${1e9 + at} +0000\ndata 0\n` +
      [...parents].map((mark, nth) => `${nth ? 'merge' : 'from'} :${mark}\n`).join('')
    );
  }).join('');
}

/** Follows what is drawn, from the bottom up: each row's parents, and the commits that the lines beside its dot lead to. */
function trace(graph: CommitGraph) {
  let below = new Map();
  const traced = [];
  for (let row = graph.rowCount() - 1; row >= 0; row--) {
    const { node, incoming, outgoing, passing, width } = graph.row(row);
    const columns = new Set([...outgoing, ...passing].map(({ column }) => column));
    expect(columns).toEqual(new Set(below.keys()));
    for (const { column, color } of [...outgoing, ...passing])
      if (below.get(column).color !== color) throw new Error(`A colour changes in row ${row}`);
    expect(passing.some(({ column }) => column === node.column)).toBe(false);
    expect(width).toBe(
      1 + Math.max(node.column, ...columns, ...incoming.map((each) => each.column)),
    );
    const targetOf = ({ column }) => below.get(column).row;
    traced[row] = { parents: outgoing.map(targetOf), lines: new Set(passing.map(targetOf)).size };
    below = new Map([
      ...passing.map((lane) => [lane.column, below.get(lane.column)]),
      ...incoming.map(({ column, color }) => [column, { row, color }]),
    ]);
  }
  expect(below.size).toBe(0);
  return traced;
}

test('the lines join the commits that git log --graph joins, however the pages are cut', () => {
  for (let seed = 0; seed < 2 * SCALE; seed++) {
    const { git } = scratchRepository();
    git(['fast-import', '--quiet'], randomHistory(seed, 200));
    const order = seed % 2 ? '--date-order' : '--topo-order';
    const rows = [
      ...String(git(['log', '--graph', '--all', order, '--format=>%H %P'])).matchAll(
        /^(.*)>(.*)$/gm,
      ),
    ];
    const commits = rows.map(([, , ids]) => {
      const [id, ...parents] = ids.trim().split(' ');
      return { id, parents };
    });
    const [graph, random] = [new CommitGraph(), seeded(seed)];
    while (graph.rowCount() < commits.length)
      graph.append(commits.slice(graph.rowCount(), graph.rowCount() + random(90)));
    expect(trace(graph)).toEqual(
      rows.map(([, drawing], row) => ({
        parents: commits[row].parents.map((id) => graph.rowOf(id)),
        lines: drawing.replace(/[^|\\/]/g, '').length,
      })),
    );
  }
}, 0);

const commit = (id: string, ...parents: string[]) => ({ id, parents, subject: `Do ${id}` });

test('the first parents of the first commit keep the first column', () => {
  const graph = new CommitGraph();
  graph.append([commit('m', 'a', 'b'), commit('b', 'r'), commit('a', 'r'), commit('r', '')]);
  expect([0, 1, 2, 3].map((row) => graph.row(row).node.column)).toEqual([0, 1, 0, 0]);
  expect(graph.row(3).outgoing).toEqual([]);
});

test.each([
  [[commit('c'), commit('b', 'a')], /row 2 is b, which comes after its parent a.*--date-order/],
  [[commit('c'), commit('a')], /row 2 is a, which an earlier row has too/],
  [[commit('c'), { id: 'b' }], /row 2 needs a string `id` and an array `parents`/],
])('a bad page is refused whole', (page, message) => {
  const model = new CommitLogModel([commit('a')]);
  expect(() => model.appendCommits(page)).toThrow(message);
  model.appendCommits([commit('c')]);
  expect(['a', 'b', 'c'].map((id) => model.indexFromId(id).row())).toEqual([0, -1, 1]);
  expect(model.index(1, 0).data(CommitGraphDelegate.GraphRole).passing).toEqual([]);
});

test('the model grows by pages, and keeps the selection over a new history', () => {
  const refs = [{ name: 'main', kind: 'branch' }];
  const model = new CommitLogModel([{ ...commit('c', 'b'), refs }], {
    columns: [{ header: 'Subject' }, { header: 'Id', text: ({ id }) => id }],
  });
  new QAbstractItemModelTester(model);
  model.appendCommits([commit('b', 'a'), commit('a')]);
  expect(model.index(0, 0).data(Qt.AccessibleDescriptionRole)).toBe('main');
  expect([model.index(1, 0).data(), model.index(1, 1).data()]).toEqual(['Do b', 'b']);
  const selection = new QItemSelectionModel(model);
  selection.setCurrentIndex(model.indexFromId('b'), QItemSelectionModel.ClearAndSelect);
  model.setCommits([commit('d', 'c'), commit('c', 'b'), commit('b')]);
  expect(model.commitFromIndex(selection.currentIndex()).id).toBe('b');
  expect(model.indexFromId('a').isValid()).toBe(false);

  const found = new CommitLogModel([commit('a'), commit('b', 'a')], { graph: false });
  expect(found.index(0, 0).data(CommitGraphDelegate.GraphRole)).toBeUndefined();
  expect(found.indexFromId('b').row()).toBe(1);
});
