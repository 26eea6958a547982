import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  QAction,
  QApplication,
  QDockWidget,
  QLabel,
  QLineEdit,
  QMainWindow,
  QMenu,
  QMenuBar,
  QSizeGrip,
  QStatusBar,
  Qt,
  QToolBar,
  QWidget,
} from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import { accessibilityViolations } from '../../support/axe';
import { click, drag, press } from '../../support/input';
import { boxOf, named, nextFrame, render } from '../../support/render';
import { describeWidget } from '../../support/widgetConformance';

const labelled = (name) => document.querySelector<HTMLElement>(`[aria-label="${name}"]`);
const boxes = (...names) => names.map((name) => boxOf(named(name)));
const titleOf = (name) => named(name).querySelector('[data-dock-title]');

const Window = ({ children = null, ...props }) => (
  <QMainWindow
    objectName="window"
    style={{ width: 310, height: 190, verticalAlign: 'top' }}
    {...props}
  >
    <QMenuBar objectName="bar">
      <QMenu title="&File" />
    </QMenuBar>
    <QToolBar objectName="tools" windowTitle="Tools">
      <QAction text="Open" />
      <QAction separator />
      <QAction text="I" />
    </QToolBar>
    <QDockWidget objectName="a" windowTitle="A">
      <QLabel text="content here here here" />
    </QDockWidget>
    <QDockWidget objectName="b" windowTitle="B">
      <QLabel text="content here here here" />
    </QDockWidget>
    <QWidget objectName="central" />
    <QStatusBar
      objectName="status"
      permanentWidgets={<QLabel objectName="permanent" text="perm" />}
    />
    {children}
  </QMainWindow>
);
const mount = async (element) => {
  const mounted = render(element);
  await nextFrame();
  return mounted;
};

describeWidget('QMainWindow', QMainWindow, { children: <QLabel text="Central" /> });
describeWidget('QToolBar', QToolBar, { children: <QAction text="Open" /> });
describeWidget('QDockWidget', QDockWidget, {
  windowTitle: 'Dock',
  children: <QLabel text="content here here" />,
});
describeWidget('QStatusBar', QStatusBar);
describeWidget('QSizeGrip', QSizeGrip);

