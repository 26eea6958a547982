import type { QPalette } from '../core/QPalette';
import type { QPixmap } from '../core/QPixmap';
import type { QRect } from '../core/QRect';
import { ask, QStyle, type StyleRequest } from './QStyle';

/** A style that leaves everything to another one. */
export abstract class ForwardingStyle extends QStyle {
  /** The style that calls are passed on to. */
  abstract baseStyle(): QStyle;

  override name(): string {
    return this.baseStyle().name();
  }
  drawItemText(...args: Parameters<QStyle['drawItemText']>): void {
    this.baseStyle().drawItemText(...args);
  }
  drawItemPixmap(...args: Parameters<QStyle['drawItemPixmap']>): void {
    this.baseStyle().drawItemPixmap(...args);
  }
  override itemTextRect(...args: Parameters<QStyle['itemTextRect']>): QRect {
    return this.baseStyle().itemTextRect(...args);
  }
  override itemPixmapRect(...args: Parameters<QStyle['itemPixmapRect']>): QRect {
    return this.baseStyle().itemPixmapRect(...args);
  }
  override generatedIconPixmap(...args: Parameters<QStyle['generatedIconPixmap']>): QPixmap {
    return this.baseStyle().generatedIconPixmap(...args);
  }
  override layoutSpacing(...args: Parameters<QStyle['layoutSpacing']>): number {
    return this.baseStyle().layoutSpacing(...args);
  }
  override standardPalette(): QPalette {
    return this.baseStyle().standardPalette();
  }
  override polish(...args: Parameters<QStyle['polish']>): void {
    this.baseStyle().polish(...args);
  }
  override unpolish(...args: Parameters<QStyle['unpolish']>): void {
    this.baseStyle().unpolish(...args);
  }

  /** @internal */
  answer(request: StyleRequest): unknown {
    return ask(this.baseStyle(), request);
  }
}
