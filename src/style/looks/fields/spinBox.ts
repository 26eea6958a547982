// Sizes and places are measured by test/probes/style/geometry/spinBox.py.
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import { Group } from '../../../qss/propertyGroups';
import type { Entry, Layer, Layers, Look, Named, Place, SizeStep } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionSpinBox as Option } from '../../options/QStyleOptionSpinBox';
import { QStyle } from '../../QStyle';
import { isEnabled } from '../../states';
import { isTakenOver } from '../../takeover';
import { FUSION_BUTTON } from '../buttons/panels';
import { OUTLINE, PRESSED_FACE } from '../colors/basic';
import { PRESSED_STEP_EDGE } from '../colors/fields';
import { FUSION_EDGE, FUSION_INNER_EDGE, hasOwnFrame, isPressed, knob, WELL } from './panels';
import { betweenButtons, BUTTON_WIDTH, underSheet, type SideButton } from './sideButtons';
import { BUTTON_SYMBOLS, canStep } from './steps';

type Spin = Scene<Option>;
type Way = 'up' | 'down';

const WAYS = ['up', 'down'] as const;
const CONTROLS = { up: 'SC_SpinBoxUp', down: 'SC_SpinBoxDown' } as const;
const SIGNS: Record<Way, readonly Named<'PE'>[]> = {
  up: ['PE_IndicatorSpinUp', 'PE_IndicatorSpinPlus'],
  down: ['PE_IndicatorSpinDown', 'PE_IndicatorSpinMinus'],
};

const hasFrame = ({ option }: Spin): boolean => option.frame;
const hasButtons = ({ option }: Spin): boolean => option.buttonSymbols !== BUTTON_SYMBOLS.NoButtons;
const rim = (scene: Spin): number => (hasFrame(scene) ? scene.metric('PM_SpinBoxFrameWidth') : 0);
const isPlaced = (scene: Spin, way: Way): boolean =>
  scene.rule(`${way}-button`).sets(Group.size | Group.place);
const isAnyPlaced = (scene: Spin): boolean => WAYS.some((way) => isPlaced(scene, way));

const signOf =
  (way: Way) =>
  ({ option }: Spin) =>
    SIGNS[way][option.buttonSymbols]!;
const goes = ({ option }: Spin, way: Way): boolean => canStep(option, QStyle[CONTROLS[way]]);

/** A button that is disabled at the end of the range. */
const stepButton = (way: Way, layers: Layers<Option>): Layer<Option> => ({
  when: hasButtons,
  control: CONTROLS[way],
  clear: (scene) =>
    goes(scene, way) ? 0 : QStyle.State_Enabled | QStyle.State_MouseOver | QStyle.State_Sunken,
  layers,
});

/** Gives a sign the disabled colour of `role`. */
const inkedIn = (role: QPalette.ColorRole) => (scene: Spin) => {
  const palette = new QPalette(scene.palette);
  palette.setBrush(QPalette.ButtonText, palette.brush(QPalette.Disabled, role));
  return { palette };
};

const classicFace = (way: Way): Layers<Option> => [
  ...knob(['Shadow', 'Button', 'Dark', 'Light']),
  {
    at: { inset: [+(way === 'up'), 5, 1, 4], isUnmirrored: true },
    layers: (scene) =>
      isEnabled(scene)
        ? [{ draw: signOf(way) }]
        : [
            {
              when: () => scene.hint('SH_EtchDisabledText'),
              at: { shift: [1, 1] },
              with: inkedIn(QPalette.Light),
              draw: signOf(way),
            },
            { with: inkedIn(QPalette.ButtonText), draw: signOf(way) },
          ],
  },
];

/** Fusion draws a button whether or not the option asks for it. */
const fusionButton = (way: Way): Layer<Option> => ({
  with: () => ({ subControls: QStyle.SC_All }),
  layers: [
    stepButton(way, [
      {
        when: isPressed,
        at: { inset: way === 'up' ? [-1, 0, -1, 1] : [0, 0, -1, 1] },
        fill: PRESSED_FACE,
        outline: [PRESSED_STEP_EDGE, undefined, undefined, undefined],
      },
      { at: { shift: [0, +(way === 'up')] }, set: QStyle.State_AutoRaise, draw: signOf(way) },
    ]),
  ],
});

/** Both buttons share one face, which a line parts from the text. */
const FUSION_FACE: Layer<Option> = {
  when: hasButtons,
  at: (scene) => ({
    inset: +hasFrame(scene),
    width: hasFrame(scene) ? 14 : 12,
    align: Qt.AlignRight,
  }),
  clear: QStyle.State_Sunken | QStyle.State_On,
  fill: (scene) => (hasFrame(scene) ? scene.get(FUSION_BUTTON.fill) : undefined),
  outline: ({ option }) =>
    option.direction === Qt.RightToLeft
      ? [undefined, OUTLINE, undefined, undefined]
      : [undefined, undefined, undefined, OUTLINE],
};

/** Where Fusion places a button within a sheet's margin, it measures from the widget's corner all the same. */
function driftOf(scene: Spin, way: Way): Place<Option> {
  const margin = scene.rule().insets.border;
  const drifts = scene.task.style.name() === 'fusion' && !isTakenOver(scene, CONTROLS[way]);
  const [x, y] = drifts ? [margin.left(), margin.top()] : [0, 0];
  return { inset: [-y, x, way === 'up' ? y : 0, -x], isUnmirrored: true };
}

