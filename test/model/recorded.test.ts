// Short rules of models, against what the probes recorded in Qt.
import {
  QAbstractItemModel,
  QMimeData,
  QModelIndex,
  QSortFilterProxyModel,
  QStandardItem,
  QStandardItemModel,
  Qt,
} from 'react-qwidgets/core';
import { expect, test, vi } from 'vitest';
import moves from '../probes/model/moves.json';
import places from '../probes/model/proxyPlaces.json';

/** Every item has three children, and its pointer is its path of rows. */
class Endless extends QAbstractItemModel {
  at = (path) => (path ? this.createIndex(+path.at(-1), 0, path) : new QModelIndex());
  index = (row, _column, parent) => this.at((parent?.internalPointer() ?? '') + row);
  parent = (index) => this.at(index.internalPointer()?.slice(0, -1));
  rowCount = () => 3;
  columnCount = () => 1;
}

test('moves are refused, and their parents named, as in Qt', () => {
  const ours = Object.keys(moves).map((key) => {
    const [source, first, last, target] = key.replaceAll('-', '').split(' ');
    const answers = [0, 1, 2, 3].map((destination) => {
      const model = new Endless();
      let told = 'no';
      model.rowsMoved.connect((from, _first, _last, to) => (told = `${from.row()},${to.row()}`));
      if (model.beginMoveRows(model.at(source), +first, +last, model.at(target), destination))
        model.endMoveRows();
      return told;
    });
    return [key, answers.join(' ')];
  });
  expect(Object.fromEntries(ours)).toEqual(moves);
});

function sortedBy(column) {
  const source = new QStandardItemModel();
  for (const row of ['by', 'cx', 'az'])
    source.appendRow([...row].map((text) => new QStandardItem(text)));
  const proxy = new QSortFilterProxyModel(source);
  proxy.sort(column);
  return { source, proxy };
}

test('a drop on a proxy goes where it does in Qt, but keeps its column past the last row', () => {
  const { source, proxy } = sortedBy(0);
  const drop = vi.spyOn(source, 'dropMimeData').mockReturnValue(true);
  for (const [key, place] of Object.entries(places.drops)) {
    const [row, column] = key.split(' ').map(Number);
    proxy.dropMimeData(new QMimeData(), Qt.CopyAction, row, column, new QModelIndex());
    expect(drop.mock.lastCall.slice(2, 4)).toEqual(row === 3 ? [place[0], column] : place);
  }
});

test('a proxy goes on sorting by the same source column when another is inserted', () => {
  const { source, proxy } = sortedBy(1);
  const after = (_change) => [0, 1, 2].map((row) => proxy.index(row, 0).data()).join('');
  expect({
    sorted: after(),
    inserted: after(source.insertColumn(1)),
    edited: after(source.item(2, 2).setText('a')),
  }).toEqual(places.columns);
});
