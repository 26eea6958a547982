// What a sheet makes of a field with buttons at its side: a spin box or a combo box.
// test/probes/style/fieldParts.py measures where each rule is painted.
import { Qt } from '../../../core/Qt';
import { Group } from '../../../qss/propertyGroups';
import type { SubControlName } from '../../../qss/pseudoStates';
import type { Rule } from '../../../qss/Rule';
import { arrowLook } from '../../forcedColors';
import type { Entry, Layer, Layers, Named, Placement } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import { QStyle } from '../../QStyle';
import type { QStyleOptionComplex } from '../../QStyleOption';
import { IN_RULE_COLORS, RULED_FIELD } from './panels';

/** The width of a button whose rule gives none. */
export const BUTTON_WIDTH = 16;

export interface SideButton<Option extends QStyleOptionComplex> {
  readonly control: Named<'SC'>;
  readonly part: SubControlName;
  readonly points: 'up' | 'down';
  /** Of an arrow whose rule gives no size. By default it fills the button. */
  readonly arrowSize?: number;
  /** Further flags for the rules of the button and its arrow. */
  readonly state?: Layer<Option>['set'];
  /** The classic button, which stands in where no rule paints it. */
  readonly classic: Layer<Option>;
}

function buttonLayer<Option extends QStyleOptionComplex>(
  button: SideButton<Option>,
): Layer<Option> {
  const { control, part, points, arrowSize, classic } = button;
  const arrow = `${points}-arrow` as const;
  const ruled: Layers<Option> = [
    { at: control, of: part, rule: Group.paint },
    {
      at: {
        in: control,
        box: 'content',
        of: part,
        part: arrow,
        width: arrowSize,
        height: arrowSize,
      },
      of: arrow,
      rule: Group.paint,
      standIn: arrowLook(points),
    },
  ];
  const unruled = [{ ...IN_RULE_COLORS, layers: [classic] }];
  return {
    control,
    at: {},
    set: button.state,
    layers: (scene) => (scene.rule(part).sets(Group.paint) ? ruled : unruled),
  };
}

/**
 * A frame, and over it the buttons that are the sheet's. Until the sheet takes over, those are the ones that it
 * names. From then on they all are, and the frame is the rule's if `isRuled`, or else the classic one.
 */
export function underSheet<Option extends QStyleOptionComplex>(
  buttons: readonly SideButton<Option>[],
  isRuled: (scene: Scene<Option>) => boolean,
): Entry<Option, Layers<Option>> {
  const frameWithout = (some: typeof buttons, draw: 'native' | 'inherited'): Layer<Option> => ({
    ...IN_RULE_COLORS,
    with: ({ option }) => ({
      subControls: some.reduce((rest, each) => rest & ~QStyle[each.control], option.subControls),
    }),
    draw,
  });
  const classicFrame = [frameWithout(buttons, 'inherited')];
  function kept(scene: Scene<Option>): Layers<Option> {
    const named = buttons.filter(({ part, points }) =>
      [part, `${points}-arrow` as const].some((name) => scene.rule(name).sets(Group.named)),
    );
    return [frameWithout(named, 'native'), ...named.map(buttonLayer)];
  }
  return {
    kept: [{ layers: kept }],
    sheet: [
      { layers: (scene) => (isRuled(scene) ? RULED_FIELD : classicFrame) },
      ...buttons.map(buttonLayer),
    ],
  };
}

/** The rule's content box, less the widest button on each side. `sideOf` reads a button's rule. */
export function betweenButtons<Option extends QStyleOptionComplex>(
  buttons: readonly SideButton<Option>[],
  sideOf: (rule: Rule) => Qt.Alignment,
): Placement<Option> {
  const widest = (scene: Scene<Option>, side: Qt.Alignment): number =>
    Math.max(
      0,
      ...buttons
        .filter(({ part }) => sideOf(scene.rule(part)) & side)
        .map(({ control }) => scene.rectOf(control).width()),
    );
  return {
    box: 'content',
    inset: (scene) => [0, widest(scene, Qt.AlignRight), 0, widest(scene, Qt.AlignLeft)],
  };
}
