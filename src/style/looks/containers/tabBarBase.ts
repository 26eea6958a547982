// The line that the tabs of a lone tab bar stand on.
import type { Layers, Look } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { QStyleOptionTabBarBase as Option } from '../../options/QStyleOptionTabBarBase';
import { TAB_LINE } from '../colors/containers';
import { isTriangular, sideOf } from './tabShape';

type Lines = Record<ReturnType<typeof sideOf>, readonly Color[]>;

/** For each side, from the tabs towards the page. */
const CLASSIC: Lines = {
  top: ['Light'],
  left: ['Light'],
  right: ['Dark'],
  bottom: ['Shadow', 'Dark'],
};
const FUSION: Lines = {
  top: [TAB_LINE, 'Light'],
  left: [TAB_LINE],
  right: [TAB_LINE],
  bottom: [TAB_LINE],
};

const base = (rounded: Lines): Layers<Option> => [
  {
    layers: ({ option: { shape } }) =>
      (isTriangular(shape) ? CLASSIC : rounded)[sideOf(shape)].map((color, depth) => ({
        at: { inset: [depth, 0, 0, 0], isUnmirrored: true },
        outline: [color, undefined, undefined, undefined],
      })),
  },
];

export const TAB_BAR_BASE: Look<Option> = {
  PE_FrameTabBarBase: {
    facing: ({ shape }) => sideOf(shape),
    common: base(CLASSIC),
    fusion: base(FUSION),
  },
};
