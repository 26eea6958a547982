// Sizes, rectangles, colours and steps are those of Qt 6.4.
import { createRef, Profiler } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import {
  QFrame,
  QScrollArea,
  QSize,
  Qt,
  QVBoxLayout,
  QWidget,
  QAbstractScrollArea,
  QListView,
  QStandardItem,
  QStandardItemModel,
  QTableView,
  QTreeView,
} from 'react-qwidgets';
import { click, moveMouse, press, wheel } from '../../support/input';
import { expectColor, pixelsOf } from '../../support/pixels';
import { boxOf, named, nextFrame, render } from '../../support/render';
import { describeWidget } from '../../support/widgetConformance';

describeWidget('QFrame', QFrame, { frameShape: QFrame.Box, children: 'Text' });
describeWidget('QScrollArea', QScrollArea, {
  accessibleName: 'Notes',
  style: { width: 340, height: 230 },
  children: <p style={{ height: 400 }}>Text</p>,
});

const sides = (size) => [size.width(), size.height()];

describe('QFrame', () => {
  const wide = { lineWidth: 2, midLineWidth: 1, frameShadow: QFrame.Sunken };

  test.each([
    [{ frameShape: QFrame.Box, ...wide }, 5],
    [{ frameShape: QFrame.Box, ...wide, frameShadow: QFrame.Plain }, 2],
    [{ frameShape: QFrame.Panel, ...wide }, 2],
    [{ frameShape: QFrame.StyledPanel, ...wide }, 1],
    [{ frameShape: QFrame.StyledPanel, widgetStyle: 'Windows' }, 2],
    [{ styleSheet: 'padding: 4px' }, 4],
    [{ frameShape: QFrame.Box, ...wide, styleSheet: 'QFrame { padding: 4px }' }, 5],
    [{ styleSheet: 'QFrame { border: 3px solid red }' }, 3],
    [{ frameShape: QFrame.Box, styleSheet: 'QFrame { border: none }' }, 0],
  ])('keeps its children within the frame of %j', (props, width) => {
    const ref = createRef();
    render(
      <QFrame ref={ref} {...props} style={{ width: 40, height: 40 }}>
        <div id="inside" />
      </QFrame>,
    );
    expect(ref.current.frameWidth()).toBe(width);
    expect(boxOf(document.getElementById('inside'), ref.current.element())).toEqual([
      width,
      width,
      40 - 2 * width,
      40 - 2 * width,
    ]);
  });

  test('shades a native frame from the background of a sheet', async () => {
    render(
      <QFrame
        objectName="it"
        frameShape={QFrame.Box}
        frameShadow={QFrame.Sunken}
        styleSheet="background: red"
        style={{ width: 20, height: 20 }}
      />,
    );
    const at = await pixelsOf(named('it'));
    ['#aa0000', '#ff2626', '#ff0000'].forEach((color, x) => expectColor(at(x, 10), color));
  });

  test('is a separator three pixels high as a line', () => {
    render(
      <QWidget style={{ width: 118 }}>
        <QVBoxLayout>
          <QFrame objectName="it" frameShape={QFrame.HLine} frameShadow={QFrame.Sunken} />
        </QVBoxLayout>
      </QWidget>,
    );
    expect([named('it').role, named('it').offsetHeight]).toEqual(['separator', 3]);
  });
});

