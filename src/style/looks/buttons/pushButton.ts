// Sizes and places are measured by test/probes/style/geometry/pushButton.py.
import { Qt } from '../../../core/Qt';
import { Group } from '../../../qss/propertyGroups';
import { TRACK } from '../../forcedColors';
import type { Layer, Layers, Look, Place, Placement } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionButton as Option } from '../../options/QStyleOptionButton';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect } from '../../QStyleOption';
import { ruleIcon } from '../../sheet/ruleIcon';
import { isDown, isEnabled } from '../../states';
import { ButtonFeature } from './features';
import { FUSION_BUTTON, FUSION_DEFAULT_BUTTON } from './panels';

type Button = Scene<Option>;

const has =
  (feature: number) =>
  (scene: Button): boolean =>
    (scene.option.features & feature) !== 0;
const hasMenu = has(ButtonFeature.HasMenu);
const isDefault = has(ButtonFeature.DefaultButton);
const hasOwnFrame = (scene: Button): boolean => scene.rule().sets(Group.frame);
/** Whether the rule's box model sizes the button, and not the style's frame. */
const isBoxed = (scene: Button): boolean => scene.rule().sets(Group.frame | Group.room);

/** The room that a button keeps for the ring that it gets when it becomes the default. */
const ring = (scene: Button): number =>
  has(ButtonFeature.AutoDefaultButton)(scene) ? scene.metric('PM_ButtonDefaultIndicator') : 0;
const rim = (scene: Button): number => scene.metric('PM_DefaultFrameWidth') + ring(scene);
const menuRoom = (scene: Button): number =>
  hasMenu(scene) ? scene.metric('PM_MenuButtonIndicator') : 0;

const MENU_ARROW: Layer<Option> = {
  at: {
    inset: [0, 9, 0, 0],
    width: (scene) => menuRoom(scene) - 6,
    height: (scene) => menuRoom(scene) - 6,
    align: Qt.AlignRight,
  },
  draw: 'PE_IndicatorArrowDown',
};
const STYLED_MENU_ARROW: Layer<Option> = {
  at: {
    part: 'menu-indicator',
    box: 'padding',
    width: 12,
    height: 12,
    align: Qt.AlignRight | Qt.AlignBottom,
  },
  part: 'menu-indicator',
  draw: 'PE_IndicatorArrowDown',
};

/** The style's bevel in the rule's colours, with the rule's pictures and menu indicator. */
function tintedBevel(draw: 'native' | 'inherited'): Layers<Option> {
  const stylesArrow = (scene: Button): boolean =>
    hasMenu(scene) && scene.rule('menu-indicator').sets(Group.named);
  return [
    { rule: Group.background },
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
    { when: stylesArrow, ...STYLED_MENU_ARROW },
  ];
}

/** The icon and the text side by side, where `text-align` puts them or else in the middle. */
function label(scene: Button): Layers<Option> {
  const { option, rect } = scene;
  const { text, iconSize, fontMetrics } = option;
  const icon = ruleIcon(scene.rule(), 'icon') ?? option.icon;
  const given = scene.rule().values['text-align'] ?? 0;
  const across = given & (Qt.AlignLeft | Qt.AlignRight) || Qt.AlignHCenter;
  const down = given & (Qt.AlignTop | Qt.AlignBottom) || Qt.AlignVCenter;
  if (icon.isNull()) return [{ text, align: across | down, color: 'ButtonText' }];

  const size = icon.actualSize(iconSize);
  const gap = across === Qt.AlignHCenter ? 2 : 4;
  const spare =
    rect.width() -
    size.width() -
    (text ? 4 + fontMetrics.size(Qt.TextShowMnemonic, text).width() : 0);
  const start =
    across === Qt.AlignLeft ? 0 : across === Qt.AlignRight ? spare : Math.trunc(spare / 2);
  return [
    {
      at: {
        inset: [0, 0, 0, start],
        width: size.width(),
        height: size.height(),
        align: Qt.AlignLeft,
      },
      icon,
      color: 'ButtonText',
    },
    {
      at: { inset: [0, 0, 0, start + size.width() + gap] },
      text,
      align: Qt.AlignLeft | down,
      color: 'ButtonText',
    },
  ];
}

const LABEL_AREA: Placement<Option> = {
  inset: (scene) => [0, menuRoom(scene), 0, 0],
  shift: (scene) =>
    isDown(scene)
      ? [scene.metric('PM_ButtonShiftHorizontal'), scene.metric('PM_ButtonShiftVertical')]
      : [0, 0],
};
const contentBoxIfBoxed: Place<Option> = (scene) =>
  isBoxed(scene) ? { box: 'content', mirrorsBox: true } : 'inherited';

export const PUSH_BUTTON: Look<Option> = {
  CE_PushButton: {
    common: [
      { draw: 'CE_PushButtonBevel' },
      { at: 'SE_PushButtonContents', draw: 'CE_PushButtonLabel' },
      {
        when: ({ state }) => state & QStyle.State_HasFocus,
        at: 'SE_PushButtonFocusRect',
        as: QStyleOptionFocusRect,
        draw: 'PE_FrameFocusRect',
      },
    ],
    // Fusion shows the focus in the outline.
    fusion: [
      { draw: 'CE_PushButtonBevel' },
      { at: 'SE_PushButtonContents', draw: 'CE_PushButtonLabel' },
    ],
  },
  CE_PushButtonBevel: {
    common: [
      { when: isDefault, draw: 'PE_FrameDefaultButton' },
      {
        when: (scene) => isDown(scene) || !has(ButtonFeature.Flat)(scene),
        at: { inset: ring },
        draw: 'PE_PanelButtonCommand',
      },
      { when: hasMenu, ...MENU_ARROW },
    ],
    kept: tintedBevel('native'),
    sheet: [
      { when: (scene) => !hasOwnFrame(scene), layers: tintedBevel('inherited') },
      {
        when: hasOwnFrame,
        rule: Group.paint,
        standIn: TRACK,
        layers: [{ when: hasMenu, tint: true, ...STYLED_MENU_ARROW }],
      },
    ],
  },
  CE_PushButtonLabel: {
    common: [{ at: LABEL_AREA, tint: true, hasRuleFont: true, layers: label }],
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
  SE_PushButtonBevel: { common: {}, sheet: { box: 'border', mirrorsBox: true } },
  SE_PushButtonContents: { common: { inset: rim }, sheet: contentBoxIfBoxed },
  SE_PushButtonFocusRect: {
    common: { inset: (scene) => rim(scene) + 1 },
    fusion: { in: 'inherited', inset: [1, 0, 1, 0] },
    sheet: contentBoxIfBoxed,
  },
  CT_PushButton: {
    common: [
      {
        grow: (scene) => {
          const room = scene.metric('PM_ButtonMargin') + 2 * rim(scene);
          return [room, room];
        },
      },
    ],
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
    sheet: [
      'limit',
      (scene, size) =>
        isBoxed(scene) ? size.grownBy(scene.rule().insets.content) : scene.inherited(size),
    ],
  },
};
