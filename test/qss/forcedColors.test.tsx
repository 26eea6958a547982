import {
  QApplication,
  QCheckBox,
  QComboBox,
  QGroupBox,
  QListWidget,
  QProgressBar,
  QPushButton,
  QRadioButton,
  QScrollBar,
  QSlider,
  QSplitter,
  Qt,
  QTreeWidget,
} from 'react-qwidgets';
import { afterAll, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { press } from '../support/input';
import { pixelsOf } from '../support/pixels';
import { named, nextFrame, render } from '../support/render';

// Every state is told by a background alone, and no text shows.
const SHEET = `
  QWidget { background: gray; border: none; outline: none }
  ::indicator { width: 14px; height: 14px; background: red }
  ::indicator:checked, ::indicator:indeterminate, ::handle, ::chunk, ::down-arrow, ::branch:open { background: blue }
  ::groove, ::drop-down, ::branch, ::add-line, ::sub-line { background: red }
  QSlider::handle { width: 12px }
  ::item:focus { background: green }`;
const SIZE = { width: 120, height: 40 };
const force = (forcedColors) =>
  commands.emulateMedia({
    forcedColors,
    colorScheme: forcedColors === 'active' ? 'dark' : 'light',
  });
afterAll(() => force('none'));

/** The colours of a widget's pixels. */
async function colorsOf(name) {
  await nextFrame();
  const pixel = await pixelsOf(named(name));
  const { width, height } = SIZE;
  return Array.from({ length: width * height }, (_, at) =>
    pixel(at % width, Math.floor(at / width)),
  );
}
const differing = (a, b) => a.filter((color, at) => color !== b[at]).length;

function show(Widget, ...states) {
  render(
    <QApplication styleSheet={SHEET}>
      {states.map((props, at) => (
        <Widget key={at} objectName={`w${at}`} style={SIZE} {...props} />
      ))}
    </QApplication>,
  );
}

const range = (value) => ({ orientation: Qt.Horizontal, value });
const panes = (...sizes) => ({ defaultSizes: sizes, children: [<div key="a" />, <div key="b" />] });
const item = (state) => ({ defaultItems: [{ text: '', data: { [Qt.CheckStateRole]: state } }] });

test.each([
  ['a check box', QCheckBox, { checked: true }, { checked: false }],
  ['a partly checked box', QCheckBox, { checkState: Qt.PartiallyChecked }, { checked: true }],
  ['a radio button', QRadioButton, { checked: true }, { checked: false }],
  [
    'a group box',
    QGroupBox,
    { checkable: true, checked: true },
    { checkable: true, checked: false },
  ],
  ["an item's check", QListWidget, item(Qt.Checked), item(Qt.Unchecked)],
  ['a slider', QSlider, range(10), range(80)],
  ['a scroll bar', QScrollBar, range(10), range(80)],
  [
    'a progress bar',
    QProgressBar,
    { value: 10, textVisible: false },
    { value: 80, textVisible: false },
  ],
  ["a combo box's arrow", QComboBox, {}, { style: { ...SIZE, opacity: 0 } }],
  ['a splitter', QSplitter, panes(20, 90), panes(90, 20)],
  ["a button's edge", QPushButton, {}, { style: { ...SIZE, opacity: 0 } }],
])('forced colours show the state of %s', async (_, Widget, one, other) => {
  await force('active');
  show(Widget, one, other);
  expect(differing(await colorsOf('w0'), await colorsOf('w1'))).toBeGreaterThan(12);
});

test('forced colours show the current item, and whether a branch is open', async () => {
  await force('active');
  const defaultItems = [{ text: '', children: [''] }, ''];
  show(QTreeWidget, { defaultItems, headerHidden: true, selectionMode: 0 });
  await press('Tab', 'End');
  for (const key of ['Home', 'ArrowRight']) {
    const before = await colorsOf('w0');
    await press(key);
    expect(differing(before, await colorsOf('w0')), key).toBeGreaterThan(12);
  }
});

test('other modes show only what the sheet says', async () => {
  await force('none');
  show(QCheckBox, { checked: true });
  expect(new Set(await colorsOf('w0'))).toEqual(new Set(['#808080', '#0000ff']));
});
