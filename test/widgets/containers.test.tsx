// Sizes and rectangles are those of Qt 6.4 with DejaVu Sans 9 pt.
import { createRef, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  QApplication,
  QGroupBox,
  QLineEdit,
  QPushButton,
  QSize,
  QStackedWidget,
  Qt,
  QTabBar,
  QTabPage,
  QTabWidget,
  QToolBox,
  QToolBoxPage,
  QVBoxLayout,
  QWidget,
} from 'react-qwidgets';
import { click, drag, moveMouse, press, type, wheel } from '../support/input';
import { expectColor, pixelsOf } from '../support/pixels';
import { boxOf, named, nextFrame, render } from '../support/render';
import { describeWidget } from '../support/widgetConformance';

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const tabs = () => all('[role=tab]');
const names = () =>
  tabs()
    .map((tab) => tab.ariaLabel)
    .join(' ');
const selected = () => tabs().find((tab) => tab.ariaSelected === 'true')?.ariaLabel;
const wh = (size) => [size.width(), size.height()];
const pagesOf = (Page, titles) =>
  titles.map((title, at) => (
    <Page key={at} title={title}>
      <QWidget objectName={`page${at}`} minimumSize={new QSize(40, 30)} />
    </Page>
  ));
const currentIndexCase = (selector, attribute) => ({
  prop: 'currentIndex',
  signal: 'onCurrentChanged',
  values: [0, 1],
  change: (root) => click(all(selector, root)[1]),
  read: (root) => all(selector, root).findIndex((each) => each[attribute] === 'true'),
});
async function show(element) {
  const view = render(element);
  await nextFrame();
  return view;
}

describeWidget(
  'QGroupBox',
  QGroupBox,
  {
    title: 'A long title',
    checkable: true,
    children: (
      <QVBoxLayout>
        <QPushButton text="OK" />
      </QVBoxLayout>
    ),
  },
  {
    prop: 'checked',
    signal: 'onToggled',
    values: [true, false],
    change: (root) => click(root.querySelector('[role=checkbox]')),
    read: (root) => root.querySelector('[role=checkbox]').ariaChecked === 'true',
  },
);
describeWidget('QStackedWidget', QStackedWidget, {
  children: [<QPushButton key="a" text="OK" />, <QLineEdit key="b" accessibleName="Name" />],
});
describeWidget(
  'QTabBar',
  QTabBar,
  { tabs: ['One', 'Two'], tabsClosable: true },
  currentIndexCase('[role=tab]', 'ariaSelected'),
);
describeWidget(
  'QTabWidget',
  QTabWidget,
  { children: pagesOf(QTabPage, ['One', 'Two', 'Three']) },
  currentIndexCase('[role=tab]', 'ariaSelected'),
);
describeWidget(
  'QToolBox',
  QToolBox,
  { children: pagesOf(QToolBoxPage, ['One', 'Two']), style: { width: 140, height: 200 } },
  currentIndexCase('button', 'ariaExpanded'),
);

