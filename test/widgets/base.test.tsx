import { createRef, useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import {
  drawSubControl,
  placeSubControl,
  QApplication,
  QColor,
  QEvent,
  QFont,
  QPalette,
  QProxyStyle,
  QPushButton,
  QRect,
  QSize,
  QStyle,
  QStyleOption,
  Qt,
  QWidget,
} from 'react-qwidgets';
import { click, drag, moveMouse, press } from '../support/input';
import { pixelsOf } from '../support/pixels';
import { boxOf, named, render } from '../support/render';
import { describeWidget } from '../support/widgetConformance';

const SQUARE = new QSize(40, 40);
const colorOf = async (name, x = 5, y = 5) => (await pixelsOf(named(name)))(x, y);

describeWidget('QWidget', QWidget, { sizeHint: SQUARE });

describe('style sheets', () => {
  test('a nearer sheet beats any specificity, and a change restyles at once', async () => {
    const tree = (own, level) => (
      <QApplication styleSheet='#outer #inner { background: red } QWidget#outer > Meter#inner[level="high"] { background: blue }'>
        <QWidget objectName="outer">
          <QWidget
            objectName="inner"
            subclassName="Meter"
            sizeHint={SQUARE}
            styleSheet={own}
            properties={{ level }}
          />
        </QWidget>
      </QApplication>
    );
    const { rerender } = render(tree('* { background: lime }', 'high'));
    expect(await colorOf('inner')).toBe('#00ff00');
    rerender(tree('', 'high'));
    expect(await colorOf('inner')).toBe('#0000ff');
    rerender(tree('', 'low'));
    expect(await colorOf('inner')).toBe('#ff0000');
  });

  test("the font and palette props reach children, and a sheet's font and colour do not", () => {
    const [child, palette] = [createRef(), new QPalette()];
    palette.setColor(QPalette.Highlight, 'teal');
    render(
      <QWidget
        objectName="parent"
        font={new QFont('DejaVu Sans', 15)}
        palette={palette}
        styleSheet="#parent { color: red; font-weight: bold }"
      >
        <QPushButton ref={child} text="Child" />
      </QWidget>,
    );
    const [font, colors] = [child.current.font(), child.current.palette()];
    expect([
      font.pointSize(),
      font.bold(),
      colors.highlight().color().name(),
      colors.buttonText().color().name(),
    ]).toEqual([15, false, '#008080', '#000000']);
  });

  test('problems reach the console and the callback once', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const onDiagnostics = vi.fn();
    const buttons = [1, 2].map((key) => (
      <QPushButton key={key} objectName="go" text="Go" styleSheet="colr: tan" />
    ));
    render(<QApplication onStyleSheetDiagnostics={onDiagnostics}>{buttons}</QApplication>);
    await expect
      .poll(() => onDiagnostics.mock.calls)
      .toEqual([[[expect.objectContaining({ line: 1, column: 1 })], 'go']]);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/#go:\n {2}1:1 warning: .*color/)]]);
  });
});

test("colorScheme 'system' follows dark mode", async () => {
  onTestFinished(() => commands.emulateMedia({ colorScheme: 'light' }));
  render(
    <QApplication colorScheme="system">
      <QWidget objectName="window" sizeHint={SQUARE} />
    </QApplication>,
  );
  expect(await colorOf('window')).toBe('#efefef');
  await commands.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => colorOf('window')).toBe('#323232');
});

test('an unknown style is a clear error', () => {
  expect(() => render(<QWidget widgetStyle="Motif" />)).toThrow('There is no style named "Motif"');
});

test('the innermost tool tip shows rich text, styled by the sheet, until a key is pressed', async () => {
  class Prompt extends QProxyStyle {
    styleHint(hint, ...rest) {
      return hint === QStyle.SH_ToolTip_WakeUpDelay ? 0 : super.styleHint(hint, ...rest);
    }
  }
  render(
    <QWidget
      toolTip="Outer"
      widgetStyle={new Prompt()}
      styleSheet="QToolTip { background: navy; border: none }"
    >
      <QPushButton objectName="button" text="Go" toolTip="<b>a</b> &lt; b" />
    </QWidget>,
  );
  const tips = () => [...document.querySelectorAll('[role=tooltip]')];
  await moveMouse(named('button'));
  await expect.poll(() => tips().map((tip) => tip.textContent)).toEqual(['a < b']);
  expect((await pixelsOf(tips()[0]))(1, 1)).toBe('#000080');
  named('button').focus();
  await press('Escape');
  await expect.poll(tips).toEqual([]);
});

