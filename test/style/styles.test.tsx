import { createRef } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as Q from 'react-qwidgets';
import {
  QApplication,
  QCheckBox,
  QComboBox,
  QCommonStyle,
  QFont,
  QFontMetrics,
  QFormLayout,
  QFormRow,
  QGridLayout,
  QHBoxLayout,
  QIcon,
  QLabel,
  QLineEdit,
  QListView,
  QPalette,
  QPixmap,
  QProxyStyle,
  QPushButton,
  QRect,
  QScrollBar,
  QSize,
  QSizePolicy,
  QSlider,
  QSpinBox,
  QStringListModel,
  QStyle,
  QStyledItemDelegate,
  QStyleFactory,
  Qt,
  QWidget,
} from 'react-qwidgets';
import { expectColor, pixelsOf } from '../support/pixels';
import { boxOf, named, render } from '../support/render';

const RED = '#ff0000';
const NAMES = QStyleFactory.keys();

/** A proxy whose methods get the base's as their first argument. */
function proxy(overrides, base = 'Fusion') {
  const style = new QProxyStyle(base);
  for (const name in overrides) {
    const inherited = style[name].bind(style);
    style[name] = (...args) => overrides[name](() => inherited(...args), ...args);
  }
  return style;
}
const inRed = (element, base) =>
  proxy(
    {
      drawPrimitive: (inherited, given, option, painter) =>
        given === element ? painter.fillRect(option.rect, RED) : inherited(),
    },
    base,
  );
const show = (widgetStyle, children, props) =>
  render(
    <QApplication widgetStyle={widgetStyle} {...props}>
      {children}
    </QApplication>,
  );
const redParts = (name) =>
  [...named(name).querySelectorAll('*')].filter(
    (part) => getComputedStyle(part).backgroundColor === 'rgb(255, 0, 0)',
  ).length;

describe('a proxy reaches real widgets', () => {
  test('SH_UnderlineShortcut', () => {
    const bare = proxy({
      styleHint: (inherited, hint) => (hint === QStyle.SH_UnderlineShortcut ? 0 : inherited()),
    });
    const parts = (name) => named(name).querySelectorAll('*').length;
    for (const Widget of [QPushButton, QCheckBox]) {
      const { unmount } = render(
        <>
          <Widget objectName="lined" text="&Open" />
          <Widget objectName="plain" text="Open" />
          <Widget objectName="hidden" text="&Open" widgetStyle={bare} />
        </>,
      );
      expect([parts('lined'), parts('hidden')]).toEqual([parts('plain') + 1, parts('plain')]);
      unmount();
    }
  });

  test.each(NAMES)('PM_ScrollBarExtent and the spin arrows, over %s', (base) => {
    const wide = proxy(
      { pixelMetric: (inherited, id) => (id === QStyle.PM_ScrollBarExtent ? 31 : inherited()) },
      base,
    );
    show(wide, <QScrollBar objectName="bar" orientation={Qt.Vertical} />);
    show(inRed(QStyle.PE_IndicatorSpinUp, base), <QSpinBox objectName="spin" />);
    expect([boxOf(named('bar'))[2], redParts('spin')]).toEqual([31, 1]);
  });

  test.each(['Fusion', 'Cleanlooks'])(
    'PE_PanelButtonCommand over %s, unless a rule wins',
    (base) => {
      show(
        inRed(QStyle.PE_PanelButtonCommand, base),
        <>
          <QPushButton objectName="button" text="a" />
          <QComboBox objectName="combo" items={['a']} />
          <QPushButton objectName="ruled" text="a" styleSheet="border: 1px solid blue" />
        </>,
      );
      expect(['button', 'combo', 'ruled'].map(redParts)).toEqual([1, 1, 0]);
    },
  );

  test('generatedIconPixmap', async () => {
    const [blue, red] = ['blue', RED].map((color) => {
      const pixmap = new QPixmap(16, 16);
      pixmap.fill(color);
      return pixmap;
    });
    const style = proxy({
      generatedIconPixmap: (inherited, mode) => (mode === QIcon.Disabled ? red : inherited()),
    });
    const button = (enabled) => (
      <QPushButton icon={new QIcon(blue)} enabled={enabled} style={{ width: 40, height: 40 }} />
    );
    const pixel = await pixelsOf(
      show(
        style,
        <>
          {button(true)}
          {button(false)}
        </>,
      ).container,
    );
    expect([pixel(20, 20), pixel(60, 20)]).toEqual(['#0000ff', RED]);
  });

  test.each([
    ['box', (items) => <QHBoxLayout>{items}</QHBoxLayout>],
    [
      'grid',
      ([a, b]) => (
        <QGridLayout>
          <Q.QLayoutItem row={0} column={0}>
            {a}
          </Q.QLayoutItem>
          <Q.QLayoutItem row={0} column={1}>
            {b}
          </Q.QLayoutItem>
        </QGridLayout>
      ),
    ],
    [
      'form',
      ([a, b]) => (
        <QFormLayout>
          <QFormRow label={a}>{b}</QFormRow>
        </QFormLayout>
      ),
    ],
  ])('layoutSpacing in a %s layout', (_, layout) => {
    const style = proxy({
      pixelMetric: (inherited, id) => (id === QStyle.PM_LayoutHorizontalSpacing ? -1 : inherited()),
      layoutSpacing: (_, first, second) =>
        first === QSizePolicy.Label && second === QSizePolicy.LineEdit ? 23 : 1,
    });
    show(
      style,
      <QWidget>
        {layout([<QLabel key="a" objectName="a" text="a" />, <QLineEdit key="b" objectName="b" />])}
      </QWidget>,
    );
    const [[x, , width], [next]] = [boxOf(named('a')), boxOf(named('b'))];
    expect(next - x - width).toBe(23);
  });

  test('polish gives defaults, which props override and another style undoes', () => {
    const style = proxy({
      polish(_, target) {
        if (target instanceof QPalette) return target.setColor(QPalette.Base, RED);
        target.setFont(new QFont('DejaVu Sans', 20));
        target.setProperty('flat', true);
      },
    });
    const [plain, own] = [createRef(), createRef()];
    const app = (widgetStyle) => (
      <QApplication widgetStyle={widgetStyle}>
        <QPushButton ref={plain} />
        <QPushButton ref={own} flat={false} />
      </QApplication>
    );
    const read = ({ current }) => [
      current.font().pointSize(),
      current.property('flat'),
      current.palette().base().color().name(),
    ];
    const { rerender } = render(app(style));
    expect([read(plain), read(own)]).toEqual([
      [20, true, RED],
      [20, false, RED],
    ]);
    rerender(app('Fusion'));
    expect(read(plain)).toEqual([9, false, '#ffffff']);
  });
});

