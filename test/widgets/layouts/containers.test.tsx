import { expect, test } from 'vitest';
import {
  QDockWidget,
  QHBoxLayout,
  QMainWindow,
  QProxyStyle,
  QStackedWidget,
  QStatusBar,
  QStyle,
  Qt,
  QToolBox,
  QToolBoxPage,
} from 'react-qwidgets';
import recorded from '../../probes/layouts/containers.json';
import { boxOf, named, render } from '../../support/render';
import { Probe } from './Sample';
import { agree } from './solve';

test.each([
  [
    'stack',
    <QStackedWidget>
      <Probe />
    </QStackedWidget>,
  ],
  [
    'toolBox',
    <QToolBox>
      <QToolBoxPage title="A">
        <Probe />
      </QToolBoxPage>
    </QToolBox>,
  ],
])('a %s takes spare room before its neighbour', (kind, container) => {
  render(
    <QHBoxLayout style={{ width: 600, height: 200 }}>
      {container}
      <Probe id="plain" hint={[60, 20]} />
    </QHBoxLayout>,
  );
  expect(boxOf(named('plain'))[2]).toBe(recorded.neighbours[kind]);
});

test('docks share a side as in Qt, within a pixel', () => {
  for (const [contents, height, heights] of recorded.docks) {
    const { unmount } = render(
      <QMainWindow style={{ width: 400, height }}>
        <Probe />
        {contents.map(([hint, policy], at) => (
          <QDockWidget key={at} objectName={`dock${at}`} area={Qt.RightDockWidgetArea}>
            <Probe hint={[50, hint]} pol={[5, policy]} />
          </QDockWidget>
        ))}
      </QMainWindow>,
    );
    const ours = contents.map((_, at) => boxOf(named(`dock${at}`))[3]);
    unmount();
    expect(agree(ours, heights) ? heights : ours, JSON.stringify(contents)).toEqual(heights);
  }
});

test.each(recorded.status)(
  'a status bar places and frames its widgets as in Qt (grip: %s)',
  (hasGrip, rects, frames) => {
    const drawn = [];
    class FrameSpy extends QProxyStyle {
      drawPrimitive(element, { rect }) {
        if (element === QStyle.PE_FrameStatusBarItem)
          drawn.push([rect.x(), rect.y(), rect.width(), rect.height()]);
      }
    }
    render(
      <QStatusBar
        style={{ width: 400, height: 25 }}
        widgetStyle={new FrameSpy()}
        sizeGripEnabled={hasGrip}
        permanentWidgets={<Probe id="c" />}
      >
        <Probe id="a" hint={[40, 20]} />
        <Probe id="b" hint={[70, 20]} />
      </QStatusBar>,
    );
    expect([...'abc'].map((id) => boxOf(named(id)))).toEqual(rects);
    expect(drawn.slice(-3)).toEqual(frames);
  },
);
