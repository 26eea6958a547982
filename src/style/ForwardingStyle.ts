import type { QPalette } from '../core/QPalette';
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
