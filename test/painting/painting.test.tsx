import monoUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf?url';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import {
  QFont,
  QFontMetrics,
  QIcon,
  QImage,
  QLinearGradient,
  QPainter,
  QPixmap,
  QRect,
  Qt,
} from 'react-qwidgets';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { TEXT_ELIDE_RIGHT } from '../../src/painting/text';
import { cssClass } from '../../src/qss/cssRule';
import { expectColor, pixelsOf } from '../support/pixels';
import { boxOf, render } from '../support/render';
import { drawings } from './drawings';
import qtSheetUrl from './drawings.png?url';
import { Painted } from './Painted';

const show = (paint, props = {}) =>
  render(<Painted paint={paint} {...props} />).container.firstElementChild;

const svgUrl = (color, width, height) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"><rect width="100%" height="100%" fill="${color}"/></svg>`)}`;

async function loaded(url) {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return image;
}

async function channelsOf(url) {
  const image = await loaded(url);
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  return (x, y, channel) => data[(y * image.width + x) * 4 + channel];
}

async function drawingsInTheDom() {
  render(
    drawings.map(({ name, left, top, paint }) => (
      <Painted key={name} paint={paint} style={{ position: 'absolute', left, top }} />
    )),
  );
  await Promise.all(
    [...document.querySelectorAll('image')].map((image) => loaded(image.href.baseVal)),
  );
  const shot = await commands.capture({ x: 0, y: 0, width: 640, height: 384 });
  return channelsOf(`data:image/png;base64,${shot}`);
}

function drawingsOnImages() {
  const tiles = drawings.map(({ paint }) => {
    const tile = new QImage(64, 64, QImage.Format_RGBX8888);
    tile.fill(Qt.white);
    paint(new QPainter(tile));
    return tile.constBits();
  });
  return (x, y, channel) =>
    tiles[(y >> 6) * 10 + (x >> 6)][((y % 64) * 64 + (x % 64)) * 4 + channel];
}

test.each([
  ['in the DOM', drawingsInTheDom, 0],
  // An edge that runs through the centre of a pixel may fall to its other side.
  ['on a QImage', drawingsOnImages, 12],
])('a sheet of drawings %s has the pixels of real Qt', async (_, draw, ties) => {
  const [qt, ours] = await Promise.all([channelsOf(qtSheetUrl), draw()]);
  // The pixels of `a` that are outside the range of `b` within `drift` pixels.
  const strays = (a, b, { left, top }, drift) => {
    let count = 0;
    for (let y = top + 1; y < top + 59; y++)
      for (let x = left + 1; x < left + 59; x++)
        count += [0, 1, 2].some((channel) => {
          if (Math.abs(a(x, y, channel) - b(x, y, channel)) <= 48) return false;
          const near = [-drift, 0, drift].flatMap((dx) =>
            [-drift, 0, drift].map((dy) => b(x + dx, y + dy, channel)),
          );
          return (
            a(x, y, channel) < Math.min(...near) - 100 * drift ||
            a(x, y, channel) > Math.max(...near) + 100 * drift
          );
        });
    return count;
  };
  const EXACT = /^(rect|tri|joins|scale|alpha|lin\d|rad\d|vert|obj|device|coneobj|hatch|tiled)$/;
  const failures = drawings.flatMap((drawing) => {
    const drift = EXACT.test(drawing.name) ? 0 : 1;
    const count = strays(qt, ours, drawing, drift) + strays(ours, qt, drawing, drift);
    // Qt draws a thin, slanted, antialiased line half a pixel to the left of its points.
    // Versions of Chromium also differ on antialiased edges that lie between two pixels.
    const limit = /^aa (lines|rect|scale)$/.test(drawing.name) ? 40 : Math.max(ties, 8 * drift);
    return count > limit ? [`${drawing.name}: ${count}`] : [];
  });
  expect(failures).toEqual([]);
});

