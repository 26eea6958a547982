import type { QColor } from '../../core/QColor';
import type { QPalette } from '../../core/QPalette';
import type { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import type { MatchedRules } from '../../qss/match';
import type { SubControlName } from '../../qss/pseudoStates';
import type { Rule } from '../../qss/Rule';
import { pseudoStatesOf } from '../pseudoStatesOf';
import { QStyle, type StyleRequest } from '../QStyle';
import type { QStyleOption, QStyleOptionComplex } from '../QStyleOption';
import type { StyledWidget } from '../StyledWidget';
import { controlOf } from './elementNames';
import type { Entry, Facing, Given, Named } from './Look';
import { colorOf, type Color } from './recipe';

/** What stays the same while one variant answers one request. */
export interface Task {
  readonly request: StyleRequest;
  readonly entry: Entry<QStyleOption, unknown>;
  /** The outermost style, through which sub-elements go. */
  readonly style: QStyle;
  /** The widget's rules. A style sees none: only the sheet around it does. */
  readonly rules: MatchedRules;
  inherited(request: StyleRequest): unknown;
  native(request: StyleRequest): unknown;
}

/** What a declaration can read: the option, as the layers around have changed it, and the style. */
export class Scene<out Option extends QStyleOption = QStyleOption> {
  /** For a metric or a hint that was asked without an option, these two are undefined like `option`. */
  rect: Const<QRect>;
  palette: Const<QPalette>;
  state: QStyle.State;
  readonly widget: StyledWidget | undefined;

  /** `option` has the fields of its own class. Read the rectangle, state and palette from the scene. */
  constructor(
    readonly task: Task,
    public option: Const<Option> = task.request.option as Const<Option>,
  ) {
    const given = option as Const<QStyleOption> | undefined;
    this.widget = task.request.widget;
    this.rect = given?.rect as Const<QRect>;
    this.palette = given?.palette as Const<QPalette>;
    this.state = given?.state ?? this.widget?.styleState() ?? QStyle.State_Enabled;
  }

  /** A copy to change. */
  fork(rect = this.rect): Scene<Option> {
    const scene = new Scene(this.task, this.option);
    scene.rect = rect;
    scene.palette = this.palette;
    scene.state = this.state;
    return scene;
  }
  /** The option with the scene's rectangle, state and palette, to hand to another element. */
  current(): Const<Option> {
    const { rect, palette, state } = this;
    const option = this.option as Const<QStyleOption> | undefined;
    if (!option || (rect === option.rect && palette === option.palette && state === option.state))
      return this.option;
    const Class = option.constructor as new (other: object) => Const<Option> & object;
    return Object.assign(new Class(option), { rect, palette, state });
  }

  get<Value>(given: Given<Option, Value>): Value {
    return typeof given === 'function' ? (given as (scene: this) => Value)(this) : given;
  }
  facing(): Facing {
    return (this.option && this.task.entry.facing?.(this.option as Const<QStyleOption>)) ?? 'top';
  }
  color(color: Color): Const<QColor> {
    return colorOf(color, this.palette);
  }
  /** The rule for a part, by default the element's own, in the scene's state and in `moreStates`. */
  rule(part?: SubControlName, moreStates = 0n): Rule {
    const option = this.option as Const<QStyleOption> | undefined;
    const states =
      pseudoStatesOf(this.state) |
      (option?.pseudoStates() ?? 0n) |
      (this.widget?.pseudoStates() ?? 0n);
    return this.task.rules.rule(
      part ?? this.get(this.task.entry.part as Given<Option, SubControlName>) ?? '',
      states | moreStates,
    );
  }

  metric(name: Named<'PM'>): number {
    return this.task.style.pixelMetric(
      QStyle[name],
      this.option as Const<QStyleOption>,
      this.widget,
    );
  }
  hint(name: Named<'SH'>): number {
    return this.task.style.styleHint(QStyle[name], this.option as Const<QStyleOption>, this.widget);
  }
  /** Where the style puts a sub-element or a sub-control within the scene's rectangle. */
  rectOf(name: Named<'SE' | 'SC'>): QRect {
    const { style } = this.task;
    const option = this.current() as Const<QStyleOption> as Const<QStyleOptionComplex>;
    return name[1] === 'E'
      ? style.subElementRect(QStyle[name as Named<'SE'>], option, this.widget)
      : style.subControlRect(controlOf(name), option, QStyle[name as Named<'SC'>], this.widget);
  }

  /** The answer of the next variant. `argument` is another painter, size or sub-control. */
  inherited<Answer>(argument = this.task.request.argument): Answer {
    return this.task.inherited(this.requestWith(argument)) as Answer;
  }
  /** Under a sheet, the answer of the widget's style. */
  native<Answer>(argument = this.task.request.argument): Answer {
    return this.task.native(this.requestWith(argument)) as Answer;
  }

  private requestWith(argument: unknown): StyleRequest {
    return { ...this.task.request, option: this.current() as Const<QStyleOption>, argument };
  }
}
