import { QFont } from '../../core/QFont';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import type { QSize } from '../../core/QSize';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { QFontMetrics } from '../../painting/QFontMetrics';
import { Pseudo } from '../../qss/pseudoStates';
import { convertQProperty } from '../../qss/qproperty';
import type { Rule } from '../../qss/Rule';
import { expandTokens } from '../../qss/tokens';
import { pseudoStatesOf } from '../../style/pseudoStatesOf';
import { QStyle } from '../../style/QStyle';
import type { StyledWidget } from '../../style/StyledWidget';
import type { WidgetEnvironment } from './Environment';

/** The flags that the pointer and the focus change. */
export const LIVE_FLAGS =
  QStyle.State_MouseOver | QStyle.State_HasFocus | QStyle.State_KeyboardFocusChange;

/** A widget as its style sees it in one render. A widget that is only painted needs nothing more. */
export class WidgetState implements StyledWidget {
  constructor(
    readonly environment: WidgetEnvironment,
    protected ownSize?: Const<QSize>,
    /** `State_MouseOver`, `State_HasFocus` and `State_KeyboardFocusChange`. */
    protected ownFlags: QStyle.State = 0,
    private readonly ownPseudoStates = 0n,
    /** For dialogs and popups, which are windows although they have a parent. */
    private readonly isOwnWindow = (ownFlags & QStyle.State_Window) !== 0,
  ) {}

  /** Undefined until it is measured, and so on the server. */
  get size(): Const<QSize> | undefined {
    return this.ownSize;
  }
  set size(size: Const<QSize> | undefined) {
    this.ownSize = size;
  }
  protected flags(): QStyle.State {
    return this.ownFlags;
  }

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
    const { size } = this;
    return new QRect(0, 0, Math.max(0, size?.width() ?? 0), Math.max(0, size?.height() ?? 0));
  }
  objectName(): string {
    return this.environment.description.objectName;
  }
  inherits(className: string): boolean {
    return this.environment.description.classNames.includes(className);
  }
  property(name: string): unknown {
    const { description, application, rules } = this.environment;
    const terms = /^--/.test(name) && expandTokens(`var(${name})`, application.readToken);
    return terms
      ? convertQProperty('', terms, undefined, rules.environment)
      : description.properties[name];
  }
  isEnabled(): boolean {
    return this.environment.enabled;
  }
  isWindow(): boolean {
    return !this.environment.description.parent || this.isOwnWindow;
  }
  hasFocus(): boolean {
    return (this.styleState() & QStyle.State_HasFocus) !== 0;
  }
  underMouse(): boolean {
    return (this.flags() & QStyle.State_MouseOver) !== 0;
  }
  layoutDirection(): Qt.LayoutDirection {
    return this.environment.direction;
  }
  styleState(): QStyle.State {
    return (
      this.restingState() |
      (this.flags() & (this.isEnabled() ? LIVE_FLAGS : QStyle.State_MouseOver))
    );
  }
  private restingState(): QStyle.State {
    return (
      QStyle.State_Active |
      (this.isEnabled() ? QStyle.State_Enabled : 0) |
      (this.isWindow() ? QStyle.State_Window : 0)
    );
  }
  pseudoStates(): bigint {
    return this.ownPseudoStates;
  }

  /** The hover and focus flags, or none if no rule tells these apart, so that the render does not depend on them. */
  flagsInRules(rules = this.environment.rules): QStyle.State {
    return rules.testedStates & (Pseudo.hover | Pseudo.focus) ? this.styleState() & LIVE_FLAGS : 0;
  }
  /** The rule for the widget itself as it is now: hovered, say, or focused. */
  rule(rules = this.environment.rules): Rule {
    const state = this.restingState() | this.flagsInRules(rules);
    return rules.rule('', pseudoStatesOf(state) | this.pseudoStates());
  }

  metric(metric: QStyle.PixelMetric): number {
    return this.style().pixelMetric(metric, undefined, this);
  }
  hint(hint: QStyle.StyleHint): number {
    return this.style().styleHint(hint, undefined, this);
  }
}
