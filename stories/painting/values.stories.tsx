import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactNode } from 'react';
import {
  QColor,
  QComboBox,
  QFont,
  QFontDatabase,
  QFontInfo,
  QFontMetricsF,
  QHBoxLayout,
  QIcon,
  QIconEngine,
  QImage,
  QImageReader,
  QLabel,
  QLineF,
  QMarginsF,
  QPainter,
  QPalette,
  QPen,
  QPixmap,
  QPixmapCache,
  QPointF,
  QPolygonF,
  QPushButton,
  QRect,
  QRectF,
  QRegion,
  QSize,
  QSizeF,
  Qt,
  QTextOption,
  QVBoxLayout,
  QWidget,
  type Const,
} from 'react-qwidgets';

export default { title: 'Painting/Values' } satisfies Meta;

function paintRadar(painter: QPainter, scores: readonly number[]): void {
  const device = painter.device();
  const whole = new QRectF(new QPointF(), new QSizeF(device.width(), device.height()));
  const area = whole.marginsRemoved(new QMarginsF(8, 8, 8, 40));
  const spokes = scores.map((_, at) =>
    QLineF.fromPolar(area.height() / 2, 90 - (360 * at) / scores.length).translated(area.center()),
  );
  const shape = new QPolygonF(spokes.map((spoke, at) => spoke.pointAt(scores[at]!)));
  painter.setRenderHint(QPainter.Antialiasing);
  painter.drawText(
    whole,
    'The half of the polygon that lies in a region is filled.',
    new QTextOption(Qt.AlignHCenter | Qt.AlignBottom),
  );
  painter.setPen('gray');
  painter.drawLines(spokes);
  painter.setPen(new QPen('steelblue', 2));
  painter.drawPolygon(shape);

  const all = area.toAlignedRect();
  painter.setClipRegion(new QRegion(all).subtracted(all.translated(all.width() / 2, 0)));
  painter.setBrush(QColor.fromRgba(0x804682b4));
  painter.drawPolygon(shape);
}

/** Fractional geometry, a region as a clip, and text laid out by an option. */
export const Geometry: StoryObj = {
  render: () => (
    <QWidget
      role="img"
      accessibleName="Radar chart"
      sizeHint={new QSize(220, 220)}
      style={{ width: 220 }}
      paintEvent={(painter) => paintRadar(painter, [0.9, 0.6, 0.8, 0.45, 0.7, 1])}
    />
  ),
};

function colorWheel(side: number): QImage {
  const image = new QImage(side, side, QImage.Format_ARGB32);
  const center = new QRectF(image.rect()).center();
  for (let y = 0; y < side; y++)
    for (let x = 0; x < side; x++) {
      const ray = new QLineF(center, new QPointF(x + 0.5, y + 0.5));
      const saturation = ray.length() / (side / 2);
      if (saturation <= 1)
        image.setPixelColor(x, y, QColor.fromHsvF(ray.angle() / 360, saturation, 1));
    }
  return image;
}

/** Twice as many pixels as it takes up, made once. */
function denseWheel(): QPixmap {
  const found = QPixmapCache.find('wheel');
  if (found) return found;
  const pixmap = QPixmap.fromImage(colorWheel(192));
  pixmap.setDevicePixelRatio(2);
  QPixmapCache.insert('wheel', pixmap);
  return pixmap;
}

