import type { Lines } from '../rows/RowHeights';
import { LineWindow } from './LineWindow';
import { QAbstractItemView } from './QAbstractItemView';

/** The most pixels that the browser scrolls over. It caps an element's size, at 16M on a HiDPI screen. */
const NATIVE_SPAN = 1_000_000;

/** The pixels that server HTML has lines for, as CSS may give a view or a header any size. */
export const SERVER_VIEWPORT = { across: 1920, down: 1080 };

/** The most pixels of one step of a scroll bar. */
const STEP_LIMIT = 60;

interface Anchor {
  readonly line: number;
  /** Pixels of that line that lie before the viewport. */
  readonly offset: number;
}

/** The anchor of the last page, and what it was found for. */
interface LastPage extends Anchor {
  readonly revision: number;
  readonly viewport: number;
  readonly perItem: boolean;
}

/** The part of the content that the native scroller covers. */
export interface NativeSpan {
  /** The content position at which the scroller's content starts. */
  readonly origin: number;
  readonly extent: number;
}

/**
 * Where a view is scrolled to along one axis. That is kept as a line, so nothing jumps when earlier
 * lines are inserted or measured. Positions count from the leading edge.
 */
export class ScrollAxis {
  viewport = 0;
  /** The pixels to mount lines for, if that is more than the viewport. */
  mountedLength = 0;
  /** The native scroller's offset: what it last reported, or what it is about to be given. */
  nativeOffset = 0;
  /** Grows when the user or the application scrolls. */
  moves = 0;
  private anchor: Anchor = { line: 0, offset: 0 };
  private origin = 0;
  /** Whether the position was set, so that the native scroller has to follow. */
  private jumped = false;
  private mustWrite = false;
  private last: LastPage | undefined;
  /** Until the viewport is measured: the last request that depends on its size. */
  private provisional: (() => void) | 'none' | undefined = 'none';
  private readonly window: LineWindow;

  constructor(
    readonly lines: Lines,
    /** Whether the scroll bar counts lines rather than pixels. */
    private readonly perItem: () => boolean,
    private readonly onMove: () => void,
    overscan = 4,
  ) {
    this.window = new LineWindow(lines, overscan);
  }

  /** The first line in view. Unlike the other readers, this never asks the model. */
  topLine(): number {
    return this.anchor.line;
  }
  position(): number {
    return this.positionOf(this.settled());
  }
  value(): number {
    const { line, offset } = this.settled();
    if (!this.perItem()) return Math.round(this.position());
    return Math.min(this.maximum(), offset * 2 > this.lines.size(line) ? line + 1 : line);
  }
  maximum(): number {
    return this.perItem() ? this.end().line : Math.round(this.positionOf(this.end()));
  }
  pageStep(): number {
    return this.perItem() ? Math.max(1, this.lines.count() - this.end().line) : this.viewport;
  }
  singleStep(): number {
    const { lines } = this;
    return this.perItem() || !lines.count()
      ? 1
      : Math.min(lines.size(this.settled().line), STEP_LIMIT) || 1;
  }
  /** The lines to mount. */
  shownLines(): number[] {
    const { line, offset } = this.settled();
    return this.window.linesAt(line, offset, Math.max(this.viewport, this.mountedLength));
  }

  confirmViewport(): void {
    const request = this.provisional;
    this.provisional = undefined;
    if (typeof request === 'function') request();
  }

  setValue(value: number): void {
    this.mayRepeat(() => this.setValue(value));
    if (value >= this.maximum()) this.jumpTo(this.end());
    else if (this.perItem()) this.jumpTo({ line: Math.max(0, value), offset: 0 });
    else this.scrollBy(value - this.position());
  }
  scrollBy(pixels: number): void {
    this.jumpTo(this.movedBy(pixels));
  }

  /** Scrolls to a line, or to `length` pixels that begin `offset` into it. */
  reveal(line: number, hint: QAbstractItemView.ScrollHint, offset = 0, length?: number): void {
    this.mayRepeat(() => line < this.lines.count() && this.reveal(line, hint, offset, length));
    const size = length ?? this.lines.size(line);
    let room = this.viewport - size;
    if (hint === QAbstractItemView.EnsureVisible) {
      const distance = this.distanceTo(line) + offset;
      if (distance >= 0 && distance <= room) return;
      if (distance < 0) room = 0;
    } else if (hint === QAbstractItemView.PositionAtTop) room = 0;
    else if (hint === QAbstractItemView.PositionAtCenter) room >>= 1;
    const target = this.walk(line, offset - Math.max(0, room));
    const isCut = this.perItem() && target.offset > 0;
    const whole = hint === QAbstractItemView.PositionAtCenter ? target.line : target.line + 1;
    this.jumpTo(isCut ? { line: Math.min(line, whole), offset: 0 } : target);
  }

  /** The line that is `pixels` away from the start of another. */
  lineFrom(line: number, pixels: number): number {
    return this.walk(line, pixels).line;
  }