describe('QGroupBox', () => {
  const boxed = 'QGroupBox { border: 2px solid red; margin-top: 20px; padding: 3px }';
  test.each([
    [{}, [3, 20, 194, 77], [56, 31]],
    [{ checkable: true }, [3, 20, 194, 77], [76, 31]],
    [{ title: '', flat: true }, [3, 6, 194, 91], [14, 31]],
    [{ widgetStyle: 'Windows', checkable: true }, [2, 16, 196, 82], [65, 14]],
    [{ styleSheet: boxed }, [5, 25, 190, 70], [40, 44]],
    [{ styleSheet: 'QGroupBox { padding: 5px }' }, [6, 6, 188, 88], [42, 26]],
  ])('has the contents and the least size of Qt with %j', async (props, contents, least) => {
    const ref = createRef();
    await show(
      <QGroupBox ref={ref} title="Title" style={{ width: 200, height: 100 }} {...props} />,
    );
    const rect = ref.current.contentsRect();
    expect([rect.x(), rect.y(), ...wh(rect)]).toEqual(contents);
    expect(wh(ref.current.minimumSizeHint())).toEqual(least);
  });

  test('disables its widgets while it is off, by mnemonic and by Space', async () => {
    const [inner, onClicked] = [createRef(), vi.fn()];
    await show(
      <QGroupBox title="&Proxy" checkable onClicked={onClicked}>
        <QPushButton ref={inner} text="OK" />
      </QGroupBox>,
    );
    await press('Alt+p');
    expect(inner.current.isEnabled()).toBe(false);
    await press('Space');
    expect(inner.current.isEnabled()).toBe(true);
    expect(onClicked.mock.calls).toEqual([[false], [true]]);
  });

  test('makes room for plain HTML, and its mnemonic focuses the first control', async () => {
    await show(
      <QGroupBox objectName="box" title="&Name">
        <input style={{ all: 'unset', width: 150, height: 40 }} />
      </QGroupBox>,
    );
    expect(boxOf(named('box')).slice(2)).toEqual([156, 63]);
    await press('Alt+n');
    expect(document.activeElement.localName).toBe('input');
  });
});

