import { createRef } from 'react';
import { expect, test } from 'vitest';
import { QDockWidget, QMainWindow, QSize, Qt, QWidget } from 'react-qwidgets';
import inQt from '../../probes/windows/nestedDocks.json';
import { drag, press } from '../../support/input';
import { boxOf, named, render } from '../../support/render';

const dock = (name, props = {}, hint = [100, 80]) => (
  <QDockWidget key={name} objectName={name} windowTitle={name} {...props}>
    <QWidget sizeHint={new QSize(...hint)} />
  </QDockWidget>
);
const Window = ({ children, ...props }) => (
  <QMainWindow style={{ width: 700, height: 500 }} {...props}>
    {children}
    <QWidget sizeHint={new QSize(100, 100)} />
  </QMainWindow>
);
const boxes = (...names) => names.map((name) => boxOf(named(name)));
const areInRow = (first, second) => {
  const [[x, y, width, height], other] = boxes(first, second);
  return other[0] > x + width && other[1] === y && other[3] === height;
};

test.each(inQt)(
  'docks in area $area that are split by $splits are where Qt puts them',
  async (each) => {
    const { area, splits, hints } = each;
    render(
      <Window>
        {dock('a', { area }, hints.a)}
        {splits.map(([splitWith, name, splitOrientation]) =>
          dock(name, { splitWith, splitOrientation }, hints[name]),
        )}
      </Window>,
    );
    await expect.poll(() => boxes(...Object.keys(each.boxes))).toEqual(Object.values(each.boxes));
  },
);

test('a nested arrangement is resized, saved and restored, also around a hidden dock', async () => {
  const [window, a, b] = [createRef(), createRef(), createRef()];
  const docks = [
    dock('a', { ref: a }),
    dock('b', { ref: b }),
    dock('c'),
    dock('d', { splitWith: 'a', visible: false }),
  ];
  const { unmount } = render(<Window ref={window}>{docks}</Window>);
  window.current.splitDockWidget(a.current, b.current, Qt.Horizontal);
  await expect.poll(() => areInRow('a', 'b')).toBe(true);
  const width = named('a').offsetWidth;
  document.querySelector('[role=separator][aria-label=a]').focus();
  await press('ArrowRight');
  await expect.poll(() => named('a').offsetWidth).toBe(width + 10);
  const [state, before] = [window.current.saveState(), boxes('a', 'b', 'c')];
  expect(state).toMatch(/^QMainWindow\/2:/);
  unmount();
  render(<Window defaultState={state}>{docks}</Window>);
  await expect.poll(() => boxes('a', 'b', 'c')).toEqual(before);
});

test.each([true, false])(
  'with dockNestingEnabled=%s, a drop on the edge of a dock nests or makes a tab',
  async (isEnabled) => {
    render(<Window dockNestingEnabled={isEnabled}>{[dock('a'), dock('b')]}</Window>);
    await drag(named('b'), [20, 8], [95, -125]);
    await expect
      .poll(() => [areInRow('a', 'b'), !document.querySelector('[role=tab]')])
      .toEqual([isEnabled, isEnabled]);
  },
);

test('the keyboard nests a dock, and moving it away leaves no split behind', async () => {
  const [window, b] = [createRef(), createRef()];
  render(
    <Window ref={window} dockNestingEnabled>
      {[dock('a'), dock('b', { ref: b })]}
    </Window>,
  );
  named('b').querySelector('[data-dock-title]').focus();
  await press('Enter', 'b', 'Enter');
  await expect.poll(() => areInRow('a', 'b')).toBe(true);
  window.current.addDockWidget(Qt.RightDockWidgetArea, b.current);
  expect(window.current.saveState()).toContain('"left":{"groups":[{"keys":["a"]}]}');
});

test('a state that is nested without end is refused', () => {
  const window = createRef();
  render(<Window ref={window}>{dock('a')}</Window>);
  const deep = `${'{"groups":['.repeat(3000)}{"keys":["a"]}${']}'.repeat(3000)}`;
  expect(
    window.current.restoreState(window.current.saveState().replace('{"keys":["a"]}', deep)),
  ).toBe(false);
});