function PixelEditor(): ReactNode {
  const [image, setImage] = useState(() => colorWheel(24));
  const [problem, setProblem] = useState('');
  async function open(file: File): Promise<void> {
    const reader = new QImageReader(file);
    reader.setScaledSize((await reader.size()).scaled(24, 24, Qt.KeepAspectRatio));
    const read = await reader.read();
    setProblem(read.isNull() ? reader.errorString() : '');
    if (!read.isNull()) setImage(read);
  }
  function change(edit: (copy: QImage) => void): void {
    const copy = new QImage(image);
    edit(copy);
    setImage(copy);
  }
  return (
    <QVBoxLayout style={{ width: 340 }}>
      <QHBoxLayout>
        <QWidget
          role="img"
          accessibleName="The image, enlarged"
          sizeHint={new QSize(96, 96)}
          paintEvent={(painter) =>
            painter.drawImage(new QRect(0, 0, 4 * image.width(), 4 * image.height()), image)
          }
        />
        <QLabel accessibleName="A wheel of double density" pixmap={denseWheel()} />
      </QHBoxLayout>
      <QHBoxLayout>
        <QPushButton text="Mirror" onClicked={() => setImage(image.mirrored())} />
        <QPushButton text="Invert" onClicked={() => change((copy) => copy.invertPixels())} />
        <QPushButton
          text="Cross out"
          onClicked={() =>
            change((copy) =>
              new QPainter(copy).drawLine(copy.rect().topLeft(), copy.rect().bottomRight()),
            )
          }
        />
      </QHBoxLayout>
      <input
        type="file"
        accept="image/*"
        aria-label="Open an image"
        onChange={({ target }) => target.files?.[0] && void open(target.files[0])}
      />
      <QLabel
        text={problem || `The top left pixel is ${image.pixelColor(0, 0).name(QColor.HexArgb)}.`}
      />
    </QVBoxLayout>
  );
}

/** An image that is computed, read from a file, changed and painted on. */
export const Images: StoryObj = { render: () => <PixelEditor /> };

class LampEngine extends QIconEngine {
  constructor(private readonly color: string) {
    super();
  }
  override paint(
    painter: QPainter,
    rect: Const<QRect>,
    mode: QIcon.Mode,
    state: QIcon.State,
  ): void {
    const ink = mode === QIcon.Disabled ? new QPalette().color(QPalette.Mid) : this.color;
    painter.setRenderHint(QPainter.Antialiasing);
    painter.setPen(new QPen(ink, 2));
    if (state === QIcon.On) painter.setBrush(ink);
    painter.drawEllipse(rect.adjusted(2, 2, -2, -2));
  }
}

const THEME: Partial<Record<string, QIcon>> = {
  'media-playback-start': QIcon.fromPathData('M4 2l10 6-10 6z'),
  'media-record': new QIcon(new LampEngine('crimson')),
};

/** Icons by name, of which one is painted by an engine. */
export const Icons: StoryObj = {
  beforeEach() {
    QIcon.setThemeResolver((name) => THEME[name]);
    return () => QIcon.setThemeResolver(undefined);
  },
  render: () => (
    <QHBoxLayout style={{ width: 340 }}>
      <QPushButton text="Play" icon={QIcon.fromTheme('media-playback-start')} />
      <QPushButton text="Record" icon={QIcon.fromTheme('media-record')} checkable />
      <QPushButton text="Record" icon={QIcon.fromTheme('media-record')} enabled={false} />
    </QHBoxLayout>
  ),
};

const SAMPLE = 'Sphinx of black quartz';

function FontBrowser(): ReactNode {
  const [family, setFamily] = useState(QFontDatabase.families()[0]!);
  const font = new QFont(family, 14);
  const info = new QFontInfo(font);
  return (
    <QVBoxLayout style={{ width: 340 }}>
      <QComboBox
        accessibleName="Family"
        items={QFontDatabase.families()}
        onCurrentTextChanged={setFamily}
      />
      <QLabel font={font} text={SAMPLE} />
      <QLabel
        text={`${info.pixelSize()} px, ${info.fixedPitch() ? 'fixed' : 'variable'} pitch, ${new QFontMetricsF(font).horizontalAdvance(SAMPLE).toFixed(2)} px wide`}
      />
    </QVBoxLayout>
  );
}

/** The fonts that this browser has. */
export const Fonts: StoryObj = { render: () => <FontBrowser /> };
