// Sizes and places are measured by test/probes/style/geometry/toolButton.py and style/buttonParts.py.
import { Qt } from '../../../core/Qt';
import { Group } from '../../../qss/propertyGroups';
import type { SubControlName } from '../../../qss/pseudoStates';
import { arrowLook } from '../../forcedColors';
import type { Layer, Layers, Look, Place } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionToolButton as Option } from '../../options/QStyleOptionToolButton';
import { QStyle } from '../../QStyle';
import { placeByRule } from '../../sheet/placeByRule';
import { hasFeature, isDown, isHovered } from '../../states';
import { labelShift } from '../arrows';
import type { Direction } from '../glyphs';
import { ToolFeature } from './features';
import { indicatorCorner, menuArrow } from './menuIndicator';
import { askedExtent, boxedOrInherited, hasOwnFrame, isBoxed, names } from './underRule';
import { FOCUS_FRAME, isAutoRaised } from './panels';
import { toolButtonLabel } from './toolButtonLabel';

type Button = Scene<Option>;

const { Arrow, HasMenu, MenuButtonPopup, PopupDelay } = ToolFeature;
/** The side of a sheet's arrows, unless their rules give a size. */
const ARROW_SIDE = 13;

const hasArrow = ({ option }: Button): boolean => hasFeature(option, Arrow);
const hasMenu = ({ option }: Button): boolean => hasFeature(option, HasMenu);
/** Whether the menu opens from a half of its own. */
const isSplit = ({ option }: Button): boolean => hasFeature(option, MenuButtonPopup);
const showsMenuHalf = (scene: Button): boolean =>
  isSplit(scene) && !!(scene.option.subControls & QStyle.SC_ToolButtonMenu);
const showsMenuMark = (scene: Button): boolean => hasMenu(scene) && !showsMenuHalf(scene);
const menuWidth = (scene: Button): number => scene.metric('PM_MenuButtonIndicator');
const markSide = (scene: Button): number => menuWidth(scene) - 6;
/** The width that the menu's half takes from the body. */
const halfWidth = (scene: Button): number =>
  isSplit(scene) && !hasFeature(scene.option, PopupDelay) ? menuWidth(scene) : 0;

const hasPanel = (scene: Button): boolean => isDown(scene) || !!(scene.state & QStyle.State_Raised);
/** The flags to clear: an auto-raised button is raised under the pointer alone. */
const idleFlags = (scene: Button): QStyle.State =>
  isAutoRaised(scene) && !isHovered(scene) ? QStyle.State_Raised : 0;
/** The flags to clear for the body, which a press on the menu's half leaves up. */
const idleBodyFlags = (scene: Button): QStyle.State =>
  idleFlags(scene) |
  (scene.option.activeSubControls & QStyle.SC_ToolButton ? 0 : QStyle.State_Sunken);

const NATIVE_PARTS: Layers<Option> = [
  {
    at: 'SC_ToolButton',
    clear: idleBodyFlags,
    layers: [
      {
        when: (scene) => scene.option.subControls & QStyle.SC_ToolButton && hasPanel(scene),
        draw: 'PE_PanelButtonTool',
      },
      { ...FOCUS_FRAME, at: { inset: 3 } },
      {
        at: { inset: (scene) => scene.metric('PM_DefaultFrameWidth') },
        draw: 'CE_ToolButtonLabel',
      },
    ],
  },
  {
    when: showsMenuHalf,
    at: 'SC_ToolButtonMenu',
    clear: idleFlags,
    layers: [
      { when: hasPanel, draw: 'PE_IndicatorButtonDropDown' },
      { draw: 'PE_IndicatorArrowDown' },
    ],
  },
  {
    when: showsMenuMark,
    at: { inset: 2, width: markSide, height: markSide, align: Qt.AlignRight | Qt.AlignBottom },
    draw: 'PE_IndicatorArrowDown',
  },
];

// Under a sheet there is a body, and over it those of three parts that the sheet draws itself.

const directionOf = ({ option }: Button): Direction =>
  (['down', 'up', 'down', 'left', 'right'] as const)[option.arrowType]!;
const arrowPart = (scene: Button): SubControlName => `${directionOf(scene)}-arrow`;

const stylesArrow = (scene: Button): boolean => hasArrow(scene) && names(scene, arrowPart(scene));
const stylesMenuHalf = (scene: Button): boolean =>
  showsMenuHalf(scene) && (hasOwnFrame(scene) || names(scene, 'menu-button'));
const stylesMenuMark = (scene: Button): boolean =>
  showsMenuMark(scene) && (hasOwnFrame(scene) || names(scene, 'menu-indicator'));

