import type { RefObject } from 'react';
import type { QPoint } from '../../core/QPoint';
import type { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import { Subscription } from '../../painting/Subscription';
import type { CommonProps } from './props';
import type { Widget } from './Widget';

/** A tool tip that is showing, at a point in client coordinates. */
export interface ShownToolTip {
  readonly text: string;
  readonly at: Const<QPoint>;
}

/** What a widget keeps for its whole life, and what changes that. A change renders it only if that would show. */
export class Controls extends Subscription {
  readonly elementRef: RefObject<HTMLElement | null> = { current: null };
  /** The element that takes the focus, if it is not the root. */
  readonly focusRef: RefObject<HTMLElement | null> = { current: null };
  /** The last committed render, or the first one until then. */
  widget!: Widget;
  /** Undefined until it is measured. */
  size: Const<QSize> | undefined;
  /** `State_MouseOver` and the focus flags. */
  flags = 0;
  shownToolTip: ShownToolTip | undefined;
  /** The defaults that the style's `polish` set. */
  polished: CommonProps | undefined;
  /** Whether a `<fieldset>` around it is disabled. */
  isInDisabledFieldset = false;
  /** The widget's `ref` value, made when it is first asked for, as most never are. */
  handle: object | undefined;
  /** React's setter. Each new state is a new object, and so a render. */
  publish!: (state: { controls: Controls }) => void;
  private running: Map<string, { key: unknown; stop: (() => void) | void }> | undefined;
  private parts: Map<object, unknown> | undefined;

  /** Renders and paints the widget again. */
  update(): void {
    this.publish({ controls: this });
  }
  protected wake(): void {
    this.update();
  }

  setSize(size: Const<QSize>): void {
    this.size = size;
    if (!this.widget.absorbsSize(size)) this.update();
  }
  /** Sets the flags within `mask`. */
  setFlags(mask: number, flags: number): void {
    const old = this.flags;
    this.flags = (old & ~mask) | flags;
    if (this.flags !== old && !this.widget.absorbsFlags(this.flags)) this.update();
  }
  setToolTip(tip: ShownToolTip | undefined): void {
    this.set('shownToolTip', tip);
  }
  set<Name extends 'shownToolTip' | 'polished' | 'isInDisabledFieldset'>(
    name: Name,
    value: this[Name],
  ): void {
    if (value === this[name]) return;
    this[name] = value;
    this.update();
  }

  /** The widget's own instance of a class, made on first use, for state that only an interaction needs. */
  part<Part extends object>(Class: new (controls: Controls) => Part): Part {
    this.parts ??= new Map();
    if (!this.parts.has(Class)) this.parts.set(Class, new Class(this));
    return this.parts.get(Class) as Part;
  }

  /** The same, but only if it has been made. */
  existing<Part extends object>(Class: new (controls: Controls) => Part): Part | undefined {
    return this.parts?.get(Class) as Part | undefined;
  }

  /** Starts the effects of the committed render that are new or have another key, and ends the others. */
  runEffects(root: HTMLElement): void {
    const { effects } = this.widget;
    this.stopEffects((name, key) => !effects?.[name] || effects[name].key !== key);
    for (const name in effects) {
      const { key, start } = effects[name]!;
      if (!this.running?.has(name))
        (this.running ??= new Map()).set(name, { key, stop: start(root) });
    }
  }
  private stopEffects(isOver: (name: string, key: unknown) => boolean): void {
    for (const [name, { key, stop }] of this.running ?? []) {
      if (!isOver(name, key)) continue;
      this.running!.delete(name);
      stop?.();
    }
  }

  /** Ends the subscription, the effects, and whatever its parts have under way. */
  override disconnect(): void {
    super.disconnect();
    this.stopEffects(() => true);
    for (const part of this.parts?.values() ?? []) (part as { stop?(): void }).stop?.();
  }
}