describe('choosing a style', () => {
  test('the factory makes each by name', () => {
    expect(NAMES.map((name) => QStyleFactory.create(name.toUpperCase()).name())).toEqual([
      'windows',
      'fusion',
      'cleanlooks',
    ]);
    expect(QStyleFactory.create('constructor')).toBeUndefined();
    expect(() => new QProxyStyle('Motif')).toThrow('no style named "Motif"');
  });

  test('a switch keeps state, and leaves a widget with a style of its own alone', () => {
    const app = (name) => (
      <QApplication widgetStyle={name}>
        <QScrollBar objectName="bar" orientation={Qt.Vertical} />
        <QScrollBar objectName="own" orientation={Qt.Vertical} widgetStyle="Windows" />
        <QLineEdit />
      </QApplication>
    );
    const { rerender, container } = render(app('Fusion'));
    const input = container.querySelector('input');
    for (const [name, extent] of [
      ['Cleanlooks', 15],
      ['Windows', 16],
      ['Fusion', 14],
    ]) {
      rerender(app(name));
      expect([boxOf(named('bar'))[2], boxOf(named('own'))[2]]).toEqual([extent, 16]);
    }
    expect(container.querySelector('input')).toBe(input);
  });

  test("Cleanlooks has the real one's sizes and shades", async () => {
    const widgets = [
      <QPushButton text="Commit" />,
      <QLineEdit />,
      <QCheckBox text="Amend" />,
      <QSpinBox />,
      <QSlider orientation={Qt.Horizontal} />,
    ];
    const { container } = show(
      'Cleanlooks',
      widgets.map((widget, at) => (
        <div key={at} id={`w${at}`} style={{ marginLeft: 200 }}>
          {widget}
        </div>
      )),
      { palette: new QPalette('#efefef') },
    );
    const roots = widgets.map((_, at) => container.querySelector(`#w${at} [data-size-policy]`));
    const line = new QFontMetrics(new QFont()).height();
    expect(roots.map((root) => boxOf(root)[3])).toEqual([
      line + 11,
      line + 10,
      line + 6,
      line + 10,
      15,
    ]);
    const pixel = await pixelsOf(roots[0]);
    expectColor(pixel(0, 13), '#8f8f8f');
    expectColor(pixel(6, 13), '#f3f3f3');
  });

  test('palette and font reach descendants, role by role', () => {
    const [outer, inner, bold] = [new QPalette(), new QPalette(), new QFont()];
    outer.setColor(QPalette.Base, RED);
    inner.setColor(QPalette.Text, 'blue');
    bold.setBold(true);
    const leaf = createRef();
    render(
      <QWidget palette={outer} font={new QFont('DejaVu Sans', 14)}>
        <QWidget palette={inner} font={bold}>
          <QLabel ref={leaf} />
        </QWidget>
      </QWidget>,
    );
    const [palette, font] = [leaf.current.palette(), leaf.current.font()];
    expect([
      palette.color(QPalette.Base).name(),
      palette.color(QPalette.Text).name(),
      font.pointSize(),
      font.bold(),
    ]).toEqual([RED, '#0000ff', 14, true]);
  });

  test("item rectangles are Qt's", () => {
    const [style, rect] = [QStyleFactory.create('Fusion'), new QRect(10, 10, 101, 51)];
    const box = (area) => [area.x(), area.y(), area.width(), area.height()];
    const text = (enabled) =>
      style
        .itemTextRect(new QFontMetrics(new QFont()), rect, Qt.AlignCenter, enabled, 'Hello')
        .size();
    expect(text(false).equals(text(true).plus(new QSize(1, 1)))).toBe(true);
    expect(box(style.itemPixmapRect(rect, Qt.AlignCenter, new QPixmap(16, 16)))).toEqual([
      52, 27, 16, 16,
    ]);
  });
});

