// The page's side of the check for leaks. Its models outlive the windows.
import { flushSync } from 'react-dom';
import { QItemSelectionModel, Signal } from 'react-qwidgets';
import { mount } from './client';
import { createData, ThemedWindow } from './ThemedWindow';

const data = createData();
// A selection follows its model from its first use on, and a proxy keeps each level that it has mapped.
data.selection.setCurrentIndex(data.shown.index(0, 0), QItemSelectionModel.Select);
data.selection.clear();
for (let row = 0; row < data.shown.rowCount(); row++) data.shown.rowCount(data.shown.index(row, 0));

const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

const connectionsOf = (sender) =>
  Object.values(sender).reduce(
    (sum, value) => sum + (value instanceof Signal ? value.receivers() : 0),
    0,
  );

Object.assign(window, {
  /** Mounts a window, uses its tree, combo box and menu, and unmounts it. */
  async cycle(times) {
    for (let round = 0; round < times; round++) {
      mount(<ThemedWindow data={data} />);
      const pressKey = (selector, key) => {
        const target = document.querySelector(selector);
        flushSync(() => target.focus());
        flushSync(() => target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true })));
      };
      for (const key of ['Home', 'ArrowRight', 'ArrowDown']) pressKey('[role=treegrid]', key);
      if (round % 2) pressKey('[role=combobox]', 'F4');
      else pressKey('[role=menubar] [role=menuitem]', 'ArrowDown');
      await frame();
      if (!data.selection.hasSelection() || !document.querySelector(':popover-open'))
        throw new Error('The window did not take the keys.');
      mount(null);
      data.selection.clear();
    }
    await frame();
  },
  heldByModels: () =>
    [data.tasks, data.shown].map((model) => ({
      connections: connectionsOf(model),
      observers: model.changeProtocol.observers.length,
      persistentIndexes: model.persistentIndexList().length,
    })),
  connections: () => [data.selection, data.delegate].map(connectionsOf),
});
