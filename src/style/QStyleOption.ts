import { copyOf } from '../core/copyOf';
import { QColor } from '../core/QColor';
import { QPalette } from '../core/QPalette';
import { QRect } from '../core/QRect';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { QFont } from '../core/QFont';
import { QFontMetrics } from '../painting/QFontMetrics';
import type { AnyLook } from './look/Look';
import { QStyle } from './QStyle';
import type { StyledWidget } from './StyledWidget';

let defaultMetrics: QFontMetrics | undefined;

/** Everything that a style needs to draw an element. Assigning a rectangle or a palette copies it, as in C++. */
export class QStyleOption {
  state: QStyle.State = QStyle.State_None;
  direction: Qt.LayoutDirection = Qt.LeftToRight;
  fontMetrics: QFontMetrics = (defaultMetrics ??= new QFontMetrics(new QFont()));
  private ownRect = new QRect();
  private ownPalette = new QPalette();

  constructor(other?: Const<QStyleOption>) {
    this.copyFrom(other);
  }

  get rect(): QRect {
    return this.ownRect;
  }
  set rect(rect: Const<QRect>) {
    this.ownRect = new QRect(rect);
  }
  get palette(): QPalette {
    return this.ownPalette;
  }
  set palette(palette: Const<QPalette>) {
    this.ownPalette = new QPalette(palette);
  }

  /** Takes the state, direction, rectangle, palette and font metrics from a widget. */
  initFrom(widget: StyledWidget): void {
    this.state = widget.styleState();
    this.direction = widget.layoutDirection();
    this.fontMetrics = widget.fontMetrics();
    this.ownRect = widget.rect();
    this.ownPalette = widget.palette();
  }

  /**
   * The declarations of the elements that need this class of option. Always the same array.
   * @internal
   */
  looks(): readonly AnyLook[] | undefined {
    return undefined;
  }

  /**
   * The pseudo-states that the option's own fields stand for, such as `:flat` or `:first`.
   * @internal
   */
  pseudoStates(): bigint {
    return 0n;
  }

  /**
   * The classes of the widget that draws `element` with such an option, for style sheets to match when a delegate draws it.
   * @internal
   */
  widgetClassNames(_element: number): readonly string[] | undefined {
    return undefined;
  }

  /** Copies the fields that `other` shares with this option. A subclass calls it last in its constructor. */
  protected copyFrom(other: Const<QStyleOption> | undefined): void {
    if (!other) return;
    const [to, from] = [this, other] as unknown as [
      Record<string, unknown>,
      Record<string, unknown>,
    ];
    for (const field in to) if (field in from) to[field] = copyOf(from[field]);
  }
}

/** The option of a control that is made of sub-controls. */
export class QStyleOptionComplex extends QStyleOption {
  /** The sub-controls to draw. */
  subControls: QStyle.SubControl = QStyle.SC_All;
  /** The sub-controls that are hovered or pressed. */
  activeSubControls: QStyle.SubControl = QStyle.SC_None;

  constructor(other?: Const<QStyleOption>) {
    super();
    this.copyFrom(other);
  }
}

/** `option` if it is of the class `type`, else undefined. */
export function qstyleoption_cast<Option extends QStyleOption>(
  type: new () => Option,
  option: Const<QStyleOption> | undefined,
): Const<Option> | undefined {
  return option instanceof type ? (option as Const<Option>) : undefined;
}

/** A copy of `option`, of the same class, with some fields changed. */
export function withChanges<Option extends Const<QStyleOption>>(
  option: Option,
  changes: { [Field in keyof Option]?: Const<Option[Field]> | Option[Field] },
): Option {
  return Object.assign(new (option.constructor as new (other: Option) => Option)(option), changes);
}

/** The option of `PE_FrameFocusRect`. */
export class QStyleOptionFocusRect extends QStyleOption {
  /** The colour under the frame, if it is known. */
  backgroundColor = new QColor();

  constructor(other?: Const<QStyleOption>) {
    super();
    this.copyFrom(other);
  }
}

/** `option` without hover, press and focus. Size hints use it, so that a rule for those states moves no layout. */
export function restingOption<Option extends Const<QStyleOption>>(option: Option): Option {
  const passing = QStyle.State_MouseOver | QStyle.State_Sunken | QStyle.State_HasFocus;
  return option.state & passing
    ? (withChanges<Const<QStyleOption>>(option, { state: option.state & ~passing }) as Option)
    : option;
}
