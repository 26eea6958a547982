import { maxOf, type Axis, type Box, type Extent } from './box';

/**
 * The extent of items that share one track. Expanding items decide its maximum if there are any;
 * otherwise the tightest limit does. Blank items, like the track's own `limit`, count only when
 * nothing is shown.
 */
export function sideBySide(boxes: readonly Box[], axis: Axis, limit: number): Extent {
  const present = boxes.filter((box) => !box.hidden);
  const all = present.map((box) => box.extents[axis]);
  const expanding = all.filter((extent) => extent.expands);
  const shown = present.filter((box) => !box.blank).map((box) => box.extents[axis].max);
  let max: number;
  if (expanding.length) max = maxOf(expanding, (extent) => extent.max);
  else if (shown.length) max = shown.reduce((least, each) => Math.min(least, each));
  else max = all.reduce((least, each) => (least ? Math.min(least, each.max) : each.max), limit);
  return {
    min: maxOf(all, (extent) => extent.min),
    hint: maxOf(all, (extent) => extent.hint),
    max,
    expands: expanding.length > 0,
  };
}
