import type { QRect } from '../../../core/QRect';
import type { Qt } from '../../../core/Qt';
import type { Rule } from '../../../qss/Rule';
import { visualRect } from '../../alignment';

/** The place of a part that fills `area`. Its offsets shrink it, or move it if its `position` is `relative`. */
export function spread(rule: Rule, area: QRect, direction: Qt.LayoutDirection): QRect {
  const offset = (side: 'left' | 'top' | 'right' | 'bottom'): number => rule.length(side) ?? 0;
  const [left, top, right, bottom] = [
    offset('left'),
    offset('top'),
    offset('right'),
    offset('bottom'),
  ];
  const isMoved = rule.values.position === 'relative';
  const rect = isMoved
    ? area.translated(left || -right, top || -bottom)
    : area.adjusted(left, top, -right, -bottom);
  return visualRect(direction, area, rect);
}
