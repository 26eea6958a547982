import { createRef } from 'react';
import { QDialog, QPlainTextEdit, QScrollArea, Qt, QTextBrowser } from 'react-qwidgets';
import { checkUiForm, QUiForm } from 'react-qwidgets/designer';
import { describe, expect, test, vi } from 'vitest';
import { click, drag, moveMouse, press, type } from '../support/input';
import { boxOf, named, render } from '../support/render';
import {
  button,
  column,
  fields,
  form,
  geometry,
  layout,
  promoted,
  property,
  ui,
  widget,
} from './ui';

function show(source) {
  const ref = createRef();
  // A promoted class without a component is reported.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  render(<QUiForm ref={ref} source={source} />);
  return (name) => ref.current.findChild(name);
}
const place = (name) => boxOf(named(name), named('Form'));
const size = (name, width, height) => property(name, 'size', fields({ width, height }));

// The boxes are those of Qt 6.4.
describe('geometry', () => {
  test('a promoted bar has the place of its base class', () => {
    const window = widget(
      'QMainWindow',
      'Form',
      geometry(0, 0, 400, 300),
      widget('QWidget', 'central'),
      widget('Footer', 'status'),
    );
    show(ui(window, promoted('Footer', 'QStatusBar')));
    expect([place('central'), place('status')]).toEqual([
      [0, 0, 400, 278],
      [0, 278, 400, 22],
    ]);
  });

  test('the size constraint of a nested layout has no effect', () => {
    const fixed = property('sizeConstraint', 'enum', 'QLayout::SetFixedSize');
    show(form(column(layout('QHBoxLayout', 'row', [button('a'), button('b')], fixed))));
    expect(place('a')[2]).toBe(136);
  });

  test('a form without a geometry has 200 by 100 pixels where it expands', async () => {
    show(ui(widget('QWidget', 'Form', column(widget('QLineEdit', 'edit')))));
    await expect.poll(() => place('Form')).toEqual([0, 0, 200, 44]);
  });

  test("a splitter's panes decide its greatest size", () => {
    show(
      form(
        column(
          widget('QSplitter', 'split', size('maximumSize', 100, 90), widget('QListView', 'list')),
        ),
      ),
    );
    expect(place('split')).toEqual([11, 11, 278, 178]);
  });

  test.each(['QTabWidget', 'QStackedWidget', 'QToolBox'])(
    '%s shows its first page for an index that it lacks',
    (name) => {
      const pages = widget(
        name,
        'pages',
        property('currentIndex', 'number', 5),
        widget('QWidget', 'a'),
        widget('QWidget', 'b'),
      );
      expect(show(form(pages))('pages').currentIndex()).toBe(0);
    },
  );
});

describe('properties', () => {
  test.each([
    [
      'QWidget',
      size('baseSize', 1, 2) +
        size('sizeIncrement', 1, 2) +
        property('windowIcon', 'iconset', 'a.png'),
    ],
    [
      'QMainWindow',
      property('dockOptions', 'set', 'QMainWindow::AllowNestedDocks|QMainWindow::AnimatedDocks') +
        property('documentMode', 'bool', true),
    ],
    ...['QWizard', 'QLCDNumber', 'QCalendarWidget', 'QKeySequenceEdit', 'QFontComboBox'].map(
      (name) => [name, ''],
    ),
    ['QDockWidget', property('features', 'set', 'QDockWidget::AllDockWidgetFeatures')],
    ['QListView', property('defaultDropAction', 'enum', 'Qt::TargetMoveAction')],
    [
      'QTextEdit',
      property('acceptRichText', 'bool', false) + property('overwriteMode', 'bool', false),
    ],
    [
      'QMenuBar',
      property('nativeMenuBar', 'bool', false) +
        `<action name="a">${property('menuRole', 'enum', 'QAction::QuitRole')}</action>`,
    ],
  ])('those of %s need no diagnostic', (name, properties) => {
    expect(checkUiForm(form(widget(name, 'w', properties)))).toEqual([]);
  });

  test('a value that would change something is still reported', () => {
    const [{ message }] = checkUiForm(
      form(widget('QTextEdit', 'w', property('overwriteMode', 'bool', true))),
    );
    expect(message).toContain('"overwriteMode" is ignored');
  });

  test('those that only a method sets, and those of a promoted class, arrive', () => {
    const find = show(
      form(
        column(
          widget(
            'QLineEdit',
            'edit',
            property('text', 'string', 'abcd'),
            property('cursorPosition', 'number', 2),
          ),
          widget(
            'QDateEdit',
            'date',
            property('currentSection', 'enum', 'QDateTimeEdit::YearSection'),
          ),
          widget('QSlider', 'slider', property('sliderPosition', 'number', 7)),
          widget(
            'Badge',
            'badge',
            property('icon', 'iconset', 'a.png'),
            property('kind', 'enum', 'Badge::Round'),
          ),
        ),
        promoted('Badge', 'QWidget'),
      ),
    );
    expect([
      find('edit').cursorPosition(),
      find('date').currentSection(),
      find('slider').value(),
    ]).toEqual([2, 0x400, 7]);
    expect([find('badge').property('icon').isNull(), find('badge').property('kind')]).toEqual([
      false,
      'Badge::Round',
    ]);
  });

  test('textInteractionFlags and undoRedoEnabled limit an editor', async () => {
    const onAnchorClicked = vi.fn();
    render(
      <>
        <QPlainTextEdit
          objectName="fixed"
          defaultPlainText="some text"
          textInteractionFlags={Qt.NoTextInteraction}
        />
        <QPlainTextEdit objectName="final" undoRedoEnabled={false} />
        <QTextBrowser
          objectName="links"
          html='<a href="x">link</a>'
          textInteractionFlags={Qt.TextSelectableByMouse}
          onAnchorClicked={onAnchorClicked}
        />
      </>,
    );
    const [fixed, final] = ['fixed', 'final'].map((name) => named(name).querySelector('textarea'));
    await drag(fixed, [5, 10], [50, 10]);
    expect([fixed.readOnly, fixed.selectionEnd - fixed.selectionStart]).toEqual([true, 0]);
    await click(final);
    await type('ab');
    await press('Control+z');
    await click(named('links').querySelector('a'));
    expect([final.value, onAnchorClicked.mock.calls]).toEqual(['ab', []]);
  });
});

