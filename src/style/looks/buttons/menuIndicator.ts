// The arrow that tells of a button's menu, under a style sheet.
import { Qt } from '../../../core/Qt';
import type { SubControlName } from '../../../qss/pseudoStates';
import { arrowLook } from '../../forcedColors';
import type { Layer, Placement } from '../../look/Look';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';

/** The rule for `part`, or else the style's own arrow, which a rule for `::down-arrow` does not replace. */
export const menuArrow = (part: SubControlName): Layer<QStyleOption> => ({
  part,
  standIn: arrowLook('down'),
  paint: (scene, painter) =>
    scene.task.native({
      method: 'drawPrimitive',
      element: QStyle.PE_IndicatorArrowDown,
      option: scene.current(),
      argument: painter,
      widget: scene.widget,
    }),
});

/** The place of `::menu-indicator`, which is a square of `side` unless its rule says otherwise. */
export const indicatorCorner = (side: number): Placement<QStyleOption> => ({
  part: 'menu-indicator',
  box: 'padding',
  width: side,
  height: side,
  align: Qt.AlignRight | Qt.AlignBottom,
});