describe('text', () => {
  test.each([
    [11, [10, 14, 18]],
    [12, [11, 15, 18]],
    [13, [12, 15, 18]],
    [16, [15, 16, 17]],
  ])(
    'at %i px has the baselines of Qt, whatever the page passes down',
    async (pixels, baselines) => {
      const font = new QFont();
      font.setPixelSize(pixels);
      const style = {
        font: 'italic bold 40px/3 serif',
        letterSpacing: 9,
        textAlign: 'right',
        textIndent: 30,
      };
      const pixel = await pixelsOf(
        show(
          (painter) => {
            painter.setFont(font);
            [Qt.AlignTop, Qt.AlignVCenter, Qt.AlignBottom].forEach((flags, at) =>
              painter.drawText(at * 20, 0, 20, 21, flags, 'H'),
            );
          },
          { style },
        ),
      );
      const rows = [...Array(30).keys()];
      const inkBottom = (x) =>
        1 + rows.findLast((y) => [1, 2].some((dx) => pixel(x + dx, y) < '#b0'));
      expect([0, 20, 40].map(inkBottom)).toEqual(baselines);
    },
  );

  test('is one text node, also with a mnemonic, line breaks, markup or elision', () => {
    const root = show((painter) => {
      painter.drawText(0, 0, 60, 40, Qt.TextShowMnemonic, 'A && &B\n<b>');
      painter.drawText(0, 40, 60, 20, TEXT_ELIDE_RIGHT, 'Far too long for its cell');
    });
    const texts = [...root.children].flatMap((child) =>
      [...child.childNodes].map((node) => node.nodeValue),
    );
    expect(texts).toEqual(['A & B\n<b>', 'Far too long for its cell']);
    expect(getComputedStyle(root.lastChild).textOverflow).toBe('ellipsis');
  });

  test('is clipped only where some of it would stick out', () => {
    const root = show((painter) => {
      painter.drawText(0, 0, 60, 12, Qt.AlignCenter, '+');
      painter.drawText(0, 20, 60, 8, Qt.AlignCenter, 'Égy');
      painter.drawText(0, 40, 60, 20, TEXT_ELIDE_RIGHT, 'Fits');
      painter.drawText(0, 60, 60, 20, TEXT_ELIDE_RIGHT | Qt.TextExpandTabs, 'a\tb');
    });
    const isClipped = ({ clipPath, overflowX }) => clipPath !== 'none' || overflowX !== 'visible';
    expect([...root.children].map((text) => isClipped(getComputedStyle(text)))).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  test('measures as in Qt', () => {
    show(() => {});
    const metrics = new QFontMetrics(new QFont());
    expect(
      ['OK', 'Cancel', 'Hello World', 'a\tb'].map((text) => metrics.horizontalAdvance(text)),
    ).toEqual([17, 41, 69, 88]);
    expect(['OK', 'Push me', 'a b '].map((text) => metrics.size(0, text).width())).toEqual([
      19, 52, 23,
    ]);
    expect(metrics.boundingRect('Hello')).toEqual(new QRect(1, -11, 30, 14));
    expect(metrics.boundingRect(new QRect(0, 0, 100, 41), Qt.AlignCenter, 'Cancel')).toEqual(
      new QRect(29, 13, 42, 15),
    );
    expect(metrics.boundingRect(0, 0, 40, 50, Qt.TextWordWrap, 'src/main.ts abc')).toEqual(
      new QRect(0, 0, 45, 42),
    );
    expect(
      [Qt.ElideLeft, Qt.ElideRight, Qt.ElideMiddle].map((mode) =>
        metrics.elidedText('Hello wide world', mode, 60),
      ),
    ).toEqual(['…e world', 'Hello wi…', 'Hell…orld']);
  });

  test('is measured again when a web font arrives', async () => {
    const root = show((painter) => {
      painter.setFont(new QFont('Late Mono'));
      painter.drawText(0, 20, `${painter.fontMetrics().horizontalAdvance('iiii')}`);
    });
    expect(root.textContent).toBe('13');
    const face = new FontFace('Late Mono', `url(${monoUrl})`);
    document.fonts.add(face);
    await face.load();
    await expect.poll(() => root.textContent).toBe('29');
  });
});

describe('the DOM', () => {
  test('has a span for each box and one svg for shapes that nothing separates', () => {
    const root = show(
      (painter) => {
        painter.drawEllipse(100, 200, 9, 9);
        painter.drawRect(120, 220, 10, 10);
        painter.drawLine(120, 240, 139, 240);
        painter.drawEllipse(110, 200, 5, 5);
      },
      { rect: new QRect(100, 200, 60, 60) },
    );
    expect([...root.children].map((child) => [child.localName, ...boxOf(child, root)])).toEqual([
      ['svg', 0, 0, 60, 60],
      ['span', 20, 20, 11, 11],
      ['span', 20, 40, 20, 1],
    ]);
  });

  test('keeps a node mounted, and only it takes the pointer', () => {
    const scene = (isHovered) => (
      <Painted
        paint={(painter) => {
          if (isHovered) painter.fillRect(0, 0, 60, 60, 'red');
          painter.drawNode(new QRect(10, 10, 30, 20), <button />);
          painter.drawText(0, 0, 60, 60, Qt.AlignCenter, 'over');
        }}
      />
    );
    const { container, rerender } = render(scene(false));
    const button = container.querySelector('button');
    rerender(scene(true));
    expect(document.elementFromPoint(30, 25)).toBe(button);
    expect(boxOf(button, container)).toEqual([10, 10, 30, 20]);
  });

  test('follows a parent that CSS has stretched', () => {
    const root = show(
      (painter) => {
        painter.fillRect(1, 1, 58, 58, 'red');
        painter.fillRect(50, 25, 8, 10, 'blue');
        painter.drawEllipse(3, 3, 8, 8);
        painter.drawText(0, 0, 60, 60, Qt.AlignCenter, 'x');
      },
      { stretch: true, style: { width: 200, height: 100 } },
    );
    expect([...root.children].map((child) => boxOf(child, root))).toEqual([
      [1, 1, 198, 98],
      [190, 45, 8, 10],
      [2, 2, 11, 11],
      [0, 43, 200, 14],
    ]);
  });

  test('stays legible in forced colours', async () => {
    await commands.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
    onTestFinished(() => commands.emulateMedia({ forcedColors: 'none', colorScheme: 'light' }));
    const pixel = await pixelsOf(
      show((painter) => {
        painter.fillRect(0, 0, 60, 60, '#eee');
        painter.drawLine(0, 5, 59, 5);
        painter.drawRect(5, 10, 9, 9);
        painter.setPen(Qt.NoPen);
        painter.setBrush(Qt.black);
        painter.drawEllipse(30, 30, 20, 20);
      }),
    );
    expect([pixel(1, 1), pixel(9, 5), pixel(5, 12), pixel(40, 40)]).toEqual([
      '#000000',
      '#ffffff',
      '#ffffff',
      '#ffffff',
    ]);
  });

  test('hydrates, and a hidden twin does not take a gradient away', async () => {
    const paint = (painter) => {
      const gradient = new QLinearGradient(0, 0, 1, 1);
      gradient.setStops([
        [0, 'red'],
        [1, 'red'],
      ]);
      painter.setBrush(gradient);
      painter.drawEllipse(0, 20, 40, 40);
      painter.drawText(0, 0, 60, 20, Qt.TextShowMnemonic | Qt.AlignCenter, 'Щ&VATo');
    };
    const scene = (
      <StrictMode>
        <Painted paint={paint} style={{ display: 'none' }} />
        <Painted paint={paint} />
      </StrictMode>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(scene);
    const widget = container.lastElementChild;
    const before = widget.innerHTML;
    const root = hydrateRoot(container, scene, { onRecoverableError: console.error });
    onTestFinished(() => {
      root.unmount();
      container.remove();
    });
    // A letter whose width the server only estimates moves the underline.
    await expect.poll(() => widget.innerHTML).not.toBe(before);
    expect(container.lastElementChild).toBe(widget);
    expect((await pixelsOf(widget))(20, 40)).toBe('#ff0000');
  });
});

describe('CSS rules', () => {
  const boxed = (order) => (
    <Painted
      paint={(painter) => painter.drawBox(new QRect(0, 0, 9, 9), cssClass(`order:${order}`))}
    />
  );
  const orderIn = (container) =>
    container.ownerDocument.defaultView.getComputedStyle(container.querySelector('span')).order;

  test('reach a shadow root and an iframe', () => {
    const { container } = render(
      <>
        <div />
        <iframe />
      </>,
    );
    const parents = [
      container.firstChild.attachShadow({ mode: 'open' }),
      container.lastChild.contentDocument.body,
    ];
    expect(parents.map((parent, at) => orderIn(render(boxed(at + 7), parent).container))).toEqual([
      '7',
      '8',
    ]);
  });

  test('do not pile up, and those in use stay', () => {
    const kept = render(boxed(-1));
    const edited = render(boxed(0));
    for (let order = 1; order <= 1000; order++) edited.rerender(boxed(order));
    expect(document.adoptedStyleSheets[0].cssRules.length).toBeLessThan(300);
    edited.rerender(boxed(1));
    expect([kept, edited].map(({ container }) => orderIn(container))).toEqual(['-1', '1']);
  });
});

describe('images', () => {
  test('take their natural size once loaded, through resolveUrl', async () => {
    const resolveUrl = (url) => (url === ':/a.png' ? qtSheetUrl + '?natural' : undefined);
    const root = show(
      (painter) => {
        painter.drawPixmap(2, 3, new QPixmap(':/a.png'));
        painter.drawPixmap(0, 0, 9, 9, new QPixmap(':/unknown.png'));
      },
      { resolveUrl },
    );
    await expect
      .poll(() => [...root.children].map((child) => boxOf(child, root)))
      .toEqual([[2, 3, 640, 384]]);
  });

  test('get the disabled and selected looks of Qt, and an SVG fills its target', async () => {
    const url = svgUrl('gray', 6, 4);
    await loaded(`${url}#svgView(preserveAspectRatio(none))`);
    const root = show((painter) => {
      new QIcon(url).paint(painter, new QRect(0, 0, 20, 20), Qt.AlignCenter, QIcon.Disabled);
      new QIcon(url).paint(painter, new QRect(20, 0, 20, 20), Qt.AlignCenter, QIcon.Selected);
      painter.drawPixmap(0, 30, 60, 10, new QPixmap(url));
      painter.setPen('lime');
      QIcon.fromPathData('M0 0h16v16H0z').paint(painter, new QRect(40, 0, 20, 20));
    });
    const pixel = await pixelsOf(root);
    expectColor(pixel(10, 10), '#adadad');
    expectColor(pixel(30, 10), '#678394');
    expect([pixel(1, 35), pixel(58, 18)]).toEqual(['#808080', '#00ff00']);
  });

  test('can be painted over', async () => {
    const pixmap = new QPixmap(40, 40);
    pixmap.fill('lime');
    const painter = new QPainter(pixmap);
    painter.drawPixmap(new QRect(0, 0, 20, 20), new QPixmap(qtSheetUrl), new QRect(10, 10, 20, 20));
    painter.fillRect(10, 10, 20, 20, 'blue');
    painter.end();
    const root = show((painter) => {
      painter.drawPixmap(0, 0, pixmap);
      painter.drawPixmap(new QRect(40, 40, 20, 20), pixmap, new QRect(10, 10, 5, 5));
    });
    await expect
      .poll(async () => {
        const pixel = await pixelsOf(root);
        return [5, 15, 35, 42].map((at) => pixel(at, at));
      })
      .toEqual(['#ffa500', '#0000ff', '#00ff00', '#0000ff']);
  });
});
