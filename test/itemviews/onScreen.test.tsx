// A view shows the rows that it believes it shows, whatever the page does to its element.
import { Activity, createRef } from 'react';
import { flushSync } from 'react-dom';
import { QColumnView, QListView, QPoint, QTableView, QTreeView } from 'react-qwidgets';
import { expect, test } from 'vitest';
import { nextFrame, render } from '../support/render';
import { node, NodeModel, numbered } from './models';

const VIEWS = { list: QListView, tree: QTreeView, table: QTableView };

/** A view between two keyed siblings, in a page whose state `change` updates. */
function mountInPage(View, model, props = {}) {
  const ref = createRef();
  const state = { order: ['view', 'a', 'b'], display: 'block', mode: 'visible', height: 150 };
  const page = () => (
    <div style={{ display: state.display }}>
      {state.order.map((key) => (
        <div key={key}>
          {key === 'view' && (
            <Activity mode={state.mode}>
              <View
                ref={ref}
                aria-label="Items"
                model={model}
                style={{ width: 260, height: state.height }}
                {...props}
              />
            </Activity>
          )}
        </div>
      ))}
    </div>
  );
  const { container, rerender } = render(page());
  const viewport = container.querySelector('[aria-label=Items]');
  const change = (next) => (Object.assign(state, next), rerender(page()));
  return { view: ref.current, container, viewport, state, change };
}

/** The text that the browser has at a height of the viewport. */
function textAt(viewport, y) {
  const { left, top } = viewport.getBoundingClientRect();
  const item = document
    .elementFromPoint(left + 70, top + y)
    ?.closest('[role=gridcell],[role=treeitem],[role=option]');
  return item?.textContent;
}

function expectModelOnScreen({ view, viewport }, note) {
  const heights = Array.from({ length: viewport.clientHeight / 9 }, (_, at) => 9 * at + 2);
  const wanted = heights.map((y) => view.indexAt(new QPoint(70, y)).data());
  expect(
    heights.map((y) => textAt(viewport, y)),
    note,
  ).toEqual(wanted);
}

const UPSETS = {
  'is scrolled while hidden': async ({ change }, scroll) => {
    change({ display: 'none' });
    await nextFrame();
    scroll();
    await nextFrame();
    change({ display: 'block' });
  },
  'is hidden just after a scroll': async ({ change }, scroll) => {
    flushSync(scroll);
    change({ display: 'none' });
    await nextFrame();
    change({ display: 'block' });
  },
  'is scrolled in a hidden Activity': async ({ change }, scroll) => {
    change({ mode: 'hidden' });
    scroll();
    await nextFrame();
    change({ mode: 'visible' });
  },
  'is moved among keyed siblings': async ({ change }, scroll) => {
    scroll();
    await nextFrame();
    change({ order: ['a', 'b', 'view'] });
  },
  'is taken out of the page and put back': async ({ container }, scroll) => {
    scroll();
    await nextFrame();
    const { parentNode } = container;
    container.remove();
    await nextFrame();
    parentNode.append(container);
  },
};

test.each(Object.keys(VIEWS).flatMap((name) => Object.keys(UPSETS).map((upset) => [name, upset])))(
  'a %s that %s shows its rows',
  async (name, upset) => {
    const page = mountInPage(VIEWS[name], new NodeModel(numbered(500)));
    await nextFrame();
    await UPSETS[upset](page, () => page.view.verticalScrollBar().setValue(300));
    await nextFrame();
    expect(textAt(page.viewport, 2)).toBe('n300');
    expectModelOnScreen(page);
  },
);

test('a column view keeps its sideways place when it is moved', async () => {
  const model = new NodeModel([node('a', [node('b', [node('c', [node('d')])])])]);
  const { view, container, change } = mountInPage(QColumnView, model);
  view.setCurrentIndex(model.find('c'));
  await nextFrame();
  const leftOf = () => container.querySelector('[aria-label=b]').getBoundingClientRect().left;
  const before = [view.horizontalScrollBar().value(), leftOf()];
  change({ order: ['a', 'b', 'view'] });
  await nextFrame();
  expect(before[0]).toBeGreaterThan(200);
  expect([view.horizontalScrollBar().value(), leftOf()]).toEqual(before);
});

/** Whole numbers below a limit, the same for the same seed. */
function randomFrom(seed) {
  let state = seed;
  return (limit) => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) % limit;
}

/** `VITE_SEEDS=2,3,4` tries others. */
const SEEDS = (import.meta.env.VITE_SEEDS ?? '1').split(',').map(Number);

test.each(SEEDS.flatMap((seed) => Object.keys(VIEWS).map((name) => [name, seed])))(
  'a %s shows its model after every random step, with seed %i',
  async (name, seed) => {
    const random = randomFrom(seed * 7919 + name.length + name.charCodeAt(1));
    let serial = 0;
    const fresh = (count) =>
      Array.from({ length: count }, () => node(`r${serial++}`, numbered(3, `c${serial}-`)));
    const model = new NodeModel(fresh(300), 2);
    const { root } = model;
    const page = mountInPage(VIEWS[name], model);
    const { view, viewport, state, change } = page;
    const anyRow = () => random(root.children.length);
    const steps = {
      hide: () => change({ display: 'none' }),
      show: () => change({ display: 'block' }),
      showAgain: () => change({ display: 'block' }),
      move: () => change({ order: [...state.order.slice(1), state.order[0]] }),
      resize: () => change({ height: 80 + random(300) }),
      scrollTo: () => view.scrollTo(model.index(anyRow(), 0), random(4)),
      setCurrent: () => view.setCurrentIndex(model.index(anyRow(), 0)),
      wheel: () => viewport.scrollBy(0, random(900) - 400),
      toEnd: () => (random(2) ? view.scrollToTop() : view.scrollToBottom()),
      insert: () => model.insert(root, anyRow(), fresh(1 + random(60))),
      remove() {
        const row = anyRow();
        const count = Math.min(1 + random(80), root.children.length - row - 1);
        if (count) model.remove(root, row, count);
      },
      moveRow: () => model.move(root, anyRow(), root, anyRow()),
      reverse: () => model.reverse(root),
      reset: () =>
        model.reset(() => (root.children = root.children.filter((_, at) => !at || random(6)))),
      expand: () => view.setExpanded?.(model.index(anyRow(), 0), true),
    };
    const names = Object.keys(steps);
    const done = [];
    for (let round = 0; round < 30; round++) {
      for (let count = 1 + random(3); count--;) {
        done.push(names[random(names.length)]);
        steps[done.at(-1)]();
      }
      await nextFrame();
      if (state.display === 'block') expectModelOnScreen(page, done.slice(-12).join());
      done.push('|');
    }
  },
);
