// Holds Cleanlooks against what test/probes/style/cleanlooks.py asked the plug-in.
import { expect, test, vi } from 'vitest';
import { QPalette, QProxyStyle, QStyle, QStyleFactory, QStyleOption } from 'react-qwidgets';
import recorded from '../probes/style/cleanlooks.json';

const style = QStyleFactory.create('Cleanlooks');

test.each([
  ['alone', style],
  ['under a proxy', new QProxyStyle('Cleanlooks')],
])("metrics and hints are the plug-in's with no option, %s", (_, asked) => {
  const known = Object.entries(recorded.constants).filter(([name]) => name in QStyle);
  const ours = known.map(([name]) => [
    name,
    asked[name.startsWith('PM') ? 'pixelMetric' : 'styleHint'](QStyle[name]),
  ]);
  expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(known));
});

test.each(['Active', 'Inactive', 'Disabled'])("the %s colours are the plug-in's", (group) => {
  const palette = style.standardPalette();
  const ours = Object.keys(recorded[group]).map((role) => [
    role,
    palette.color(QPalette[group], QPalette[role]).name(),
  ]);
  expect(Object.fromEntries(ours)).toEqual(recorded[group]);
});

test('an element is not answered from an option of the wrong class', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const rect = style.subControlRect(QStyle.CC_SpinBox, new QStyleOption(), QStyle.SC_SpinBoxUp);
  expect(rect.isNull()).toBe(true);
  expect(warn.mock.calls[0][0]).toContain('Pass a QStyleOptionSpinBox');
  warn.mockRestore();
});
