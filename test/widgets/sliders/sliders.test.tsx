// Sizes, rectangles, colours and steps are those of Qt 6.4.
import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import {
  QAbstractSlider,
  QApplication,
  QDial,
  QProgressBar,
  QProxyStyle,
  QScrollBar,
  QSlider,
  QStyle,
  QStyleOptionSlider,
  qstyleoption_cast,
  Qt,
} from 'react-qwidgets';
import {
  click,
  drag,
  moveMouse,
  press,
  pressMouse,
  releaseMouse,
  wheel,
} from '../../support/input';
import { expectColor, pixelsOf } from '../../support/pixels';
import { named, render } from '../../support/render';
import { describeWidget } from '../../support/widgetConformance';

const flat = { orientation: Qt.Horizontal };
const valueOf = (root = named('it')) => Number(root.getAttribute('aria-valuenow'));
const sides = (size) => [size.width(), size.height()];

function mount(Widget, props = {}, widgetStyle = 'Fusion') {
  const ref = createRef();
  const tree = (more) => (
    <QApplication widgetStyle={widgetStyle}>
      <Widget ref={ref} objectName="it" {...props} {...more} />
    </QApplication>
  );
  const { rerender } = render(tree({}));
  return {
    handle: ref.current,
    root: ref.current.element(),
    update: (more) => rerender(tree(more)),
  };
}

/** The rectangles that a widget's style gives its parts at a size. */
function partsOf(handle, control, parts, fields = {}) {
  const option = new QStyleOptionSlider();
  option.initFrom(handle);
  option.state |= QStyle.State_Horizontal;
  Object.assign(option, { maximum: 99, pageStep: 10, sliderPosition: handle.value() }, fields);
  return parts.map((part) => {
    const rect = handle.style().subControlRect(control, option, part, handle);
    return [rect.x(), rect.y(), ...sides(rect)];
  });
}

const byKey = {
  prop: 'value',
  signal: 'onValueChanged',
  values: [20, 99],
  change: async (root) => (root.focus(), press('End')),
  read: valueOf,
};
describeWidget('QSlider', QSlider, { accessibleName: 'Volume' }, byKey);
describeWidget('QDial', QDial, { accessibleName: 'Volume' }, byKey);
describeWidget(
  'QScrollBar',
  QScrollBar,
  { accessibleName: 'Page', focusPolicy: Qt.StrongFocus, 'aria-controls': 'page', id: 'page' },
  byKey,
);
describeWidget('QProgressBar', QProgressBar, { accessibleName: 'Copying', value: 40 });

describe('QAbstractSlider', () => {
  test('keeps the value in range, and reports only changes', () => {
    const [slider, log] = [new QAbstractSlider(), []];
    slider.rangeChanged.connect((...range) => log.push(range));
    slider.valueChanged.connect((value) => log.push(value));
    slider.setValue(500);
    slider.setValue(99);
    slider.setMaximum(-5);
    slider.setRange(0, 2e8);
    slider.triggerAction(QAbstractSlider.SliderToMaximum);
    expect(log).toEqual([99, [-5, -5], -5, [0, 2e8], 0, 2e8]);
    expect(() => slider.setValue(NaN)).toThrow('value must be a finite number, but is NaN.');
  });
});

