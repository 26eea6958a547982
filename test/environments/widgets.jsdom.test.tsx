// @vitest-environment jsdom
// What an application's own unit tests do, with no polyfill.
import { act, createRef } from 'react';
import { createRoot } from 'react-dom/client';
import * as library from 'react-qwidgets';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { widgetClassOf } from '../../src/widgets/base/WidgetClass';
import { createData, ThemedWindow } from './ThemedWindow';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const { QStandardItem, QStandardItemModel, QTreeView } = library;

let root;
beforeEach(() => {
  vi.spyOn(console, 'error');
  root = createRoot(document.body.appendChild(document.createElement('div')));
});
afterEach(async () => {
  await act(async () => root.unmount());
  expect(vi.mocked(console.error).mock.calls).toEqual([]);
  vi.restoreAllMocks();
});

const render = (element) => act(async () => root.render(element));
const all = (role) => [...document.querySelectorAll(`[role=${role}]`)];
const find = (role, text) => all(role).find((element) => element.textContent.includes(text));

/** The events of Testing Library's `user.click`. */
async function click(element) {
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    const event = new MouseEvent(type, {
      bubbles: true,
      cancelable: true,
      composed: true,
      detail: 1,
    });
    await act(async () => void element.dispatchEvent(event));
  }
}

const widgets = Object.entries(library).filter(([, value]) => widgetClassOf(value));

test.each(widgets)('%s mounts', async (name, Widget) => {
  const ref = createRef();
  await render(<Widget ref={ref} />);
  expect(ref.current.inherits(name)).toBe(true);
});

test('rows appear, and a combo box, a menu and a dialog open', async () => {
  await render(<ThemedWindow data={createData()} />);
  const text = [...find('row', 'Task 5').querySelectorAll('span')].find(
    (each) => each.textContent === 'Task 5',
  );
  expect(getComputedStyle(text).pointerEvents).not.toBe('none');
  await click(document.querySelector('[aria-label="Done: Task 0"]'));
  expect(document.body.textContent).toContain('199 tasks');

  await click(all('combobox')[0]);
  await click(find('option', 'High'));
  expect(all('combobox')[0].textContent).toBe('High');

  await click(find('tab', 'Table'));
  expect(document.querySelector('[role=grid]').textContent).toContain('Task 1');

  for (const text of ['View', 'Help', 'About']) await click(find('menuitem', text));
  const dialog = document.querySelector('dialog');
  expect([dialog.open, dialog.textContent.includes('A list of tasks')]).toEqual([true, true]);
  await click(
    [...dialog.querySelectorAll('button')].find(({ textContent }) => textContent === 'OK'),
  );
  expect(dialog.open).toBe(false);
});

test('a view shows a tree 10,000 levels deep', async () => {
  const model = new QStandardItemModel();
  let deepest = model.invisibleRootItem();
  for (let level = 1; level <= 10_000; level++) {
    const item = new QStandardItem(`Level ${level}`);
    deepest.appendRow(item);
    deepest = item;
  }
  const view = createRef();
  await render(<QTreeView ref={view} model={model} indentation={0} headerHidden />);
  await act(async () => view.current.expandAll());
  await act(async () => view.current.setCurrentIndex(deepest.index()));
  await act(async () => view.current.scrollTo(deepest.index()));
  const row = find('treeitem', 'Level 10000');
  expect([row.getAttribute('aria-level'), row.getAttribute('aria-selected')]).toEqual([
    '10000',
    'true',
  ]);
  await act(async () => view.current.collapseAll());
  expect(all('treeitem').filter((each) => each.textContent === 'Level 2')).toEqual([]);
  await act(async () => void model.removeRow(0));
  expect(all('treeitem')).toEqual([]);
});
