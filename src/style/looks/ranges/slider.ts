// Sizes and places are measured by test/probes/style/geometry/slider.py.
import { QRect } from '../../../core/QRect';
import { Group } from '../../../qss/propertyGroups';
import { visualRect } from '../../alignment';
import { HANDLE, TRACK } from '../../forcedColors';
import type { Layer, Layers, Look, Place, Placement } from '../../look/Look';
import { place } from '../../look/place';
import type { Recipe } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { SliderOption as Option } from '../../options/SliderOption';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect } from '../../QStyleOption';
import { isEnabled, showsFocus } from '../../states';
import { RAISED_BUTTON } from '../bevels';
import { FOCUSED_OUTLINE, OUTLINE } from '../colors/basic';
import * as colors from '../colors/slider';
import { checkers } from '../patterns';
import {
  asHorizontal,
  facing,
  isHorizontal,
  lengthAxis,
  pieceOf,
  thicknessAxis,
  travelled,
} from './axis';
import { filledEdge } from './filledEdge';
import { spread } from './spread';
import { ticks } from './ticks';

type Slider = Scene<Option>;

/** -1 if only the top or left has ticks, 1 if only the other side has, and else 0. */
const tickSide = ({ option }: Slider): number =>
  (option.tickPosition >> 1) - (option.tickPosition & 1);
const thicknessOf = ({ rect, option }: Slider): number => rect[thicknessAxis(option)]();

/** A strip along the whole slider. */
const lane = (slider: Slider, top: number, thickness: number): Placement<Option> => ({
  inset: [top, 0, thicknessOf(slider) - top - thickness, 0],
});
const classicLane = (slider: Slider): Placement<Option> =>
  lane(
    slider,
    slider.metric('PM_SliderTickmarkOffset'),
    slider.metric('PM_SliderControlThickness'),
  );
/** Fusion's strips lie in the middle, and give way to ticks on one side. */
function fusionLane(slider: Slider, thickness: number): Placement<Option> {
  const middle =
    ((thicknessOf(slider) - 1) >> 1) - tickSide(slider) * slider.metric('PM_SliderTickmarkOffset');
  return lane(slider, middle - (thickness >> 1), thickness);
}

function handleOn(
  slider: Slider,
  where: Place<Option>,
  length = slider.metric('PM_SliderLength'),
): QRect {
  const { option } = slider;
  const track = place(slider, where);
  const from = travelled(option, track[lengthAxis(option)]() - length);
  return visualRect(option.direction, track, pieceOf(option, track, from, length));
}

/** The groove from its left or top to a place on the handle, or the rest of it. */
function half(
  slider: Slider,
  isFirst: boolean,
  cutAt = (handle: QRect) => handle.center().x() + 1,
): QRect {
  const { option } = slider;
  const groove = slider.rectOf('SC_SliderGroove');
  const cut =
    cutAt(asHorizontal(option, slider.rectOf('SC_SliderHandle'))) -
    asHorizontal(option, groove).x();
  return isFirst
    ? pieceOf(option, groove, 0, cut)
    : pieceOf(option, groove, cut, groove[lengthAxis(option)]() - cut);
}

/** Fusion's groove is filled from the minimum to just under the handle. */
const filled = (slider: Slider): QRect =>
  slider.option.upsideDown
    ? half(slider, false, (handle) => handle.right() - 2)
    : half(slider, true, (handle) => handle.left() + 3);

/** The lines show even where the window's colour is transparent. */
const LINE: Recipe = { ...OUTLINE, ignoresAlpha: true };

const FUSION: Layers<Option> = [
  {
    control: 'SC_SliderGroove',
    at: { in: 'SC_SliderGroove', inset: 1 },
    fill: [colors.GROOVE_TOP, colors.GROOVE_BOTTOM],
    outline: LINE,
    radius: 2,
  },
  {
    control: 'SC_SliderGroove',
    at: { in: filled, inset: 1 },
    fill: [colors.FILLED_TOP, colors.FILLED_MIDDLE, colors.FILLED_BOTTOM],
    outline: (slider) => filledEdge(slider, LINE),
    radius: 2,
    isHighlight: true,
  },
  ticks({ color: OUTLINE, followsHandle: true, rows: (_, isEnd) => [isEnd ? 1 : 2, 5] }),
  {
    control: 'SC_SliderHandle',
    at: { in: 'SC_SliderHandle', inset: 1 },
    fill: [colors.HANDLE_TOP, colors.HANDLE_BOTTOM],
    outline: (slider) => (showsFocus(slider) ? FOCUSED_OUTLINE : LINE),
    radius: 3,
  },
];

/** The outline of a classic handle that points at its ticks. */
function pointer(slider: Slider): string {
  const tip = `${slider.rect[lengthAxis(slider.option)]() / 2}px`;
  const [back, shoulder, point] =
    tickSide(slider) > 0 ? [0, `calc(100% - ${tip})`, '100%'] : ['100%', tip, 0];
  const corners = [
    [0, back],
    ['100%', back],
    ['100%', shoulder],
    ['50%', point],
    [0, shoulder],
  ];
  return corners
    .map((corner) => (isHorizontal(slider.option) ? corner : corner.reverse()).join(' '))
    .join();
}

