import { QPalette } from '../core/QPalette';
import { isSvgUrl, QPixmap } from '../core/QPixmap';
import { cssUrl } from '../qss/brushCss';
import type { SvgNode } from './displayList';
import type { Box } from './outline';
import { HIGHLIGHT, IMAGE } from './paintClasses';
import { browserUrl } from './Reader';
import { paintSvg } from './shapes';
import type { Surface } from './Surface';
import { svgNode } from './svgPaint';

export const DISABLED_MODE = 1;
export const BITMAP_URL = 'data:image/bmp;base64,';
const SMOOTH_PIXMAP = 4;
const SELECTED_MODE = 3;
const SELECTED_TINT = 0.3;
const STRETCHED = { preserveAspectRatio: 'none' };

/** Qt's ramps from black to white: #5f to #ff on a light window, #39 to #e3 on a dark one. */
const disabledFilter = ({ palette }: Surface): string =>
  palette.color(QPalette.Window).value() < 128
    ? 'grayscale(1) contrast(.6) brightness(1.114)'
    : 'grayscale(1) contrast(.458) brightness(1.376)';

/** A widget, as far as this layer can name it. */
interface IconStyler {
  style?(): { iconInMode?(mode: number, pixmap: QPixmap, widget: unknown): QPixmap };
}

/** Lets the widget's style make the look of an icon that lacks an image for its mode. */
export function styledPixmap(pixmap: QPixmap, widget: unknown): QPixmap {
  const { mode, isGenerated } = pixmap.picture;
  if (!mode || isGenerated) return pixmap;
  const plain = new QPixmap(pixmap);
  plain.picture = { ...pixmap.picture, mode: undefined };
  return (widget as IconStyler | undefined)?.style?.().iconInMode?.(mode, plain, widget) ?? pixmap;
}

/** Shows the part `source` of some SVG content, stretched over `target`. */
export function paintViewport(
  surface: Surface,
  target: Box,
  source: Box,
  content: readonly SvgNode[],
  definitions?: readonly SvgNode[],
): void {
  const [x, y, width, height] = target;
  const viewport = svgNode(
    'svg',
    { x, y, width, height, viewBox: source.join(' '), ...STRETCHED },
    content,
  );
  paintSvg(surface, target, svgNode('g', {}, [viewport]), definitions);
}

/** Paints the part `source` of an image, or all of it, stretched over `target`. */
export function paintImage(surface: Surface, target: Box, pixmap: QPixmap, source?: Box): void {
  let href = browserUrl(pixmap.url());
  if (!href || target[2] <= 0 || target[3] <= 0) return;
  // Left alone, an SVG keeps its aspect ratio instead of filling the target.
  if (isSvgUrl(href) && !href.includes('#')) href += '#svgView(preserveAspectRatio(none))';
  const { mode } = pixmap.picture;
  const filter = mode === DISABLED_MODE ? disabledFilter(surface) : undefined;
  // Only a QImage has pixels that are meant to be seen. Other images are smoothed whatever the hint.
  const isCoarse = href.startsWith(BITMAP_URL) && target[2] > (source?.[2] ?? pixmap.width());
  const imageRendering =
    isCoarse && !(surface.state.hints & SMOOTH_PIXMAP) ? 'pixelated' : undefined;
  if (source || surface.isImage) {
    const [width, height] = source ? [pixmap.width(), pixmap.height()] : [target[2], target[3]];
    // Without a size, which is unknown until it has loaded, the image takes its own.
    const image = svgNode('image', {
      href,
      ...(width ? { width, height } : {}),
      filter,
      style: imageRendering && { imageRendering },
      ...STRETCHED,
    });
    return paintViewport(surface, target, source ?? [0, 0, width, height], [image]);
  }
  const image = cssUrl(href);
  surface.addElement('box', target, surface.use(IMAGE), {
    backgroundImage: image,
    filter,
    imageRendering,
  });
  if (mode === SELECTED_MODE) {
    const background = surface.palette.color(QPalette.Active, QPalette.Highlight).toCss();
    surface.addElement('box', target, surface.use(HIGHLIGHT), {
      background,
      mask: `${image} 0 0/100% 100%`,
      opacity: SELECTED_TINT,
    });
  }
}