describe('QTabWidget', () => {
  test.each([
    ['border: none', 0, 26],
    ['font-size: 20px', 2, 36],
  ])('has its page where Qt has under %s', async (rule, left, top) => {
    await show(
      <QTabWidget objectName="tabs" styleSheet={`QTabWidget { ${rule} }`}>
        {pagesOf(QTabPage, ['One', 'Two'])}
      </QTabWidget>,
    );
    const [outer, page] = ['tabs', 'page0'].map((name) => named(name).getBoundingClientRect());
    expect([page.x - outer.x, page.y - outer.y]).toEqual([left, top]);
  });

  const styled =
    'QTabBar::tab { border: 1px solid red; padding: 3px 8px } QTabWidget::pane { border: 3px solid red }';
  const corner = <QWidget sizeHint={new QSize(22, 14)} />;
  test.each([
    ['at the top', {}, [0, 0, 150, 26], [2, 26, 296, 172], [127, 60]],
    [
      'at the bottom',
      { tabPosition: QTabWidget.South },
      [0, 174, 150, 26],
      [2, 2, 296, 172],
      [127, 60],
    ],
    [
      'on the left',
      { tabPosition: QTabWidget.West },
      [0, 0, 26, 150],
      [26, 2, 272, 196],
      [70, 125],
    ],
    ['in document mode', { documentMode: true }, [0, 0, 300, 26], [0, 26, 300, 174], [127, 60]],
    [
      'closable, from the right',
      { tabsClosable: true, layoutDirection: Qt.RightToLeft },
      [78, 0, 222, 32],
      [2, 32, 296, 166],
      [127, 66],
    ],
    [
      'in the Windows style',
      { widgetStyle: 'Windows' },
      [0, 0, 150, 22],
      [2, 22, 296, 176],
      [125, 56],
    ],
    [
      'after a corner widget',
      { leftCornerWidget: corner },
      [22, 0, 150, 26],
      [2, 26, 296, 172],
      [127, 60],
    ],
    ['styled', { styleSheet: styled }, [0, 0, 132, 22], [3, 25, 294, 172], [127, 56]],
    [
      'styled, on the left',
      { styleSheet: styled, tabPosition: QTabWidget.West },
      [0, 0, 32, 102],
      [35, 3, 262, 194],
      [76, 125],
    ],
    [
      'centred',
      { styleSheet: 'QTabWidget::tab-bar { alignment: center }' },
      [74, 0, 150, 26],
      [2, 26, 296, 172],
      [127, 60],
    ],
    [
      'over a raised pane',
      { styleSheet: 'QTabWidget::pane { border: 3px solid red; top: -2px; margin: 4px }' },
      [0, 0, 150, 26],
      [7, 31, 286, 162],
      [127, 60],
    ],
  ])('places tabs %s as Qt does', async (_, props, bar, page, least) => {
    const ref = createRef();
    await show(
      <QTabWidget ref={ref} style={{ width: 300, height: 200 }} {...props}>
        {pagesOf(QTabPage, ['Title', 'Title', 'Title'])}
      </QTabWidget>,
    );
    const root = ref.current.element();
    expect([boxOf(named('qt_tabwidget_tabbar'), root), boxOf(named('page0'), root)]).toEqual([
      bar,
      page,
    ]);
    expect(wh(ref.current.minimumSizeHint())).toEqual(least);
  });

  test('keeps the state of hidden pages, and takes the focus along on Ctrl+Tab', async () => {
    await show(
      <QTabWidget>
        <QTabPage title="One">
          <input id="one" />
        </QTabPage>
        <QTabPage title="Off" enabled={false} />
        <QTabPage title="Two">
          <input id="two" />
        </QTabPage>
      </QTabWidget>,
    );
    const [one, two] = all('input');
    await click(one);
    await type('kept');
    await press('Control+Tab');
    expect([selected(), one.checkVisibility(), document.activeElement]).toEqual([
      'Two',
      false,
      two,
    ]);
    expect(document.getElementById(tabs()[2].getAttribute('aria-controls')).role).toBe('tabpanel');
    await press('Control+Tab');
    expect([selected(), one.value]).toEqual(['One', 'kept']);
  });

  test('follows the current page when others are closed, and takes the next when it is', async () => {
    const onCurrentChanged = vi.fn();
    function Documents() {
      const [titles, setTitles] = useState(['A', 'B', 'C']);
      return (
        <QTabWidget
          tabsClosable
          defaultCurrentIndex={1}
          style={{ width: 300 }}
          onCurrentChanged={onCurrentChanged}
          onTabCloseRequested={(index) => setTitles(titles.toSpliced(index, 1))}
        >
          {titles.map((title) => (
            <QTabPage key={title} title={title} />
          ))}
        </QTabWidget>
      );
    }
    await show(<Documents />);
    await click(tabs()[0], [34, 16]);
    expect([names(), selected()]).toEqual(['B C', 'B']);
    await press('Delete');
    expect([names(), selected()]).toEqual(['C', 'C']);
    await press('Delete');
    expect(onCurrentChanged.mock.calls.flat()).toEqual([0, 0, -1]);
  });

  test('hides a lone tab on request, and gives its room to the page', async () => {
    const subject = (titles) => (
      <QTabWidget objectName="tabs" tabBarAutoHide style={{ width: 300, height: 200 }}>
        {pagesOf(QTabPage, titles)}
      </QTabWidget>
    );
    const { rerender } = await show(subject(['A']));
    expect(boxOf(named('page0'), named('tabs'))).toEqual([2, 2, 296, 196]);
    rerender(subject(['A', 'B']));
    await nextFrame();
    expect(boxOf(named('page0'), named('tabs'))).toEqual([2, 26, 296, 172]);
  });

  test('names a child that is no page', () => {
    expect(() =>
      render(
        <QTabWidget>
          <QWidget />
        </QTabWidget>,
      ),
    ).toThrow('Child 0 of a QTabWidget has no title');
  });
});

