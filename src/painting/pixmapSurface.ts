import { QFont } from '../core/QFont';
import { QPalette } from '../core/QPalette';
import { QPixmap } from '../core/QPixmap';
import type { QRect } from '../core/QRect';
import { Qt } from '../core/Qt';
import { spread } from './arguments';
import type { SvgNode } from './displayList';
import { paintImage, paintViewport } from './images';
import type { Box } from './outline';
import { initialState, Surface } from './Surface';
import { svgNode } from './svgPaint';

// React's names for these attributes are camel-cased; SVG's are not.
const HYPHENATED = /^(stroke|fill|stop|shape|vector|clip|image|letter|white)([A-Z])/;
const EXTERNAL_IMAGE = / href="(?!data:)/;

const svgName = (name: string): string =>
  name.replace(HYPHENATED, (_, head: string, next: string) => `${head}-${next.toLowerCase()}`);

const escape = (text: unknown): string =>
  String(text).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

function markupOf(node: SvgNode | string): string {
  if (typeof node === 'string') return escape(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => {
    const text =
      typeof value === 'object'
        ? Object.entries(value)
            .map(([key, each]) => `${svgName(key)}:${each}`)
            .join(';')
        : value;
    return text === undefined ? '' : ` ${svgName(name)}="${escape(text)}"`;
  });
  return `<${node.tag}${attributes.join('')}>${(node.children ?? []).map(markupOf).join('')}</${node.tag}>`;
}

export function pixmapSurface(pixmap: QPixmap): Surface {
  const [width, height] = [pixmap.width(), pixmap.height()];
  if (!width || !height)
    throw new Error(
      'QPainter cannot paint on a pixmap without a size. Use new QPixmap(width, height).',
    );
  const state = initialState(0, 0, new QFont(), Qt.LeftToRight);
  const ratio = pixmap.devicePixelRatio();
  state.matrix = [ratio, 0, 0, ratio, 0, 0];
  const surface = new Surface(width, height, state, new QPalette(), true);
  // Qt gives a pixmap's painter a white background, as this role is by default.
  surface.backgroundRole = QPalette.Base;
  return surface;
}

/** The markup of a painted pixmap, if further painting can simply be appended to it. */
export function extensibleMarkup(pixmap: QPixmap): string | undefined {
  const { markup, canvas, mode } = pixmap.picture;
  return !mode && canvas?.equals(pixmap.size()) ? markup : undefined;
}

/** Moves what was painted on `surface` so far into the picture of `pixmap`. */
export function storePainting({ list }: Surface, pixmap: QPixmap): void {
  if (!list.ops.length) return;
  const definitions: SvgNode[] = [];
  const groups = list.ops.splice(0).map((op) => {
    const shapes = op.kind === 'shapes' ? op.shapes : [];
    for (const shape of shapes) definitions.push(...shape.definitions);
    let group = svgNode(
      'g',
      { fill: 'none' },
      shapes.map((shape) => shape.node),
    );
    for (let { clip } = op; clip; clip = clip.outer)
      group = svgNode('g', { style: { clipPath: `${clip.shape} view-box` } }, [group]);
    return group;
  });
  const size = pixmap.size();
  const earlier = new QPixmap(pixmap);
  const base = extensibleMarkup(earlier);
  const markup = (base ?? '') + [...definitions, ...groups].map(markupOf).join('');
  // An SVG image may not load other images, so a painting with any is drawn inline instead.
  const drawing = (painter: { surface: Surface }, rect: QRect): void => {
    const { surface } = painter;
    const target = spread<Box>([rect]);
    if (base && earlier.picture.drawing) earlier.picture.drawing(painter as never, rect);
    else if (base) paintImage(surface, target, earlier);
    paintViewport(surface, target, [0, 0, list.width, list.height], groups, definitions);
  };
  pixmap.picture = {
    markup,
    canvas: size,
    size,
    ratio: earlier.picture.ratio,
    drawing: EXTERNAL_IMAGE.test(markup) ? drawing : undefined,
  };
}
