// Measured by test/probes/style/geometry/bars.py and test/probes/style/ink/bars.py.
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { cssClass } from '../../../qss/cssRule';
import { Group } from '../../../qss/propertyGroups';
import type { Layers, Look } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionSizeGrip as Option } from '../../options/QStyleOptionSizeGrip';
import { gripDots } from './grips';

/** Four rows of dots, which grow towards the trailing bottom corner. */
const stairs = ({ option }: Scene<Option>): Layers<Option> =>
  [1, 2, 3, 4].map((dots) => gripDots(option.direction ? -6 : 9 - 3 * dots, 3 * dots - 6, dots, 1));

/** Ridges across the half that lies in the grip's corner, one to every four diagonals of pixels. */
function ridges(scene: Scene<Option>, painter: QPainter): void {
  const [light, dark] = [scene.color('Light').toCss(), scene.color('Dark').toCss()];
  const after = (diagonals: number): string =>
    `calc(50% + ${((diagonals - 0.5) / Math.SQRT2).toFixed(3)}px)`;
  const { corner } = scene.option;
  const isLeft = corner === Qt.TopLeftCorner || corner === Qt.BottomLeftCorner;
  const isTop = corner === Qt.TopLeftCorner || corner === Qt.TopRightCorner;
  const stripes = `${light} ${after(0)} ${after(1)},${dark} 0 ${after(3)},#0000 0 ${after(4)}`;
  painter.drawBox(
    scene.rect,
    cssClass(
      `background:repeating-linear-gradient(135deg,${stripes});scale:${isLeft ? -1 : 1} ${isTop ? -1 : 1};` +
        'clip-path:polygon(100% -1px,100% 100%,-1px 100%)',
    ),
  );
}

export const SIZE_GRIP: Look<Option> = {
  CE_SizeGrip: {
    fusion: [{ layers: stairs }],
    windows: [{ paint: ridges }],
    sheet: [{ rule: Group.paint }],
  },
  CT_SizeGrip: {
    common: [],
    fusion: [{ grow: [4, 4] }],
    kept: ['limit', 'native', 'box'],
    sheet: [
      (scene: Scene<Option>, size: Const<QSize>): QSize => {
        const rule = scene.rule();
        const limited = rule.limit(size);
        return new QSize(
          rule.inner('width') ?? limited.width(),
          rule.inner('height') ?? limited.height(),
        );
      },
      'box',
    ],
  },
};
