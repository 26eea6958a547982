// The line edit, and the signs on the buttons of a spin box. Any option can draw them.
// Sizes and places are measured by test/probes/style/geometry/lineEdit.py.
import { QMargins } from '../../../core/QMargins';
import type { QSize } from '../../../core/QSize';
import type { Const } from '../../../core/readOnly';
import { Group } from '../../../qss/propertyGroups';
import { arrowLook } from '../../forcedColors';
import type { Entry, Given, Layers, Look, Placement } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { isEnabled } from '../../states';
import { fusionArrow, pressShift } from '../arrows';
import { SPENT_STEP_SIGN, STEP_SIGN } from '../colors/fields';
import { TRIANGLES } from '../glyphs';
import {
  FUSION_EDGE,
  FUSION_INNER_EDGE,
  GROUND,
  hasOwnFrame,
  IN_RULE_COLORS,
  RULED_FIELD,
} from './panels';

type Drawing = Layers<QStyleOption>;

const lineWidth = ({ option }: Scene): number => (option as { lineWidth?: number }).lineWidth ?? 0;

/** Under a sheet, a line edit without a frame is as one with `border: none`, which the sheet always takes over. */
const isFrameless = ({ widget }: Scene): boolean =>
  widget?.property('frame') === false && widget.inherits('QLineEdit');
const unlessFrameless =
  (row: string): Given<QStyleOption, string> =>
  (scene) =>
    isFrameless(scene) ? 'CT_SpinBox' : row;

/** What the rule puts around the contents. */
function ruleInsets(scene: Scene): QMargins {
  const { insets, border } = scene.rule();
  const [top, right, bottom, left] = border.edges.map(({ style, width }) =>
    style === 'native' && isFrameless(scene) ? -width : 0,
  );
  return insets.content.plus(new QMargins(left!, top!, right!, bottom!));
}

/** The classic arrow follows the width of its room alone, and is left out of a narrow one. */
function classicArrow(direction: 'up' | 'down'): Drawing {
  const rows = ({ rect }: Scene): number => Math.floor(0.345 * ((rect.width() - 1) | 1));
  return [
    {
      when: (scene) => rows(scene) > 1,
      at: { width: (scene) => 2 * rows(scene), height: rows, shift: [0, -(direction === 'up')] },
      glyph: TRIANGLES[direction],
      color: 'ButtonText',
    },
  ];
}

/** A minus or a plus that spans `area`. */
const bars = (
  isPlus: boolean,
  area: Placement<QStyleOption>,
  color: Drawing[0]['color'],
): Drawing => [
  {
    at: area,
    layers({ rect }) {
      const thickness = Math.ceil(rect.width() / 5);
      const places = [{ height: thickness }, { width: thickness }].slice(0, isPlus ? 2 : 1);
      return places.map((at) => ({ at, glyph: '0 0,100% 0,100% 100%,0 100%', color }));
    },
  },
];

/** Fusion's own signs are for its flat buttons, which `State_AutoRaise` stands for. */
function sign(direction: 'up' | 'down', isArrow: boolean): Entry<QStyleOption, Drawing> {
  const ink = (scene: Scene) => (isEnabled(scene) ? STEP_SIGN : SPENT_STEP_SIGN);
  const isPlus = direction === 'up';
  const flat = isArrow
    ? [{ ...fusionArrow(direction), color: ink }]
    : bars(isPlus, { width: 5, height: 5 }, ink);
  const classic = isArrow
    ? classicArrow(direction)
    : bars(isPlus, { inset: (scene) => scene.metric('PM_DefaultFrameWidth') }, 'ButtonText');
  return {
    part: `${direction}-arrow`,
    common: [{ at: { shift: pressShift }, layers: classic }],
    fusion: [{ layers: ({ state }) => (state & QStyle.State_AutoRaise ? flat : classic) }],
    sheet: [{ rule: Group.paint, standIn: arrowLook(direction) }],
  };
}

export const FIELD_BASICS: Look = {
  PE_PanelLineEdit: {
    row: unlessFrameless('PE_PanelLineEdit'),
    common: [
      { at: { inset: lineWidth }, fill: 'Base' },
      { when: lineWidth, draw: 'PE_FrameLineEdit' },
    ],
    kept: [{ ...IN_RULE_COLORS, draw: 'native' }],
    sheet: [
      {
        layers: (scene) =>
          hasOwnFrame(scene) || isFrameless(scene)
            ? RULED_FIELD
            : [GROUND, { rule: Group.background }, { ...IN_RULE_COLORS, draw: 'PE_FrameLineEdit' }],
      },
    ],
  },
  PE_FrameLineEdit: {
    common: [
      {
        bevel: ({ state }) =>
          state & QStyle.State_Sunken
            ? ['Dark', 'Light', 'Shadow', 'Window']
            : ['Light', 'Shadow', 'Midlight', 'Dark'],
      },
    ],
    fusion: [FUSION_EDGE, FUSION_INNER_EDGE],
  },
  SE_LineEditContents: {
    row: unlessFrameless('SE_LineEditContents'),
    common: { inset: lineWidth },
    sheet: (scene) =>
      QStyle.visualRect(
        scene.option.direction,
        scene.rect,
        scene.rect.marginsRemoved(ruleInsets(scene)),
      ),
  },
  CT_LineEdit: {
    row: unlessFrameless('CT_LineEdit'),
    common: [{ grow: (scene) => [2 * lineWidth(scene), 2 * lineWidth(scene)] }],
    fusion: ['inherited', { grow: [0, 4] }],
    kept: ['limit', 'native'],
    sheet: ['limit', (scene: Scene, size: Const<QSize>): QSize => size.grownBy(ruleInsets(scene))],
  },
  PE_IndicatorSpinUp: sign('up', true),
  PE_IndicatorSpinDown: sign('down', true),
  PE_IndicatorSpinPlus: sign('up', false),
  PE_IndicatorSpinMinus: sign('down', false),
  SH_LineEdit_PasswordCharacter: {
    kept: (scene) => scene.rule().values['lineedit-password-character'],
  },
  SH_ComboBox_Popup: {
    fusion: ({ option }) => +((option as { editable?: boolean } | undefined)?.editable === false),
    kept: (scene) => scene.rule().values['combobox-popup'],
  },
};
