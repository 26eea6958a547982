// @vitest-environment jsdom
import { act, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { QItemSelectionModel, QStringListModel, Qt, Signal } from 'react-qwidgets/core';
import { afterEach, expect, test, vi } from 'vitest';
import {
  useArrayModel,
  useCurrentIndex,
  useItemData,
  useModelValue,
  useSelectedRows,
  useSignal,
  useSignalValue,
} from '../../../src/itemviews/hooks';
import { render, unmountAll } from '../../support/render';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(() => act(unmountAll));

function mount(element) {
  let view;
  act(() => void (view = render(element)));
  const after = (change) => {
    act(() => void change());
    return view.container.textContent;
  };
  return { ...view, after };
}

test('useArrayModel follows its items and deps, on the server too', () => {
  const models = new Set();
  const changed = vi.fn();
  function List({ items, suffix }) {
    const model = useArrayModel(items, { key: (item) => item, text: (item) => item + suffix }, [
      suffix,
    ]);
    useSignal(model.dataChanged, changed);
    useSignal(model.rowsInserted, () => models.add(model));
    return `${useItemData(model.index(0, 0))} of ${useModelValue(model, () => model.rowCount())}`;
  }
  expect(renderToString(<List items={['a']} suffix="!" />)).toBe('a! of 1');
  const { after, rerender } = mount(<List items={['a']} suffix="!" />);
  expect(after(() => rerender(<List items={['b', 'a']} suffix="!" />))).toBe('b! of 2');
  expect(changed).not.toHaveBeenCalled();
  expect(after(() => rerender(<List items={['b', 'a', 'c']} suffix="?" />))).toBe('b? of 3');
  expect([models.size, changed.mock.calls.length]).toEqual([1, 1]);
});

test('useItemData follows its item, renders only for it, and leaves no connection', () => {
  const model = new QStringListModel(['a', 'b']);
  const rendered = vi.fn();
  function Cell() {
    const [index] = useState(() => model.index(1));
    rendered();
    return useItemData(index, Qt.EditRole) ?? 'gone';
  }
  const { after, unmount } = mount(<Cell />);
  rendered.mockClear();
  after(() => model.setData(model.index(0), 'z'));
  expect(rendered).not.toHaveBeenCalled();
  expect(after(() => (model.sort(), model.setData(model.index(0), 'c')))).toBe('c');
  expect(after(() => model.removeRow(0))).toBe('gone');
  act(unmount);
  expect(model.dataChanged.receivers()).toBe(0);
});

test('the selection hooks follow the selection and the model', () => {
  const model = new QStringListModel(['a', 'b']);
  const selection = new QItemSelectionModel(model);
  function Status({ of }) {
    return `${useCurrentIndex(of).row()}: ${useSelectedRows(of).map((index) => index.data())}`;
  }
  const { after, rerender } = mount(<Status of={null} />);
  expect(after(() => rerender(<Status of={selection} />))).toBe('-1: ');
  expect(after(() => selection.setCurrentIndex(model.index(1), QItemSelectionModel.Select))).toBe(
    '1: b',
  );
  expect(after(() => model.removeRow(0))).toBe('0: b');
});

test('useSignalValue copes with a new object at each read, and with another signal', () => {
  const [first, second] = [new Signal(), new Signal()];
  let count = 0;
  const Counter = ({ signal }) => useSignalValue(signal, () => ({ count })).count;
  const { after, rerender } = mount(<Counter signal={first} />);
  expect(after(() => (count++, first.emit()))).toBe('1');
  after(() => rerender(<Counter signal={second} />));
  expect(after(() => (count++, second.emit()))).toBe('2');
  expect(first.receivers()).toBe(0);
});
