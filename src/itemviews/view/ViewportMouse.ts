import { clamp } from '../../core/clamp';
import { QEvent, QMouseEvent } from '../../core/QEvent';
import { QPoint } from '../../core/QPoint';
import { Qt } from '../../core/Qt';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { QStyle } from '../../style/QStyle';
import { pointIn, toMouseEvent } from '../../widgets/base/events';
import { QToolTip } from '../../widgets/base/QToolTip';
import { isAncestorsDrag } from '../../widgets/base/usePointerDrag';
import { AutoScroller } from './AutoScroller';
import type { ItemView } from './ItemView';
import type { PaintedButton } from './paintedElements';

/** What handles its own input inside a view: controls in index widgets and nodes, and the layer of editors. */
const OWN_INPUT =
  'input,button,select,textarea,label,a[href],[contenteditable],[tabindex],[data-view-layer]>*';

const targetOf = (event: Event): Element => event.composedPath()[0] as Element;

/** Turns the mouse events of a viewport into those of its view and its painted buttons. Taps arrive as these too. */
export class ViewportMouse {
  readonly autoScroller: AutoScroller;
  /** True during a press anywhere on the view, its headers and bars included. */
  isPressing = false;
  private drag: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private sawPress = false;

  constructor(
    private readonly view: ItemView,
    private readonly viewport: () => HTMLElement,
  ) {
    this.autoScroller = new AutoScroller(view);
  }

  /** Whether an event began on the items, and not on something that handles its own input. */
  isOnItems(event: Event): boolean {
    const [target, viewport] = [event.target as Element, this.viewport()];
    const control = target.closest(OWN_INPUT);
    const isOnControl = control !== viewport && viewport.contains(control);
    return viewport.contains(target) && (!isOnControl || !!this.buttonAt(target));
  }

  buttonAt(target: Element): PaintedButton | undefined {
    const id = target.closest?.('[role=button]')?.id;
    return id ? this.view.frames.find(id)?.button : undefined;
  }

  /** The position of an event in the viewport. Where nothing is laid out, as in jsdom, its target's centre. */
  pointOf(event: MouseEvent): QPoint {
    return this.viewport().offsetWidth
      ? pointIn(this.viewport(), event)
      : this.centreOf(event.target as Element);
  }

  down(event: MouseEvent): void {
    const { view } = this;
    const button = event.button === 0 ? this.buttonAt(event.target as Element) : undefined;
    const type =
      event.detail && event.detail % 2 === 0 ? QEvent.MouseButtonDblClick : QEvent.MouseButtonPress;
    this.stop();
    this.sawPress = true;
    if (button) {
      event.preventDefault();
      view.delegates.buttons.set('hovered', button.id);
      view.delegates.buttons.set('pressed', button.id);
    }
    if (this.viewport().hasAttribute('tabindex')) this.viewport().focus({ preventScroll: true });
    // The page, because the mouse may leave the view and the pressed row may be unmounted.
    const page = this.viewport().ownerDocument;
    const item = new QPersistentModelIndex(button?.index);
    const send = (kind: QEvent.Type, source: MouseEvent): void => {
      const converted = toMouseEvent(kind, source, this.pointOf(source));
      if (!button) view.mouse.handle(converted);
      else if (item.isValid()) view.delegates.sendEvent(converted, item.toModelIndex());
    };
    const onMove = (move: MouseEvent): void => {
      if (button) return send(QEvent.MouseMove, move);
      this.dragTo(move);
    };
    const onUp = (up: MouseEvent): void => {
      // It is looked up again, as its cell may have been painted with new data since the press.
      const released = button && this.buttonAt(targetOf(up));
      const isClick = released?.id === button?.id && released?.index.equals(item);
      this.stop();
      send(QEvent.MouseButtonRelease, up);
      item.release();
      if (isClick && released!.isEnabled) released!.onClicked?.();
      else if (!button) this.revealLater();
    };
    const { signal } = (this.drag = new page.defaultView!.AbortController());
    page.addEventListener('mousemove', onMove, { signal, capture: true });
    page.addEventListener('mouseup', onUp, { signal, capture: true });
    const onDragStart = (start: Event): void =>
      isAncestorsDrag(start, this.viewport()) ? start.preventDefault() : this.cancel();
    page.addEventListener('dragstart', onDragStart, { signal });
    send(type, event);
  }

