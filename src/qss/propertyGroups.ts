// Qt treats the properties of one group alike when it decides whether a sheet replaces the native look.
// test/probes/style/takeover.py tries each property, and reports one that does not act as its group.
import type { QBrush } from '../core/QBrush';
import { CORNERS, type Values } from './values';

/** A bit for each group of properties, and names for groups that often stand together. */
export const Group = {
  /** A background of one colour, even a transparent one. */
  fill: 1,
  gradient: 2,
  /** A `background-image`. */
  tile: 4,
  background: 1 | 2 | 4,
  image: 8,
  /** `image: none`, or an image that cannot be found. */
  noImage: 16,
  /** A border that leaves the top side without a style, such as `border-bottom` or `border-color` alone. */
  edge: 32,
  /** A style for the top side, a radius or a `border-image`. */
  frame: 64,
  border: 32 | 64,
  paint: 127,
  /** `background: none`, or a setting for a background that is not there. */
  noFill: 128,
  /** A margin, padding or spacing, even of 0. */
  room: 256,
  width: 512,
  height: 1024,
  /** A least or greatest width or height. */
  limit: 2048,
  size: 512 | 1024 | 2048,
  /** An offset, `position`, `subcontrol-*` or `text-align`. */
  place: 4096,
  /** A colour of the palette other than the background. */
  color: 8192,
  font: 16384,
  outline: 32768,
  /** Some rule names the part, in whatever state. */
  named: 65536,
} as const;

const BY_NAME: readonly (readonly [RegExp, number])[] = [
  [/^border-(?!image)/, Group.edge],
  [/^(margin|padding|spacing)/, Group.room],
  [/^width/, Group.width],
  [/^height/, Group.height],
  [/^(min|max)-/, Group.limit],
  [/^(top|right|bottom|left|position|subcontrol-.*|text-align)$/, Group.place],
  [/^(color|(selection|alternate|placeholder|accent)-.*color)$/, Group.color],
  [/^(font|text-|letter-|word-)/, Group.font],
  [/^outline/, Group.outline],
  [/^background/, Group.noFill],
];

/** What of a rule's pictures and background could be resolved. */
interface Resolved {
  readonly background: QBrush | undefined;
  readonly backgroundImage: string | undefined;
  readonly image: string | undefined;
  readonly borderImage: object | undefined;
}

/** Whether a style for the top side, or a radius, replaces the native frame. */
export const hasOwnFrame = (values: Readonly<Values>): boolean =>
  (values['border-top-style'] ?? 'native') !== 'native' ||
  CORNERS.some((corner) => values[`border-${corner}-radius`]);

/** The groups that `values` set. */
export function groupsOf(values: Readonly<Values>, resolved: Resolved): number {
  let groups = 0;
  for (const name in values) groups |= BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? 0;
  const { background, backgroundImage, image, borderImage } = resolved;
  if (background) {
    // The native look can take a plain colour and no gradient, unless the sheet says otherwise.
    const kind = background.gradient() ? 'background-gradient' : 'background-color';
    groups |= (values['-qt-style-features'] ?? ['background-color']).includes(kind)
      ? Group.fill
      : Group.gradient;
  }
  if (backgroundImage) groups |= Group.tile;
  if (groups & Group.background) groups &= ~Group.noFill;
  if (values.image) groups |= image ? Group.image : Group.noImage;
  if (values['border-image']) groups |= Group.edge;
  if (borderImage || hasOwnFrame(values)) groups |= Group.frame;
  return groups;
}
