import { afterEach, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'react-qwidgets';
import { modernTheme, themeColor } from 'react-qwidgets/themes';
import { ThemeGallery } from '../../stories/themes/ThemeGallery';
import { click, press } from '../support/input';
import { pixelsOf } from '../support/pixels';
import { boxOf, named, render } from '../support/render';

const ACCENT = '#0a7a55';
const themed = (children, options = {}, props = {}) =>
  render(
    <Q.QApplication {...modernTheme({ accent: ACCENT, ...options })} {...props}>
      {children}
    </Q.QApplication>,
  );
const pixel = async (name, x, y) => (await pixelsOf(named(name)))(x, y);

afterEach(() => commands.emulateMedia({ colorScheme: null }));

test('the same settings give the same props, and wrong ones are named', () => {
  expect(modernTheme({ accent: 'red' })).toBe(modernTheme({ accent: new Q.QColor(255, 0, 0) }));
  expect(() => modernTheme({ accent: 'redd' })).toThrow(/accent must be .*"redd"/);
  expect(() => modernTheme({ accent: '#80ff0000' })).toThrow(/opaque/);
  expect(() => modernTheme({ density: 'cosy' })).toThrow(/compact, comfortable, touch/);
  expect(() => modernTheme({ colorScheme: 'auto' })).toThrow(/light, dark, system/);
});

test('with touch, the sheet has no faults and every control is 40 pixels high', async () => {
  const onStyleSheetDiagnostics = vi.fn();
  const { container } = themed(<ThemeGallery />, { density: 'touch' }, { onStyleSheetDiagnostics });
  const classes =
    'QPushButton QToolButton QCheckBox QRadioButton QLineEdit QComboBox QSpinBox QSlider QToolBoxButton';
  const roles = 'tab menuitem option columnheader row';
  const targets = [
    ...classes.split(' ').map((name) => `[data-qwidget=${name}]`),
    ...roles.split(' ').map((role) => `[role=${role}]`),
  ];
  const isPart = (element) =>
    element.parentElement.closest(
      '[data-qwidget$=Edit],[data-qwidget=QSpinBox],[data-qwidget=QComboBox]',
    );
  const tooLow = () =>
    targets.filter((selector) => {
      const found = [...container.querySelectorAll(selector)].filter((each) => !isPart(each));
      const heights = found.map((each) => boxOf(each)[3]).filter(Boolean);
      return !heights.length || heights.some((height) => height < 40);
    });
  await expect.poll(tooLow).toEqual([]);
  expect(onStyleSheetDiagnostics).not.toHaveBeenCalled();
});

test('"system" follows the user, in the sheet, the palette and the named colours', async () => {
  let handle;
  await commands.emulateMedia({ colorScheme: 'light' });
  themed(<Q.QLineEdit objectName="edit" ref={(each) => void (handle = each ?? handle)} />, {
    colorScheme: 'system',
  });
  const bases = async () => [
    await pixel('edit', 40, 6),
    Q.QApplication.palette().base().color().name(),
    themeColor(handle, 'base').name(),
  ];
  expect(await bases()).toEqual(Array(3).fill('#ffffff'));
  await commands.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(bases).toEqual(Array(3).fill('#15171b'));
});

test("themeColor gives an application's own token, and without the theme suits the palette", () => {
  const handles = [];
  const probe = (at) => <Q.QWidget ref={(each) => void (handles[at] ??= each)} />;
  themed(probe(0), {}, { tokens: { ...modernTheme().tokens, '--q-danger': 'rgb(1, 2, 3)' } });
  render(<Q.QApplication colorScheme="dark">{probe(1)}</Q.QApplication>);
  expect(handles.map((each) => themeColor(each, 'danger').name())).toEqual(['#010203', '#ff9a94']);
  expect(() => themeColor(handles[0], 'dangr')).toThrow(/no colour named "dangr"/);
});

test('a button shows its focus after a key, and not after a click', async () => {
  themed(
    ['first', 'second'].map((name) => <Q.QPushButton key={name} objectName={name} text={name} />),
  );
  await click(named('first'));
  expect(await pixel('first', 20, 0)).not.toBe(ACCENT);
  await press('Tab');
  await expect.poll(() => pixel('second', 20, 0)).toBe(ACCENT);
});

test("a calendar's weekends are not red", async () => {
  const { container } = themed(<Q.QCalendarWidget aria-label="Date" />);
  const colors = () =>
    [...container.querySelectorAll('*')].map((each) => getComputedStyle(each).color);
  await expect.poll(colors).not.toContain('rgb(255, 0, 0)');
});

test("an item keeps its model's background", async () => {
  themed(
    <Q.QListWidget
      objectName="list"
      aria-label="Rows"
      defaultItems={[{ text: 'a', background: '#ffff00' }]}
    />,
  );
  expect(await pixel('list', 60, 12)).toBe('#ffff00');
});

const [LTR, RTL] = [Q.Qt.LeftToRight, Q.Qt.RightToLeft];
test.each([
  [LTR, false, Q.QSlider.NoTicks, 20],
  [RTL, false, Q.QSlider.NoTicks, 180],
  [LTR, true, Q.QSlider.TicksBelow, 180],
  [RTL, true, Q.QSlider.TicksBelow, 20],
])(
  'a slider is filled from its minimum: %i %s %i',
  async (layoutDirection, invertedAppearance, tickPosition, x) => {
    const props = {
      layoutDirection,
      invertedAppearance,
      tickPosition,
      orientation: Q.Qt.Horizontal,
    };
    themed(<Q.QSlider objectName="slider" defaultValue={50} style={{ width: 200 }} {...props} />);
    const at = await pixelsOf(named('slider'));
    expect([at(x, 14) === ACCENT, at(200 - x, 14) === ACCENT]).toEqual([true, false]);
  },
);

test("without the theme, Fusion's empty check box shows in the dark", async () => {
  render(
    <Q.QApplication colorScheme="dark">
      <Q.QCheckBox objectName="box" text="Box" />
    </Q.QApplication>,
  );
  expect(await pixel('box', 0, 9)).toBe('#8f8f8f');
});
