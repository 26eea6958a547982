import { QColor } from '../../../core/QColor';
import { QRect } from '../../../core/QRect';
import type { QPainter } from '../../../painting/QPainter';

const LIGHT = /* @__PURE__ */ new QColor(255, 255, 255, 90);
const DARK = /* @__PURE__ */ new QColor(0, 0, 0, 60);

/** One dot of the grips that Fusion draws on handles. */
export function drawGripDot(painter: QPainter, x: number, y: number): void {
  painter.fillRect(new QRect(x, y, 2, 2), LIGHT);
  painter.fillRect(new QRect(x, y, 1, 1), DARK);
}