describe('QScrollBar', () => {
  const bar = { ...flat, defaultValue: 40, style: { width: 90 } };
  const PARTS = [QStyle.SC_ScrollBarSubLine, QStyle.SC_ScrollBarAddLine, QStyle.SC_ScrollBarSlider];

  // prettier-ignore
  test.each([
    ['', [54, 14], [[0, 0, 14, 14], [76, 0, 14, 14], [29, 0, 26, 14]]],
    ['Q{background:red} Q::handle{background:blue}', [28, 14], [[0, 0, 14, 14], [76, 0, 14, 14], [33, 0, 8, 14]]],
    ['Q{border:none} Q::handle{min-width:40px;margin:2px}', [72, 14], [[0, 0, 14, 14], [76, 0, 14, 14], [19, 0, 44, 14]]],
    ['Q{background:red} Q::add-line{width:5px}', [54, 14], [[0, 0, 14, 14], [71, 0, 5, 14], [29, 0, 26, 14]]],
    ['Q{margin:0 12px;border:1px solid} Q::add-line{width:5px;subcontrol-origin:margin} Q::sub-line{width:8px}',
      [54, 14], [[70, 0, 8, 14], [85, 0, 5, 14], [28, 1, 26, 12]]],
  ])('is laid out under "%s"', (sheet, hint, parts) => {
    const { handle } = mount(QScrollBar, { ...bar, styleSheet: sheet.replaceAll('Q', 'QScrollBar') });
    expect(sides(handle.sizeHint())).toEqual(hint);
    expect(partsOf(handle, QStyle.CC_ScrollBar, PARTS)).toEqual(parts);
  });

  test('steps by its arrows, pages beside the slider and follows a drag', async () => {
    const { root } = mount(QScrollBar, bar);
    const seen = [];
    for (const x of [5, 85, 85, 70, 16]) seen.push((await click(root, [x, 7]), valueOf()));
    expect(seen).toEqual([39, 40, 41, 51, 41]);
    await drag(root, [40, 7], [58, 40]);
    expect(valueOf()).toBe(91);
  });

  test('repeats while held, until the slider reaches the pointer', async () => {
    const { root } = mount(QScrollBar, { ...bar, defaultValue: 0, pageStep: 10 });
    await moveMouse(root, [60, 7]);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    try {
      await pressMouse();
      expect(valueOf()).toBe(10);
      flushSync(() => vi.advanceTimersByTime(5000));
    } finally {
      vi.useRealTimers();
    }
    // Qt moves further, to 94.
    expect(valueOf()).toBe(60);
  });

  test('is mirrored from right to left', async () => {
    const { root } = mount(QScrollBar, { ...bar, layoutDirection: Qt.RightToLeft });
    await click(root, [5, 7]);
    expect(valueOf()).toBe(41);
    await drag(root, [48, 7], [0, 7]);
    expect(valueOf()).toBe(99);
  });

  test('gives :hover and :pressed to the part under the pointer alone', async () => {
    const styleSheet = `QScrollBar { background: #fff } QScrollBar::handle { background: #00f; min-width: 20px }
      QScrollBar::handle:hover { background: #0f0 } QScrollBar::handle:pressed { background: #f00 }`;
    const { root } = mount(QScrollBar, { ...bar, styleSheet });
    const color = async () => (await pixelsOf(root))(38, 7);
    await moveMouse(root, [65, 7]);
    expect(await color()).toBe('#0000ff');
    await moveMouse(root, [38, 7]);
    expect(await color()).toBe('#00ff00');
    await pressMouse();
    expect(await color()).toBe('#ff0000');
  });

  test('takes its extent from a proxy style, which can cast its option', () => {
    class Wide extends QProxyStyle {
      pixelMetric(metric, option, widget) {
        const isBar =
          metric === QStyle.PM_ScrollBarExtent && qstyleoption_cast(QStyleOptionSlider, option);
        return isBar ? 30 : super.pixelMetric(metric, option, widget);
      }
    }
    expect(sides(mount(QScrollBar, {}, new Wide()).handle.size())).toEqual([30, 86]);
  });
});

describe('QSlider', () => {
  const PARTS = [QStyle.SC_SliderGroove, QStyle.SC_SliderHandle];

  // prettier-ignore
  test.each([
    ['Fusion', QSlider.NoTicks, [84, 15], [[0, 16, 100, 7], [34, 12, 15, 15]]],
    ['Fusion', QSlider.TicksAbove, [84, 20], [[0, 20, 100, 7], [34, 16, 15, 15]]],
    ['Windows', QSlider.TicksAbove, [84, 21], [[0, 11, 100, 29], [36, 11, 11, 29]]],
    ['Windows', QSlider.TicksBothSides, [84, 26], [[0, 8, 100, 23], [36, 8, 11, 23]]],
  ])('is laid out in %s with ticks %i', (style, tickPosition, hint, parts) => {
    const { handle } = mount(QSlider, { ...flat, value: 40, tickPosition, style: { width: 100, height: 40 } }, style);
    expect(sides(handle.sizeHint())).toEqual(hint);
    expect(partsOf(handle, QStyle.CC_Slider, PARTS, { tickPosition })).toEqual(parts);
  });

  // prettier-ignore
  test.each([
    ['Q::groove{height:6px} Q::handle{background:blue;width:12px}', [[0, 8, 140, 7], [38, 4, 15, 15]]],
    ['Q::groove{height:6px;border:1px solid;margin:2px 5px} Q::handle{width:12px;margin:-5px 0;border:1px solid}',
      [[0, 6, 140, 12], [41, 4, 14, 16]]],
    ['Q::groove{background:red;position:absolute;left:4px;right:9px;top:8px;bottom:3px} Q::handle{width:10px;margin:0 -4px}',
      [[4, 8, 127, 13], [38, 8, 10, 13]]],
  ])('is laid out under "%s"', (sheet, parts) => {
    const styleSheet = sheet.replaceAll('Q', 'QSlider');
    const { handle } = mount(QSlider, { ...flat, value: 30, styleSheet, style: { width: 140, height: 24 } });
    expect(partsOf(handle, QStyle.CC_Slider, PARTS)).toEqual(parts);
  });

  test.each([
    [{}, [51, 52, 62, 0]],
    [{ invertedControls: true }, [49, 48, 38, 0]],
    [{ layoutDirection: Qt.RightToLeft }, [49, 50, 60, 0]],
  ])('follows the keys with %o', async (props, values) => {
    mount(QSlider, { ...flat, defaultValue: 50, ...props }).root.focus();
    const seen = [];
    for (const key of ['ArrowRight', 'ArrowUp', 'PageUp', 'Home'])
      seen.push((await press(key), valueOf()));
    expect(seen).toEqual(values);
  });

  test('pages towards a click, jumps to a middle click and turns with the wheel', async () => {
    const { root } = mount(QSlider, { style: { height: 114 } });
    await click(root, [7, 10]);
    expect(valueOf()).toBe(10);
    await click(root, [7, 27], { button: 'middle' });
    expect(valueOf()).toBe(79);
    await wheel(0, 100);
    await expect.poll(valueOf).toBe(76);
  });

  test('without tracking, changes its value on release', async () => {
    const log = [];
    const { root } = mount(QSlider, {
      ...flat,
      value: 0,
      tracking: false,
      style: { width: 114 },
      onSliderPressed: () => log.push('pressed'),
      onSliderMoved: (position) => log.push(`moved ${position}`),
      onSliderReleased: () => log.push('released'),
      onValueChanged: (value) => log.push(value),
    });
    await moveMouse(root, [7, 7]);
    await pressMouse();
    await moveMouse(root, [57, 7]);
    await releaseMouse();
    expect(log).toEqual(['pressed', 'moved 50', 'released', 50]);
  });

  test('takes a new range and a new value together without a report', () => {
    const onValueChanged = vi.fn();
    const { update } = mount(QSlider, { value: 90, onValueChanged });
    update({ minimum: 200, maximum: 300, value: 250 });
    expect([valueOf(), onValueChanged.mock.calls]).toEqual([250, []]);
  });

  test('is submitted and reset with its form', () => {
    const ref = createRef();
    const { container } = render(
      <form>
        <QSlider ref={ref} name="volume" defaultValue={7} />
      </form>,
    );
    const form = container.querySelector('form');
    flushSync(() => ref.current.setValue(12));
    expect([...new FormData(form)]).toEqual([['volume', '12']]);
    flushSync(() => form.reset());
    expect([...new FormData(form)]).toEqual([['volume', '7']]);
  });
});