// The first match gives an element's option class.
const OPTIONS = [
  [/ToolButton|ButtonDropDown/, 'ToolButton'],
  [/MenuCheck|CE_Menu|FrameMenu|PanelMenu/, 'MenuItem'],
  [/PushButton|CheckBox|Radio|DefaultButton/, 'Button'],
  [/TabBarBase/, 'TabBarBase'],
  [/TabWidget/, 'TabWidgetFrame'],
  [/ToolBox/, 'ToolBox'],
  [/Tab/, 'Tab'],
  [/Progress/, 'ProgressBar'],
  [/Header/, 'Header'],
  [/ScrollBar|Slider|Dial/, 'Slider'],
  [/Spin/, 'SpinBox'],
  [/Combo/, 'ComboBox'],
  [/CC_GroupBox/, 'GroupBox'],
  [/GroupBox|LineEdit|ShapedFrame|Corner/, 'Frame'],
  [/Dock/, 'DockWidget'],
  [/ToolBar/, 'ToolBar'],
  [/SizeGrip|StatusBar/, 'SizeGrip'],
  [/ItemView|Branch/, 'ViewItem'],
  [/FocusRect/, 'FocusRect'],
];
const METHODS = { PE: 'drawPrimitive', CE: 'drawControl', CC: 'drawComplexControl' };
const ELEMENTS = Object.keys(Object.getPrototypeOf(QStyle)).filter((name) =>
  /^(PE|CE|CC)_(?!Custom)/.test(name),
);

const OF_NO_WIDGET = 'CE_ColumnViewGrip PE_IndicatorColumnViewArrow';
// A classic menu bar is filled only in a main window.
const CLASSIC_EMPTY =
  'CE_MenuBarEmptyArea CE_Splitter PE_IndicatorDockWidgetResizeHandle PE_PanelItemViewRow PE_PanelMenu';
/** What each look leaves empty. */
const EMPTY = {
  Windows: CLASSIC_EMPTY,
  common: `${CLASSIC_EMPTY} PE_Frame`,
  Cleanlooks: 'PE_FrameDefaultButton PE_FrameStatusBarItem PE_PanelMenu',
  Fusion:
    'CE_ScrollBarAddLine CE_ScrollBarAddPage CE_ScrollBarSlider CE_ScrollBarSubLine CE_ScrollBarSubPage ' +
    'PE_FrameDefaultButton PE_FrameMenu PE_FrameStatusBarItem',
};

/** The elements that leave no mark when a delegate draws them, each from an option that `prepare` fills. */
function blankElements(widgetStyle, prepare) {
  const blank = new Set();
  class Delegate extends QStyledItemDelegate {
    paint(painter, item) {
      for (const name of ELEMENTS) {
        const option = new Q[
          `QStyleOption${OPTIONS.find(([pattern]) => pattern.test(name))?.[1] ?? ''}`
        ]();
        option.rect = new QRect(0, 0, 120, 40);
        prepare(option);
        painter.surface.list.ops.length = 0;
        item.widget.style()[METHODS[name.slice(0, 2)]](QStyle[name], option, painter);
        if (!painter.surface.list.ops.length) blank.add(name);
      }
    }
  }
  show(
    widgetStyle,
    <QListView model={new QStringListModel(['a'])} itemDelegate={new Delegate()} />,
  );
  return [...blank].sort();
}

test.each([...NAMES, 'common'])('a delegate draws every element in the %s style', (name) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const style = name === 'common' ? new (class extends QCommonStyle {})() : name;
  expect(() => blankElements(style, () => {})).not.toThrow();
  const blank = blankElements(style, (option) => {
    const {
      State_Enabled,
      State_On,
      State_Selected,
      State_Raised,
      State_Children,
      State_Horizontal,
      State_KeyboardFocusChange,
    } = QStyle;
    option.state =
      State_Enabled |
      State_On |
      State_Selected |
      State_Raised |
      State_Children |
      State_Horizontal |
      State_KeyboardFocusChange;
    const fields = {
      text: 'a',
      title: 'a',
      currentText: 'a',
      maximum: 9,
      progress: 5,
      textVisible: true,
      checked: true,
      sortIndicator: 1,
      frameShape: 1,
      lineWidth: 1,
      toolButtonStyle: 1,
      showDecorationSelected: true,
    };
    for (const field in fields) if (field in option) option[field] = fields[field];
  });
  const empty = `${OF_NO_WIDGET} ${EMPTY[name]} PE_Widget PE_PanelStatusBar`.split(' ');
  expect(blank.filter((element) => !empty.includes(element))).toEqual([]);
});