/** Without a menu the half is blank, unless the sheet names both the half and its arrow. */
const showsHalfArrow = (scene: Button): boolean =>
  hasMenu(scene) || (names(scene, 'menu-button') && names(scene, 'menu-arrow'));

/** The fields of an option that leave those parts out. */
const bodyAlone = (scene: Button): object => ({
  features:
    scene.option.features &
    ~(stylesArrow(scene) ? Arrow : 0) &
    ~(stylesMenuHalf(scene) || stylesMenuMark(scene) ? HasMenu | MenuButtonPopup : 0),
});

/** An arrow fills its own content box until its rule gives it a size. `subcontrol-origin` has no effect on it. */
const sizedArrow =
  (part: (scene: Button) => SubControlName): Place<Option> =>
  (scene) => {
    const rule = scene.rule(part(scene));
    const usual = { width: ARROW_SIDE, height: ARROW_SIDE, align: Qt.AlignCenter };
    return rule.sets(Group.size)
      ? placeByRule(rule, scene.rect, usual, scene.option.direction)
      : { box: 'content', of: part };
  };

const bodyArea: Place<Option> = (scene) => ({ box: hasOwnFrame(scene) ? 'content' : 'border' });

const STYLED_PARTS: Layers<Option> = [
  {
    when: stylesArrow,
    at: bodyArea,
    layers: [
      {
        at: sizedArrow(arrowPart),
        part: arrowPart,
        standIn: (scene) => arrowLook(directionOf(scene)),
      },
    ],
  },
  {
    when: stylesMenuHalf,
    at: 'SC_ToolButtonMenu',
    layers: [
      { part: 'menu-button', draw: 'PE_IndicatorButtonDropDown' },
      { when: showsHalfArrow, ...menuArrow('menu-arrow'), at: sizedArrow(() => 'menu-arrow') },
    ],
  },
  { when: stylesMenuMark, ...menuArrow('menu-indicator'), at: indicatorCorner(ARROW_SIDE) },
];

const OWN_BODY: Layers<Option> = [
  { rule: Group.paint },
  { at: bodyArea, with: bodyAlone, draw: 'CE_ToolButtonLabel' },
];

/** A style's body in the rule's colours. Where the style has no panel to tint, the rule's background shows. */
const tintedBody = (body: Layer<Option>): Layers<Option> => [
  {
    at: bodyArea,
    shadesBevels: true,
    layers: [
      {
        clear: idleBodyFlags,
        layers: [{ when: (scene) => !hasPanel(scene), rule: Group.background }],
      },
      { with: bodyAlone, ...body },
    ],
  },
];
const NATIVE_BODY = /* @__PURE__ */ tintedBody({ draw: 'native' });
const CLASSIC_BODY = /* @__PURE__ */ tintedBody({ layers: NATIVE_PARTS });

const underSheet = (body: (scene: Button) => Layers<Option>): Layers<Option> => [
  { tint: true, hasRuleFont: true, layers: (scene) => [...body(scene), ...STYLED_PARTS] },
];

export const TOOL_BUTTON: Look<Option> = {
  CC_ToolButton: {
    common: NATIVE_PARTS,
    kept: /* @__PURE__ */ underSheet((scene) => (hasArrow(scene) ? CLASSIC_BODY : NATIVE_BODY)),
    sheet: /* @__PURE__ */ underSheet((scene) => (hasOwnFrame(scene) ? OWN_BODY : CLASSIC_BODY)),
    targets: ['SC_ToolButton', 'SC_ToolButtonMenu'],
  },
  CE_ToolButtonLabel: { common: [{ at: { shift: labelShift }, layers: toolButtonLabel }] },
  SC_ToolButton: {
    common: { inset: (scene) => [0, halfWidth(scene), 0, 0] },
    sheet: (scene) => (isBoxed(scene) ? { box: 'border' } : 'inherited'),
  },
  SC_ToolButtonMenu: {
    common: { width: (scene) => halfWidth(scene) || undefined, align: Qt.AlignRight },
    sheet: (scene) =>
      isBoxed(scene)
        ? { part: 'menu-button', box: 'border', width: 12, align: Qt.AlignRight | Qt.AlignTop }
        : 'inherited',
  },
  CT_ToolButton: {
    common: [{ grow: [6, 5] }],
    windows: [{ grow: [7, 6] }],
    fusion: [{ grow: [8, 7] }],
    kept: ['limit', 'native'],
    sheet: ['limit', { grow: [3, 3] }, boxedOrInherited],
  },
  PM_MenuButtonIndicator: {
    kept: (scene) =>
      isBoxed(scene)
        ? 0
        : askedExtent(scene, isSplit(scene) ? 'menu-button' : 'menu-indicator', 'width'),
  },
};
