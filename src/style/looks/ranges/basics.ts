// The metrics of ranges, and their parts that any option can draw.
import { Qt } from '../../../core/Qt';
import { Group } from '../../../qss/propertyGroups';
import type { Axis, Rule } from '../../../qss/Rule';
import { arrowLook, DONE, HANDLE } from '../../forcedColors';
import type { Entry, Layer, Layers, Look } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import type { SliderOption } from '../../options/SliderOption';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { isEnabled, isHorizontal } from '../../states';
import type { Direction } from '../glyphs';
import { checkers } from '../patterns';

type Drawing = Entry<QStyleOption, Layers<QStyleOption>>;

const isPressed = ({ state }: Scene): number => state & QStyle.State_Sunken;
/** Even `background: none` replaces the native part. */
const isRestyled = (scene: Scene): boolean => scene.rule().sets(Group.paint | Group.noFill);
const restyledOrClassic = (restyled: Layer<QStyleOption>): Layers<QStyleOption> => [
  { when: isRestyled, rule: Group.paint, ...restyled },
  { when: (scene) => !isRestyled(scene), draw: 'inherited' },
];

const RAISED: Layer<QStyleOption> = {
  bevel: ['Button', 'Shadow', 'Light', 'Dark'],
  layers: [{ at: { inset: 2 }, fill: 'Button' }],
};
// prettier-ignore
const ARROWS = {
  up: 'PE_IndicatorArrowUp', down: 'PE_IndicatorArrowDown', left: 'PE_IndicatorArrowLeft', right: 'PE_IndicatorArrowRight',
} as const;

/** Where the arrow on a scroll bar's button points. */
export function arrowOn(part: 'add-line' | 'sub-line', scene: Scene): Direction {
  const adds = part === 'add-line';
  if (!isHorizontal(scene)) return adds ? 'down' : 'up';
  return adds === (scene.option.direction === Qt.RightToLeft) ? 'left' : 'right';
}

function button(part: 'add-line' | 'sub-line'): Drawing {
  const arrowPart = (scene: Scene) => `${arrowOn(part, scene)}-arrow` as const;
  return {
    part,
    fusion: [],
    windows: [
      { when: isPressed, fill: 'Button', outline: 'Dark' },
      { when: (scene) => !isPressed(scene), ...RAISED },
      { at: { inset: 4 }, draw: (scene) => ARROWS[arrowOn(part, scene)] },
    ],
    sheet: restyledOrClassic({
      layers: [
        {
          when: (scene) => scene.rule(arrowPart(scene)).sets(Group.paint),
          at: { part: arrowPart, of: part, box: 'content' },
          part: arrowPart,
          standIn: (scene) => arrowLook(arrowOn(part, scene)),
        },
      ],
    }),
  };
}

const page = (part: 'add-page' | 'sub-page'): Drawing => ({
  part,
  fusion: [],
  windows: [
    {
      fill: (scene) => (isPressed(scene) ? 'Dark' : 'Window'),
      paint: checkers((scene) => (isPressed(scene) ? 'Shadow' : 'Light')),
    },
  ],
  sheet: [{ rule: Group.paint }],
});

/** The way that a range runs, if the option tells. */
function axesOf({ option }: Scene): readonly [length: Axis, thickness: Axis] | undefined {
  const orientation = (option as Partial<SliderOption> | undefined)?.orientation;
  if (!orientation) return undefined;
  return orientation === Qt.Horizontal ? ['width', 'height'] : ['height', 'width'];
}

const isSized = (rule: Rule): boolean => rule.sets(Group.width | Group.height | Group.image);

/** The thickness that a sized rule asks for. It is -1 if the rule gives only a length. */
function ruleThickness(scene: Scene): number | undefined {
  const [rule, axis] = [scene.rule(), axesOf(scene)?.[1]];
  if (!isSized(rule)) return undefined;
  return (axis ? rule.outer(axis) : (rule.outer('width') ?? rule.outer('height'))) ?? -1;
}

/** A rule's least length. It is -1 if the rule has only other sizes. */
const leastLength = (rule: Rule, axis: Axis = 'height'): number =>
  rule.sets(Group.size) ? (rule.length(`min-${axis}`) ?? -1) : 0;

/** The classic handle's thickness is a line over the slider's, for ticks on no side, one side and both. */
const HANDLE_THICKNESS = [
  (all: number) => all,
  (all: number) => (2 * all + 8) / 3,
  (all: number) => all / 2 + 3,
];

const sliderOf = ({ option }: Scene): Partial<SliderOption> => (option as object | undefined) ?? {};
const thicknessOf = (scene: Scene): number => {
  const axis = axesOf(scene)?.[1];
  return axis ? scene.rect[axis]() : 0;
};

export const RANGE_BASICS: Look = {
  CE_ScrollBarAddLine: button('add-line'),
  CE_ScrollBarSubLine: button('sub-line'),
  CE_ScrollBarAddPage: page('add-page'),
  CE_ScrollBarSubPage: page('sub-page'),
  CE_ScrollBarSlider: {
    part: 'handle',
    fusion: [],
    windows: [
      { when: isEnabled, ...RAISED },
      { when: (scene) => !isEnabled(scene), fill: 'Window', paint: checkers('Light') },
    ],
    sheet: restyledOrClassic({ standIn: HANDLE }),
  },
  PE_IndicatorProgressChunk: {
    part: 'chunk',
    facing: (option) => (isHorizontal(option) ? 'top' : 'left'),
    common: [
      { at: { inset: [3, 2, 3, 0], isUnmirrored: true }, fill: 'Highlight', isHighlight: true },
    ],
    windows: [
      { at: { inset: [0, 2, 0, 0], isUnmirrored: true }, fill: 'Highlight', isHighlight: true },
    ],
    sheet: [{ rule: Group.paint, standIn: DONE }],
  },

  PM_ScrollBarExtent: { kept: ruleThickness },
  PM_ScrollBarSliderMin: {
    kept(scene) {
      const [rule, axis = 'height'] = [scene.rule('handle'), axesOf(scene)?.[0]];
      return rule.sets(Group.named) ? (rule.outer(axis, leastLength(rule, axis)) ?? -1) : undefined;
    },
  },
  PM_SliderLength: { sheet: (scene) => leastLength(scene.rule(), axesOf(scene)?.[0]) },
  PM_SliderThickness: { sheet: ruleThickness },
  PM_SliderControlThickness: {
    part: 'handle',
    windows(scene) {
      const { tickPosition = 0 } = sliderOf(scene);
      const sides = (tickPosition & 1) + (tickPosition >> 1);
      return Math.floor(HANDLE_THICKNESS[sides]!(thicknessOf(scene)));
    },
    sheet: ruleThickness,
  },
  PM_SliderTickmarkOffset: {
    windows(scene) {
      const { tickPosition = 0 } = sliderOf(scene);
      if (!(tickPosition & 1)) return 0;
      const spare = thicknessOf(scene) - scene.metric('PM_SliderControlThickness');
      return tickPosition & 2 ? Math.trunc(spare / 2) : spare;
    },
  },
  PM_ProgressBarChunkWidth: {
    part: 'chunk',
    kept(scene) {
      const rule = scene.rule();
      const axis = !scene.option || isHorizontal(scene) ? 'width' : 'height';
      return isSized(rule) ? (rule.outer(axis) ?? -1) : undefined;
    },
  },
};
