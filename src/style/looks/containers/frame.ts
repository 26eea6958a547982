// Frames and lines. test/probes/style/geometry/containers.py measures the room that they take.
import type { Layer, Layers, Look } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionFrame as Option } from '../../options/QStyleOptionFrame';
import { QStyle } from '../../QStyle';
import { RAISED_BUTTON, RAISED_LINE, SUNKEN_LINE } from '../bevels';
import { Shape } from './frameShape';

type Frame = Scene<Option>;
type Lines = readonly Color[];
type Shadow = 'plain' | 'raised' | 'sunken';

const INK: Lines = ['WindowText', 'WindowText'];
const OUTER_LINE = { plain: INK, raised: RAISED_LINE, sunken: SUNKEN_LINE };
export const RAISED_PANEL: Lines = ['Light', 'Shadow', 'Midlight', 'Dark'];

const shadowOf = ({ state }: Frame): Shadow =>
  state & QStyle.State_Sunken ? 'sunken' : state & QStyle.State_Raised ? 'raised' : 'plain';
const times = (count: number, lines: Lines): Lines =>
  Array.from({ length: count }, () => lines).flat();

const panel = (scene: Frame): Lines => times(scene.option.lineWidth, OUTER_LINE[shadowOf(scene)]);

/** A ridge or a groove: a panel, the middle line, and the opposite panel. */
export function ridge(scene: Frame): Lines {
  const outer = panel(scene);
  if (shadowOf(scene) === 'plain') return outer;
  return [...outer, ...times(scene.option.midLineWidth, ['Mid', 'Mid']), ...outer.toReversed()];
}

/** The width of a ridge, from its outside to its inside. */
const ridgeWidth = (scene: Frame): number => ridge(scene).length / 2;

/** A ridge on its own, or a plain stroke that is never too thin to see. */
export const LINE: Layer<Option> = {
  at: { height: (scene) => ridgeWidth(scene) || +(shadowOf(scene) === 'plain') },
  fill: (scene) => (shadowOf(scene) === 'plain' ? 'WindowText' : 'Mid'),
  bevel: (scene) => (shadowOf(scene) === 'plain' ? INK : panel(scene)),
};

const winPanel = (scene: Frame): Lines =>
  ({
    plain: panel(scene),
    raised: RAISED_PANEL,
    sunken: ['Dark', 'Light', 'Shadow', 'Midlight'] as const,
  })[shadowOf(scene)];

const SHAPES: Record<number, [layers: Layers<Option>, width: (scene: Frame) => number]> = {
  [Shape.Box]: [[{ bevel: ridge }], ridgeWidth],
  [Shape.Panel]: [[{ bevel: panel }], ({ option }) => option.lineWidth],
  [Shape.WinPanel]: [[{ bevel: winPanel }], () => 2],
  [Shape.HLine]: [[LINE], ridgeWidth],
  [Shape.VLine]: [[LINE], ridgeWidth],
  [Shape.StyledPanel]: [[{ draw: 'PE_Frame' }], (scene) => scene.metric('PM_DefaultFrameWidth')],
};

export const FRAME: Look<Option> = {
  PE_Frame: {
    common: [{ bevel: panel }],
    windows: [
      {
        bevel: (scene) =>
          ({
            plain: RAISED_PANEL,
            raised: RAISED_BUTTON,
            sunken: ['Dark', 'Light', 'Shadow', 'Window'] as const,
          })[shadowOf(scene)],
      },
    ],
  },
  CE_ShapedFrame: {
    facing: ({ frameShape }) => (frameShape === Shape.VLine ? 'left' : 'top'),
    common: [{ layers: ({ option }) => SHAPES[option.frameShape]?.[0] ?? [] }],
    kept: [{ at: { box: 'border' }, tint: true, shadesBevels: true, draw: 'native' }],
    // The sheet's border comes with `PE_Widget`.
    sheet: [],
  },
  SE_ShapedFrameContents: {
    common: { inset: (scene) => SHAPES[scene.option.frameShape]?.[1](scene) ?? 0 },
    sheet: { box: 'content', mirrorsBox: true },
  },
};
