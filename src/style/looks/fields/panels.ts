// The frames that line edits, spin boxes and combo boxes share.
import { QPalette } from '../../../core/QPalette';
import { radiiWithin } from '../../../qss/frames';
import { Group } from '../../../qss/propertyGroups';
import { TRACK } from '../../forcedColors';
import type { Layer, Layers, Sides } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { FOCUSED_OUTLINE, OUTLINE } from '../colors/basic';
import { FOCUS_GLOW, TOP_SHADE } from '../colors/fields';

export const hasFocus = ({ state }: Scene): boolean => (state & QStyle.State_HasFocus) !== 0;
export const isPressed = ({ state }: Scene): boolean => (state & QStyle.State_Sunken) !== 0;
export const hasOwnFrame = (scene: Scene): boolean => scene.rule().sets(Group.frame);

/** Unlike a button, a field shows the focus however it got it. */
export const FUSION_EDGE: Layer<QStyleOption> = {
  outline: (scene) => (hasFocus(scene) ? FOCUSED_OUTLINE : OUTLINE),
  radius: 2.5,
};
export const FUSION_INNER_EDGE: Layer<QStyleOption> = {
  at: { inset: 1 },
  outline: (scene) => (hasFocus(scene) ? FOCUS_GLOW : [TOP_SHADE, undefined, undefined, undefined]),
  radius: 1.5,
};

/** The classic bevel around a field. */
export const WELL: readonly Color[] = ['Dark', 'Light', 'Shadow', 'Button'];

/** A classic button. Its face stays clear of the bevel, which a translucent one would darken. */
export const knob = (pressed: readonly Color[]): Layers<QStyleOption> => [
  { at: { inset: 2 }, fill: 'Button' },
  { bevel: (scene) => (isPressed(scene) ? pressed : ['Button', 'Shadow', 'Light', 'Dark']) },
];

/** The scene for a style that draws inside a rule's margin, in the rule's colours. */
export const IN_RULE_COLORS: Layer<QStyleOption> = {
  at: { box: 'border' },
  tint: true,
  shadesBevels: true,
};

/** A field is never see-through by accident: without a background from the rule, it has an enabled one's. */
export const GROUND: Layer<QStyleOption> = {
  when: (scene) => !scene.rule().background,
  at: { box: 'border' },
  fill: ({ palette }) => palette.color(QPalette.Active, QPalette.Base),
  radius(scene) {
    const radii = radiiWithin(scene.rule().border.radii, scene.rect.width(), scene.rect.height());
    const corners = radii.map((pair) => Math.max(...pair));
    return corners.some(Boolean) ? (corners as unknown as Sides<number>) : 0;
  },
};

/** A field as its rule alone draws it. */
export const RULED_FIELD: Layers<QStyleOption> = [GROUND, { rule: Group.paint, standIn: TRACK }];