  /** Takes the native scroller's offset after the wheel or a finger moved it, or puts it back if the view cannot follow now. */
  followNative(reported: number, isBusy = false): void {
    if (isBusy || this.jumped || this.mustWrite) {
      if (Math.abs(reported - this.nativeOffset) < 1) return;
      this.mustWrite = true;
      return isBusy ? undefined : this.onMove();
    }
    const limit = this.positionOf(this.end()) - this.origin;
    const offset = reported > limit - 1 ? limit : Math.max(0, reported);
    // The browser rounds what it is given to device pixels.
    if (Math.abs(offset - this.nativeOffset) < 1 && (offset > 0 || !this.nativeOffset)) return;
    this.anchor = this.movedBy(offset - this.nativeOffset);
    this.nativeOffset = offset;
    this.moves++;
    this.onMove();
  }

  /** Places the native span around the viewport. Call it after `shownLines`, which may measure. */
  placeSpan(): NativeSpan {
    const limit = this.positionOf(this.end());
    const position = this.position();
    if (!this.jumped) this.origin = Math.round(position - this.nativeOffset);
    const [offset, margin] = [position - this.origin, 2 * this.viewport + 1];
    if (offset > NATIVE_SPAN - margin || Math.min(offset, position) < margin) {
      this.origin = Math.max(0, Math.round(position - NATIVE_SPAN / 2));
    }
    if (Math.abs(position - this.origin - this.nativeOffset) >= 1) {
      this.nativeOffset = position - this.origin;
      this.mustWrite = true;
    }
    this.jumped = false;
    const extent = Math.min(limit - this.origin, NATIVE_SPAN) + this.viewport;
    return { origin: this.origin, extent };
  }

  /** The offset that the native scroller must be given now, if any. */
  takeNativeOffset(always: boolean): number | undefined {
    const { mustWrite } = this;
    this.mustWrite = false;
    // Setting it forces a layout, and an offset of 0 cannot have been lost.
    return mustWrite || (always && this.nativeOffset) ? this.nativeOffset : undefined;
  }

  /** Keeps the first line in view where it is. At the very start, new lines come into view instead. */
  spliced(at: number, removed: number, inserted: number): void {
    const { line, offset } = this.anchor;
    this.provisional &&= 'none';
    if (at > line || (line === 0 && offset === 0)) return;
    this.anchor =
      at + removed <= line ? { line: line + inserted - removed, offset } : { line: at, offset: 0 };
  }

  /** Says which line the first one in view has become. */
  rebuilt(line: number | undefined): void {
    if (line !== undefined) this.anchor = { line, offset: line ? this.anchor.offset : 0 };
  }

  private mayRepeat(request: () => unknown): void {
    if (!this.provisional) return;
    const { anchor } = this;
    this.provisional = () => {
      this.jumpTo(anchor);
      request();
    };
  }

  private positionOf({ line, offset }: Anchor): number {
    return this.lines.start(line) + offset;
  }

  private distanceTo(line: number): number {
    // Measuring the page first makes the distance exact wherever it matters.
    this.walk(this.settled().line, this.anchor.offset + this.viewport);
    return this.lines.start(line) - this.position();
  }

  private jumpTo(anchor: Anchor): void {
    if (anchor.line === this.anchor.line && anchor.offset === this.anchor.offset) return;
    this.anchor = anchor;
    this.jumped = true;
    this.moves++;
    this.onMove();
  }

  private movedBy(pixels: number): Anchor {
    const { line, offset } = this.settled();
    if (Math.abs(pixels) <= 2 * this.viewport) return this.walk(line, offset + pixels);
    const position = this.position() + pixels;
    const near = this.lines.lineAt(position);
    return this.walk(near, position - this.lines.start(near));
  }

  /** The anchor that is `pixels` from the start of a line, measuring the lines between. */
  private walk(from: number, pixels: number): Anchor {
    const { lines } = this;
    let [line, offset] = [from, pixels];
    while (offset < 0 && line > 0) offset += lines.size(--line);
    while (line < lines.count() - 1 && offset >= lines.size(line)) offset -= lines.size(line++);
    return { line, offset: Math.max(0, offset) };
  }

  private end(): LastPage {
    const { last, lines, viewport } = this;
    const perItem = this.perItem();
    if (
      last?.revision === lines.revision() &&
      last.viewport === viewport &&
      last.perItem === perItem
    )
      return last;
    const count = lines.count();
    const { line, offset } = count ? this.walk(count, -Math.max(1, viewport)) : this.walk(0, 0);
    const isCut = perItem && offset > 0 && line < count - 1;
    const anchor = isCut ? { line: line + 1, offset: 0 } : { line, offset };
    return (this.last = { ...anchor, revision: lines.revision(), viewport, perItem });
  }

  private settled(): Anchor {
    const { line, offset } = this.anchor;
    const end = this.end();
    if (line > end.line || (line === end.line && offset > end.offset)) {
      this.anchor = end;
      this.jumped = true;
    }
    return this.anchor;
  }
}
