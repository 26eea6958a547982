import { createRef, StrictMode, Suspense, use, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import {
  QFormLayout,
  QFormRow,
  QLabel,
  QLineEdit,
  QGridLayout,
  QHBoxLayout,
  QLayout,
  QLayoutItem,
  QMargins,
  QPushButton,
  QRect,
  QSpacerItem,
  Qt,
  QVBoxLayout,
  QWidget,
} from 'react-qwidgets';
import { page } from 'vitest/browser';
import { press } from '../../support/input';
import { boxOf, named, nextFrame, render } from '../../support/render';
import samples from '../../probes/layouts/layouts.json';
import { Probe, Sample } from './Sample';
import { agree, agreesWithQt } from './solve';

const boxes = (...names) => names.map((name) => boxOf(named(name)));
const sizeOf = (name) => boxOf(named(name)).slice(2);
const html = (name) => ({ 'data-object-name': name });
const WORDS = 'wrap these several words '.repeat(4);

test('places items where Qt does', () => {
  for (const each of samples.filter(agreesWithQt).slice(0, 30)) {
    const { container, unmount } = render(<Sample {...each} />);
    const shown = [...container.querySelectorAll('[data-probe]')].filter((probe) =>
      probe.checkVisibility(),
    );
    const rects = shown.map((probe) => boxOf(probe));
    expect(agree(rects, each.qt.rects) ? each.qt.rects : rects).toEqual(each.qt.rects);
    unmount();
  }
});

describe('defaults and constraints', () => {
  test('margins are 11 in a window, 9 in a child and 0 when nested; spacing is inherited', () => {
    render(
      <QWidget objectName="window">
        <QVBoxLayout spacing={20}>
          <QWidget>
            <QHBoxLayout>
              <Probe id="a" />
              <Probe id="b" />
            </QHBoxLayout>
          </QWidget>
          <QHBoxLayout>
            <Probe id="c" />
            <Probe id="d" />
          </QHBoxLayout>
        </QVBoxLayout>
      </QWidget>,
    );
    expect(boxes('window', 'a', 'b', 'c', 'd')).toEqual([
      [0, 0, 146, 100],
      [20, 20, 50, 20],
      [76, 20, 50, 20],
      [11, 69, 52, 20],
      [83, 69, 52, 20],
    ]);
  });

  test.each([
    [QLayout.SetDefaultConstraint, 1, [32, 32]],
    [QLayout.SetNoConstraint, 25, [25, 25]],
    [QLayout.SetFixedSize, 300, [72, 42]],
  ])('size constraint %d on a window of side %d', (sizeConstraint, side, size) => {
    render(
      <QWidget objectName="window" geometry={new QRect(0, 0, side, side)}>
        <QVBoxLayout sizeConstraint={sizeConstraint}>
          <Probe />
        </QVBoxLayout>
      </QWidget>,
    );
    expect(sizeOf('window')).toEqual(size);
  });

  test('spacers, stretch, inline widths and the handle', () => {
    const ref = createRef();
    render(
      <QHBoxLayout
        ref={ref}
        spacing={0}
        style={{ width: 400 }}
        className="mine"
        aria-label="row"
        role="group"
      >
        <QSpacerItem width={10} />
        <QPushButton objectName="a" text="A" style={{ width: 120 }} />
        <QSpacerItem />
        <Probe id="b" />
      </QHBoxLayout>,
    );
    expect(boxes('a', 'b').map(([x, , width]) => [x, width])).toEqual([
      [10, 120],
      [350, 50],
    ]);
    expect(ref.current.element().matches('.mine[aria-label=row]')).toBe(true);
    expect([ref.current.sizeHint().width(), ref.current.heightForWidth(9)]).toEqual([400, -1]);
  });

  test('a grid fills rows in order, and a span of -1 reaches the edge', () => {
    render(
      <QGridLayout spacing={0} style={{ width: 100 }}>
        <Probe id="a" />
        <QLayoutItem column={1}>
          <Probe id="b" />
        </QLayoutItem>
        <QLayoutItem columnSpan={-1}>
          <Probe id="c" />
        </QLayoutItem>
      </QGridLayout>,
    );
    expect(boxes('a', 'b', 'c')).toEqual([
      [0, 0, 50, 20],
      [50, 0, 50, 20],
      [0, 20, 100, 20],
    ]);
  });

  test('right to left mirrors items, but not margins or absolute alignment', () => {
    render(
      <QWidget layoutDirection={Qt.RightToLeft} style={{ width: 200 }}>
        <QVBoxLayout contentsMargins={new QMargins(3, 0, 9, 0)}>
          <QLayoutItem alignment={Qt.AlignLeft}>
            <Probe id="a" />
          </QLayoutItem>
          <QLayoutItem alignment={Qt.AlignLeft | Qt.AlignAbsolute}>
            <Probe id="b" />
          </QLayoutItem>
        </QVBoxLayout>
      </QWidget>,
    );
    expect(boxes('a', 'b').map(([x]) => x)).toEqual([141, 3]);
  });

  test('a bad cell is refused by name', () => {
    expect(() => render(<QLayoutItem row={1.5} />)).toThrow(
      'QLayoutItem: row takes whole numbers from 0 to 10000, not 1.5.',
    );
  });
});

test('the label of a form row names its field and leads to it', async () => {
  render(
    <QFormLayout style={{ width: 300 }}>
      <QFormRow label="&Name:">
        <QLineEdit objectName="name" />
      </QFormRow>
      <QFormRow label={<b>Path:</b>}>
        <QHBoxLayout>
          <QPushButton text="Browse" />
          <input />
        </QHBoxLayout>
      </QFormRow>
      <QFormRow label={<QLabel text="Key:" />}>
        <QLineEdit />
      </QFormRow>
      <QFormRow>
        <QPushButton objectName="wide" text="Both columns" />
      </QFormRow>
    </QFormLayout>,
  );
  for (const name of ['Name:', 'Path:', 'Key:']) {
    await expect.element(page.getByRole('textbox', { name })).toBeVisible();
  }
  await expect.element(page.getByRole('button', { name: 'Browse' })).toBeVisible();
  expect([boxOf(named('name')), sizeOf('wide')[0]]).toEqual([[46, 0, 254, 22], 300]);
  named('wide').focus();
  await press('Alt+n');
  expect(named('name').contains(document.activeElement)).toBe(true);
});

describe('changes', () => {
  test('are laid out before the layout effects around them', () => {
    const seen = [];
    function App({ order, stretch, hidden }) {
      useLayoutEffect(() => void seen.push(boxOf(named('a')).slice(0, 3)));
      const items = {
        a: (
          <QLayoutItem key="a" stretch={stretch}>
            <Probe id="a" />
          </QLayoutItem>
        ),
        b: <Probe key="b" hidden={hidden} />,
      };
      return (
        <QHBoxLayout spacing={0} style={{ width: 200 }}>
          {[...order].map((key) => items[key])}
        </QHBoxLayout>
      );
    }
    const { rerender } = render(<App order="ab" />);
    for (const props of [{}, { stretch: 1 }, { hidden: true }, {}, { order: 'a' }])
      rerender(<App order="ba" {...props} />);
    expect(seen.slice(-6)).toEqual([
      [0, 0, 100],
      [100, 0, 100],
      [50, 0, 150],
      [0, 0, 200],
      [100, 0, 100],
      [0, 0, 200],
    ]);
  });

  test('a render with equal hints reads no size', () => {
    const tree = () => (
      <QWidget>
        <QVBoxLayout>
          <QLayoutItem stretch={1}>
            <QPushButton text="A" />
          </QLayoutItem>
          <p>{WORDS}</p>
        </QVBoxLayout>
      </QWidget>
    );
    const { rerender } = render(tree());
    const reads = vi.spyOn(HTMLElement.prototype, 'offsetWidth', 'get');
    rerender(tree());
    expect(reads).not.toHaveBeenCalled();
  });

  test('a resize by CSS rewraps without a ResizeObserver error', async () => {
    const [onError, onResize] = [vi.fn(), vi.fn()];
    addEventListener('error', onError);
    const { container } = render(
      <QVBoxLayout objectName="layout">
        <Probe area={8000} onResize={onResize} />
      </QVBoxLayout>,
    );
    for (const width of [400, 100]) {
      container.style.width = `${width}px`;
      await nextFrame();
      expect(sizeOf('layout')).toEqual([width, 8000 / width + 5]);
      expect(onResize.mock.lastCall[0].height()).toBe(8000 / width + 5);
    }
    await nextFrame();
    removeEventListener('error', onError);
    expect(onError).not.toHaveBeenCalled();
  });

  test('content that was suspended is laid out when it shows', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const Late = () => <Probe id={use(promise)} />;
    render(
      <QHBoxLayout spacing={0} style={{ width: 200 }}>
        <Probe id="a" />
        <Suspense>
          <Late />
        </Suspense>
      </QHBoxLayout>,
    );
    expect(sizeOf('a')[0]).toBe(200);
    resolve('b');
    await expect.poll(() => sizeOf('a')[0]).toBe(100);
  });
});

