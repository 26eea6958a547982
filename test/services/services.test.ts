import { QColor, QPoint, QRect, QSettings, QSize, QUndoCommand, QUndoStack } from 'react-qwidgets';
import { describe, expect, test } from 'vitest';
import runs from '../probes/services/undoStack.json';

describe('QUndoStack', () => {
  let log = [];
  class Command extends QUndoCommand {
    kind = this.text()[0];
    redone = 0;
    id = () => ('mx'.includes(this.kind) ? 1 : -1);
    mergeWith(other) {
      this.setText(`${this.text()}+`);
      this.setObsolete(other.kind === 'x');
      return true;
    }
    redo() {
      log.push(`+${this.text()}`);
      this.setObsolete(++this.redone === { o: 1, r: 2 }[this.kind]);
    }
    undo() {
      log.push(`-${this.text()}`);
      this.setObsolete(this.kind === 'u');
    }
  }

  test.each(runs.map((steps, seed) => [seed, steps]))('does what Qt does in run %i', (_, steps) => {
    const stack = new QUndoStack();
    stack.indexChanged.connect((index) => log.push(`i${index}`));
    const ours = steps.map(([method, argument]) => {
      log = [];
      stack[method](method === 'push' ? new Command(argument) : argument);
      const texts = Array.from({ length: stack.count() }, (_, at) => stack.text(at));
      const flags = [stack.isClean(), stack.canUndo(), stack.canRedo()].map(Number);
      const state = [
        stack.index(),
        stack.cleanIndex(),
        ...flags,
        stack.undoText(),
        stack.redoText(),
        ...texts,
      ];
      return [method, argument, log.join(' '), state.join(' ')];
    });
    expect(ours.map(String)).toEqual(steps.map(String));
  });

  test('keeps its history when a command throws, and its actions follow it', () => {
    const stack = new QUndoStack();
    const [undo, redo] = [stack.createUndoAction(), stack.createRedoAction('Again')];
    const states = () => [undo, redo].map((each) => `${each.text()} ${each.isEnabled()}`);
    expect(states()).toEqual(['Undo false', 'Again false']);
    stack.push(new QUndoCommand('Type a\ntyping'));
    expect(states()).toEqual(['Undo typing true', 'Again false']);
    undo.trigger();
    const broken = Object.assign(new QUndoCommand(), { redo: () => JSON.parse('{') });
    expect(() => stack.push(broken)).toThrow(SyntaxError);
    expect(states()).toEqual(['Undo false', 'Again typing true']);
  });
});

describe('QSettings', () => {
  function storageOf(entries = {}) {
    const items = new Map<string, string>(Object.entries(entries));
    return {
      items,
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => void items.set(key, text),
      removeItem: (key) => void items.delete(key),
      key: (at) => [...items.keys()][at],
      get length() {
        return items.size;
      },
    };
  }

  test('gives back what it took, in its type', () => {
    const storage = storageOf();
    // prettier-ignore
    const values = ['', 0, null, false, NaN, 2n ** 70n, new Date(5), new QSize(3, 4), new QPoint(1, 2), new QRect(1, 2, 3, 4),
      new QColor(1, 2, 3, 4), ['QSize', [1, 2]], { list: [new QSize(1, 1)] }];
    values.forEach((value, at) => new QSettings('o', 'a', storage).setValue(`v${at}`, value));
    const settings = new QSettings('o', 'a', storage);
    expect(values.map((_, at) => settings.value(`v${at}`))).toEqual(values);
    expect([settings.value('v1', 'text'), settings.value('none', 7)]).toEqual(['text', 7]);
    expect(() => settings.setValue('v0', new Map())).toThrow('cannot store a Map');
  });

  test('reads version 1', () => {
    const storage = storageOf({
      'QSettings/o/a/window/size': 'QSettings/1:{"value":["QSize",[3,4]]}',
    });
    expect(new QSettings('o', 'a', storage).value('window/size')).toEqual(new QSize(3, 4));
  });

  test('has groups and arrays, and keeps to its application', () => {
    const storage = storageOf({ other: 'x' });
    const settings = new QSettings('o', 'a', storage);
    new QSettings('o', 'ab', storage).setValue('key', 1);
    settings.setValue('main2', 1);
    settings.beginGroup('main');
    settings.setValue('\\size//', 1);
    settings.beginWriteArray('recent');
    for (const at of [0, 1]) {
      settings.setArrayIndex(at);
      settings.setValue('path', `file ${at}`);
    }
    settings.endArray();
    expect([settings.childKeys(), settings.childGroups()]).toEqual([['size'], ['recent']]);
    settings.endGroup();
    expect(settings.allKeys()).toEqual([
      'main/recent/1/path',
      'main/recent/2/path',
      'main/recent/size',
      'main/size',
      'main2',
    ]);
    expect(settings.beginReadArray('main/recent')).toBe(2);
    settings.setArrayIndex(1);
    expect(settings.value('path')).toBe('file 1');
    settings.endArray();
    settings.remove('main');
    expect(settings.allKeys()).toEqual(['main2']);
    settings.clear();
    expect([...storage.items.keys()]).toEqual(['other', 'QSettings/o/ab/key']);
  });

  test.each(['{', 'QSettings/2:{"value":1}', 'QSettings/1:{"value":["QSize",["a"]]}'])(
    'loses nothing of %s',
    (text) => {
      const storage = storageOf({ 'QSettings/o/a/key': text });
      const settings = new QSettings('o', 'a', storage);
      expect([settings.value('key', 5), settings.status()]).toEqual([5, QSettings.FormatError]);
      settings.setValue('key', 6);
      expect([settings.value('key'), storage.getItem('unreadable:QSettings/o/a/key')]).toEqual([
        6,
        text,
      ]);
    },
  );

  test('holds what a full storage refuses, until it has room', () => {
    const storage = storageOf();
    const { setItem } = storage;
    storage.setItem = () => JSON.parse('{');
    const settings = new QSettings('o', 'a', storage);
    settings.setValue('key', 1);
    expect([new QSettings('o', 'a', storage).value('key'), settings.status()]).toEqual([
      1,
      QSettings.AccessError,
    ]);
    storage.setItem = setItem;
    settings.sync();
    expect(storage.length).toBe(1);
  });
});
