import { alignedRect } from '../../core/alignedRect';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { visualRect } from '../alignment';
import type { QStyleOption } from '../QStyleOption';
import { placeByRule } from '../sheet/placeByRule';
import { turnAlignment, turnPair, turnSides } from './facing';
import type { Place, Placement } from './Look';
import type { Scene } from './Scene';

/** The rectangle that a declared place comes to in a scene. */
export function place<Option extends QStyleOption>(
  scene: Scene<Option>,
  where: Place<Option> | Const<QRect>,
): Const<QRect> {
  if (typeof where === 'function') return place(scene, where(scene));
  if (where === 'inherited' || where === 'native') return scene[where]<QRect>();
  if (typeof where === 'string') return scene.rectOf(where);
  return where instanceof QRect ? where : follow(scene, where as Placement<Option>);
}

function follow<Option extends QStyleOption>(
  scene: Scene<Option>,
  steps: Placement<Option>,
): Const<QRect> {
  const facing = scene.facing();
  const direction = steps.isUnmirrored
    ? Qt.LeftToRight
    : (scene.option as Const<QStyleOption>).direction;
  const part = scene.get(steps.part);
  const rule = part === undefined ? undefined : scene.rule(part);
  let rect = steps.in ? place(scene, steps.in) : scene.rect;

  const origin = rule?.values['subcontrol-origin'] ?? steps.box;
  if (origin) {
    const box = scene.rule(scene.get(steps.of) ?? (rule && '')).box(origin, rect);
    rect = steps.mirrorsBox ? visualRect(direction, rect, box) : box;
  }

  const inset = scene.get(steps.inset);
  if (typeof inset === 'number') rect = rect.adjusted(inset, inset, -inset, -inset);
  else if (inset) {
    const [top, right, bottom, left] = turnSides(inset, facing);
    const [start, end] = direction === Qt.RightToLeft ? [right, left] : [left, right];
    rect = rect.adjusted(start, top, -end, -bottom);
  }

  const [width, height] = turnPair([scene.get(steps.width), scene.get(steps.height)], facing);
  if (rule || width !== undefined || height !== undefined) {
    const align = turnAlignment(scene.get(steps.align) ?? 0, facing);
    const { isAbsolute, keepsSize } = steps;
    rect = rule
      ? placeByRule(rule, rect, { align, width, height, isAbsolute, keepsSize }, direction)
      : alignedRect(
          direction,
          align,
          new QSize(width ?? rect.width(), height ?? rect.height()),
          rect,
        );
  }
  return steps.shift ? rect.translated(...scene.get(steps.shift)) : rect;
}