const SIDE_BUTTONS = WAYS.map((way): SideButton<Option> => ({
  control: CONTROLS[way],
  part: `${way}-button`,
  points: way,
  state: (scene) => (goes(scene, way) ? QStyle.State_On : QStyle.State_Off),
  classic: stepButton(way, [{ at: (scene) => driftOf(scene, way), layers: classicFace(way) }]),
}));

/** Classic buttons grow with the box, but leave three quarters of its width. */
function classicSize(scene: Spin): { width: number; height: number } {
  const height = Math.max(8, (scene.rect.height() >> 1) - rim(scene));
  const width = Math.floor(Math.min(1.6 * height, scene.rect.width() / 4));
  return { width: Math.max(BUTTON_WIDTH, width), height };
}

function buttonPlace(way: Way): Entry<Option, Place<Option>> {
  const isUp = way === 'up';
  const ifAny =
    (where: (scene: Spin) => Place<Option>): Place<Option> =>
    (scene) =>
      hasButtons(scene) ? where(scene) : new QRect();
  return {
    common: ifAny((scene) => {
      const size = classicSize(scene);
      const shift = [0, isUp ? 0 : size.height] as const;
      return { inset: rim, ...size, align: Qt.AlignRight | Qt.AlignTop, shift };
    }),
    fusion: ifAny((scene) => {
      const [edge, height] = [hasFrame(scene) ? 3 : 0, scene.rect.height()];
      const [top, bottom] = isUp ? [edge, height - (height >> 1)] : [height >> 1, edge];
      return { inset: [top, edge - 2, bottom, 0], width: 14, align: Qt.AlignRight };
    }),
    sheet(scene) {
      if (!isPlaced(scene, way)) return 'inherited';
      const origin = scene.rule(`${way}-button`).values['subcontrol-origin'] ?? 'padding';
      return {
        part: `${way}-button`,
        box: origin,
        width: BUTTON_WIDTH,
        height: scene.rule().box(origin, scene.rect).height() >> 1,
        align: Qt.AlignRight | (isUp ? Qt.AlignTop : Qt.AlignBottom),
      };
    },
  };
}

const buttonRoom = (width: (scene: Spin) => number): SizeStep<Option> => ({
  when: hasButtons,
  grow: (scene) => [width(scene), 0],
});
/** A button that a rule moves without naming its side takes no room from the text. */
const BETWEEN_BUTTONS = betweenButtons(SIDE_BUTTONS, (rule) =>
  rule.sets(Group.place) ? (rule.values['subcontrol-position'] ?? 0) : Qt.AlignRight,
);

export const SPIN_BOX: Look<Option> = {
  CC_SpinBox: {
    common: [
      { when: hasFrame, control: 'SC_SpinBoxFrame', fill: 'Base', bevel: WELL },
      ...WAYS.map((way) => stepButton(way, classicFace(way))),
    ],
    fusion: [
      {
        when: hasFrame,
        at: { inset: [1, 0, 1, 0] },
        layers: [{ ...FUSION_EDGE, fill: 'Base' }, FUSION_FACE, FUSION_INNER_EDGE],
      },
      { when: (scene) => !hasFrame(scene), layers: [FUSION_FACE] },
      ...WAYS.map(fusionButton),
    ],
    ...underSheet(SIDE_BUTTONS, (scene) => hasOwnFrame(scene) || isAnyPlaced(scene)),
    targets: ['SC_SpinBoxUp', 'SC_SpinBoxDown', 'SC_SpinBoxFrame'],
  },
  SC_SpinBoxUp: buttonPlace('up'),
  SC_SpinBoxDown: buttonPlace('down'),
  SC_SpinBoxFrame: { common: {}, sheet: { box: 'border' } },
  SC_SpinBoxEditField: {
    common: (scene) => ({
      in: { inset: rim },
      inset: [0, hasButtons(scene) ? classicSize(scene).width : 0, 0, 0],
    }),
    fusion: (scene) => ({
      in: { inset: hasFrame(scene) ? 3 : 0 },
      inset: [0, hasButtons(scene) ? (hasFrame(scene) ? 14 : 12) : 0, 0, 0],
    }),
    sheet: (scene) =>
      scene.rule().sets(Group.frame | Group.room) || isAnyPlaced(scene)
        ? hasButtons(scene)
          ? BETWEEN_BUTTONS
          : { box: 'content' }
        : 'inherited',
  },
  CT_SpinBox: {
    common: [{ grow: (scene) => [2 * rim(scene), 2 * rim(scene)] }, buttonRoom(() => BUTTON_WIDTH)],
    fusion: ['inherited', { grow: [0, -3] }],
    sheet: [
      'limit',
      'box',
      buttonRoom((scene) => {
        const rule = scene.rule('up-button');
        return rule.sets(Group.paint) && rule.sets(Group.place)
          ? scene.rectOf('SC_SpinBoxUp').width()
          : (rule.outer('width') ?? BUTTON_WIDTH);
      }),
    ],
  },
};
