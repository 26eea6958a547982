// The face of a button, which combo boxes, spin boxes and tool buttons share.
import type { Layer, Layers } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { isDown, isEnabled, isHovered, showsFocus } from '../../states';
import { RAISED_BUTTON, SUNKEN_BUTTON } from '../bevels';
import * as colors from '../colors/basic';
import { checkers } from '../patterns';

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

const staysDown = ({ state }: Scene): boolean =>
  (state & (QStyle.State_On | QStyle.State_Sunken)) === QStyle.State_On;

export const WINDOWS_BUTTON: Layers<QStyleOption> = [
  {
    fill: (scene) => (staysDown(scene) ? undefined : 'Button'),
    bevel: (scene) =>
      isDown(scene) ? SUNKEN_BUTTON : scene.state & QStyle.State_Raised ? RAISED_BUTTON : undefined,
  },
  { when: staysDown, at: { inset: 2 }, paint: checkers('Light') },
];
