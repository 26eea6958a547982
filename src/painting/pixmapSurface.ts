import { QFont } from '../core/QFont';
import { QPalette } from '../core/QPalette';
import type { QPixmap } from '../core/QPixmap';
import { Qt } from '../core/Qt';
import type { SvgNode } from './displayList';
import { paintImage } from './images';
import { initialState, Surface } from './Surface';
import { svgNode } from './svgPaint';

// React's names for these attributes are camel-cased; SVG's are not.
const HYPHENATED = /^(stroke|fill|stop|shape|vector)([A-Z])/;

const escape = (text: unknown): string =>
  String(text).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

function markupOf(node: SvgNode | string): string {
  if (typeof node === 'string') return escape(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => {
    const svgName = name.replace(
      HYPHENATED,
      (_, head: string, next: string) => `${head}-${next.toLowerCase()}`,
    );
    return value === undefined ? '' : ` ${svgName}="${escape(value)}"`;
  });
  return `<${node.tag}${attributes.join('')}>${(node.children ?? []).map(markupOf).join('')}</${node.tag}>`;
}

/** A surface that starts with what `pixmap` shows. */
export function pixmapSurface(pixmap: QPixmap): Surface {
  const [width, height] = [pixmap.width(), pixmap.height()];
  if (!width || !height)
    throw new Error(
      'QPainter cannot paint on a pixmap without a size. Use new QPixmap(width, height).',
    );
  const state = initialState(0, 0, new QFont(), Qt.LeftToRight);
  const surface = new Surface(width, height, state, new QPalette(), true);
  paintImage(surface, [0, 0, width, height], pixmap);
  return surface;
}

/** Makes what was painted on `surface` the picture of `pixmap`. */
export function storePainting(surface: Surface, pixmap: QPixmap): void {
  const groups = surface.list.ops.map((op) => {
    const shapes = op.kind === 'shapes' ? op.shapes : [];
    let group = svgNode(
      'g',
      { fill: 'none' },
      shapes.flatMap(({ definitions, node }) => [...definitions, node]),
    );
    for (let { clip } = op; clip; clip = clip.outer)
      group = svgNode('g', { style: `clip-path:${clip.shape} view-box` }, [group]);
    return group;
  });
  const size = pixmap.size();
  pixmap.picture = { markup: groups.map(markupOf).join(''), canvas: size, size };
}
