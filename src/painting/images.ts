import type { CSSProperties } from 'react';
import type { QPixmap } from '../core/QPixmap';
import { cssString } from '../qss/cssRule';
import type { Box } from './outline';
import { IMAGE } from './paintClasses';
import { browserUrl } from './paintEpoch';
import { paintSvg } from './shapes';
import type { Surface } from './Surface';
import { svgNode } from './svgPaint';

export const DISABLED_MODE = 1;
const DISABLED_FILTER = 'grayscale(1) contrast(.5) brightness(1.4)';

/** Paints the part `source` of an image, or all of it, stretched over `target`. */
export function paintImage(surface: Surface, target: Box, pixmap: QPixmap, source?: Box): void {
  const href = browserUrl(pixmap.url());
  const [x, y, width, height] = target;
  if (!href || width <= 0 || height <= 0) return;
  const filter = pixmap.picture.mode === DISABLED_MODE ? DISABLED_FILTER : undefined;
  if (source || surface.isImage) {
    const whole = source ? [pixmap.width(), pixmap.height()] : [width, height];
    const viewBox = (source ?? [0, 0, width, height]).join(' ');
    const stretched = { preserveAspectRatio: 'none' };
    const image = svgNode('image', {
      href,
      width: whole[0],
      height: whole[1],
      filter,
      ...stretched,
    });
    const viewport = svgNode('svg', { x, y, width, height, viewBox, ...stretched }, [image]);
    return paintSvg(surface, target, svgNode('g', {}, [viewport]));
  }
  const style: CSSProperties = { backgroundImage: `url(${cssString(href)})`, filter };
  surface.addElement('box', target, surface.use(IMAGE), style);
}
