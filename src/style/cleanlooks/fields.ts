// Line edits, spin boxes and combo boxes.
import { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Layer, Layers, Look, Place } from '../look/Look';
import type { Color } from '../look/recipe';
import type { Scene } from '../look/Scene';
import { FOCUS_FRAME } from '../looks/buttons/panels';
import * as colors from '../looks/colors/cleanlooks';
import { hasFocus } from '../looks/fields/panels';
import { BUTTON_SYMBOLS, canStep } from '../looks/fields/steps';
import type { QStyleOptionComboBox } from '../options/QStyleOptionComboBox';
import type { QStyleOptionSpinBox } from '../options/QStyleOptionSpinBox';
import { QStyle } from '../QStyle';
import type { QStyleOption } from '../QStyleOption';
import { isEnabled } from '../states';
import { arrow, chevron, FACE, none, outline, setIn, type AnyLayer } from './parts';

type Spin = Scene<QStyleOptionSpinBox>;

const STEP_WIDTH = 15;

const edge = (usual: (scene: Scene) => Color): AnyLayer => ({
  outline: (scene) => (hasFocus(scene) ? colors.FOCUSED_OUTLINE : usual(scene)),
  layers: [
    {
      at: { inset: 1 },
      outline: (scene) =>
        hasFocus(scene)
          ? colors.FOCUS_GLOW
          : [colors.FIELD_SHADOW, none, none, colors.FIELD_SHADOW],
      radius: 1,
    },
  ],
});

const isFramed = ({ option }: Scene): boolean => !!(option as { lineWidth?: number }).lineWidth;
const sign = (direction: 'up' | 'down'): Layers<QStyleOption> => [
  arrow(direction, (scene) => (isEnabled(scene) ? 'ButtonText' : colors.SPENT_SIGN)),
];

const hasButtons = ({ option }: Spin): boolean => option.buttonSymbols !== BUTTON_SYMBOLS.NoButtons;
const rim = ({ option }: Spin): number => (option.frame ? 3 : 0);

const stepPlace =
  (isUp: boolean): Place<QStyleOptionSpinBox> =>
  (scene) => {
    if (!hasButtons(scene)) return new QRect();
    const height = scene.rect.height();
    const [top, bottom] = isUp ? [rim(scene), height - (height >> 1)] : [height >> 1, rim(scene)];
    return { inset: [top, rim(scene) - 2, bottom, 0], width: STEP_WIDTH, align: Qt.AlignRight };
  };

function stepButton(way: 'Up' | 'Down'): Layer<QStyleOptionSpinBox> {
  const [control, isUp] = [`SC_SpinBox${way}` as const, way === 'Up'];
  const signs = [`PE_IndicatorSpin${way}`, `PE_IndicatorSpin${isUp ? 'Plus' : 'Minus'}`] as const;
  return {
    when: hasButtons,
    control,
    clear: ({ option }) => (canStep(option, QStyle[control]) ? 0 : QStyle.State_Sunken),
    layers: [
      { ...FACE, at: { inset: isUp ? [-2, -1, 0, 1] : [-1, -1, -2, 1] }, outline },
      {
        at: { width: 9, height: 9, shift: [0, +!isUp] },
        clear: ({ option }) => (canStep(option, QStyle[control]) ? 0 : QStyle.State_Enabled),
        draw: ({ option }) => signs[option.buttonSymbols]!,
      },
    ],
  };
}

/** The line before a combo box's arrow, which starts `gap` from the top. */
const divider = (x: number, gap: number, color: Color): AnyLayer => ({
  at: { inset: [gap, 0, gap, x], width: 2, align: Qt.AlignLeft },
  outline: [none, 'Light', none, color],
});

const CHOOSER: Layers<QStyleOptionComboBox> = [
  {
    control: 'SC_ComboBoxArrow',
    layers: [
      divider(-1, 4, colors.COMBO_DIVIDER),
      arrow('up', 'ButtonText', 0, -4),
      arrow('down', 'ButtonText', 0, 3),
    ],
  },
  { ...FOCUS_FRAME, at: { in: 'SC_ComboBoxEditField', inset: [2, 1, 2, 0] } },
];
const EDITOR: Layers<QStyleOptionComboBox> = [
  { at: { in: 'SC_ComboBoxEditField', inset: [0, 0, 0, -1] }, fill: 'Base' },
  { control: 'SC_ComboBoxArrow', layers: [divider(0, 2, 'Mid'), chevron('down', 1)] },
  { when: hasFocus, at: { inset: [1, 20, 1, 0] }, ...edge(outline), radius: [3, 0, 0, 3] },
];

export const fields = (): [Look, Look<QStyleOptionSpinBox>, Look<QStyleOptionComboBox>] => [
  {
    PE_PanelLineEdit: {
      cleanlooks: [
        { at: { inset: (scene) => (isFramed(scene) ? [2, 1, 2, 1] : 0) }, fill: 'Base' },
        { when: isFramed, draw: 'PE_FrameLineEdit' },
      ],
    },
    PE_FrameLineEdit: { cleanlooks: setIn(edge(() => colors.FIELD_OUTLINE)) },
    PE_IndicatorSpinUp: { cleanlooks: sign('up') },
    PE_IndicatorSpinDown: { cleanlooks: sign('down') },
  },
  {
    CC_SpinBox: {
      cleanlooks: [
        { when: rim, layers: setIn({ fill: 'Base', outline }) },
        {
          when: rim,
          at: { inset: (scene) => [1, hasButtons(scene) ? STEP_WIDTH + 1 : 0, 1, 0] },
          ...edge(outline),
          radius: 3,
        },
        stepButton('Up'),
        stepButton('Down'),
      ],
    },
    SC_SpinBoxUp: { cleanlooks: stepPlace(true) },
    SC_SpinBoxDown: { cleanlooks: stepPlace(false) },
    SC_SpinBoxEditField: {
      cleanlooks: {
        in: { inset: rim },
        inset: (scene) => [0, hasButtons(scene) ? STEP_WIDTH - (rim(scene) ? 0 : 2) : 0, 0, 0],
      },
    },
    CT_SpinBox: { cleanlooks: ['inherited', { grow: [0, -2] }] },
  },
  {
    CC_ComboBox: {
      cleanlooks: [
        { when: ({ option }) => option.frame, draw: 'PE_PanelButtonCommand' },
        { layers: ({ option }) => (option.editable ? EDITOR : CHOOSER) },
      ],
    },
  },
];
