import { expect, test } from 'vitest';
import {
  QAbstractItemModelTester,
  QDir,
  QFileSystemModel,
  QPersistentModelIndex,
  Qt,
} from 'react-qwidgets';
import { sampleFiles } from './sampleFiles';

async function loaded() {
  const home = { 'a10.txt': 5, 'a2.txt': 2000, 'B1.png': 1, '.hidden': 0, z: { deep: 1 }, D: {} };
  const model = new QFileSystemModel(sampleFiles({ home, etc: {} }));
  new QAbstractItemModelTester(model);
  const isThereAtOnce = model.setRootPath('/etc/../home/').isValid();
  await model.load('/home/z/deep');
  const names = () =>
    Array.from({ length: model.rowCount(model.index('/home')) }, (_, row) =>
      model.index(row, 0, model.index('/home')).data(),
    ).join(' ');
  return { model, home, names, isThereAtOnce };
}

test('it lists directories first, in natural order, with the columns of Qt', async () => {
  const { model, names, isThereAtOnce } = await loaded();
  expect([isThereAtOnce, model.rootPath(), names()]).toEqual([
    true,
    '/home',
    'D z a2.txt a10.txt B1.png',
  ]);
  expect([1, 2, 3].map((column) => model.index('/home/a2.txt', column).data())).toEqual([
    '1.95 KiB',
    'txt File',
    '',
  ]);
  const kept = new QPersistentModelIndex(model.index('/home/a2.txt'));
  model.sort(1, Qt.DescendingOrder);
  expect([names(), kept.row()]).toEqual(['a2.txt a10.txt B1.png z D', 0]);
});

test('filters disable or hide files', async () => {
  const { model, names } = await loaded();
  model.setNameFilters(['*.TXT']);
  expect(model.index('/home/B1.png').flags() & Qt.ItemIsEnabled).toBe(0);
  model.setNameFilterDisables(false);
  expect(names()).toBe('D z a2.txt a10.txt');
  model.setNameFilters([]);
  model.setFilter(QDir.Files | QDir.Hidden);
  expect([names(), model.index('/home/z/deep').isValid()]).toEqual([
    '.hidden a2.txt a10.txt B1.png',
    false,
  ]);
});

test('changes keep indexes, and never replace a file or leave its directory', async () => {
  const { model, home, names } = await loaded();
  const deep = new QPersistentModelIndex(model.index('/home/z/deep'));
  await model.rename(model.index('/home/z'), 'c');
  await model.mkdir(model.index('/home'), 'new');
  await model.remove(model.index('/home/B1.png'));
  await expect(model.rename(model.index('/home/a2.txt'), 'a10.txt')).rejects.toThrow(
    'exists already',
  );
  await expect(model.mkdir(model.index('/home'), '../out')).rejects.toThrow('cannot be the name');
  home['a3.txt'] = 1;
  await model.refresh();
  expect([names(), model.filePath(deep.toModelIndex())]).toEqual([
    'c D new a2.txt a3.txt a10.txt',
    '/home/c/deep',
  ]);
});

test('the answer to the latest request counts, and a bad one names its directory', async () => {
  const answers = [];
  const model = new QFileSystemModel({ list: () => new Promise((answer) => answers.push(answer)) });
  const root = model.setRootPath('/');
  const again = model.refresh('/');
  answers[1]([{ name: 'new' }]);
  answers[0]([{ name: 'old' }]);
  await again;
  expect([model.rowCount(root), model.index(0, 0, root).data()]).toEqual([1, 'new']);
  await expect(new QFileSystemModel({ list: () => [{ name: 'a/b' }] }).load('/a')).rejects.toThrow(
    'list("/")',
  );
});