describe('plain HTML', () => {
  test('keeps its natural size, margins included, and is measured again when it grows', async () => {
    let grow;
    function Growing() {
      const [height, setHeight] = useState(30);
      grow = () => flushSync(() => setHeight(70));
      return (
        <div {...html('box')} style={{ margin: 5 }}>
          <div style={{ height }} />
        </div>
      );
    }
    render(
      <QVBoxLayout spacing={0}>
        <Growing />
        <Probe id="after" />
      </QVBoxLayout>,
    );
    expect(boxOf(named('after'))[1]).toBe(40);
    grow();
    await new Promise(requestAnimationFrame);
    expect(boxOf(named('after'))[1]).toBe(80);
  });

  test('text gets the height that it needs at its width', () => {
    render(
      <>
        <QHBoxLayout spacing={0} style={{ width: 200 }}>
          <Probe pol={[0, 0]} />
          <div {...html('item')}>{WORDS}</div>
        </QHBoxLayout>
        <div {...html('plain')} style={{ width: 150 }}>
          {WORDS}
        </div>
      </>,
    );
    expect(sizeOf('item')).toEqual(sizeOf('plain'));
  });

  test('is measured again when the font that it inherits changes', () => {
    const tree = (size) => (
      <QWidget styleSheet={`QWidget { font-size: ${size}px }`}>
        <QVBoxLayout>
          <div {...html('text')} style={{ lineHeight: 1 }}>
            text
          </div>
        </QVBoxLayout>
      </QWidget>
    );
    render(tree(12)).rerender(tree(40));
    expect(sizeOf('text')[1]).toBe(40);
  });

  test('a scroller can shrink, and keeps its position when it is measured', () => {
    const tree = (height) => (
      <QVBoxLayout style={{ height: 100 }}>
        <div {...html('scroller')} style={{ overflow: 'auto', height: '100%' }}>
          <div style={{ height }} />
        </div>
      </QVBoxLayout>
    );
    const { rerender } = render(tree(500));
    named('scroller').scrollTop = 200;
    rerender(tree(600));
    expect([sizeOf('scroller')[1], named('scroller').scrollTop]).toEqual([100, 200]);
  });

  test('is measured once its hidden widget shows, also as the content of a widget', () => {
    const tree = (visible) => (
      <QWidget visible={visible}>
        <QVBoxLayout contentsMargins={0} spacing={0}>
          <QWidget>
            <div style={{ height: 30 }} />
          </QWidget>
          <div style={{ height: 12 }} />
          <Probe id="after" />
        </QVBoxLayout>
      </QWidget>
    );
    render(tree(false)).rerender(tree(true));
    expect(boxOf(named('after'))[1]).toBe(42);
  });
});

