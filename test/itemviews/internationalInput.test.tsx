// Input that is not a Latin key press, and the ways out of a view and an editor.
import { createPortal } from 'react-dom';
import {
  QAbstractItemView,
  QComboBox,
  QListView,
  QStringListModel,
  QStyledItemDelegate,
  QTableView,
  QTreeView,
} from 'react-qwidgets';
import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { click, press } from '../support/input';
import { nextFrame, render } from '../support/render';
import { mountView } from './support';

const key = (params) =>
  commands.devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...params });

async function compose(draft, text) {
  await key({ key: 'Process', code: 'KeyY', windowsVirtualKeyCode: 229 });
  await commands.devtools('Input.imeSetComposition', {
    text: draft,
    selectionStart: 1,
    selectionEnd: 1,
  });
  await commands.devtools('Input.insertText', { text });
  await nextFrame();
}

describe.each([QListView, QTreeView, QTableView])('view %#', (View) => {
  async function mountOn(rows, props) {
    const model = new QStringListModel(rows);
    const mounted = await mountView({ model, ...props }, View);
    mounted.view.setCurrentIndex(model.index(0, 0));
    mounted.viewport.focus();
    await nextFrame();
    return { model, ...mounted };
  }

  test('starts an edit with an input method', async () => {
    const { model } = await mountOn(['ant'], { editTriggers: QAbstractItemView.AnyKeyPressed });
    await compose('やま', '山');
    await press('Enter');
    expect(model.stringList()).toEqual(['山']);
  });

  test('searches with an input method, and takes the next key itself', async () => {
    const { view, viewport } = await mountOn(['ant', '川', '山', 'bee'], { editTriggers: 0 });
    await compose('やま', '山');
    expect(view.currentIndex().data()).toBe('山');
    await press('ArrowDown');
    expect([view.currentIndex().data(), document.activeElement]).toEqual(['bee', viewport]);
  });

  test('selects all, cuts and pastes under a Cyrillic layout', async () => {
    const { model, view } = await mountOn(['a', 'b', 'c'], {
      selectionMode: QAbstractItemView.ExtendedSelection,
      dragDropMode: QAbstractItemView.InternalMove,
      dragDropOverwriteMode: false,
    });
    await key({ key: 'ч', code: 'KeyX', modifiers: 2 });
    await press('ArrowDown', 'Alt+ArrowDown');
    await key({ key: 'м', code: 'KeyV', modifiers: 2 });
    expect(model.stringList()).toEqual(['b', 'a', 'c']);
    await key({ key: 'ф', code: 'KeyA', modifiers: 2 });
    expect(view.selectedIndexes().length).toBe(3);
  });
});

const send = (element, init) =>
  element.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }));

test('a combo box searches with an input method, open or closed, and with AltGr', async () => {
  const { container } = render(
    <QComboBox aria-label="Place" items={['ant', '川', '山', 'żubr']} />,
  );
  const combo = container.querySelector('[role=combobox]');
  combo.focus();
  await compose('やま', '山');
  await press('F4');
  expect(combo.textContent).toBe('山');
  await expect.poll(() => document.activeElement).toBe(combo);
  await new Promise((resolve) => setTimeout(resolve, 450));
  await compose('かわ', '川');
  await press('Enter');
  expect([combo.textContent, document.activeElement]).toEqual(['川', combo]);
  await new Promise((resolve) => setTimeout(resolve, 450));
  send(combo, { key: 'ż', code: 'KeyZ', ctrlKey: true, altKey: true, modifierAltGraph: true });
  await expect.poll(() => combo.textContent).toBe('żubr');
});

test('copies under a Greek layout, types with AltGr, and leaves Dvorak its own letters', async () => {
  const model = new QStringListModel(['ant', 'żubr']);
  const selectionMode = QAbstractItemView.ExtendedSelection;
  const { view, viewport } = await mountView({ model, selectionMode }, QListView);
  send(viewport, { key: 'ż', code: 'KeyZ', ctrlKey: true, altKey: true, modifierAltGraph: true });
  send(viewport, { key: 'q', code: 'KeyA', ctrlKey: true });
  expect(view.selectedIndexes().map((index) => index.data())).toEqual(['żubr']);
  send(viewport, { key: 'ψ', code: 'KeyC', ctrlKey: true });
  const clipboardData = new DataTransfer();
  document.dispatchEvent(new ClipboardEvent('copy', { clipboardData }));
  expect(clipboardData.getData('text/plain')).toBe('żubr');
});

test("a click in an editor's portal reaches it, and the edit goes on", async () => {
  function Picker({ onChange }) {
    const style = { position: 'fixed', left: 400, top: 20 };
    const choice = <p id="elk" style={style} onClick={() => onChange('elk')} children="elk" />;
    return (
      <div>
        <input aria-label="Animal" />
        {createPortal(choice, document.body)}
      </div>
    );
  }
  class Delegate extends QStyledItemDelegate {
    createEditor = () => Picker;
  }
  const model = new QStringListModel(['ant']);
  const { view } = await mountView({ model, itemDelegate: new Delegate() }, QTableView);
  view.edit(model.index(0, 0));
  await nextFrame();
  await click(document.getElementById('elk'));
  await nextFrame();
  expect([document.activeElement.ariaLabel, model.stringList()]).toEqual(['Animal', ['ant']]);
  await press('Enter');
  expect(model.stringList()).toEqual(['elk']);
});

test('Escape lets the next Tab leave a table, past the widgets in it', async () => {
  const model = new QStringListModel(['a', 'b', 'c', 'd']);
  const indexWidget = (index) => index.row() === 3 && <button>Inside</button>;
  const { view, viewport } = await mountView({ model, indexWidget }, QTableView);
  render(<button>After</button>);
  view.setCurrentIndex(model.index(0, 0));
  viewport.focus();
  await press('Escape', 'ArrowDown', 'Tab');
  expect([view.currentIndex().data(), document.activeElement]).toEqual(['c', viewport]);
  await press('Escape', 'Tab');
  expect([view.currentIndex().data(), document.activeElement.textContent]).toEqual(['c', 'After']);
});
