import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { ArrayModel, localDirectory, QFileDialog, QFileSystemModel } from 'react-qwidgets';
import { click, press, type } from '../support/input';
import { named, render } from '../support/render';
import { describeWidget } from '../support/widgetConformance';

import { sampleFiles } from './sampleFiles';

const disk = () =>
  new QFileSystemModel(
    sampleFiles({
      home: { 'a.txt': 1, 'b "x".txt': 2, 'c.png': 3, docs: { 'd.txt': 4 }, locked: null },
    }),
  );
const items = () => [
  ...document.querySelectorAll(
    '[role=row]>[role=gridcell]:first-child,[role=treeitem],[data-object-name=listView] [role=option]',
  ),
];
const shows = (text) =>
  expect
    .poll(() =>
      items()
        .map(({ textContent }) => textContent)
        .join(),
    )
    .toBe(text);
const item = (name) => items().find(({ textContent }) => textContent === name);
const says = (text) =>
  expect.poll(() => document.querySelector('[role=alertdialog]')?.textContent).toContain(text);

describeWidget('QFileDialog', QFileDialog, { embedded: true, model: disk() });

test('it opens files that the mouse finds, through filters and history', async () => {
  const asked = QFileDialog.getOpenFileNames(null, 'Open', '/home', 'Text (*.txt);;All (*)', {
    model: disk(),
  });
  await shows('docs,locked,a.txt,b "x".txt');
  await click(item('docs'), undefined, { count: 2 });
  await shows('d.txt');
  await click(named('backButton'));
  await click(named('listModeButton'));
  named('fileTypeCombo').focus();
  await press('ArrowDown');
  await shows('docs,locked,a.txt,b "x".txt,c.png');
  await click(item('b "x".txt'));
  await click(item('c.png'), undefined, { modifiers: ['Control'] });
  await press('Alt+o');
  expect(await asked).toEqual(['/home/b "x".txt', '/home/c.png']);
});

test('typed names enter directories, and what is missing or locked is reported', async () => {
  const asked = QFileDialog.getOpenFileName(null, '', '/', '', { model: disk() });
  await shows('home');
  for (const [typed, complaint] of [
    ['nothing', 'no file /nothing'],
    ['home/locked', 'is locked'],
  ]) {
    await press('Control+a');
    await type(`${typed}\n`);
    await says(complaint);
    await press('Escape');
  }
  await type('../docs\n');
  await shows('d.txt');
  await press('Shift+Tab', 'Home', 'Enter');
  expect(await asked).toBe('/home/docs/d.txt');
});

test('saving adds the suffix, asks before it replaces, and makes folders', async () => {
  const asked = QFileDialog.getSaveFileName(null, '', '/home/a', '', {
    model: disk(),
    defaultSuffix: 'txt',
  });
  await expect.poll(() => items().length).toBe(5);
  await press('Enter');
  await says('a.txt exists already');
  await press('Enter');
  await click(named('newFolderButton'));
  await expect.poll(() => document.activeElement.value).toBe('New Folder');
  await type('out\n');
  await shows('');
  await press('Alt+s');
  expect(await asked).toBe('/home/out/a.txt');
});

test('it also asks before it replaces a file that is hidden, or that came after the listing', async () => {
  const root = { '.secret': 1, seen: 1 };
  render(
    <QFileDialog
      defaultOpen
      model={new QFileSystemModel(sampleFiles(root))}
      acceptMode={QFileDialog.AcceptSave}
    />,
  );
  await shows('seen');
  root.late = 1;
  for (const name of ['late', '.secret']) {
    await press('Control+a');
    await type(`${name}\n`);
    await says(`${name} exists already`);
    await press('Escape');
  }
});

test('any tree model will do', async () => {
  const tree = [{ name: 'src', items: [{ name: 'lib', items: [] }, { name: 'main.c' }] }];
  const model = new ArrayModel(tree, {
    key: ({ name }) => name,
    text: ({ name }) => name,
    children: ({ items }) => items,
  });
  const [ref, onFileSelected] = [createRef(), vi.fn()];
  render(
    <QFileDialog
      {...{ ref, model, onFileSelected }}
      defaultOpen
      defaultDirectory="/src"
      fileMode={QFileDialog.Directory}
      options={QFileDialog.ShowDirsOnly}
      isDir={(index) => !index.data().includes('.')}
    />,
  );
  await shows('lib');
  await click(named('toParentButton'));
  await shows('src');
  await click(item('src'));
  ref.current.accept();
  await expect.poll(() => onFileSelected.mock.calls).toEqual([['/src']]);
});

test("without a model it asks the browser's picker, with the filter's suffixes", async () => {
  const [file, accepted] = [new File(['x'], 'a.png'), []];
  const picker = vi.spyOn(HTMLInputElement.prototype, 'showPicker').mockImplementation(function () {
    const transfer = new DataTransfer();
    transfer.items.add(file);
    this.files = transfer.files;
    this.dispatchEvent(new Event(accepted.push(this.accept) === 1 ? 'change' : 'cancel'));
  });
  expect(
    (await QFileDialog.getOpenFileName(null, '', '', 'Images (*.png *.jpg);;Archives (*.tar.gz)'))
      .name,
  ).toBe('a.png');
  expect(await QFileDialog.getOpenFileNames(null, '', '', 'Images (*.png);;All (*)')).toEqual([]);
  expect([accepted, document.querySelector('input[type=file]')]).toEqual([
    ['.png,.jpg,.tar.gz', ''],
    null,
  ]);
  picker.mockRestore();
});

test("what is saved through the browser's picker can be listed and read", async () => {
  const root = await navigator.storage.getDirectory();
  const files = localDirectory(root);
  await files.mkdir('/saved');
  const directory = await root.getDirectoryHandle('saved');
  vi.stubGlobal('showSaveFilePicker', ({ suggestedName }) =>
    directory.getFileHandle(suggestedName, { create: true }),
  );
  await (await QFileDialog.getSaveFileName(null, '', '/any/notes.txt')).write('hello');
  vi.unstubAllGlobals();
  expect(await files.list('/saved')).toMatchObject([{ name: 'notes.txt', size: 5 }]);
  expect(await (await files.file('/saved/notes.txt')).text()).toBe('hello');
  await files.remove('/saved');
});
