// Sizes and places are measured by test/probes/style/geometry/pushButton.py and style/buttonParts.py.
import { Qt } from '../../../core/Qt';
import { Group } from '../../../qss/propertyGroups';
import type { Origin } from '../../../qss/values';
import { TRACK } from '../../forcedColors';
import type { Layer, Layers, Look, Place } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionButton as Option } from '../../options/QStyleOptionButton';
import { hasFeature, isDown, isEnabled } from '../../states';
import { labelShift } from '../arrows';
import { ButtonFeature } from './features';
import { indicatorCorner, menuArrow } from './menuIndicator';
import { boxedOrInherited, hasOwnFrame, isBoxed, names } from './underRule';
import { FOCUS_FRAME, FUSION_BUTTON, FUSION_DEFAULT_BUTTON } from './panels';
import { pushButtonLabel } from './pushButtonLabel';

type Button = Scene<Option>;

const isFlat = ({ option }: Button): boolean => hasFeature(option, ButtonFeature.Flat);
const isDefault = ({ option }: Button): boolean => hasFeature(option, ButtonFeature.DefaultButton);
const hasMenu = ({ option }: Button): boolean => hasFeature(option, ButtonFeature.HasMenu);
const stylesArrow = (scene: Button): boolean => hasMenu(scene) && names(scene, 'menu-indicator');

/** The room that a button keeps for the ring that it gets when it becomes the default. */
const ring = (scene: Button): number =>
  hasFeature(scene.option, ButtonFeature.AutoDefaultButton)
    ? scene.metric('PM_ButtonDefaultIndicator')
    : 0;
const rim = (scene: Button): number => scene.metric('PM_DefaultFrameWidth') + ring(scene);
const labelMargin = (scene: Button): number => scene.metric('PM_ButtonMargin') + 2 * rim(scene);
const menuRoom = (scene: Button): number =>
  hasMenu(scene) ? scene.metric('PM_MenuButtonIndicator') : 0;
const arrowSide = (scene: Button): number => menuRoom(scene) - 6;

const BEVEL_AND_LABEL: Layers<Option> = [
  { draw: 'CE_PushButtonBevel' },
  { at: 'SE_PushButtonContents', draw: 'CE_PushButtonLabel' },
];
const WITH_FOCUS_FRAME: Layers<Option> = [
  ...BEVEL_AND_LABEL,
  { ...FOCUS_FRAME, at: 'SE_PushButtonFocusRect' },
];
const STYLED_ARROW: Layer<Option> = { ...menuArrow('menu-indicator'), at: indicatorCorner(12) };

/** A style's bevel in the rule's colours, with the rule's pictures and menu indicator. */
const tintedBevel = (draw: 'native' | 'inherited'): Layers<Option> => [
  { when: isFlat, rule: Group.tile },
  {
    at: { box: 'border' },
    with: (scene) => ({
      features: scene.option.features & ~(stylesArrow(scene) ? ButtonFeature.HasMenu : 0),
    }),
    tint: true,
    shadesBevels: true,
    draw,
  },
  { rule: Group.image },
  { when: stylesArrow, tint: true, ...STYLED_ARROW },
];
const OWN_BEVEL: Layers<Option> = [
  { rule: Group.paint, standIn: TRACK },
  { when: hasMenu, tint: true, ...STYLED_ARROW },
];

/** A box of the rule's. A button whose arrow is styled keeps the places of its style. */
const ruleBox =
  (box: Origin): Place<Option> =>
  (scene) =>
    stylesArrow(scene) ? 'native' : isBoxed(scene) ? { box, mirrorsBox: true } : 'inherited';

export const PUSH_BUTTON: Look<Option> = {
  CE_PushButton: {
    common: WITH_FOCUS_FRAME,
    // Fusion shows the focus in the outline.
    fusion: BEVEL_AND_LABEL,
    kept: [{ layers: (scene) => (stylesArrow(scene) ? WITH_FOCUS_FRAME : [{ draw: 'native' }]) }],
  },
  CE_PushButtonBevel: {
    common: [
      { when: isDefault, draw: 'PE_FrameDefaultButton' },
      {
        when: (scene) => isDown(scene) || !isFlat(scene),
        at: { inset: ring },
        draw: 'PE_PanelButtonCommand',
      },
      {
        when: hasMenu,
        at: { inset: [0, 9, 0, 0], width: arrowSide, height: arrowSide, align: Qt.AlignRight },
        draw: 'PE_IndicatorArrowDown',
      },
    ],
    kept: /* @__PURE__ */ tintedBevel('native'),
    sheet: [{ layers: (scene) => (hasOwnFrame(scene) ? OWN_BEVEL : tintedBevel('inherited')) }],
  },
  CE_PushButtonLabel: {
    common: [
      {
        at: { shift: labelShift },
        tint: true,
        hasRuleFont: true,
        layers: (scene) => pushButtonLabel(scene, menuRoom(scene)),
      },
    ],
  },
  PE_PanelButtonCommand: {
    fusion: [
      {
        layers: (scene) => [
          isDefault(scene) && isEnabled(scene) ? FUSION_DEFAULT_BUTTON : FUSION_BUTTON,
        ],
      },
    ],
  },
  SE_PushButtonBevel: { common: {}, sheet: /* @__PURE__ */ ruleBox('border') },
  SE_PushButtonContents: { common: { inset: rim }, sheet: /* @__PURE__ */ ruleBox('content') },
  SE_PushButtonFocusRect: {
    common: { inset: (scene) => rim(scene) + 1 },
    fusion: { in: 'inherited', inset: [1, 0, 1, 0] },
    sheet: /* @__PURE__ */ ruleBox('content'),
  },
  CT_PushButton: {
    common: [{ grow: (scene) => [labelMargin(scene), labelMargin(scene)] }],
    fusion: [
      'inherited',
      { least: ({ option }) => [option.text ? 80 : 0, 0] },
      {
        when: ({ option }) => !option.icon.isNull() && option.iconSize.height() > 16,
        grow: [0, -2],
      },
    ],
    windows: [
      'inherited',
      { least: (scene) => [scene.option.text ? 75 + 2 * ring(scene) : 0, 23 + 2 * ring(scene)] },
    ],
    kept: ['limit', 'native'],
    sheet: ['limit', boxedOrInherited],
  },
};
