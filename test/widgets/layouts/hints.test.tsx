import { expect, test } from 'vitest';
import {
  QAction,
  QApplication,
  QDockWidget,
  QFont,
  QGroupBox,
  QLabel,
  QMainWindow,
  QMenu,
  QPoint,
  QProxyStyle,
  QScrollArea,
  QStatusBar,
  QStyle,
  QTabBar,
  QTabPage,
  QTabWidget,
  QTextEdit,
  Qt,
  QToolBar,
  QToolBox,
  QToolBoxPage,
} from 'react-qwidgets';
import { hintsOf } from '../../../src/widgets/geometry/tree';
import recorded from '../../probes/layouts/hints.json';
import { render } from '../../support/render';
import { Probe } from './Sample';

const ICON = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"/>')}`;
const iconIf = (isWanted) => (isWanted ? ICON : undefined);
const fontOf = (points) => new QFont('DejaVu Sans', points);
const sized = (hint, key = 0) => <Probe key={key} hint={hint} mh={[1, 1]} />;

function withMetrics(base, metrics) {
  return new (class extends QProxyStyle {
    pixelMetric(metric, ...more) {
      const name = Object.keys(metrics).find((each) => QStyle[each] === metric);
      return name ? metrics[name] : super.pixelMetric(metric, ...more);
    }
  })(base);
}

/** For each kind of row in the recording: the class that is asked, and how to build it. */
const KINDS = {
  label: [
    'QLabel',
    ({ points, most, words, margin }) => (
      <QLabel
        wordWrap
        margin={margin}
        font={fontOf(points)}
        maximumWidth={most}
        text={'i '.repeat(words).trim()}
      />
    ),
  ],
  tabBar: [
    'QTabBar',
    ({ mode, scrolls, texts, icon, closable }) => (
      <QTabBar
        elideMode={mode}
        usesScrollButtons={scrolls}
        tabsClosable={closable}
        tabs={texts.map((text) => ({ text, icon: iconIf(icon) }))}
      />
    ),
  ],
  tabWidget: [
    'QTabWidget',
    ({ count, scrolls, page }) => (
      <QTabWidget usesScrollButtons={scrolls}>
        {Array.from({ length: count }, (_, key) => (
          <QTabPage key={key} title="Abcd">
            {sized(page)}
          </QTabPage>
        ))}
      </QTabWidget>
    ),
  ],
  scrollArea: [
    'QScrollArea',
    ({ points, contents, policy }) => (
      <QScrollArea font={fontOf(points)} verticalScrollBarPolicy={policy}>
        {contents && sized(contents)}
      </QScrollArea>
    ),
  ],
  framedLabel: ['QLabel', (props) => <QLabel text="Abcd" {...props} />],
  scroller: [
    'QTextEdit',
    ({ points, policy }) => (
      <QTextEdit
        font={fontOf(points)}
        sizeAdjustPolicy={policy}
        horizontalScrollBarPolicy={Qt.ScrollBarAlwaysOff}
        verticalScrollBarPolicy={Qt.ScrollBarAlwaysOff}
      />
    ),
  ],
  toolBar: [
    'QToolBar',
    ({ sizes }) => (
      <QMainWindow>
        <QToolBar objectName="bar">{sizes.map(sized)}</QToolBar>
      </QMainWindow>
    ),
  ],
  groupBox: ['QGroupBox', (props) => <QGroupBox {...props} />],
  toolBoxTab: [
    'QToolBoxButton',
    ({ points, icon }) => (
      <QToolBox font={fontOf(points)}>
        <QToolBoxPage title="Abcd" icon={iconIf(icon)} />
      </QToolBox>
    ),
  ],
  statusBar: [
    'QStatusBar',
    ({ sizes, grip }) => <QStatusBar sizeGripEnabled={grip} permanentWidgets={sizes.map(sized)} />,
  ],
  menu: [
    'QMenu',
    ({ items }) => (
      <QMenu popupPos={new QPoint(0, 0)}>
        {[...items].map((letter, key) => (
          <QAction
            key={key}
            text={letter === '-' ? '' : 'Abcd'}
            separator={letter === '-'}
            icon={iconIf(letter === 'i')}
            checkable={letter === 'c'}
            shortcut={letter === 's' ? 'Ctrl+O' : undefined}
          />
        ))}
      </QMenu>
    ),
  ],
  dock: [
    'QDockWidget',
    ({ style, metrics, points, features }) => (
      <QApplication widgetStyle={withMetrics(style, metrics)}>
        <QMainWindow>
          <QDockWidget
            objectName="dock"
            windowTitle="Title"
            font={fontOf(points)}
            features={features}
          >
            {sized([1, 1])}
          </QDockWidget>
        </QMainWindow>
      </QApplication>
    ),
  ],
};

test.each(Object.keys(KINDS))('a %s has the size hints that it has in Qt', (kind) => {
  const [className, build] = KINDS[kind];
  const rows = recorded.filter((row) => row[0] === kind);
  const ours = rows.map(([, inputs, ...asked]) => {
    const { container, unmount } = render(build(inputs));
    const { sizeHint, minimumSizeHint } = hintsOf(
      container.querySelector(`[data-qwidget=${className}]`),
    );
    unmount();
    const sizes = [sizeHint, minimumSizeHint].map(
      (size, at) => asked[at] && [size.width(), size.height()],
    );
    return JSON.stringify([kind, inputs, ...sizes]);
  });
  expect(ours).toEqual(rows.map((row) => JSON.stringify(row)));
});
