import monoUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf?url';
import {
  QFont,
  QFontDatabase,
  QFontInfo,
  QIcon,
  QIconEngine,
  QImage,
  QImageReader,
  QLabel,
  QPainter,
  QPixmap,
  QPushButton,
  QRect,
  QSize,
  qRgb,
  Qt,
} from 'react-qwidgets';
import { expect, onTestFinished, test } from 'vitest';
import { expectColor, pixelsOf } from '../support/pixels';
import { render } from '../support/render';
import { Painted } from './Painted';

const show = (paint) => render(<Painted paint={paint} />).container.firstElementChild;
const svg = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="6" height="4"><rect width="3" height="4" fill="${color}"/></svg>`;

/** Red, blue and a clear pixel in a row. */
function flag() {
  const image = new QImage(3, 1, QImage.Format_ARGB32);
  image.setPixel(0, 0, qRgb(255, 0, 0));
  image.setPixelColor(1, 0, Qt.blue);
  return image;
}

test('an image is drawn with sharp pixels, and clear ones let the background through', async () => {
  const element = show((painter) => {
    painter.fillRect(0, 0, 60, 60, Qt.yellow);
    painter.drawImage(new QRect(0, 0, 60, 20), flag());
    painter.drawImage(new QRect(0, 30, 60, 20), new QImage(2, 2, QImage.Format_ARGB32));
  });
  const pixel = await pixelsOf(element);
  expectColor(pixel(18, 10), '#ff0000');
  expectColor(pixel(21, 10), '#0000ff');
  expectColor(pixel(50, 10), '#ffff00');
  expectColor(pixel(30, 40), '#ffff00');
});

test('a painted pixmap gives its pixels, with those of pixmaps and images that were drawn on it', () => {
  const inner = new QPixmap(2, 2);
  inner.fill('lime');
  const pixmap = new QPixmap(6, 2);
  const painter = new QPainter();
  expect([painter.begin(pixmap), painter.begin(pixmap), painter.device()]).toEqual([
    true,
    false,
    pixmap,
  ]);
  painter.drawImage(0, 0, flag());
  painter.drawPixmap(4, 0, inner);
  const image = pixmap.toImage(QImage);
  expect([0, 1, 2, 3, 4].map((x) => image.pixel(x, 0))).toEqual([
    0xffff0000, 0xff0000ff, 0, 0, 0xff00ff00,
  ]);
});

test('a reader decodes files, scales and clips them, and says what is wrong with others', async () => {
  expect((await QImage.fromData(await flag().toBlob())).equals(flag())).toBe(true);

  const reader = new QImageReader(new Blob([svg('teal')]));
  expect([await reader.format(), await reader.size()]).toEqual(['svg', new QSize(6, 4)]);
  reader.setScaledSize(new QSize(60, 40));
  const large = await reader.read();
  expect([large.pixel(29, 20), large.pixel(30, 20)]).toEqual([0xff008080, 0]);
  reader.setClipRect(new QRect(0, 0, 2, 2));
  expect((await reader.read()).pixel(59, 39)).toBe(0xff008080);

  for (const [source, message] of [
    [':/missing.png', 'File not found'],
    [new TextEncoder().encode('plain text'), 'Unsupported image format'],
    [new TextEncoder().encode('GIF89a'), 'Unable to read image data'],
  ]) {
    const broken = new QImageReader(source);
    expect([(await broken.read()).isNull(), broken.errorString()]).toEqual([true, message]);
  }
});

test('an image at a URL says that it has not loaded, and has its pixels once it has', async () => {
  const image = new QImage(URL.createObjectURL(new Blob([svg('navy')], { type: 'image/svg+xml' })));
  expect(() => image.pixel(0, 0)).toThrow('await image.load(url)');
  await expect.poll(() => image.isNull()).toBe(false);
  expect([image.width(), image.pixelColor(1, 1).name()]).toEqual([6, '#000080']);
});

test('a label shows a pixmap of double density at half its size', () => {
  const pixmap = new QPixmap(40, 20);
  pixmap.setDevicePixelRatio(2);
  const { container } = render(<QLabel pixmap={pixmap} />);
  const { width, height } = container
    .querySelector('[style*="background-image"]')
    .getBoundingClientRect();
  expect([width, height, container.firstElementChild.offsetHeight]).toEqual([20, 10, 10]);
});

test("an engine paints a button's icon in the button's mode", async () => {
  class Lamp extends QIconEngine {
    paint(painter, rect, mode) {
      painter.fillRect(rect, mode === QIcon.Disabled ? Qt.blue : Qt.red);
    }
  }
  for (const [enabled, color] of [
    [true, '#ff0000'],
    [false, '#0000ff'],
  ]) {
    const { container } = render(
      <QPushButton accessibleName="Lamp" icon={new QIcon(new Lamp())} enabled={enabled} />,
    );
    const pixel = await pixelsOf(container.querySelector('[style*="background-image"]'));
    expectColor(pixel(8, 8), color);
  }
});

test('the font database finds installed fonts and those that it was given', async () => {
  const asked = new QFont('Added Mono');
  expect([QFontDatabase.hasFamily('Added Mono'), new QFontInfo(asked).family()]).toEqual([
    false,
    'DejaVu Sans',
  ]);
  const id = QFontDatabase.addApplicationFont(monoUrl, 'Added Mono');
  onTestFinished(() => void QFontDatabase.removeApplicationFont(id));
  expect(QFontDatabase.applicationFontFamilies(id)).toEqual(['Added Mono']);
  expect(QFontDatabase.families()).toEqual(
    expect.arrayContaining(['Added Mono', 'DejaVu Sans', 'Monospace']),
  );
  await expect.poll(() => new QFontInfo(asked).fixedPitch()).toBe(true);
  expect(QFontDatabase.isFixedPitch('DejaVu Sans')).toBe(false);
  expect(QFontDatabase.styles('Added Mono')).toEqual(['Normal', 'Italic', 'Bold', 'Bold Italic']);
  expect(QFontDatabase.font('Added Mono', 'Demi Bold Italic', 11).toString()).toMatch(
    'Added Mono,11,-1,5,600,1,',
  );
});