test("a button's shortcut clicks it, unless it is disabled", async () => {
  const keyed = (name, ...more) =>
    widget('QCheckBox', name, property('shortcut', 'string', 'Ctrl+K'), ...more);
  const find = show(
    form(
      column(
        widget('QLineEdit', 'edit'),
        keyed('off', property('enabled', 'bool', false)),
        keyed('on'),
      ),
    ),
  );
  await expect.poll(() => named('on').querySelector('template')).toBeTruthy();
  await click(named('edit'));
  await press('Control+k');
  expect([find('off').isChecked(), find('on').isChecked(), find('edit').hasFocus()]).toEqual([
    false,
    true,
    true,
  ]);
});

test('a menu bar with defaultUp opens its menu above it, and a tool tip goes after its duration', async () => {
  const menu = widget(
    'QMenu',
    'menu',
    property('title', 'string', 'File'),
    '<addaction name="a"/>',
  );
  const bar = widget(
    'QMenuBar',
    'bar',
    geometry(0, 150, 200, 20),
    property('defaultUp', 'bool', true),
    menu,
    '<addaction name="menu"/>',
  );
  const tipped = button(
    'tipped',
    property('toolTip', 'string', 'Tip'),
    property('toolTipDuration', 'number', 300),
  );
  show(form(`${bar}${tipped}<action name="a">${property('text', 'string', 'Open')}</action>`));
  await moveMouse(named('tipped'));
  await expect.poll(() => document.querySelector('[role=tooltip]'), { interval: 10 }).toBeTruthy();
  await expect.poll(() => document.querySelector('[role=tooltip]')).toBeNull();
  await click(named('bar'), [10, 10]);
  await expect.poll(() => place('menu')[1] + place('menu')[3]).toBe(150);
});

test("a dialog shows its form's icon, and comes back to its saved place", async () => {
  const [ref, icon] = [
    createRef(),
    'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==',
  ];
  const source = ui(
    widget('QDialog', 'Form', geometry(0, 0, 200, 100), property('windowIcon', 'iconset', icon)),
  );
  render(
    <QDialog ref={ref} defaultOpen>
      <QUiForm source={source} />
    </QDialog>,
  );
  const [dialog, frame] = [ref.current, document.querySelector('dialog')];
  await expect.poll(() => frame.querySelector('img')?.src).toBe(icon);
  const [centred, middle] = [dialog.saveGeometry(), boxOf(frame)];
  dialog.move(30, 9000);
  dialog.resize(300, 200);
  const moved = dialog.saveGeometry();
  dialog.restoreGeometry(centred);
  expect(boxOf(frame)).toEqual(middle);
  dialog.restoreGeometry(moved);
  const [x, y, , height] = boxOf(frame);
  expect([x, y + height, dialog.width()]).toEqual([30, innerHeight, 300]);
});

test('a scroll area whose contents come to fit exactly drops its bar', async () => {
  const area = (width, height) => (
    <QScrollArea objectName="area" style={{ width: 202, height: 102 }}>
      <div style={{ width, height }} />
    </QScrollArea>
  );
  const viewport = () => boxOf(named('area').querySelector('[tabindex]')).slice(2);
  const { rerender } = render(area(100, 300));
  await expect.poll(viewport).toEqual([186, 100]);
  rerender(area(200, 100));
  await expect.poll(viewport).toEqual([200, 100]);
});