test('server HTML is already laid out', async () => {
  const button = (name) => <QPushButton objectName={name} text={name} />;
  const tree = (
    <StrictMode>
      <QWidget style={{ width: 400, height: 300 }}>
        <QVBoxLayout>
          <QFormLayout>
            <QLayoutItem column={0}>{button('a')}</QLayoutItem>
            <QLayoutItem column={1}>{button('b')}</QLayoutItem>
          </QFormLayout>
          <QGridLayout columnStretch={[1, 2]}>
            {button('c')}
            <QLayoutItem column={1}>{button('d')}</QLayoutItem>
          </QGridLayout>
          <QHBoxLayout stretch={[1, 2]}>
            {button('h')}
            {button('i')}
          </QHBoxLayout>
          <QSpacerItem />
          <QHBoxLayout>
            {button('e')}
            <QSpacerItem width={20} />
            {button('g')}
            <QSpacerItem />
            {button('f')}
          </QHBoxLayout>
        </QVBoxLayout>
      </QWidget>
      <QVBoxLayout style={{ height: 200 }}>
        <QWidget objectName="j" />
        <QHBoxLayout>{button('k')}</QHBoxLayout>
      </QVBoxLayout>
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(tree);
  const served = boxes(...'abcdefghijk');
  const root = hydrateRoot(container, tree);
  await vi.waitUntil(() => container.querySelector('[data-arranged]'));
  const hydrated = boxes(...'abcdefghijk');
  root.unmount();
  container.remove();
  expect(served).toEqual(hydrated);
});
