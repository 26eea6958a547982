// The face of a button, which combo boxes, spin boxes and tool buttons share.
import { QPalette } from '../../../core/QPalette';
import { Group } from '../../../qss/propertyGroups';
import type { Layer, Layers } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect, type QStyleOption } from '../../QStyleOption';
import { isDown, isEnabled, isHovered, showsFocus } from '../../states';
import { GROOVE, RAISED_BUTTON, RAISED_LINE, RIDGE, SUNKEN_BUTTON, SUNKEN_LINE } from '../bevels';
import * as colors from '../colors/basic';
import { checkers } from '../patterns';
import { hasOwnFrame } from './underRule';

/** Fusion's outline around a control. */
export const fusionOutline = (scene: Scene): Color =>
  !isEnabled(scene)
    ? colors.DISABLED_OUTLINE
    : showsFocus(scene)
      ? colors.FOCUSED_OUTLINE
      : colors.OUTLINE;

export const FUSION_BUTTON: Layer<QStyleOption> = {
  fill: (scene) =>
    isDown(scene)
      ? colors.PRESSED_FACE
      : isHovered(scene)
        ? [colors.HOVERED_FACE_TOP, colors.HOVERED_FACE_BOTTOM]
        : [colors.FACE_TOP, colors.FACE_BOTTOM],
  outline: fusionOutline,
  innerLine: colors.GLEAM,
  radius: 2.5,
};

export const FUSION_DEFAULT_BUTTON: Layer<QStyleOption> = {
  ...FUSION_BUTTON,
  fill: (scene) =>
    isDown(scene)
      ? colors.PRESSED_DEFAULT_FACE
      : isHovered(scene)
        ? [colors.HOVERED_DEFAULT_FACE_TOP, colors.HOVERED_DEFAULT_FACE_BOTTOM]
        : [colors.DEFAULT_FACE_TOP, colors.DEFAULT_FACE_BOTTOM],
  outline: colors.FOCUSED_OUTLINE,
};

export const isPressed = ({ state }: Scene): boolean => (state & QStyle.State_Sunken) !== 0;
export const isAutoRaised = ({ state }: Scene): boolean => (state & QStyle.State_AutoRaise) !== 0;
const staysDown = (scene: Scene): boolean => isDown(scene) && !isPressed(scene);

/** One bevel for a button that is down, another for a raised one, and none for a flat one. */
const bevelOf =
  (down: readonly Color[], raised: readonly Color[]) =>
  (scene: Scene): readonly Color[] | undefined =>
    isDown(scene) ? down : scene.state & QStyle.State_Raised ? raised : undefined;

const buttonBevel = /* @__PURE__ */ bevelOf(SUNKEN_BUTTON, RAISED_BUTTON);
const toolBevel = (scene: Scene): readonly Color[] | undefined =>
  staysDown(scene) ? ['Dark', 'Midlight'] : bevelOf(SUNKEN_LINE, RAISED_LINE)(scene);

export const PLAIN_PANEL: Layer<QStyleOption> = {
  fill: 'Button',
  bevel: (scene) => (isDown(scene) ? SUNKEN_LINE : RAISED_LINE),
};
export const PLAIN_FRAME: Layer<QStyleOption> = {
  bevel: (scene) => (isDown(scene) ? GROOVE : RIDGE),
};
export const WINDOWS_FRAME: Layer<QStyleOption> = { bevel: buttonBevel };

const CHECKED_FACE: Layer<QStyleOption> = {
  when: staysDown,
  at: { inset: 2 },
  paint: checkers('Light'),
};

/** A classic panel. It is one box if its face is a solid colour; any other face lies within the lines. */
function classicPanel(
  scene: Scene,
  bevel: readonly Color[] = [],
  fill?: Color,
): Layers<QStyleOption> {
  const face = scene.palette.brush(QPalette.Button);
  if (!face.gradient() && face.color().alpha() === 255) return [{ fill, bevel }, CHECKED_FACE];
  return [
    { bevel: bevel.slice(0, 2) },
    { at: { inset: 1 }, bevel: bevel.slice(2) },
    { at: { inset: bevel.length / 2 }, fill },
    CHECKED_FACE,
  ];
}

export const WINDOWS_BUTTON: Layers<QStyleOption> = [
  {
    layers: (scene) =>
      classicPanel(scene, buttonBevel(scene), staysDown(scene) ? undefined : 'Button'),
  },
];
export const WINDOWS_TOOL_BUTTON: Layers<QStyleOption> = [
  { layers: (scene) => classicPanel(scene, toolBevel(scene), 'Button') },
];

/** A panel under a rule with a background: the rule's own box, or else a classic bevel around that background. */
export const STYLED_PANEL: Layers<QStyleOption> = [
  { when: hasOwnFrame, rule: Group.paint },
  {
    when: (scene) => !hasOwnFrame(scene),
    tint: true,
    shadesBevels: true,
    draw: 'inherited',
    layers: [
      {
        // The tiles start just inside the bevel, whatever the rule's margin.
        at: (scene) => scene.rect.adjusted(2, 2, -2, -2).marginsAdded(scene.rule().insets.padding),
        rule: Group.tile,
      },
    ],
  },
];

export const FOCUS_FRAME: Layer<QStyleOption> = {
  when: ({ state }) => state & QStyle.State_HasFocus,
  as: QStyleOptionFocusRect,
  draw: 'PE_FrameFocusRect',
};
