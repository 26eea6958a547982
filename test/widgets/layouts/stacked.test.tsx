import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import {
  QSize,
  QStackedLayout,
  QStackedWidget,
  Qt,
  QTabPage,
  QTabWidget,
  QWidget,
} from 'react-qwidgets';
import { boxOf, named, render } from '../../support/render';

const page = (name, ...hint) => (
  <QWidget
    key={name}
    objectName={name}
    sizeHint={new QSize(...hint)}
    focusPolicy={Qt.StrongFocus}
  />
);
const PAGES = [page('wide', 200, 30), page('tall', 50, 90)];
const shows = (name) => named(name).checkVisibility({ visibilityProperty: true });

test('a stacked layout has room for its largest page, shows one, and takes the focus along', async () => {
  const ref = createRef();
  const tree = (
    <QWidget>
      <QStackedLayout ref={ref}>{PAGES}</QStackedLayout>
    </QWidget>
  );
  const { unmount } = render(tree);
  expect([boxOf(named('wide')), boxOf(named('tall'))]).toEqual([
    [0, 0, 200, 90],
    [0, 0, 200, 90],
  ]);
  named('wide').focus();
  ref.current.setCurrentIndex(1);
  await expect
    .poll(() => [shows('wide'), shows('tall'), document.activeElement])
    .toEqual([false, true, named('tall')]);
  unmount();
  render(<div dangerouslySetInnerHTML={{ __html: renderToString(tree) }} />);
  expect(boxOf(named('wide'))).toEqual(boxOf(named('tall')));
});

test('with StackAll the current page lies on top of the others', () => {
  render(<QStackedLayout stackingMode={QStackedLayout.StackAll}>{PAGES}</QStackedLayout>);
  expect([shows('tall'), named('wide').contains(document.elementFromPoint(5, 5))]).toEqual([
    true,
    true,
  ]);
});

test.each([
  ['QStackedLayout', QStackedLayout, PAGES],
  ['QStackedWidget', QStackedWidget, PAGES],
  [
    'QTabWidget',
    QTabWidget,
    PAGES.map((each) => (
      <QTabPage key={each.key} title={each.key}>
        {each}
      </QTabPage>
    )),
  ],
])('%s gives the widgets of its pages', (_, Container, pages) => {
  const ref = createRef();
  render(<Container ref={ref}>{pages}</Container>);
  const tall = ref.current.widget(1);
  expect([
    ref.current.currentWidget().objectName(),
    ref.current.indexOf(tall),
    ref.current.widget(2),
  ]).toEqual(['wide', 1, null]);
  ref.current.setCurrentWidget(tall);
  expect(ref.current.currentWidget()).toBe(tall);
});
