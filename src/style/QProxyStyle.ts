import { ForwardingStyle } from './ForwardingStyle';
import { createStyle, type StyleLike } from './namedStyles';
import type { QStyle } from './QStyle';

/**
 * Wraps a style so that a subclass can override part of it. The base style draws its sub-elements
 * through the proxy, so an override reaches every widget that has the element.
 */
export class QProxyStyle extends ForwardingStyle {
  private base!: QStyle;

  /** As in Qt, the proxy takes the base style over: give it an instance that nothing else uses. */
  constructor(base: StyleLike = 'Fusion') {
    super();
    this.setBaseStyle(base);
  }

  baseStyle(): QStyle {
    return this.base;
  }
  setBaseStyle(base: StyleLike): void {
    this.base?.setProxy(undefined);
    this.base = typeof base === 'string' ? createStyle(base) : base;
    this.base.setProxy(this);
  }
}
