// @vitest-environment jsdom
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { QListView, QTreeView } from 'react-qwidgets';
import { expect, test, vi } from 'vitest';
import { CountModel, node, NodeModel, numbered } from './models';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

test('rows appear, follow the model and take clicks where nothing is laid out', () => {
  const [model, onClicked] = [new NodeModel([node('folder', numbered(100))]), vi.fn()];
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  act(() =>
    root.render(
      <QTreeView
        model={model}
        defaultExpandedLevels={1}
        onClicked={onClicked}
        style={{ height: 400 }}
      />,
    ),
  );
  const rows = () => [...container.querySelectorAll('[role=treeitem]')];
  expect(rows().length).toBeGreaterThan(26);
  act(() => model.insert(model.root, 0, [node('new')]));
  expect(rows()[0].textContent).toBe('new');
  act(() => rows()[3].click());
  for (const type of ['mousedown', 'mouseup', 'click']) {
    act(() => void rows()[4].dispatchEvent(new MouseEvent(type, { bubbles: true, detail: 1 })));
  }
  expect(onClicked.mock.calls.map(([index]) => index.data())).toEqual(['n1', 'n2']);
  expect(container.querySelector('[aria-selected=true]').textContent).toBe('n2');
  act(() => root.unmount());
});

test('the server renders the first rows, and leaves no trace in the model', () => {
  const model = new CountModel(1_000_000);
  const html = renderToString(<QListView model={model} />);
  expect([html.includes('row 70<'), html.includes('row 100<')]).toEqual([true, false]);
  expect(model.changeProtocol.observers).toEqual([]);
});
