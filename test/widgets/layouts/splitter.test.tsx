import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { QPushButton, QSplitter, Qt } from 'react-qwidgets';
import { drag, moveMouse, press, pressMouse, releaseMouse } from '../../support/input';
import { expectColor, pixelsOf } from '../../support/pixels';
import { boxOf, named, render } from '../../support/render';
import { describeWidget } from '../../support/widgetConformance';
import { Probe } from './Sample';

const handles = () => [...document.querySelectorAll<HTMLElement>('[role=separator]')];
const pane = (min, hint, more = {}) => ({ mh: [min, 10], hint: [hint, 20], ...more });
const THREE = [pane(60, 100), pane(80, 100), pane(100, 100)];

function mount(panes, width, props = {}) {
  const ref = createRef();
  const tree = (list, size, more = {}) => (
    <QSplitter
      ref={ref}
      objectName="splitter"
      style={{ width: size, height: 100 }}
      {...props}
      {...more}
    >
      {list.map((each, at) => each && <Probe key={at} id={`pane${at}`} {...each} />)}
    </QSplitter>
  );
  const { rerender } = render(tree(panes, width));
  return { splitter: ref.current, update: (...args) => rerender(tree(...args)) };
}

describeWidget(
  'QSplitter',
  QSplitter,
  {
    children: ['a', 'b'].map((key) => <QPushButton key={key} text={key} />),
    style: { width: 304 },
  },
  {
    prop: 'sizes',
    signal: 'onSizesChanged',
    values: [
      [100, 200],
      [150, 150],
    ],
    change: () => drag(handles()[0], [2, 5], [52, 5]),
    read: (root) => [...root.querySelectorAll('button')].map((button) => button.offsetWidth),
  },
);

// Qt's sizes at widths of 404, 204 and 804.
test.each([
  [
    'by hint',
    {},
    [
      [100, 300],
      [50, 150],
      [200, 600],
    ],
  ],
  [
    'one stretches',
    { stretchFactors: [0, 1] },
    [
      [50, 350],
      [50, 150],
      [50, 750],
    ],
  ],
  [
    'both stretch',
    { stretchFactors: [1, 3] },
    [
      [40, 360],
      [20, 180],
      [80, 720],
    ],
  ],
  [
    'given sizes',
    { defaultSizes: [300, 100], stretchFactors: [0, 1] },
    [
      [300, 100],
      [160, 40],
      [300, 500],
    ],
  ],
  [
    'collapsed',
    { defaultSizes: [0, 100] },
    [
      [0, 400],
      [0, 200],
      [0, 800],
    ],
  ],
])('shares its length as Qt does: %s', (_, props, expected) => {
  const panes = [pane(10, 50), pane(40, 150)];
  const { update } = mount(panes, 404, props);
  const widths = [404, 204, 804].map((width) => {
    update(panes, width);
    return ['pane0', 'pane1'].map((name) => named(name).offsetWidth);
  });
  expect(widths).toEqual(expected);
});

test.each([
  [1, 29, true, [60, 190, 150]],
  [1, 20, true, [0, 250, 150]],
  [1, 20, false, [60, 190, 150]],
  [1, 259, true, [220, 80, 100]],
  [1, 261, true, [300, 0, 100]],
  [2, 150, true, [66, 80, 254]],
  [2, 355, true, [100, 300, 0]],
])(
  'handle %d dragged to %d (collapsible: %s) ends as in Qt',
  async (index, to, childrenCollapsible, sizes) => {
    const { splitter } = mount(THREE, 408, { defaultSizes: [100, 150, 150], childrenCollapsible });
    const handle = handles()[index - 1];
    await moveMouse(handle, [1, 5]);
    await pressMouse();
    await moveMouse(named('splitter'), [to + 1, 5]);
    await releaseMouse();
    expect(splitter.sizes()).toEqual(sizes);
  },
);

