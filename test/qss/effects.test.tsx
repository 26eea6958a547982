import { createRef } from 'react';
import {
  QApplication,
  QComboBox,
  QDialogButtonBox,
  QFrame,
  QIcon,
  QLabel,
  QLineEdit,
  QListWidget,
  QMessageBox,
  QPushButton,
  QCheckBox,
  QScrollBar,
  QStyle,
  Qt,
  QTableWidget,
  QTabPage,
  QTabWidget,
  QTreeWidget,
  QWidget,
} from 'react-qwidgets';
import { expect, test, vi } from 'vitest';
import manual from '../../docs/style-sheets.md?raw';
import { click, press } from '../support/input';
import { named, nextFrame, render } from '../support/render';
import { expand, rowsOf } from './supportTable';
import tileUrl from '../probes/style/tile.png?url';

const rows = rowsOf(manual);
const size = { style: { width: 160, height: 120 } };
const tile = `url(${tileUrl})`;
const frame = <QFrame {...size} />;
const label = <QLabel text="Two words" />;
const check = <QCheckBox text="Check" defaultChecked />;
const button = <QPushButton text="Push" />;
const focus = (root) => root.firstChild.focus();
const buttons = (
  <QDialogButtonBox standardButtons={QDialogButtonBox.Ok | QDialogButtonBox.Cancel} />
);
const list = <QListWidget {...size} defaultItems={['a', 'b']} alternatingRowColors />;
const tree = (
  <QTreeWidget
    {...size}
    objectName="tree"
    defaultItems={[{ text: 'a', children: ['b'] }]}
    alternatingRowColors
  />
);
const line = (kind) => `${kind}: 2px solid red`;
const picture = `padding: 9px; margin: 3px; background-image: ${tile}`;
const indicator = (more) => `} ::indicator { background: red; width: 9px; height: 9px; ${more}`;

// The first row whose pattern fits gives a property's value, a widget, and what else the rule needs.
const SAMPLES = [
  [/^border-image/, tile, frame],
  [/^border.*width/, '5px', frame, line('border')],
  [/^border.*style/, 'dashed', frame, line('border')],
  [/^border.*color/, 'blue', frame, line('border')],
  [/^border.*radius/, '5px', frame, line('border')],
  [/^border/, '3px solid blue', frame, line('border')],
  [/^outline.*width/, '5px', button, `padding: 2px; ${line('outline')}`, focus],
  [/^outline.*style/, 'dashed', button, `padding: 2px; ${line('outline')}`, focus],
  [/^outline.*color/, 'blue', button, `padding: 2px; ${line('outline')}`, focus],
  [/^outline.*radius/, '3px', button, `padding: 2px; ${line('outline')}`, focus],
  [/^outline/, '3px solid blue', button, `padding: 2px; ${line('outline')}`, focus],
  [/^(margin|padding|spacing)/, '11px', check],
  [/^(max-)?(width|height)/, '9px', button, 'padding: 0'],
  [/^min-/, '200px', label],
  [/^background-image|^image$/, tile, frame],
  [/^background-repeat/, 'no-repeat', frame, picture],
  [/^background-position/, 'bottom right', frame, picture],
  [/^background-(origin|clip)/, 'content', frame, picture],
  [
    /^background-attachment/,
    'fixed',
    <QListWidget {...size} defaultItems={[...'abcdefghijklmnop']} />,
    picture,
    (root) => root.querySelector('[role=listbox]').focus() ?? press('End'),
  ],
  [/^-qt-background-role/, 'highlight', frame, line('border')],
  [/^-qt-style-features/, 'background-gradient', button, 'background: red'],
  [/^(background|color)/, 'red', label],
  [/^selection/, 'red', list, '', (root) => click(root.querySelector('[role=option]'))],
  [/^alternate/, 'red', list],
  [/^placeholder/, 'red', <QLineEdit placeholderText="Name" />],
  [
    /^accent/,
    'red',
    <QWidget
      {...size}
      paintEvent={(painter, widget) => painter.fillRect(widget.rect(), widget.palette().accent())}
    />,
  ],
  [/^gridline/, 'red', <QTableWidget {...size} defaultItems={[['a']]} />],
  [/^font(-size)?$/, '20px', label],
  [/^font-family/, 'serif', label],
  [/^font-style/, 'italic', label],
  [/^font-weight/, 'bold', label],
  [/^font-variant/, 'small-caps', label],
  [/^text-align/, 'left', <QPushButton text="Push" {...size} />],
  [/^text-decoration/, 'underline', label],
  [/^text-transform/, 'uppercase', label],
  [/^(letter|word)-spacing/, '4px', label],
  [/^subcontrol-origin/, 'margin', check, `margin: 9px ${indicator('')}`],
  [/^subcontrol-position/, 'right', check, indicator('')],
  [/^position/, 'absolute', check, indicator('right: 3px')],
  [/^(top|right|bottom|left)$/, '3px', check, indicator('')],
  [
    /^alignment/,
    'right',
    <QTabWidget {...size}>
      <QTabPage title="A" />
    </QTabWidget>,
    '} ::tab-bar {',
  ],
  [/^image-position/, 'right', frame, `image: ${tile}`],
  [/^icon$/, tile, button, 'padding: 2px'],
  [/^icon-size/, '8px', <QPushButton icon={QIcon.fromPathData('M0 0h16v16z', 16)} />],
  [/^qproperty/, '"Other"', label],
  [/^button-layout/, '1', buttons, 'button-layout: 0'],
  [/^dialogbuttonbox/, '1', buttons, 'dialogbuttonbox-buttons-have-icons: 0'],
  [/^combobox-popup/, '0', <QComboBox items={['a', 'b']} />, '', (root) => click(root.firstChild)],
  [/^etch/, '0', <QCheckBox text="Off" enabled={false} />],
  [
    /^lineedit-password-character/,
    '42',
    <QLineEdit echoMode={QLineEdit.Password} defaultText="abc" />,
  ],
  [/^paint-alternating/, '1', tree],
  [
    /^show-decoration/,
    '0',
    tree,
    '',
    (root) => click(root.querySelector('[role=treeitem], [role=row][aria-level]')),
  ],
  [
    /^arrow-keys/,
    '0',
    tree,
    '',
    () => click(named('tree'), [60, 30]).then(() => press('ArrowRight', 'ArrowRight')),
  ],
  [
    /^scrollbar-left/,
    '1',
    <QScrollBar orientation={Qt.Horizontal} {...size} />,
    '',
    (root) => click(root.firstChild, [120, 8]),
  ],
];
// These have tests of their own, below or with their widgets.
const TESTED_BELOW =
  /-icon$|^activate-on|^messagebox-text|^opacity|^:|mask-delay|^menu-scrollable|^widget-animation/;

