// A widget renders again only for what it read.
import { Profiler } from 'react';
import { expect, test } from 'vitest';
import {
  QApplication,
  QCheckBox,
  QFont,
  QHBoxLayout,
  QLabel,
  QLineEdit,
  QPushButton,
  QSizePolicy,
} from 'react-qwidgets';
import { click, moveMouse } from '../support/input';
import { boxOf, named, nextFrame, render } from '../support/render';

/** `watch` wraps an element; `take` gives the names of those that have rendered since it was last called. */
function renderLog() {
  const names = new Set();
  return {
    watch: (element) => (
      <Profiler id={element.props.objectName} onRender={(name) => names.add(name)}>
        {element}
      </Profiler>
    ),
    async take() {
      await nextFrame();
      await nextFrame();
      const taken = [...names].sort();
      names.clear();
      return taken;
    },
  };
}

function freshImage(side) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}"/>`;
  return URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
}

const textOf = (name) => named(name).querySelector('span:last-child');

test('an image that arrives, and a hover, render only the widgets that they concern', async () => {
  const { watch, take } = renderLog();
  const hovered = freshImage(9);
  render(
    <QApplication
      styleSheet="QCheckBox::indicator:hover { image: url(:/hovered.svg) }"
      resolveUrl={() => hovered}
    >
      {watch(<QCheckBox objectName="first" text="First" />)}
      {watch(<QCheckBox objectName="second" text="Second" />)}
      {watch(<QLabel objectName="label" text="Label" />)}
    </QApplication>,
  );
  await take();
  await moveMouse(named('first'));
  await expect.poll(() => named('first').innerHTML).toContain(hovered);
  expect(await take()).toEqual(['first']);
});

test('a resize renders no widget whose picture CSS can stretch', async () => {
  const { watch, take } = renderLog();
  const growing = new QSizePolicy(QSizePolicy.Expanding, QSizePolicy.Fixed);
  const { container } = render(
    <QHBoxLayout>
      {watch(<QLabel objectName="label" text="Name" sizePolicy={growing} />)}
      {watch(<QLineEdit objectName="field" accessibleName="Name" />)}
    </QHBoxLayout>,
  );
  container.style.width = '400px';
  await take();
  const [, , before] = boxOf(named('field'));
  container.style.width = '501px';
  expect(await take()).toEqual([]);
  expect(boxOf(named('field'))[2]).toBeGreaterThan(before);
});

test('text that CSS has centred lies where a fresh paint puts it, at any height', async () => {
  const { watch, take } = renderLog();
  const label = (name, height, more = {}) => (
    <QLabel objectName={name} text="Name" style={{ height }} {...more} />
  );
  render(watch(label('stretched', 30)));
  await take();
  // The application's own painting is never stretched.
  const paintEvent = (_painter, _widget, paintAsUsual) => paintAsUsual();
  for (const height of [31, 32, 45, 46, 29, 28]) {
    named('stretched').style.height = `${height}px`;
    const fresh = render(label('fresh', height, { paintEvent }));
    expect(await take()).toEqual([]);
    const topIn = (name) =>
      textOf(name).getBoundingClientRect().top - named(name).getBoundingClientRect().top;
    expect(topIn('stretched')).toBe(topIn('fresh'));
    expect(topIn('stretched') % 1).toBe(0);
    fresh.unmount();
  }
});

test("the parent's render skips a widget only if its props cannot have changed", async () => {
  const font = new QFont();
  const clicks = [];
  const page = (round) => (
    <>
      <QLabel objectName="plain" text="Plain" />
      <QLabel objectName="mutable" text="Mutable" font={font} />
      <QPushButton objectName="button" text="OK" onClicked={() => clicks.push(round)} />
    </>
  );
  const { rerender } = render(page(1));
  const reactPropsOf = (name) =>
    Object.entries(named(name)).find(([key]) => key.startsWith('__reactProps'))[1];
  const [plainBefore, [, , widthBefore]] = [reactPropsOf('plain'), boxOf(named('mutable'))];
  font.setPixelSize(30);
  rerender(page(2));
  expect(reactPropsOf('plain')).toBe(plainBefore);
  expect(boxOf(named('mutable'))[2]).toBeGreaterThan(widthBefore);
  await click(named('button'));
  expect(clicks).toEqual([2]);
});

test('each application resolves its own URLs, also in a later render', async () => {
  const asked = { left: new Set(), right: new Set() };
  const image = freshImage(8);
  const application = (side) => (
    <QApplication resolveUrl={(url) => (asked[side].add(url), image)}>
      <QPushButton objectName={side} text={side} icon={`:/${side}.svg`} />
    </QApplication>
  );
  render(
    <>
      {application('left')}
      {application('right')}
    </>,
  );
  await moveMouse(named('left'));
  await nextFrame();
  expect([[...asked.left], [...asked.right]]).toEqual([[':/left.svg'], [':/right.svg']]);
});

test('siblings of one class each get the rules for their own properties and name', () => {
  render(
    <QApplication
      styleSheet={`QLabel { min-width: 50px } QLabel[wide="true"] { min-width: 90px } #c { min-width: 70px }`}
    >
      <QLabel objectName="a" />
      <QLabel objectName="a" id="wide" properties={{ wide: true }} />
      <QLabel objectName="c" />
    </QApplication>,
  );
  const widths = [named('a'), document.getElementById('wide'), named('c')].map(
    (label) => boxOf(label)[2],
  );
  expect(widths).toEqual([50, 90, 70]);
});
