import type { CSSProperties } from 'react';
import type { DisplayList, ElementOp } from './displayList';
import { short, type Box } from './outline';

/** How much of the area's growth the start and the end of a span follow. */
type Anchors = readonly [start: number, end: number];

const MOST = 0.6;
const CENTRE_SLACK = 1.5;

function anchorsOf(start: number, size: number, total: number): Anchors {
  if (size > total * MOST) return [0, 1];
  const offCentre = start + size / 2 - total / 2;
  const share = Math.abs(offCentre) <= CENTRE_SLACK ? 0.5 : +(offCentre > 0);
  return [share, share];
}

const length = (pixels: number, share: number, total: number): string | number =>
  share ? `calc(${share * 100}% + ${short(pixels - share * total)}px)` : pixels;

/** The position of `box` in an area that may have grown since it was painted. */
export function stretchedBox(
  list: DisplayList,
  box: Box,
  frame?: ElementOp['frame'],
): CSSProperties {
  const [x, y, width, height] = frame?.[0] ?? box;
  const within = ([start, end]: Anchors, share?: number): Anchors =>
    share === undefined
      ? [start, end]
      : [start + (end - start) * share, start + (end - start) * share];
  const [left, right] = within(anchorsOf(x, width, list.width), frame?.[1]);
  const [top, bottom] = within(anchorsOf(y, height, list.height), frame?.[2]);
  return {
    left: length(box[0], left, list.width),
    top: length(box[1], top, list.height),
    width: length(box[2], right - left, list.width),
    height: length(box[3], bottom - top, list.height),
  };
}