describe('a custom widget', () => {
  function Slider({ log, ...props }) {
    const [x, setX] = useState(0);
    return (
      <QWidget
        objectName="custom"
        subclassName="Slider"
        sizeHint={new QSize(100, 20)}
        focusPolicy={Qt.StrongFocus}
        properties={{ fill: new QColor('gray') }}
        paintEvent={(painter, widget) => {
          painter.fillRect(new QRect(0, 0, x, 20), widget.property('fill'));
          const option = new QStyleOption();
          option.initFrom(widget);
          option.rect = placeSubControl(widget, 'handle', option, {
            position: Qt.AlignRight,
            size: new QSize(10, -1),
          });
          if (!drawSubControl(widget, 'handle', option, painter))
            painter.fillRect(option.rect, 'black');
        }}
        mousePressEvent={(event) => log?.push(['press', event.pos().x(), event.button()])}
        mouseMoveEvent={(event) => setX(event.pos().x())}
        mouseReleaseEvent={(event) => log?.push(['release', event.pos().x()])}
        keyPressEvent={(event) => (event.key() === Qt.Key_Home ? setX(0) : event.ignore())}
        {...props}
      />
    );
  }

  test('paints at its size hint, and follows a drag beyond its edge and keys', async () => {
    const [log, outerKeys] = [[], []];
    render(
      <div onKeyDown={(event) => outerKeys.push(event.key)}>
        <Slider log={log} />
      </div>,
    );
    expect([
      boxOf(named('custom')).slice(2),
      await colorOf('custom'),
      await colorOf('custom', 95),
    ]).toEqual([[100, 20], '#efefef', '#000000']);
    await drag(named('custom'), [10, 5], [50, 90]);
    expect([log, await colorOf('custom', 49), await colorOf('custom', 50)]).toEqual([
      [
        ['press', 10, Qt.LeftButton],
        ['release', 50],
      ],
      '#808080',
      '#efefef',
    ]);
    await press('Home', 'End');
    expect([outerKeys, await colorOf('custom')]).toEqual([['End'], '#efefef']);
  });

  test('takes properties and sub-controls from a sheet', async () => {
    render(
      <Slider styleSheet="Slider { qproperty-fill: #ff0000 } Slider::handle { width: 30px; background: lime } ::handle:hover { background: blue }" />,
    );
    expect(await colorOf('custom', 75)).toBe('#00ff00');
    await drag(named('custom'), [1, 5], [20, 5]);
    expect([await colorOf('custom'), await colorOf('custom', 75)]).toEqual(['#ff0000', '#0000ff']);
  });

  test('update() paints again, over the painting of its class', async () => {
    const [ref, outside] = [createRef(), { color: 'red' }];
    const paintEvent = (painter, _, paintBase) => {
      paintBase();
      painter.fillRect(new QRect(3, 3, 5, 5), outside.color);
    };
    render(<QPushButton ref={ref} objectName="button" text="Go" paintEvent={paintEvent} />);
    outside.color = 'blue';
    ref.current.update();
    await expect.poll(() => colorOf('button')).toBe('#0000ff');
    expect(named('button').textContent).toBe('Go');
  });
});

test("an event filter sees a descendant's events first, and can stop them", async () => {
  const [onClicked, onPressed, seen] = [vi.fn(), vi.fn(), []];
  const eventFilter = (watched, event) => {
    seen.push([watched.objectName(), event.type()]);
    return (
      event.type() === QEvent.MouseButtonPress ||
      (event.type() === QEvent.KeyPress && event.key() === Qt.Key_Return)
    );
  };
  render(
    <QWidget objectName="parent" eventFilter={eventFilter}>
      <QPushButton objectName="button" text="Go" {...{ onClicked, onPressed }} />
    </QWidget>,
  );
  await click(named('button'));
  named('button').focus();
  await press('Enter');
  expect([onPressed.mock.calls, onClicked.mock.calls]).toEqual([[], []]);
  expect(seen).toEqual(
    expect.arrayContaining([
      ['parent', QEvent.Enter],
      ['parent', QEvent.MouseButtonRelease],
      ['parent', QEvent.FocusIn],
    ]),
  );
});

test('a button that gets the size it assumed is painted once, and keeps that size for a new hint', () => {
  const widths = { free: [], stretched: [] };
  const button = (name, text, style) => (
    <QPushButton
      objectName={name}
      text={text}
      style={style}
      paintEvent={(_, widget) => widths[name].push(widget.rect().width())}
    />
  );
  const page = (text) => (
    <>
      {button('free', text, { width: 80 })}
      {button('stretched', text, { width: 200 })}
    </>
  );
  const { rerender } = render(page('OK'));
  expect([...new Set(widths.stretched)]).toEqual([80, 200]);
  expect(widths.free).toEqual(widths.stretched.filter((width) => width === 80));
  rerender(page('A text that wants far more room'));
  expect(new Set(widths.free)).toEqual(new Set([80]));
});
