// The dots on which Fusion's handles are grabbed.
import { QRect } from '../../../core/QRect';
import { cssClass } from '../../../qss/cssRule';
import type { Layer } from '../../look/Look';
import type { Recipe } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { QStyleOption } from '../../QStyleOption';
import { GLINT, SHADE } from '../colors/bars';

/** A place whose corner is `x` and `y` away from the scene's centre. */
const fromCentre =
  (x: number, y: number, width: number, height: number) =>
  ({ rect }: Scene): QRect =>
    new QRect(rect.center().x() + x, rect.center().y() + y, width, height);

/** A field of dots, three pixels apart, in one box. */
export const gripDots = (
  x: number,
  y: number,
  columns: number,
  rows: number,
  colors: readonly Recipe[] = [SHADE, GLINT],
): Layer<QStyleOption> => ({
  at: fromCentre(x, y, 3 * columns - 1, 3 * rows - 1),
  paint(scene, painter) {
    const squares = colors.map(
      (color, at) =>
        `conic-gradient(at ${at + 1}px ${at + 1}px,#0000 75%,${scene.color(color).toCss()} 0) 0 0/3px 3px`,
    );
    painter.drawBox(scene.rect, cssClass(`background:${squares}`));
  },
});