describe('QMainWindow', () => {
  test("has Qt's geometry", async () => {
    const { container } = await mount(<Window />);
    expect(boxes('bar', 'tools', 'a', 'b', 'central', 'status', 'permanent')).toEqual([
      [0, 0, 310, 19],
      [0, 19, 310, 29],
      [0, 48, 139, 57],
      [0, 111, 139, 57],
      [145, 48, 165, 120],
      [0, 168, 310, 22],
      [254, 171, 32, 17],
    ]);
    expect([boxOf(labelled('Open')), boxOf(labelled('Close A'))]).toEqual([
      [13, 23, 49, 21],
      [125, 50, 13, 15],
    ]);
    expect(await accessibilityViolations(container)).toEqual([]);
  });

  test("has Qt's geometry under a style sheet", async () => {
    const sheet =
      'QMenuBar::item{padding:1px 4px} QToolBar::handle{width:16px;margin:1px} QToolBar::separator{width:2px;margin:3px}' +
      'QMainWindow::separator{width:10px;height:3px;margin:1px} QSizeGrip{width:8px;height:9px} QDockWidget::title{padding:5px;margin-top:2px}';
    await mount(
      <QApplication styleSheet={sheet}>
        <Window />
      </QApplication>,
    );
    expect([...boxes('b', 'central', 'status'), boxOf(labelled('I')), boxOf(titleOf('a'))]).toEqual(
      [
        [0, 114, 139, 57],
        [151, 45, 159, 126],
        [0, 171, 310, 19],
        [81, 20, 20, 21],
        [0, 45, 139, 28],
      ],
    );
  });

  test('mirrors right to left', async () => {
    await mount(<Window layoutDirection={Qt.RightToLeft} />);
    expect(boxes('a', 'central')).toEqual([
      [171, 48, 139, 57],
      [0, 48, 165, 120],
    ]);
  });

  test('resizes docks by mouse and keyboard, within their limits', async () => {
    await mount(<Window />);
    await drag(labelled('A, B'), [3, 20], [43, 20]);
    await expect.poll(() => boxOf(named('a'))[2]).toBe(179);
    document.querySelector<HTMLElement>('[role=separator][aria-label=A]').focus();
    await press('ArrowDown');
    await expect.poll(() => boxes('a', 'b').map((box) => box[3])).toEqual([67, 47]);
    await press('End');
    await expect.poll(() => boxes('a', 'b').map((box) => box[3])).toEqual([81, 33]);
  });

  test('moves a dock by dragging or through its menu, and keeps its contents', async () => {
    const onMoved = vi.fn();
    await mount(
      <Window style={{ width: 600, height: 400 }}>
        <QDockWidget objectName="c" windowTitle="C" onDockLocationChanged={onMoved}>
          <QLineEdit accessibleName="Field" />
        </QDockWidget>
      </Window>,
    );
    const field = labelled('Field');
    await drag(titleOf('c'), [20, 8], [590, -60]);
    await expect.poll(() => onMoved.mock.calls).toEqual([[Qt.RightDockWidgetArea]]);
    (titleOf('c') as HTMLElement).focus();
    await press('Enter', 'm');
    await expect.poll(() => document.activeElement.ariaLabel).toBe('Left');
    await press('b');
    await expect.poll(() => boxOf(named('c'))[2]).toBe(600);
    await click(labelled('Float C'));
    expect(named('c').matches(':popover-open')).toBe(true);
    await click(labelled('Dock C'));
    await expect.poll(() => boxOf(named('c'))[2]).toBe(600);
    expect(labelled('Field')).toBe(field);
  });

  test('stacks docks as tabs', async () => {
    const [ref, dock] = [createRef(), createRef()];
    await mount(
      <Window ref={ref} style={{ width: 400, height: 400 }}>
        <QDockWidget ref={dock} objectName="c" windowTitle="C" tabifiedWith="a" />
      </Window>,
    );
    const front = () =>
      ['a', 'b', 'c'].filter((name) => named(name).checkVisibility({ visibilityProperty: true }));
    const tabs = () => [...document.querySelectorAll('[role=tab]')];
    expect([front(), tabs().map((tab) => tab.textContent)]).toEqual([
      ['a', 'b'],
      ['A', 'C'],
    ]);
    await click(tabs()[1]);
    await expect.poll(front).toEqual(['b', 'c']);
    await drag(titleOf('b'), [20, 8], [40, -110]);
    await expect.poll(front).toEqual(['b']);
    expect(boxOf(named('b'))).toEqual([0, 48, 139, 304]);
    expect(ref.current.saveState()).toContain('{"keys":["a","c","b"],"current":"b"}');
  });

  test('closes a dock, and opens it again through its action', async () => {
    const dock = createRef();
    await mount(
      <Window>
        <QDockWidget
          ref={dock}
          objectName="c"
          windowTitle="C"
          area={Qt.RightDockWidgetArea}
          defaultExtent={90}
        />
      </Window>,
    );
    expect(boxOf(named('c'))).toEqual([220, 48, 90, 120]);
    await click(labelled('Close C'));
    await expect.poll(() => boxOf(named('central'))[2]).toBe(165);
    expect(dock.current.toggleViewAction().isChecked()).toBe(false);
    dock.current.toggleViewAction().trigger();
    await expect.poll(() => boxOf(named('c'))).toEqual([220, 48, 90, 120]);
  });

  test('moves a tool bar, and shows what does not fit on request', async () => {
    const actions = Array.from({ length: 9 }, (_, at) => <QAction key={at} text={`Item ${at}`} />);
    await mount(
      <Window style={{ width: 310, height: 300 }}>
        <QToolBar objectName="more" toolBarBreak>
          {actions}
        </QToolBar>
      </Window>,
    );
    const isShown = () => labelled('Item 8').checkVisibility({ visibilityProperty: true });
    expect([boxOf(named('more')), isShown()]).toEqual([[0, 48, 310, 29], false]);
    await click(labelled('More'));
    await expect.poll(isShown).toBe(true);
    await click(labelled('Item 8'));
    await expect.poll(isShown).toBe(false);
    await drag(named('tools'), [8, 14], [305, 130]);
    await expect.poll(() => boxOf(named('tools'))).toEqual([253, 48, 57, 230]);
    expect(named('tools').ariaOrientation).toBe('vertical');
  });

  // What users have stored must open in every later release.
  const STATE =
    'QMainWindow/1:{"version":0,"toolBars":{"left":[],"right":[],"top":[],"bottom":[["tools"]]},"docks":{"left":{"groups":[{"keys":["b"]}]},' +
    '"right":{"groups":[{"keys":["a"]}],"size":150},"top":{"groups":[]},"bottom":{"groups":[]}},"hidden":["b"],"floating":[]}';

  test('restores its state, and refuses a damaged one', async () => {
    const [ref, onStateChanged] = [createRef(), vi.fn()];
    await mount(<Window ref={ref} onStateChanged={onStateChanged} />);
    const before = ref.current.saveState();
    const damaged = [
      null,
      '',
      STATE.slice(0, -9),
      STATE.replace('/1', '/3'),
      STATE.replace('150', '-1'),
      STATE.replace('["a"]', '["b"]'),
    ];
    expect([
      ...damaged.map((state) => ref.current.restoreState(state)),
      ref.current.restoreState(STATE, 3),
    ]).not.toContain(true);
    expect([ref.current.saveState(), onStateChanged.mock.calls]).toEqual([before, []]);
    expect(ref.current.restoreState(STATE)).toBe(true);
    await expect
      .poll(() => boxes('a', 'tools'))
      .toEqual([
        [160, 19, 150, 120],
        [0, 139, 310, 29],
      ]);
    await expect.poll(() => onStateChanged.mock.lastCall).toEqual([STATE.replace('/1', '/2')]);
  });

  test('starts from defaultState', async () => {
    const onStateChanged = vi.fn();
    await mount(<Window defaultState={STATE} onStateChanged={onStateChanged} />);
    expect([boxOf(named('a')), named('b').checkVisibility(), onStateChanged.mock.calls]).toEqual([
      [160, 19, 150, 120],
      false,
      [],
    ]);
  });

  test('comes from a form, whose actions are shared', async () => {
    const onToggled = vi.fn();
    const source = `<ui version="4.0"><widget class="QMainWindow" name="form">
      <widget class="QMenuBar" name="bar"><widget class="QMenu" name="view"><property name="title"><string>View</string></property>
        <addaction name="wrap"/></widget><addaction name="view"/></widget>
      <widget class="QToolBar" name="tools"><attribute name="toolBarArea"><enum>LeftToolBarArea</enum></attribute><addaction name="wrap"/></widget>
      <action name="wrap"><property name="text"><string>Wrap</string></property><property name="checkable"><bool>true</bool></property>
        <property name="shortcut"><string>Ctrl+L</string></property></action></widget></ui>`;
    await mount(<QUiForm source={source} widgets={{ wrap: { onToggled } }} />);
    await press('Control+l');
    const states = [...document.querySelectorAll('[data-action=wrap]')].map(
      (each) => each.ariaChecked ?? each.ariaPressed,
    );
    expect([states, onToggled.mock.calls, named('tools').ariaOrientation]).toEqual([
      ['true', 'true'],
      [[true]],
      'vertical',
    ]);
  });
});

describe('QStatusBar', () => {
  test('shows a message over its normal widgets until the timeout', async () => {
    const ref = createRef();
    await mount(
      <QStatusBar ref={ref} objectName="status" style={{ width: 200 }}>
        <QLabel objectName="normal" text="norm" />
      </QStatusBar>,
    );
    const isShown = () => named('normal').checkVisibility({ visibilityProperty: true });
    ref.current.showMessage('Saved');
    await expect.poll(isShown).toBe(false);
    ref.current.showMessage('Saved', 1);
    await expect.poll(isShown).toBe(true);
    expect(ref.current.currentMessage()).toBe('');
  });

  test('resizes the window with its grip', async () => {
    await mount(<Window />);
    await drag(named('status'), [303, 15], [343, 45]);
    await expect.poll(() => boxOf(named('window'))).toEqual([0, 0, 350, 220]);
  });
});