describe('QDial', () => {
  test.each([
    [false, [79, 20, 0, 5], 99],
    [true, [74, 25, 2, 12], 6],
  ])('turns to a click, with wrapping %s', async (wrapping, values, afterPage) => {
    const { root, handle } = mount(QDial, { wrapping });
    const seen = [];
    for (const at of [
      [95, 50],
      [5, 50],
      [45, 95],
      [20, 80],
    ])
      seen.push((await click(root, at), valueOf()));
    expect(seen).toEqual(values);
    handle.setValue(95);
    await press('PageUp');
    expect([valueOf(), handle.notchSize()]).toEqual([afterPage, 4]);
  });
});

describe('QProgressBar', () => {
  test.each([
    [0, 100, -1, ''],
    [0, 0, 0, ''],
    [5, 5, 5, '100% 5 0'],
    [0, 3, 2, '66% 2 3'],
    [10, 20, 15, '50% 15 10'],
  ])('from %i to %i at %i says "%s"', (minimum, maximum, value, text) => {
    expect(
      mount(QProgressBar, { minimum, maximum, value, format: '%p% %v %m' }).handle.text(),
    ).toBe(text);
  });

  test('has slots, whose range holds until the props change', () => {
    const { handle, update } = mount(QProgressBar);
    handle.setRange(0, 500);
    handle.setValue(250);
    handle.setValue(501);
    update({});
    expect([handle.text(), valueOf()]).toEqual(['50%', 250]);
    update({ maximum: 1000 });
    expect(handle.text()).toBe('25%');
    handle.reset();
    expect(handle.value()).toBe(-1);
  });

  test('has no value while it is busy, and moves', () => {
    const { root } = mount(QProgressBar, { maximum: 0 });
    expect([
      root.hasAttribute('aria-valuenow'),
      root.getAnimations({ subtree: true }).length,
    ]).toEqual([false, 1]);
  });

  test('fills to its value in Fusion', async () => {
    const { root, handle } = mount(QProgressBar, {
      value: 40,
      textVisible: false,
      style: { width: 100, height: 20 },
    });
    const at = await pixelsOf(root);
    expect(sides(handle.sizeHint())).toEqual([95, 22]);
    ['#3599d9', '#22648d', '#ffffff'].forEach((color, index) =>
      expectColor(at([20, 39, 42][index], 10), color),
    );
  });

  test('repeats a ::chunk that has a width', async () => {
    const styleSheet = 'QProgressBar::chunk { background: blue; width: 10px; margin: 1px }';
    const { root, handle } = mount(QProgressBar, {
      value: 55,
      textVisible: false,
      styleSheet,
      style: { width: 140 },
    });
    const at = await pixelsOf(root);
    expect(sides(handle.sizeHint())).toEqual([116, 22]);
    expect([70, 72, 82, 86].map((x) => at(x, 10))).toEqual([
      '#0000ff',
      '#ffffff',
      '#0000ff',
      '#ffffff',
    ]);
  });
});