async function markupUnder(declarations, widget, act) {
  const { container, unmount } = render(
    <QApplication styleSheet={`* { ${declarations} }`}>{widget}</QApplication>,
  );
  await act?.(container);
  if (act) await nextFrame();
  // Ids differ from one mount to the next.
  const markup = container.innerHTML.replace(/_r_\w+_/g, '');
  unmount();
  return markup;
}

test('each property that the manual lists as supported changes a widget', async () => {
  await Object.assign(new Image(), { src: tileUrl }).decode();
  const names = [...rows].flatMap(([kind, listed]) =>
    /no effect/.test(kind) ? [] : listed.flatMap(expand),
  );
  const idle = [];
  for (const name of names.filter((each) => !TESTED_BELOW.test(each))) {
    const [, value, widget, needs = '', act] = SAMPLES.find(([pattern]) => pattern.test(name));
    const under = (property) =>
      markupUnder(`qproperty-toolTip: ""; ${needs}; ${property}`, widget, act);
    if ((await under('')) === (await under(`${name.replace('<name>', 'text')}: ${value}`)))
      idle.push(name);
  }
  expect(idle).toEqual([]);
}, 60_000);

test('each icon property replaces one standard icon', () => {
  const widget = createRef();
  const names = rows.get('Standard icons');
  render(
    <QWidget ref={widget} styleSheet={names.map((name) => `${name}: url(${name})`).join(';')} />,
  );
  const urls = [];
  for (const key in QStyle)
    if (key.startsWith('SP_'))
      urls.push(widget.current.style().standardIcon(QStyle[key]).variants[0]?.pixmap.url());
  expect(names.filter((name) => !urls.includes(name))).toEqual([]);
});

test('activate-on-singleclick activates an item at the first click', async () => {
  const onActivated = vi.fn();
  const { container } = render(
    <QListWidget
      {...size}
      defaultItems={['a']}
      styleSheet="activate-on-singleclick: 1"
      onActivated={onActivated}
    />,
  );
  await click(container.querySelector('[role=option]'));
  expect(onActivated).toHaveBeenCalledOnce();
});

test('a message box takes its icon size and whether its text can be selected from the sheet', async () => {
  const parent = createRef();
  render(
    <QWidget
      ref={parent}
      styleSheet="QMessageBox { icon-size: 20px; messagebox-text-interaction-flags: 0 }"
    />,
  );
  const answer = QMessageBox.information(parent.current, 'Title', 'Text');
  await expect.poll(() => document.querySelector('dialog[open]')).toBeTruthy();
  expect(named('qt_msgboxex_icon_label').offsetWidth).toBe(20);
  expect(named('qt_msgbox_label').querySelector('[style*="user-select: text"]')).toBe(null);
  await press('Escape');
  await answer;
});

test('widget-animation-duration times the opening of an animated tree', async () => {
  const animate = vi.spyOn(Element.prototype, 'animate');
  render(
    <QTreeWidget
      {...size}
      animated
      objectName="tree"
      styleSheet="widget-animation-duration: 77"
      defaultItems={[{ text: 'a', children: ['b'] }, { text: 'c' }]}
    />,
  );
  await click(named('tree').querySelector('[aria-level]'));
  await press('ArrowRight');
  await nextFrame();
  expect(animate.mock.calls.map(([, timing]) => timing.duration ?? timing)).toContain(77);
  animate.mockRestore();
});
