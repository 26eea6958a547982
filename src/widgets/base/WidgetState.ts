import { QFont } from '../../core/QFont';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import type { QSize } from '../../core/QSize';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { QFontMetrics } from '../../painting/QFontMetrics';
import { QStyle } from '../../style/QStyle';
import type { StyledWidget } from '../../style/StyledWidget';
import type { WidgetEnvironment } from './Environment';

/** A widget as its style sees it in one render. A widget that is only painted needs nothing more. */
export class WidgetState implements StyledWidget {
  constructor(
    readonly environment: WidgetEnvironment,
    /** Undefined until it is measured, and so on the server. */
    public size?: Const<QSize>,
    /** `State_MouseOver`, `State_HasFocus`, `State_KeyboardFocusChange` and `State_Window`. */
    protected flags: QStyle.State = 0,
    private readonly ownPseudoStates = 0n,
  ) {}

  style(): QStyle {
    return this.environment.style;
  }
  font(): QFont {
    return new QFont(this.environment.font);
  }
  fontMetrics(): QFontMetrics {
    return new QFontMetrics(this.environment.font);
  }
  palette(): QPalette {
    return new QPalette(this.environment.palette);
  }
  rect(): QRect {
    return new QRect(
      0,
      0,
      Math.max(0, this.size?.width() ?? 0),
      Math.max(0, this.size?.height() ?? 0),
    );
  }
  objectName(): string {
    return this.environment.description.objectName;
  }
  inherits(className: string): boolean {
    return this.environment.description.classNames.includes(className);
  }
  property(name: string): unknown {
    return this.environment.description.properties[name];
  }
  isEnabled(): boolean {
    return this.environment.enabled;
  }
  isWindow(): boolean {
    return !this.environment.description.parent || (this.flags & QStyle.State_Window) !== 0;
  }
  hasFocus(): boolean {
    return (this.styleState() & QStyle.State_HasFocus) !== 0;
  }
  underMouse(): boolean {
    return (this.flags & QStyle.State_MouseOver) !== 0;
  }
  layoutDirection(): Qt.LayoutDirection {
    return this.environment.direction;
  }
  styleState(): QStyle.State {
    const live = this.isEnabled()
      ? this.flags | QStyle.State_Enabled
      : this.flags & QStyle.State_MouseOver;
    return live | QStyle.State_Active | (this.isWindow() ? QStyle.State_Window : 0);
  }
  pseudoStates(): bigint {
    return this.ownPseudoStates;
  }

  metric(metric: QStyle.PixelMetric): number {
    return this.style().pixelMetric(metric, undefined, this);
  }
  hint(hint: QStyle.StyleHint): number {
    return this.style().styleHint(hint, undefined, this);
  }
}