  move(event: MouseEvent): void {
    const { view } = this;
    const point = this.pointOf(event);
    view.delegates.buttons.set('hovered', this.buttonAt(event.target as Element)?.id);
    view.mouse.hover(point);
    if (this.drag || event.type !== 'mousemove') return;
    view.mouse.cancel();
    view.mouse.handle(toMouseEvent(QEvent.MouseMove, event, point));
    const { widget } = view.host;
    const delay = widget.style().styleHint(QStyle.SH_ToolTip_WakeUpDelay, undefined, widget);
    this.after(delay, () =>
      view.delegates.sendHelp(point, new QPoint(event.clientX, event.clientY)),
    );
  }

  leave(): void {
    this.view.delegates.buttons.set('hovered', undefined);
    this.view.mouse.hover(undefined);
    clearTimeout(this.timer);
    QToolTip.hideText();
  }

  /** A click with no press before it comes from a screen reader, a script or a test. */
  click(event: MouseEvent): void {
    const { sawPress } = this;
    this.sawPress = false;
    if (this.viewport().offsetWidth ? event.detail : sawPress) return;
    const target = event.target as Element;
    const button = this.buttonAt(target);
    if (button) return this.activate(button);
    const point = this.centreOf(target);
    for (const type of [QEvent.MouseButtonPress, QEvent.MouseButtonRelease]) {
      this.view.mouse.handle(toMouseEvent(type, event, point));
    }
  }

  /** Clicks a painted button without the mouse: its delegate gets the same events, at its centre. */
  activate(button: PaintedButton): void {
    const { view } = this;
    const item = new QPersistentModelIndex(button.index);
    const point = this.centreOfButton(button);
    const { x, y } = this.viewport().getBoundingClientRect();
    const globalPos = point.plus(new QPoint(x, y));
    const send = (type: QEvent.Type, held: Qt.MouseButtons): void => {
      const event = new QMouseEvent(type, point, globalPos, Qt.LeftButton, held);
      if (item.isValid()) view.delegates.sendEvent(event, item.toModelIndex());
    };
    send(QEvent.MouseButtonPress, Qt.LeftButton);
    send(QEvent.MouseButtonRelease, Qt.NoButton);
    item.release();
    if (button.isEnabled) button.onClicked?.();
  }

  /** Ends a press that will get no release. */
  cancel(): void {
    this.stop();
    this.view.mouse.cancel();
  }

  private stop(): void {
    this.drag?.abort();
    this.drag = undefined;
    this.autoScroller.stop();
    clearTimeout(this.timer);
    this.view.delegates.buttons.set('pressed', undefined);
  }

  private dragTo(event: MouseEvent): void {
    const { mouse, horizontal, vertical } = this.view;
    const point = this.pointOf(event);
    const inside = (at: number, size: number): number => clamp(at, 0, size - 1);
    const nearest = new QPoint(
      inside(point.x(), horizontal.viewport),
      inside(point.y(), vertical.viewport),
    );
    const send = (): void => mouse.handle(toMouseEvent(QEvent.MouseMove, event, nearest));
    send();
    if (mouse.isSelecting() && (mouse.hasDragged() || !nearest.equals(point)))
      this.autoScroller.follow(point, send);
  }

  /** Scrolls to a clicked item once it is too late for a double click, which would hit another one. */
  private revealLater(): void {
    const { view } = this;
    const [current, position] = [view.selection.current(), view.vertical.position()];
    const rect = view.visualRect(current);
    const isCut = rect.y() < 0 !== rect.bottom() >= view.vertical.viewport;
    if (
      !isCut ||
      view.options.autoScroll === false ||
      rect.bottom() < 0 ||
      rect.y() >= view.vertical.viewport
    )
      return;
    this.after(500, () => {
      if (view.selection.current().equals(current) && view.vertical.position() === position)
        view.scrollTo(current);
    });
  }

  private after(delay: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.view.link.isChanging || action(), delay);
  }

  private centreOfButton({ index, centre }: PaintedButton): QPoint {
    return centre.plus(this.view.visualRect(index).topLeft());
  }

  private centreOf(target: Element): QPoint {
    const button = this.buttonAt(target);
    if (button) return this.centreOfButton(button);
    const index = this.view.frames.find(target.closest?.('[id]')?.id ?? '')?.cell.spec.index;
    return index ? this.view.visualRect(index).center() : new QPoint(-1, -1);
  }
}