describe('QTabBar', () => {
  test("puts tabs that do not expand where a sheet's alignment says", async () => {
    const ref = createRef();
    const styleSheet = 'QTabBar { alignment: center }';
    await show(
      <QTabBar {...{ ref, styleSheet }} tabs={['A']} expanding={false} style={{ width: 201 }} />,
    );
    const tab = ref.current.tabRect(0);
    expect(tab.x()).toBe(Math.ceil((201 - tab.width()) / 2));
  });

  test('skips disabled and hidden tabs by keys, mnemonics and the wheel', async () => {
    await show(
      <QTabBar
        tabs={['&A', { text: 'B', enabled: false }, { text: 'C', visible: false }, 'D', 'E']}
      />,
    );
    await click(tabs()[1]);
    const seen = [selected()];
    for (const key of ['ArrowRight', 'End', 'ArrowRight', 'Alt+a', 'ArrowLeft']) {
      await press(key);
      seen.push(selected());
    }
    expect([names(), seen.join('')]).toEqual(['A B D E', 'ADEEAA']);
    await wheel(0, 120);
    await expect.poll(selected).toBe('D');
  });

  test('keeps the order of moved tabs, unless the application does', async () => {
    const { rerender } = await show(<QTabBar movable tabs={['A', 'B', 'C']} />);
    await drag(tabs()[0], [10, 10], [80, 10]);
    expect([names(), selected()]).toEqual(['B C A', 'A']);
    await press('Control+Shift+ArrowLeft');
    expect(names()).toBe('B A C');

    const [onTabMoved, onCurrentChanged] = [vi.fn(), vi.fn()];
    rerender(
      <QTabBar
        key="new"
        movable
        tabs={['A', 'B', 'C']}
        currentIndex={0}
        {...{ onTabMoved, onCurrentChanged }}
      />,
    );
    await drag(tabs()[0], [10, 10], [45, 10]);
    expect([names(), onTabMoved.mock.calls, onCurrentChanged.mock.calls]).toEqual([
      'A B C',
      [[0, 1]],
      [[1]],
    ]);
  });

  test('scrolls to the current tab, and by its buttons', async () => {
    const ref = createRef();
    await show(
      <QTabBar
        ref={ref}
        tabs={Array(9).fill('Title')}
        defaultCurrentIndex={7}
        style={{ width: 300 }}
      />,
    );
    expect(boxOf(named('ScrollLeftButton'), ref.current.element())).toEqual([269, 0, 16, 26]);
    expect(ref.current.tabRect(7).x()).toBe(219);
    await click(named('ScrollRightButton'));
    expect([ref.current.tabRect(8).x(), named('ScrollRightButton').disabled]).toEqual([219, true]);
    await click(named('ScrollLeftButton'));
    expect([ref.current.tabRect(3).x(), ref.current.currentIndex()]).toEqual([0, 7]);
  });

  test('gives each tab its pseudo-states and its tool tip', async () => {
    const sheet = `QTabBar::tab { background: #000001 } QTabBar::tab:first { background: #ff0000 }
      QTabBar::tab:previous-selected { background: #00ff00 } QTabBar::tab:top:last:hover { background: #0000ff }`;
    await show(
      <QApplication styleSheet={sheet}>
        <QTabBar
          objectName="bar"
          tabs={['A', 'B', 'C', { text: 'D', toolTip: 'Last one' }]}
          defaultCurrentIndex={1}
        />
      </QApplication>,
    );
    await moveMouse(tabs()[3]);
    await expect
      .poll(() => document.querySelector('[role=tooltip]')?.textContent, { timeout: 5000 })
      .toBe('Last one');
    const pixel = await pixelsOf(named('bar'));
    ['#ff0000', '#000001', '#00ff00', '#0000ff'].forEach((color, at) =>
      expectColor(pixel(boxOf(tabs()[at], named('bar'))[0] + 3, 3), color),
    );
  });
});

describe('QToolBox', () => {
  test('lays out as Qt does, and opens pages by keyboard', async () => {
    const ref = createRef();
    await show(
      <QToolBox ref={ref} defaultCurrentIndex={1} style={{ width: 140, height: 200 }}>
        {pagesOf(QToolBoxPage, ['Title', 'Title', 'Title'])}
      </QToolBox>,
    );
    const root = ref.current.element();
    expect(boxOf(named('page1'), root)).toEqual([0, 56, 140, 116]);
    all('button')[1].focus();
    await press('ArrowDown', 'Space');
    await nextFrame();
    expect(boxOf(named('page2'), root)).toEqual([0, 84, 140, 116]);
  });
});
