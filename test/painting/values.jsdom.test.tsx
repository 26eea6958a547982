// @vitest-environment jsdom
import { renderToReadableStream, renderToString } from 'react-dom/server';
import {
  QApplication,
  QFont,
  QFontMetrics,
  QIcon,
  QLine,
  QPainter,
  QPainterPath,
  QPen,
  QPixmap,
  QPoint,
  QRect,
  QSize,
  Qt,
  QTransform,
} from 'react-qwidgets';
import { expect, test, vi } from 'vitest';
import { record } from '../../src/painting/record';
import { render } from '../support/render';
import { device, Painted } from './Painted';

test.each([
  [9, [10, 8, 5, 5, 23, 33]],
  [12, [14, 11, 7, 6, 30, 42]],
  [13, [15, 12, 8, 7, 33, 48]],
  [15, [18, 14, 9, 8, 38, 54]],
  [33, [39, 31, 19, 17, 84, 117]],
])('without a canvas, metrics at %i px are those of Qt', (pixels, expected) => {
  const font = new QFont();
  font.setPixelSize(pixels);
  const m = new QFontMetrics(font);
  const [advance, threeLines] = [m.horizontalAdvance('Hello'), m.size(0, 'a\nb\nc').height()];
  expect([m.height(), m.ascent(), m.xHeight(), m.averageCharWidth(), advance, threeLines]).toEqual(
    expected,
  );
});

test('elision never splits a character', () => {
  const metrics = new QFontMetrics(new QFont());
  expect(metrics.elidedText('😀😀😀😀', Qt.ElideRight, 30)).toBe('😀…');
  expect(metrics.elidedText('Hello', Qt.ElideRight, 5)).toBe('');
});

test('paints under jsdom and on the server', () => {
  const scene = <Painted paint={(painter) => painter.drawText(0, 20, '</style>')} />;
  const span = render(scene).container.querySelector('span');
  expect([span.textContent, getComputedStyle(span).position]).toEqual(['</style>', 'absolute']);
  const html = renderToString(scene);
  expect(html).toMatch(/^<style[^>]*>[^<]*position:absolute[^<]*<\/style>.*&lt;\/style&gt;/);
});

test('server styles carry the nonce', async () => {
  const scene = (
    <QApplication nonce="secret">
      <Painted paint={(painter) => painter.drawRect(0, 0, 9, 9)} />
    </QApplication>
  );
  const stream = await renderToReadableStream(scene, { nonce: { style: 'secret' } });
  expect(await new Response(stream).text()).toMatch(
    /<style nonce="secret"[^>]*>[^<]*position:absolute/,
  );
});

test('misuse of a painter is named', () => {
  expect(() => record(device(), (painter) => painter.restore())).toThrow(/without a matching save/);
  expect(() => record(device(), (painter) => painter.drawLine(0, NaN, 1, 1))).toThrow(/NaN/);
  expect(() => new QPainter(new QPixmap())).toThrow(/without a size/);
  expect(() => new QPen('red', -1)).toThrow(/width of 0 or more/);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  let kept;
  record(device(), (painter) => (kept = painter).save());
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/1 save\(\)/));
  expect(() => kept.drawRect(0, 0, 1, 1)).toThrow(/has ended/);
});

test('a painter copies what it is given, and restores it', () => {
  record(device(new QRect(50, 70, 9, 9)), (painter) => {
    const pen = new QPen('red', 3);
    painter.setPen(pen);
    pen.setWidth(9);
    painter.save();
    painter.setPen(Qt.NoPen);
    painter.translate(4, 5);
    expect(painter.transform().map(new QPoint(1, 1))).toEqual(new QPoint(5, 6));
    painter.restore();
    expect([painter.pen().width(), painter.transform().isIdentity()]).toEqual([3, true]);
  });
});

test('paths, transforms and lines compute as in Qt', () => {
  const path = new QPainterPath();
  path.addEllipse(0, 0, 40, 20);
  path.addEllipse(new QPoint(20, 10), 5, 5);
  const hits = () =>
    [
      [20, 10],
      [5, 10],
      [1, 1],
    ].map((point) => path.contains(new QPoint(...point)));
  expect(hits()).toEqual([false, true, false]);
  path.setFillRule(Qt.WindingFill);
  expect(hits()).toEqual([true, true, false]);
  const curve = new QPainterPath();
  curve.quadTo(10, 20, 20, 0);
  expect(curve.translated(1, 1).boundingRect()).toEqual(new QRect(1, 1, 20, 10));

  const transform = new QTransform().translate(10, 0).rotate(90).scale(2, 2);
  expect(transform.mapRect(new QRect(0, 0, 4, 3))).toEqual(new QRect(4, 0, 6, 8));
  expect(transform.times(transform.inverted()).isIdentity()).toBe(true);
  expect(new QLine(0, 0, 0, -5).angle()).toBe(90);
});

test('an icon picks its variant as in Qt', () => {
  const icon = new QIcon();
  icon.addFile('16.png', new QSize(16, 16));
  icon.addFile('32.png', new QSize(32, 32));
  icon.addFile('on.png', new QSize(16, 16), QIcon.Normal, QIcon.On);
  icon.addFile('selected-on.png', new QSize(16, 16), QIcon.Selected, QIcon.On);
  expect([12, 20, 64].map((size) => [icon.pixmap(size).url(), icon.pixmap(size).width()])).toEqual([
    ['16.png', 12],
    ['32.png', 20],
    ['32.png', 32],
  ]);
  const urlFor = (mode, state) => icon.pixmap(16, mode, state).url();
  expect([
    urlFor(QIcon.Disabled, QIcon.On),
    urlFor(QIcon.Selected, QIcon.Off),
    urlFor(QIcon.Selected, QIcon.On),
  ]).toEqual(['on.png', '16.png', 'selected-on.png']);
});