/** Its bevel is a stack of ever smaller outlines. */
const POINTING_HANDLE: Layers<Option> = [
  { glyph: pointer, color: 'Shadow' },
  { at: { inset: [0, 1, 1, 0] }, glyph: pointer, color: 'Light' },
  { at: { inset: 1 }, glyph: pointer, color: 'Dark' },
  { at: { inset: [1, 2, 2, 1] }, glyph: pointer, color: 'Midlight' },
  { at: { inset: 2 }, glyph: pointer, color: 'Button' },
];
const SQUARE_HANDLE: Layers<Option> = [
  { fill: 'Button', bevel: RAISED_BUTTON },
  { when: (slider) => !isEnabled(slider), at: { inset: 2 }, paint: checkers('Light') },
];

const WINDOWS: Layers<Option> = [
  {
    control: 'SC_SliderGroove',
    at(slider: Slider): Place<Option> | QRect {
      const groove = slider.fork(slider.rectOf('SC_SliderGroove'));
      return place(groove, lane(groove, (thicknessOf(groove) >> 1) - 2 - tickSide(slider), 4));
    },
    bevel: ['Dark', 'Light', 'Shadow', { from: 'Window', alpha: 0 }],
  },
  ticks({
    color: 'WindowText',
    followsHandle: false,
    rows(slider: Slider, _: boolean, isFar: boolean): [number, number] {
      const near = slider.metric('PM_SliderTickmarkOffset');
      const far = thicknessOf(slider) - near - slider.metric('PM_SliderControlThickness');
      return [0, (isFar ? far : near) - 1];
    },
  }),
  {
    when: ({ state }) => state & QStyle.State_HasFocus,
    as: QStyleOptionFocusRect,
    draw: 'PE_FrameFocusRect',
  },
  {
    control: 'SC_SliderHandle',
    layers: (slider) => (tickSide(slider) ? POINTING_HANDLE : SQUARE_HANDLE),
  },
];

/** A handle without a length has a negative one, which Qt paints as a sliver with the border around it. */
function outerHandle(slider: Slider): QRect {
  const { rect, option } = slider;
  const { insets, border } = slider.rule('handle');
  const line = rect.isEmpty() ? border.edges[isHorizontal(option) ? 3 : 0]!.width : 0;
  const box = rect.normalized();
  return pieceOf(option, box, -line, box[lengthAxis(option)]() + 2 * line).marginsAdded(
    insets.border,
  );
}

const hasGroove = ({ option }: Slider): number => option.subControls & QStyle.SC_SliderGroove;

/** A sheet's groove is hovered with the whole slider, but pressed only by itself. */
const STYLED_GROOVE: Layer<Option> = {
  when: hasGroove,
  at: 'SC_SliderGroove',
  clear: ({ option }) =>
    option.activeSubControls & QStyle.SC_SliderGroove ? 0 : QStyle.State_Sunken,
  part: 'groove',
  standIn: TRACK,
};

/** A sheet's pages, which lie on the groove, and its handle, whose sub-control is its border box. */
const STYLED_PARTS: Layers<Option> = [
  {
    when: hasGroove,
    clear: QStyle.State_MouseOver | QStyle.State_Sunken,
    layers: [
      { at: (slider) => half(slider, true), part: 'sub-page' },
      { at: (slider) => half(slider, false), part: 'add-page' },
    ],
  },
  {
    control: 'SC_SliderHandle',
    layers: [
      {
        at: outerHandle,
        part: 'handle',
        standIn: HANDLE,
      },
    ],
  },
];

const stylesHandle = (slider: Slider): boolean => slider.rule('handle').sets(Group.paint);
const NATIVE_PARTS: Layer<Option> = {
  with: (slider) => ({
    subControls: slider.option.subControls & ~(stylesHandle(slider) ? QStyle.SC_SliderHandle : 0),
  }),
  tint: true,
  draw: 'native',
};

export const SLIDER: Look<Option> = {
  CC_Slider: {
    facing,
    targets: ['SC_SliderHandle', 'SC_SliderGroove'],
    windows: WINDOWS,
    fusion: FUSION,
    kept: [{ rule: Group.paint }, NATIVE_PARTS, { when: stylesHandle, layers: STYLED_PARTS }],
    sheet: [{ rule: Group.paint }, STYLED_GROOVE, ...STYLED_PARTS],
  },
  SC_SliderGroove: {
    facing,
    common: classicLane,
    fusion: (slider) => fusionLane(slider, 7),
    sheet(slider) {
      const rule = slider.rule('groove');
      if (rule.sets(Group.width | Group.height))
        return { part: 'groove', box: 'content', isAbsolute: true };
      const area = slider.rule().box(rule.values['subcontrol-origin'] ?? 'content', slider.rect);
      return spread(rule, area, slider.option.direction);
    },
  },
  SC_SliderHandle: {
    facing,
    common: (slider) => handleOn(slider, classicLane),
    fusion: (slider) => handleOn(slider, fusionLane(slider, slider.metric('PM_SliderThickness'))),
    sheet(slider) {
      const rule = slider.rule('handle');
      const track = slider.rule('groove').box('content', slider.rectOf('SC_SliderGroove'));
      const room = spread(rule, track, slider.option.direction);
      return rule.box(
        'border',
        handleOn(slider, () => room, rule.outer(lengthAxis(slider.option)) ?? -1),
      );
    },
  },
  SC_SliderTickmarks: { common: () => new QRect() },
  CT_Slider: { common: [], kept: ['limit', 'native'], sheet: ['limit', 'box'] },
};
