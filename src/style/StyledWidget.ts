import type { Enum } from '../core/enumeration';
import type { QFont } from '../core/QFont';
import type { QPalette } from '../core/QPalette';
import type { QRect } from '../core/QRect';
import type { QSize } from '../core/QSize';
import type { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import type { QFontMetrics } from '../painting/QFontMetrics';
import type { QStyle } from './QStyle';

/** What a style or a delegate can ask of the widget that it paints for. */
export interface StyledWidget {
  /** The style that draws this widget, with its style sheets applied. */
  style(): QStyle;
  font(): QFont;
  fontMetrics(): QFontMetrics;
  palette(): QPalette;
  /** The widget's own area: its size, at 0, 0. */
  rect(): QRect;
  objectName(): string;
  /** Whether a type selector with this class name matches the widget. */
  inherits(className: string): boolean;
  /** A dynamic property, or a Qt property whose value is a string, a number or a boolean. */
  property(name: string): unknown;
  isEnabled(): boolean;
  /** Whether it has no parent widget, or is a dialog or a popup. */
  isWindow(): boolean;
  hasFocus(): boolean;
  underMouse(): boolean;
  layoutDirection(): Qt.LayoutDirection;
  /** The state flags that `QStyleOption.initFrom` copies. */
  styleState(): Enum<'State'>;
  /**
   * The pseudo-states that the widget has whatever the option says, such as `:read-only`.
   * @internal
   */
  pseudoStates(): bigint;
}

/** The widget that `QStyle.polish` receives. Each setter gives a default, which the widget's own prop overrides. */
export interface PolishedWidget extends StyledWidget {
  setFont(font: Const<QFont>): void;
  setPalette(palette: Const<QPalette>): void;
  setAutoFillBackground(enabled: boolean): void;
  setCursor(cursor: Qt.CursorShape): void;
  setFocusPolicy(policy: Qt.FocusPolicy): void;
  setMinimumSize(size: Const<QSize>): void;
  setMaximumSize(size: Const<QSize>): void;
  /** Sets a Qt property of the widget's class, such as `flat`, or else a dynamic one. */
  setProperty(name: string, value: unknown): void;
}
