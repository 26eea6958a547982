import type { QPalette } from '../core/QPalette';
import type { QPixmap } from '../core/QPixmap';
import type { QRect } from '../core/QRect';
import type { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { QPainter } from '../painting/QPainter';
import type { QStyle } from './QStyle';
import type { QStyleOption, QStyleOptionComplex } from './QStyleOption';
import type { StyledWidget } from './StyledWidget';

/** A painter that draws the elements of its widget's style. `paintEvent` receives one. */
export class QStylePainter extends QPainter {
  private readonly owner: StyledWidget;

  /** Paints where `painter` does, with its state, and for its widget unless another is given. */
  constructor(painter: QPainter, widget = painter.widget as StyledWidget | undefined) {
    super(painter.surface);
    if (!widget)
      throw new TypeError('new QStylePainter() needs a widget, because this painter has none.');
    this.widget = this.owner = widget;
  }

  style(): QStyle {
    return this.owner.style();
  }
  drawPrimitive(element: QStyle.PrimitiveElement, option: Const<QStyleOption>): void {
    this.style().drawPrimitive(element, option, this, this.owner);
  }
  drawControl(element: QStyle.ControlElement, option: Const<QStyleOption>): void {
    this.style().drawControl(element, option, this, this.owner);
  }
  drawComplexControl(control: QStyle.ComplexControl, option: Const<QStyleOptionComplex>): void {
    this.style().drawComplexControl(control, option, this, this.owner);
  }
  drawItemText(
    rect: Const<QRect>,
    flags: number,
    palette: Const<QPalette>,
    enabled: boolean,
    text: string,
    role?: QPalette.ColorRole,
  ): void {
    this.style().drawItemText(this, rect, flags, palette, enabled, text, role);
  }
  drawItemPixmap(rect: Const<QRect>, alignment: Qt.Alignment, pixmap: QPixmap): void {
    this.style().drawItemPixmap(this, rect, alignment, pixmap);
  }
}