test('without opaque resizing it moves on release; right to left it mirrors', async () => {
  const onSplitterMoved = vi.fn();
  const { splitter } = mount(THREE.slice(0, 2), 404, {
    opaqueResize: false,
    layoutDirection: Qt.RightToLeft,
    onSplitterMoved,
  });
  await moveMouse(handles()[0], [1, 5]);
  await pressMouse();
  await moveMouse(handles()[0], [51, 5]);
  expect(splitter.sizes()).toEqual([200, 200]);
  await releaseMouse();
  expect(boxOf(named('pane0'))).toEqual([254, 0, 150, 100]);
  expect(onSplitterMoved.mock.calls).toEqual([[150, 1]]);
});

test('works by keyboard, and tells its range', async () => {
  const { splitter } = mount([pane(10, 20), pane(10, 20)], 100, { orientation: Qt.Vertical });
  const [handle] = handles();
  const after = async (...keys) => (await press(...keys), splitter.sizes()[0]);
  handle.focus();
  expect([handle.tabIndex, await after('ArrowDown')]).toEqual([0, 58]);
  expect([
    handle.ariaOrientation,
    handle.ariaValueMin,
    handle.ariaValueNow,
    handle.ariaValueMax,
  ]).toEqual(['horizontal', '0', '58', '96']);
  expect(await after('Enter')).toBe(0);
  expect(document.getElementById(handle.getAttribute('aria-controls')).inert).toBe(true);
  expect([
    await after('ArrowUp'),
    await after('Enter'),
    await after('End'),
    await after('ArrowUp'),
  ]).toEqual([0, 58, 96, 86]);
});

test('a hidden or removed child takes its handle along, and the others keep their sizes', () => {
  const { splitter, update } = mount(THREE, 408, { defaultSizes: [100, 100, 200] });
  update([{ ...THREE[0], hidden: true }, ...THREE.slice(1)], 304);
  expect([splitter.sizes(), handles().map((handle) => handle.checkVisibility())]).toEqual([
    [0, 100, 200],
    [false, true],
  ]);
  update([undefined, ...THREE.slice(1)], 304);
  expect(splitter.sizes()).toEqual([100, 200]);
});

test('saves its state, restores that of the first release, and refuses any other text', async () => {
  const { splitter } = mount(THREE, 408);
  expect(splitter.restoreState('QSplitter/1:{"sizes":[0,250,150]}')).toBe(true);
  await expect.poll(splitter.sizes).toEqual([0, 250, 150]);
  const bad = [
    null,
    '',
    'QSplitter/1:{',
    'QSplitter/2:{"sizes":[1,2,3]}',
    'QHeaderView/1:{"sizes":[1,2,3]}',
    'QSplitter/1:{"sizes":[1,2]}',
    'QSplitter/1:{"sizes":[1,-2,"3"]}',
  ];
  expect(bad.filter(splitter.restoreState)).toEqual([]);
  expect(splitter.saveState()).toBe('QSplitter/1:{"sizes":[0,250,150]}');
});

test('a child with a hint of 0 stays at its minimum', () => {
  expect(mount([pane(4, 0), pane(10, 60)], 604).splitter.sizes()).toEqual([4, 596]);
});

test('keeps its children inside its frame', () => {
  mount(THREE.slice(0, 2), 410, { styleSheet: 'QSplitter { border: 3px solid red }' });
  expect(boxOf(named('pane1'))).toEqual([207, 3, 200, 94]);
});

test('draws the dots of Fusion, or the handle of a sheet', async () => {
  const panes = THREE.slice(0, 2);
  const { update } = mount(panes, 404, { autoFillBackground: true });
  const dots = await pixelsOf(handles()[0]);
  expectColor(dots(2, 43), '#bbbbbb');
  expectColor(dots(3, 44), '#f5f5f5', 1);
  expectColor(dots(1, 43), '#efefef', 0);
  update(panes, 404, {
    styleSheet:
      'QSplitter::handle { padding: 3px; background: red } QSplitter::handle:hover { background: blue }',
  });
  expect([handles()[0].offsetWidth, (await pixelsOf(handles()[0]))(5, 5)]).toEqual([10, '#ff0000']);
  await moveMouse(handles()[0]);
  expect((await pixelsOf(handles()[0]))(5, 5)).toBe('#0000ff');
});
