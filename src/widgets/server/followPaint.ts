// Moves the painted parts of a widget with its size, which a server may not know.
import type { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { DisplayList } from '../../painting/displayList';
import type { Box } from '../../painting/outline';
import type { QStyleOption } from '../../style/QStyleOption';
import type { Axis, Pair } from '../geometry/box';
import { lengthsFollowing, withSide } from './polyline';
import type { ServerElement } from './ServerElement';
import type { ServerSheet } from './ServerSheet';

/** One element of a display list. */
interface Part {
  /** The same for this part at another length. */
  readonly key: string;
  readonly selector: string;
  readonly box: Box;
  /** The selectors of the elements that clip it, and the rectangle that they leave. */
  readonly clippers: readonly string[];
  readonly clip?: Box;
  readonly isTurned: boolean;
}

function partsOf(list: DisplayList): Part[] {
  const seen = new Map<string, number>();
  let count = 0;
  return list.ops.flatMap((op) => {
    const clippers: string[] = [];
    for (let { clip } = op; clip; clip = clip.outer)
      clippers.push(clippers.length ? `${clippers.at(-1)}>*` : `>:nth-child(${++count})`);
    const looks =
      op.kind === 'shapes'
        ? op.shapes.map(({ box, node }) => ({ box, look: node.tag }))
        : [{ box: op.box, look: `${op.kind} ${op.style.color} ${op.style.backgroundColor}` }];
    return looks.map(({ box, look }, at) => {
      seen.set(look, (seen.get(look) ?? 0) + 1);
      return {
        key: `${look} ${seen.get(look)}`,
        selector: `${clippers.at(-1) ?? ''}>:nth-child(${clippers.length ? at + 1 : ++count})`,
        isTurned: op.kind !== 'shapes' && !!op.style.transform,
        ...{ box, clippers, clip: op.clip?.box },
      };
    });
  });
}

/** A widget whose painting follows its size and `option.rect`, and what `prepare` sets for a length. */
export interface Repaintable {
  widget: { size: Const<QSize> | undefined; rect(): QRect };
  option?: QStyleOption;
  axis: Axis;
  prepare?(length: number): void;
}

/** Writes where the rendered parts are at any length. One that is not painted there gets no room. */
export function followPaint(
  write: ServerSheet['always'],
  element: ServerElement,
  { widget, option, axis, prepare }: Repaintable,
  likeliest: Pair<number>,
): void {
  const partsAt = (length: number): Part[] => {
    widget.size = new QSize(...withSide(likeliest, axis, length));
    if (option) option.rect = widget.rect();
    return partsOf(element.painting!.paintIn(widget.rect()));
  };
  const { list } = element.painting!;
  const least = Math.min(axis ? list.height : list.width, likeliest[axis]);
  const rendered = partsOf(list);
  const spanOf = (box: Box): number[] => [box[axis], box[axis + 2]!];
  const numbersAt = (length: number): number[] => {
    prepare?.(length);
    const parts = new Map(partsAt(length).map((part) => [part.key, part]));
    return rendered.flatMap(({ key, box, clip }) => {
      const part = parts.get(key);
      const [from, size] = !part || !clip ? [0, 0] : part.clip ? spanOf(part.clip) : [0, length];
      return [...(part ? spanOf(part.box) : [box[axis], 0]), from!, from! + size!];
    });
  };
  const lengths = lengthsFollowing(numbersAt, least, likeliest[axis]);
  const hasLayer = element.firstElementChild?.css('z-index') === '-1';
  const parent = element.selector + (hasLayer ? '>:first-child' : '');
  rendered.forEach(({ selector, clippers, clip, isTurned }, at) => {
    if (isTurned) return;
    const [start, size, from, to] = lengths.slice(4 * at);
    write(parent + selector, axis ? `top:${start};height:${size}` : `left:${start};width:${size}`);
    const corners = [
      [from, '0'],
      [to, '0'],
      [to, '100%'],
      [from, '100%'],
    ].map((point) => (axis ? point.reverse() : point).join(' '));
    if (clip) write(clippers.map((each) => parent + each).join(), `clip-path:polygon(${corners})`);
  });
}
