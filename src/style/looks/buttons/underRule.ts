// What a button's rule makes of it, once a sheet has taken an element over.
import type { QSize } from '../../../core/QSize';
import type { Const } from '../../../core/readOnly';
import { Group } from '../../../qss/propertyGroups';
import type { SubControlName } from '../../../qss/pseudoStates';
import type { Axis } from '../../../qss/Rule';
import type { Scene } from '../../look/Scene';

export const hasOwnFrame = (scene: Scene): boolean => scene.rule().sets(Group.frame);

/** Whether the rule's box model sizes the button, and not a style's frame. */
export const isBoxed = (scene: Scene): boolean => scene.rule().sets(Group.frame | Group.room);

/** Whether some rule names the part, in whatever state. */
export const names = (scene: Scene, part: SubControlName): boolean =>
  scene.rule(part).sets(Group.named);

/** The size step that adds the frame. */
export const boxedOrInherited = (scene: Scene, size: Const<QSize>): Const<QSize> =>
  isBoxed(scene) ? size.grownBy(scene.rule().insets.content) : scene.inherited(size);

/** The extent that a rule asks for its part. One that gives only the other extent asks for -1. */
export function askedExtent(scene: Scene, part: SubControlName, axis: Axis): number | undefined {
  const rule = scene.rule(part);
  return rule.outer(axis) ?? (rule.sets(Group.width | Group.height | Group.image) ? -1 : undefined);
}
