// Decides whether two pictures of one widget look alike. A box is [x, y, width, height].
const COLOUR_SLACK = 10;
const CONTRAST_SLACK = 0.2;
const PATCH = 8;
const PATCH_LIMIT = 8;

const inside = ([left, top, width, height], x, y, grow = 0) =>
  x >= left - grow && y >= top - grow && x < left + width + grow && y < top + height + grow;

/** A 1-2-1 blur, after which text has the same ink wherever its stems fall between pixels. */
export function soften({ width, height, data }) {
  const pass = (from, stride) =>
    from.map(
      (value, at) => ((from[at - stride] ?? value) + 2 * value + (from[at + stride] ?? value)) / 4,
    );
  return { width, height, data: pass(pass(Uint8ClampedArray.from(data), 4), 4 * width) };
}

/** Whether the colour at `offset` in `from` lies within the colours one pixel around (x, y) in `to`. */
function isNear(from, offset, to, x, y) {
  for (let channel = 0; channel < 3; channel++) {
    let low = Infinity;
    let high = -Infinity;
    for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, to.height - 1); row++) {
      for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, to.width - 1); column++) {
        const value = to.data[4 * (row * to.width + column) + channel];
        if (value < low) low = value;
        if (value > high) high = value;
      }
    }
    const value = from.data[offset + channel];
    const slack = COLOUR_SLACK + CONTRAST_SLACK * (high - low);
    if (value < low - slack || value > high + slack) return false;
  }
  return true;
}

/** Pixels of one side with no counterpart in the other, lined up at either edge or the centre. */
function strayPixels(from, to) {
  const [left, top, width, height] = from.box;
  const anchors = (extra) => [...new Set([0, Math.round(extra / 2), extra])];
  const shifts = anchors(to.box[2] - width).flatMap((dx) =>
    anchors(to.box[3] - height).map((dy) => [dx, dy]),
  );
  const stray = [];
  for (let y = Math.max(top, 0); y < Math.min(top + height, from.image.height); y++) {
    for (let x = Math.max(left, 0); x < Math.min(left + width, from.image.width); x++) {
      const offset = 4 * (y * from.image.width + x);
      const [otherX, otherY] = [x - left + to.box[0], y - top + to.box[1]];
      if (shifts.some(([dx, dy]) => isNear(from.image, offset, to.image, otherX + dx, otherY + dy)))
        continue;
      if (from.holes.some((hole) => inside(hole, x, y, 2))) continue;
      if (to.holes.some((hole) => inside(hole, otherX, otherY, 2))) continue;
      stray.push([x, y]);
    }
  }
  return stray;
}

function hasDensePatch(stray) {
  const step = PATCH / 2;
  const counts = new Map();
  for (const [x, y] of stray) {
    for (const [dx, dy] of [
      [0, 0],
      [step, 0],
      [0, step],
      [step, step],
    ]) {
      const patch = `${dx},${dy},${Math.floor((x + dx) / PATCH)},${Math.floor((y + dy) / PATCH)}`;
      counts.set(patch, (counts.get(patch) ?? 0) + 1);
      if (counts.get(patch) >= PATCH_LIMIT) return true;
    }
  }
  return false;
}

/**
 * Each side is { image, box, holes }, its image softened; the holes are child widgets, which are judged on their own.
 * One pixel of drift and anti-aliasing pass; a missing line, arrow or letter, or another colour, does not.
 */
export function compareLook(qt, web) {
  const stray = { qt: strayPixels(qt, web), web: strayPixels(web, qt) };
  return { alike: !hasDensePatch(stray.qt) && !hasDensePatch(stray.web), stray };
}

export function isSameCrop(a, b, [left, top, width, height]) {
  if (a.width !== b.width || a.height !== b.height) return false;
  for (let y = Math.max(top, 0); y < Math.min(top + height, a.height); y++) {
    const [start, end] = [left, Math.min(left + width, a.width)].map((x) => 4 * (y * a.width + x));
    if (!a.data.subarray(start, end).equals(b.data.subarray(start, end))) return false;
  }
  return true;
}