describe('QScrollArea', () => {
  async function mount(props, [width, height], contents = {}) {
    const ref = createRef();
    const tree = (size) => (
      <QScrollArea
        ref={ref}
        objectName="area"
        widgetResizable
        style={{ width: 200, height: 150 }}
        {...props}
      >
        <QWidget objectName="contents" minimumSize={size} {...contents} />
      </QScrollArea>
    );
    const { rerender } = render(tree(new QSize(width, height)));
    await nextFrame();
    const area = ref.current;
    const bars = [area.horizontalScrollBar(), area.verticalScrollBar()];
    return {
      area,
      values: () => bars.map((bar) => bar.value()),
      ranges: () => bars.map((bar) => bar.maximum()),
      resize: (...size) => rerender(tree(new QSize(...size))),
    };
  }
  const contentsBox = () => boxOf(named('contents'), named('area'));

  test('fills the viewport, or scrolls contents that cannot shrink', async () => {
    const { area, ranges, resize } = await mount({}, [50, 40]);
    expect([contentsBox(), ranges()]).toEqual([
      [1, 1, 198, 148],
      [0, 0],
    ]);
    resize(900, 900);
    await expect.poll(ranges).toEqual([716, 766]);
    expect(sides(area.minimumSizeHint())).toEqual([70, 70]);
    resize(50, 900);
    await expect.poll(contentsBox).toEqual([1, 1, 184, 900]);
  });

  test('drops two bars that only make each other necessary', async () => {
    const { ranges, resize } = await mount({}, [900, 900]);
    resize(198, 148);
    await expect.poll(ranges).toEqual([0, 0]);
    resize(199, 148);
    await expect.poll(ranges).toEqual([15, 14]);
  });

  test('aligns contents of their own size', async () => {
    const { area } = await mount(
      { widgetResizable: false, alignment: Qt.AlignRight | Qt.AlignVCenter },
      [50, 40],
    );
    expect([contentsBox(), sides(area.sizeHint())]).toEqual([
      [149, 55, 50, 40],
      [52, 42],
    ]);
  });

  test('has the hint of Qt when it is empty', () => {
    const ref = createRef();
    render(<QScrollArea ref={ref} verticalScrollBarPolicy={Qt.ScrollBarAlwaysOn} />);
    expect(sides(ref.current.size())).toEqual([184, 114]);
  });

  test('scrolls by ensureVisible, its bars, the wheel and the keys', async () => {
    const { area, values } = await mount({}, [900, 900]);
    area.ensureVisible(400, 400);
    expect([values(), contentsBox().slice(0, 2)]).toEqual([
      [266, 316],
      [-265, -315],
    ]);
    await click(named('area'), [192, 5]);
    expect([values(), area.hasFocus()]).toEqual([[266, 296], true]);
    await moveMouse(named('area'), [50, 50]);
    await wheel(0, 100);
    await expect.poll(values).toEqual([266, 396]);
    await press('Home');
    await expect.poll(values, { timeout: 5000 }).toEqual([266, 0]);
  });

  test('counts from the right edge, with the bar on the left, from right to left', async () => {
    const { area } = await mount({ layoutDirection: Qt.RightToLeft }, [900, 900]);
    expect(contentsBox()[0]).toBe(199 - 900);
    area.horizontalScrollBar().setValue(716);
    expect(contentsBox()[0]).toBe(15);
  });

  test('has the inner widgets of Qt for selectors', async () => {
    const styleSheet = `QScrollArea > #qt_scrollarea_viewport > QWidget { background: #f00 }
      QScrollArea > QWidget > QScrollBar:vertical { width: 20px; background: #00f }
      QScrollBar::handle { background: #ff0 } QScrollArea::corner { background: #0f0 }`;
    await mount({ styleSheet }, [900, 900]);
    const at = await pixelsOf(named('area'));
    expect([at(178, 80), at(179, 80), at(190, 140)]).toEqual(['#ff0000', '#0000ff', '#00ff00']);
  });

  test('renders nothing while the slider stays on its pixel', async () => {
    const [ref, onRender] = [createRef(), vi.fn()];
    render(
      <Profiler id="area" onRender={onRender}>
        <QScrollArea ref={ref} style={{ width: 200, height: 150 }}>
          <div style={{ width: 20, height: 1e6 }} />
        </QScrollArea>
      </Profiler>,
    );
    await nextFrame();
    const rendersFor = (value) => {
      onRender.mockClear();
      flushSync(() => ref.current.verticalScrollBar().setValue(value));
      return onRender.mock.calls.length;
    };
    expect([rendersFor(100), rendersFor(5e5)]).toEqual([0, 1]);
  });
});

// Qt's hints for 3 rows and for 4. A tree's last column stretches, so it has no width of its own.
test.each([
  ['list', QListView, { height: 58 }, 72],
  ['tree', QTreeView, { height: 76 }, 90],
  ['table', QTableView, { width: 229, height: 124 }, 154],
])('a %s can adjust its size to its contents', async (_, View, size, grown) => {
  const model = new QStandardItemModel(3, 2);
  for (const row of [0, 1, 2]) model.setItem(row, 0, new QStandardItem(`Item ${row}`));
  render(
    <View
      objectName="view"
      model={model}
      sizeAdjustPolicy={QAbstractScrollArea.AdjustToContents}
    />,
  );
  await expect.poll(() => named('view').getBoundingClientRect().toJSON()).toMatchObject(size);
  model.appendRow(new QStandardItem('Item 3'));
  await expect.poll(() => named('view').offsetHeight).toBe(grown);
  expect(named('view').offsetWidth).toBeLessThan(260);
});
