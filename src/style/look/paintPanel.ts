import { QPalette } from '../../core/QPalette';
import type { QPainter } from '../../painting/QPainter';
import { cssClass, cssTemplate } from '../../qss/cssRule';
import { SIDES } from '../../qss/values';
import { filledWhenForced } from '../forcedColors';
import type { QStyleOption } from '../QStyleOption';
import { turnCorners, turnSide, turnSides } from './facing';
import type { Panel } from './Look';
import type { Color } from './recipe';
import type { Scene } from './Scene';

const isList = <List extends readonly unknown[]>(value: Color | List): value is List =>
  Array.isArray(value);

/** Paints a panel as one DOM box, which is cheaper than lines and stretches with its widget. */
export function paintPanel<Option extends QStyleOption>(
  scene: Scene<Option>,
  panel: Panel<Option>,
  painter: QPainter,
): void {
  const facing = scene.facing();
  const css = (color: Color): string => scene.color(color).toCss();
  const [outline, innerLine] = [scene.get(panel.outline), scene.get(panel.innerLine)];
  const [bevel = [], radius] = [scene.get(panel.bevel), scene.get(panel.radius)];
  let fill = scene.get(panel.fill);
  const declarations: string[] = [];

  if (typeof fill === 'string') {
    // A role may hold a gradient or a texture, which only the painter can draw.
    const brush = scene.palette.brush(QPalette[fill]);
    if (
      brush.style() > 1 ||
      !(outline || innerLine || bevel.length || radius || panel.isHighlight)
    ) {
      painter.fillRect(scene.rect, brush);
      fill = undefined;
    }
  }
  if (fill && isList(fill)) {
    const stops = fill.map(
      (color, at) => css(color) + (panel.stops ? ` ${100 * panel.stops[at]!}%` : ''),
    );
    const end = SIDES[turnSide(panel.isSideways ? 1 : 2, facing)];
    declarations.push(`background:linear-gradient(to ${end},${stops}) padding-box`);
  } else if (fill) declarations.push(`background:${css(fill)} padding-box`);

  if (outline && isList(outline)) {
    for (const [side, color] of turnSides(outline, facing).entries())
      if (color) declarations.push(`border-${SIDES[side]}:1px solid ${css(color)}`);
  } else if (outline) declarations.push(`border:1px solid ${css(outline)}`);

  // The bottom and right lines come first, so that they own the two corners that they share.
  const lines = bevel.map((_, at) => {
    const depth = (at % 2 ? 1 : -1) * (1 + (at >> 1));
    return `inset ${depth}px ${depth}px ${css(bevel[at ^ 1]!)}`;
  });
  if (innerLine) lines.push(`inset 0 0 0 1px ${css(innerLine)}`);
  if (lines.length) declarations.push(`box-shadow:${lines}`);
  // The transparent outline is what remains of a bevel in forced-colours mode.
  if (bevel.length) declarations.push('outline:1px solid #0000;outline-offset:-1px');

  if (!declarations.length) return;
  if (radius)
    declarations.push(
      `border-radius:${typeof radius === 'number' ? radius : turnCorners(radius, facing).join('px ')}px`,
    );
  const look = declarations.join(';');
  painter.drawBox(
    scene.rect,
    panel.isHighlight ? cssTemplate(filledWhenForced(look, 'Highlight')) : cssClass(look),
  );
}
