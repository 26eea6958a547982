import type { Ref } from 'react';
import { readingAs } from '../../core/currentReader';
import { QRect } from '../../core/QRect';
import type { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { Reader } from '../../painting/Reader';
import type { QStyle } from '../../style/QStyle';
import type { QStyleOption } from '../../style/QStyleOption';
import type { Controls } from './Controls';
import type { Environment, WidgetEnvironment } from './Environment';
import type { Picture } from './Picture';
import type { CommonProps } from './props';
import type { WidgetClass } from './WidgetClass';
import { LIVE_FLAGS, WidgetState } from './WidgetState';

interface Effect {
  readonly key: unknown;
  start(root: HTMLElement): (() => void) | void;
}

/**
 * One render of a widget: its props, and its state as styles see it. It notes whether the render reads its size, or
 * its hover and focus. What only painting reads needs a render only if the picture changes.
 */
export class Widget<Props = unknown> extends WidgetState {
  widgetClass!: WidgetClass;
  parentEnvironment!: Environment;
  common!: CommonProps & { ref?: Ref<unknown> };
  props!: Props;
  /** A new one whenever an image or a font that the widget read may measure differently. */
  reader!: Reader;
  /** The methods that its class adds to its handle. */
  methods: object | undefined;
  /** Set by `WidgetRoot`, unless the application paints, whose code is never run on trial. */
  picture: Picture | undefined;
  effects: Record<string, Effect> | undefined;
  /** What `latest` was given, by name. */
  kept: Record<string, unknown> | undefined;
  private derived: { from(rect: QRect): unknown; value: string }[] | undefined;
  /** The size that the render first read: null if there was none yet. */
  private sizeRead: Const<QSize> | null | undefined;
  private hasReadFlags = false;
  private isUnnoted = false;

  constructor(
    readonly controls: Controls,
    environment: WidgetEnvironment,
    isWindow: boolean,
    pseudoStates: bigint,
  ) {
    super(environment, controls.size, controls.flags, pseudoStates, isWindow);
  }

  /** Whether this render makes server HTML, or hydrates it. */
  get isServerRender(): boolean {
    return this.reader.isServerRender;
  }

  override get size(): Const<QSize> | undefined {
    if (!this.isUnnoted && this.sizeRead === undefined) this.sizeRead = this.ownSize ?? null;
    return this.ownSize;
  }
  override set size(size: Const<QSize> | undefined) {
    this.ownSize = size;
  }
  protected override flags(): QStyle.State {
    this.hasReadFlags ||= !this.isUnnoted;
    return this.ownFlags;
  }

  /**
   * As `useLayoutEffect` with one dependency, but it may be called conditionally, and so costs the widgets that have
   * no use for it nothing. It goes by `name`, and must be called before `WidgetRoot` renders.
   */
  effect(name: string, key: unknown, start: Effect['start']): void {
    (this.effects ??= {})[name] = { key, start };
  }

  /** Returns what reads the value that the last committed render gave this name, or else this one. */
  latest<Value>(name: string, value: Value): () => Value {
    const { controls } = this;
    (this.kept ??= {})[name] = value;
    return () => (controls.widget.kept?.[name] as Value | undefined) ?? value;
  }

  /** Runs `work` without noting what it reads: painting, or a call from outside the render. */
  unnoted<Result>(work: () => Result): Result {
    const outer = this.isUnnoted;
    this.isUnnoted = true;
    try {
      return work();
    } finally {
      this.isUnnoted = outer;
    }
  }

  /** Takes a new size, and says whether this render still holds. */
  absorbsSize(size: Const<QSize>): boolean {
    const { sizeRead, picture } = this;
    const rect = new QRect(0, 0, size.width(), size.height());
    const derivesSame = (): boolean =>
      (this.derived ?? []).every(({ from, value }) => JSON.stringify(from(rect)) === value);
    const holds =
      sizeRead === undefined && picture
        ? picture.stretchesTo(size) && readingAs(this.reader, () => this.unnoted(derivesSame))
        : !!(sizeRead === undefined ? this.ownSize : sizeRead)?.equals(size);
    if (holds) this.ownSize = size;
    return holds;
  }

  /** Takes new hover and focus flags, and says whether this render still holds. */
  absorbsFlags(flags: QStyle.State): boolean {
    if (this.hasReadFlags || !this.picture) return false;
    this.ownFlags = flags;
    return this.picture.isCurrent();
  }

  /** The widget's area. Until it is measured, the widget is taken to have the size `hint`. */
  rectOr(hint: Const<QSize>): QRect {
    this.ownSize ??= this.common.geometry?.size() ?? this.common.sizeHint ?? hint;
    return this.rect();
  }

  /** A value that follows from the widget's area. A new size renders the widget only if the value, as JSON, changes. */
  fromRect<Value>(hint: Const<QSize>, from: (rect: QRect) => Value): Value {
    const value = from(this.unnoted(() => this.rectOr(hint)));
    (this.derived ??= []).push({ from, value: JSON.stringify(value) });
    return value;
  }

  override property(name: string): unknown {
    return this.common.properties?.[name] ?? super.property(name);
  }

  /** A new option of the class `type`, initialised from the widget. */
  option<Option extends QStyleOption>(type: new () => Option): Option {
    const option = new type();
    option.initFrom(this);
    return option;
  }

  /** The same for size hints: without an area, hover or focus, so that the render reads none of these. */
  restingOption<Option extends QStyleOption>(type: new () => Option): Option {
    const option = this.unnoted(() => this.option(type));
    option.state &= ~LIVE_FLAGS;
    option.rect.setRect(0, 0, 0, 0);
    return option;
  }

  /** Gives a resting option the widget's present area, hover and focus. Call it each time that it is painted. */
  refresh<Option extends QStyleOption>(option: Option): Option {
    option.state = (option.state & ~LIVE_FLAGS) | (this.styleState() & LIVE_FLAGS);
    option.rect = this.rect();
    return option;
  }

  /** The `tabIndex` for the element that takes the focus. */
  tabIndex(): number | undefined {
    const policy = this.common.focusPolicy ?? this.widgetClass.focusPolicy;
    return !this.isEnabled() || policy === Qt.NoFocus ? undefined : policy & Qt.TabFocus ? 0 : -1;
  }
}
