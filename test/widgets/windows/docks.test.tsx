import { expect, test } from 'vitest';
import { QApplication, QDockWidget, QMainWindow, QWidget } from 'react-qwidgets';
import picture from '../../probes/style/tile.png?url';
import titles from '../../probes/windows/dockTitle.json';
import { boxOf, named, render } from '../../support/render';

const Window = ({ widgetStyle = 'Fusion', minimumWidth = 0, ...dock }) => (
  <QApplication widgetStyle={widgetStyle}>
    <QMainWindow style={{ width: 400, height: 80 }}>
      <QDockWidget objectName="dock" windowTitle="Title" defaultExtent={200} {...dock}>
        <QWidget objectName="content" minimumWidth={minimumWidth} />
      </QDockWidget>
      <QWidget />
    </QMainWindow>
  </QApplication>
);

test.each(titles)('the title bar is as in Qt in $style under $sheet', async (inQt) => {
  render(
    <Window widgetStyle={inQt.style} styleSheet={inQt.sheet.replaceAll('@', `"${picture}"`)} />,
  );
  await expect
    .poll(() => [boxOf(named('content'))[1], boxOf(named('qt_dockwidget_closebutton'))])
    .toEqual([inQt.height, inQt.button]);
});

test('a floating dock is as wide as its content needs, also when that changes', async () => {
  const { rerender } = render(<Window floating minimumWidth={300} />);
  await expect.poll(() => named('dock').offsetWidth).toBe(302);
  rerender(<Window floating minimumWidth={340} />);
  await expect.poll(() => named('dock').offsetWidth).toBe(342);
});
