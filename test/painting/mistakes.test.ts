import { describe, expect, onTestFinished, test } from 'vitest';
import {
  QBrush,
  QColor,
  QIcon,
  QImage,
  QLinearGradient,
  QLineF,
  QPainter,
  QPainterPath,
  QPixmap,
  QPixmapCache,
  QPoint,
  QPointF,
  QPolygon,
  QRect,
  QRegion,
  QSize,
  QStandardItem,
  Qt,
} from 'react-qwidgets';

function painting() {
  const pixmap = new QPixmap(20, 20);
  return [new QPainter(pixmap), pixmap];
}
const urlAfter = (paint) => {
  const [painter, pixmap] = painting();
  paint(painter);
  return pixmap.url();
};

test.each([
  [
    (painter) => painter.drawRect(1, 2, 3),
    'QPainter.drawRect() cannot take (number, number, number). It takes (rect).',
  ],
  [
    (painter) => painter.fillRect(new QRect()),
    'QPainter.fillRect() cannot take (QRect). It takes (rect, brush).',
  ],
  [
    (painter) => painter.drawEllipse(new QPoint(), 4),
    'It takes (rect) or (QPoint, number, number).',
  ],
  [(painter) => painter.drawPixmap(0, 0, '/a.png'), 'cannot take (number, number, string)'],
  [(painter) => painter.setPen(undefined), 'QPainter.setPen() cannot take (undefined)'],
  [() => new QPainterPath().lineTo(new QSize(1, 1)), 'QPainterPath.lineTo() cannot take (QSize)'],
  [() => new QPixmap(new QImage()), 'QPixmap.fromImage()'],
  [() => new QImage(2, 2), 'QImage has no format undefined'],
  [() => new QImage(new Uint8Array(7), 2, 1, QImage.Format_RGB32), 'but got 7 bytes'],
  [
    () => new QImage(2, 2, QImage.Format_RGB32).pixel(2, 0),
    'A QImage of 2 by 2 has no pixel (2, 0).',
  ],
  [() => new QPolygon().first(), 'A polygon of 0 points has no index 0.'],
])('a wrong call is named: %s', (call, message) => {
  expect(() => call(painting()[0])).toThrow(message);
});

describe('what C++ would write', () => {
  test('a pixmap shows the painting without end(), and later strokes are added once', () => {
    const [painter, pixmap] = painting();
    painter.fillRect(0, 0, 5, 5, '#111111');
    const copy = new QPixmap(pixmap);
    painter.fillRect(0, 0, 5, 5, '#222222');
    expect([copy, pixmap].map((each) => decodeURIComponent(each.url()).match(/#\d{6}/g))).toEqual([
      ['#111111'],
      ['#111111', '#222222'],
    ]);
  });

  test('a count after a list takes its start', () => {
    const points = [0, 9, 4, 17].map((x, y) => new QPoint(x, y * y));
    for (const method of ['drawPolygon', 'drawConvexPolygon', 'drawPolyline', 'drawPoints'])
      expect(urlAfter((painter) => painter[method](points, 3))).toBe(
        urlAfter((painter) => painter[method](points.slice(0, 3))),
      );
  });

  test('an argument that is a pointer there is written to', () => {
    const [[painter], bounds, crossing, area] = [
      painting(),
      new QRect(),
      new QPointF(),
      new QRect(0, 0, 80, 30),
    ];
    painter.drawText(area, Qt.AlignCenter, 'Text', bounds);
    expect(bounds).toEqual(painter.boundingRect(area, Qt.AlignCenter, 'Text'));
    expect(new QLineF(0, 0, 4, 4).intersects(new QLineF(0, 10, 10, 0), crossing)).toBe(
      QLineF.UnboundedIntersection,
    );
    expect(crossing).toEqual(new QPointF(5, 5));
  });
});

test('what is kept is copied, and so is what is given back', () => {
  const [pixmap, color, point] = [new QPixmap(2, 2), new QColor('red'), new QPoint(1, 1)];
  const image = new QImage(1, 1, QImage.Format_RGB32);
  const gradient = new QLinearGradient();
  gradient.setColorAt(0, color);
  QPixmapCache.insert('kept', pixmap);
  const item = new QStandardItem();
  item.setData(color, Qt.ForegroundRole);
  item.setData(pixmap, Qt.DecorationRole);
  const kept = [
    new QBrush(pixmap),
    new QBrush(image),
    new QIcon(pixmap),
    new QPolygon([point]),
    gradient,
    new QRegion(0, 0, 1, 1),
  ];
  const state = () =>
    JSON.stringify([kept, item.foreground(), item.icon(), QPixmapCache.find('kept')]);
  const before = state();
  for (const each of [pixmap, image, kept[0].texture(), QPixmapCache.find('kept')])
    each.fill('blue');
  for (const each of [color, gradient.stops()[0][1]]) each.setAlpha(9);
  for (const each of [point, kept[3].first(), ...kept[5]]) each.setX(9);
  expect(state()).toBe(before);
});

test('a pixmap made from an image follows writes to its bits', () => {
  const image = new QImage(new Uint8Array([1, 2, 3, 4, 5, 6]), 1, 2, 3, QImage.Format_RGB888);
  const line = image.scanLine(1);
  const before = QPixmap.fromImage(image);
  line[0] = 0xff;
  expect(
    [before, QPixmap.fromImage(image)].map((pixmap) => pixmap.toImage(QImage).pixel(0, 1)),
  ).toEqual([0xff040506, 0xffff0506]);
});

test('the cache drops the pixmap that was used least recently', () => {
  onTestFinished(() => QPixmapCache.setCacheLimit(10240));
  QPixmapCache.clear();
  QPixmapCache.setCacheLimit(8);
  const tile = new QPixmap(32, 32);
  QPixmapCache.insert('first', tile);
  const key = QPixmapCache.insert(tile);
  const found = new QPixmap();
  expect([QPixmapCache.find('first', found), found.width()]).toEqual([true, 32]);
  QPixmapCache.insert('third', tile);
  expect([
    key.isValid(),
    !!QPixmapCache.find('first'),
    QPixmapCache.insert('huge', new QPixmap(64, 64)),
  ]).toEqual([false, true, false]);
});

test('a theme icon comes from the resolver, by its name or a shorter one, or is the fallback', () => {
  onTestFinished(() => QIcon.setThemeResolver(undefined));
  expect(QIcon.fromTheme('edit-copy').isNull()).toBe(true);
  QIcon.setThemeResolver((name) => (name === 'edit-copy' ? '/copy.svg' : undefined));
  const found = [QIcon.fromTheme('edit-copy-rtl'), QIcon.fromTheme('edit-cut', '/own.svg')];
  expect(found.map((icon) => [icon.name(), icon.pixmap(16).url()])).toEqual([
    ['edit-copy', '/copy.svg'],
    ['', '/own.svg'],
  ]);
  expect(['edit-copy', 'edit-copy-rtl'].map(QIcon.hasThemeIcon)).toEqual([true, false]);
});
