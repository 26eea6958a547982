// WCAG AA, judged on the rules that the sheet resolves to: 4.5:1 for text, 3:1 for controls and the focus.
import { describe, expect, test } from 'vitest';
import * as Q from 'react-qwidgets';
import { modernTheme } from 'react-qwidgets/themes';
import { matchRules } from '../../src/qss/match';
import { cachedSheet } from '../../src/qss/parse';
import { Pseudo, STATES_BY_NAME } from '../../src/qss/pseudoStates';
import { widgetClassOf } from '../../src/widgets/base/WidgetClass';
import { environment } from '../qss/support';

// Written apart from the theme's own arithmetic.
function ratio(...colors) {
  const [low, high] = colors
    .map((color) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
        const value = parseInt(color.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
        return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
      }, 0.05),
    )
    .sort((a, b) => a - b);
  return high / low;
}

const LEVELS = [0, 119, 255];
const ACCENTS = [
  '#2563eb',
  '#0a7a55',
  '#facc15',
  ...LEVELS.flatMap((r) => LEVELS.flatMap((g) => LEVELS.map((b) => new Q.QColor(r, g, b).name()))),
];
const POINTER = ['', ':hover', ':hover:pressed'];
const FOCUS = ':focus:focus-visible';
const each = (...lists) => lists.reduce((all, list) => all.flatMap((a) => list.map((b) => a + b)));

// prettier-ignore
const TEXTS = [
  ...each(['QPushButton', 'QPushButton:flat', 'QPushButton:default', 'QPushButton:checked', 'QPushButton[variant=danger]',
    'QPushButton[variant=primary]', 'QPushButton[variant=danger]:default', 'QPushButton:default:checked', 'QToolButton',
    'QToolButton:checked', 'QLineEdit', 'QLineEdit:read-only', 'QComboBox', 'QSpinBox', 'QTextEdit', 'QCheckBox',
    'QTabBar::tab', 'QTabBar::tab:selected', 'QToolBox::tab', 'QToolBox::tab:selected', 'QTreeView::item',
    'QTreeView::item:selected', 'QMenu::item', 'QMenu::item:selected', 'QMenuBar::item:selected'], [...POINTER, FOCUS]),
  'QLabel', 'QLabel[variant=muted]', 'QLabel[variant=danger]', 'QGroupBox::title', 'QStatusBar', 'QDockWidget::title',
];
// prettier-ignore
const BORDERS = [
  ...each(['QLineEdit', 'QLineEdit[invalid=true]', 'QComboBox', 'QSpinBox', 'QTextEdit', 'QPushButton:checked',
    'QCheckBox::indicator', 'QCheckBox::indicator:checked', 'QRadioButton::indicator', 'QSlider::handle',
    'QTabBar::tab:selected:top'], POINTER),
];
const FILLS = [
  'QProgressBar::chunk',
  'QSlider::sub-page',
  ...each(['QScrollBar::handle'], POINTER),
];
// prettier-ignore
const FOCUSABLE = [
  'QPushButton', 'QPushButton:default', 'QPushButton:checked', 'QToolButton', 'QLineEdit', 'QComboBox', 'QSpinBox',
  'QTextEdit', 'QCheckBox::indicator', 'QRadioButton::indicator:checked', 'QSlider::handle', 'QTabBar::tab:selected',
  'QToolBox::tab', 'QTreeView', 'QTreeView::item:selected', 'QScrollArea',
];

function faultsOf(accent, scheme) {
  const { styleSheet, tokens } = modernTheme({ accent });
  const read = (name) => [tokens[name]].flat().at(scheme === 'dark' ? -1 : 0) ?? '';
  const token = (name) => read(`--q-${name}`);
  const applicationSheet = cachedSheet(styleSheet, read);
  const surfaces = ['window', 'base', 'raised'].map(token);

  function ruleOf(selector) {
    const [, name, key, value, part = '', states] =
      /^(\w+)(?:\[(\w+)=(\w+)\])?(?:::([-\w]+))?(.*)$/.exec(selector);
    const { classNames, defaults } = widgetClassOf(Q[name]);
    const properties = { ...defaults, [key]: value };
    const bits = states
      .split(':')
      .reduce((all, one) => all | (STATES_BY_NAME.get(one) ?? 0n), Pseudo.enabled);
    return matchRules(
      { classNames, objectName: '', properties, applicationSheet },
      environment,
    ).rule(part, bits);
  }
  const opaque = (brush) => (brush?.color().alpha() ? brush.color().name() : undefined);
  const borderOf = (rule) => opaque(rule.brush('border-bottom-color'));

  const faults = [];
  function need(least, what, color, grounds) {
    for (const ground of grounds)
      if (!color || ratio(color, ground) < least) faults.push(`${what}: ${color} on ${ground}`);
  }
  for (const selector of TEXTS) {
    const rule = ruleOf(selector);
    const ground = opaque(rule.background);
    need(4.5, selector, opaque(rule.brush('color')) ?? token('text'), ground ? [ground] : surfaces);
  }
  for (const selector of BORDERS) need(3, selector, borderOf(ruleOf(selector)), surfaces);
  for (const selector of FILLS) need(3, selector, opaque(ruleOf(selector).background), surfaces);
  for (const selector of FOCUSABLE) {
    const [resting, focused] = [ruleOf(selector), ruleOf(selector + FOCUS)];
    need(3, selector + FOCUS, borderOf(focused), [...surfaces, token('selection')]);
    const look = (rule) =>
      `${borderOf(rule)} ${rule.length('border-top-width')} ${opaque(rule.background)}`;
    if (look(resting) === look(focused)) faults.push(`${selector} does not show the focus`);
  }

  // What icons, the palette and delegates take from the tokens.
  const grounds = [...surfaces, ...['alternate', 'hover', 'selection', 'accent-ground'].map(token)];
  for (const name of ['text', 'muted', 'accent-text', 'success', 'warning', 'danger'])
    need(4.5, name, token(name), grounds);
  for (const name of ['success', 'warning', 'danger'])
    for (const ink of [name, 'text']) need(4.5, ink, token(ink), [token(`${name}-ground`)]);
  need(
    4.5,
    'on-accent',
    token('on-accent'),
    ['accent', 'accent-hover', 'accent-pressed'].map(token),
  );
  return faults;
}

describe.each(['light', 'dark'])('%s', (scheme) => {
  test.each(ACCENTS)('%s', (accent) => expect(faultsOf(accent, scheme)).toEqual([]));
});
