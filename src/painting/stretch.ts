// A widget's painted parts are anchored to its edges in CSS, so that many widgets need no new picture at a new size.
import type { CSSProperties } from 'react';
import type { DisplayList, ElementOp, PaintOp } from './displayList';
import { short, type Box } from './outline';

/** How much of the area's growth the start and the end of a span follow. */
type Anchors = readonly [start: number, end: number];

const MOST = 0.6;
const CENTRE_SLACK = 1.5;

function anchorsAlong(axis: 0 | 1, total: number, box: Box, frame?: ElementOp['frame']): Anchors {
  const [start, size] = [(frame?.[0] ?? box)[axis], (frame?.[0] ?? box)[axis + 2]!];
  const offCentre = start + size / 2 - total / 2;
  // A label beside an indicator or an icon gets the room that they leave.
  const fills =
    size > total * MOST || (!!frame && !axis && start + size > total * 0.85 && start < total * 0.7);
  if (!fills) {
    const share = Math.abs(offCentre) <= CENTRE_SLACK ? 0.5 : +(offCentre > 0);
    return [share, share];
  }
  const share = frame?.[axis + 1] as number | undefined;
  return share === undefined ? [0, 1] : [share, share];
}

function length(pixels: number, share: number, total: number): string | number {
  if (!share) return pixels;
  const offset = pixels - share * total;
  return offset ? `calc(${share * 100}% + ${short(offset)}px)` : `${share * 100}%`;
}

/** Centred text lies on the whole pixel nearest to its exact place, which CSS can find at any height. */
const rounding = (share: number, frame: ElementOp['frame']): number | undefined =>
  share === 0.5 ? frame?.[3] : undefined;

/** The position of `box` in an area that may have grown since it was painted. */
export function stretchedBox(
  list: DisplayList,
  box: Box,
  frame?: ElementOp['frame'],
): CSSProperties {
  const [left, right] = anchorsAlong(0, list.width, box, frame);
  const [top, bottom] = anchorsAlong(1, list.height, box, frame);
  const lean = rounding(top, frame);
  const y = length(box[1] + (lean ?? 0), top, list.height);
  return {
    left: length(box[0], left, list.width),
    top: lean === undefined ? y : `round(${y},1px)`,
    width: length(box[2], right - left, list.width),
    height: length(box[3], bottom - top, list.height),
  };
}

const PLACING = new Set(['left', 'top', 'width', 'height']);

function isSameStyle(one: CSSProperties, other: CSSProperties): boolean {
  const names = Object.keys({ ...one, ...other }) as (keyof CSSProperties)[];
  return names.every((name) => PLACING.has(name) || one[name] === other[name]);
}

/** Whether `shown`, stretched to the size of `fresh`, is exactly that picture. */
export function stretchesInto(shown: DisplayList, fresh: DisplayList): boolean {
  const totals = [shown.width, shown.height] as const;
  const growth = [fresh.width - shown.width, fresh.height - shown.height] as const;
  const lands = (box: Box, goal: Box, frame?: ElementOp['frame']): boolean =>
    ([0, 1] as const).every((axis) => {
      const [start, end] = anchorsAlong(axis, totals[axis], box, frame);
      const lean = axis ? rounding(start, frame) : undefined;
      const moved = box[axis] + start * growth[axis];
      return (
        (lean === undefined ? moved : Math.round(moved + lean)) === goal[axis] &&
        box[axis + 2]! + (end - start) * growth[axis] === goal[axis + 2]
      );
    });
  const isSameOp = (op: PaintOp, goal: PaintOp): boolean => {
    if (JSON.stringify(op.clip) !== JSON.stringify(goal.clip)) return false;
    if (op.kind === 'shapes' || goal.kind === 'shapes')
      return (
        op.kind === 'shapes' &&
        JSON.stringify(op) === JSON.stringify(goal) &&
        op.shapes.every(({ box }) => lands(box, box))
      );
    return (
      op.kind !== 'node' &&
      op.className === goal.className &&
      op.content === goal.content &&
      isSameStyle(op.style, goal.style) &&
      (op.style.transform
        ? op.style.width === goal.style.width && op.style.height === goal.style.height
        : lands(op.box, goal.box, op.frame))
    );
  };
  return (
    shown.ops.length === fresh.ops.length &&
    shown.ops.every((op, at) => isSameOp(op, fresh.ops[at]!))
  );
}
