import { QPixmap } from '../../core/QPixmap';
import { QPoint } from '../../core/QPoint';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QMimeData } from '../../model/QMimeData';
import { widgetOf, type QWidgetHandle } from '../../widgets/base/handle';
import { stop } from '../../widgets/base/handlers/delivery';
import { EFFECTS, ownDrags } from '../../widgets/base/handlers/transfer';
import { touchDrag } from './touchDrag';

/** A drag that a widget starts itself, by mouse or by finger. It reaches widgets, views and HTML within the page. */
export class QDrag {
  private data: QMimeData | null = null;
  private image = new QPixmap();
  private spot = new QPoint();

  constructor(private readonly dragSource: QWidgetHandle) {
    if (!widgetOf(dragSource))
      throw new TypeError(
        "A QDrag's source must be a widget's handle, as an event handler gets it.",
      );
  }

  source(): QWidgetHandle {
    return this.dragSource;
  }
  mimeData(): QMimeData | null {
    return this.data;
  }
  setMimeData(data: QMimeData): void {
    this.data = data;
  }
  pixmap(): QPixmap {
    return new QPixmap(this.image);
  }
  /** What follows the pointer. Without one, a copy of the widget does. */
  setPixmap(pixmap: Const<QPixmap>): void {
    this.image = new QPixmap(pixmap);
  }
  hotSpot(): QPoint {
    return new QPoint(this.spot);
  }
  /** The point of the picture that is under the pointer. */
  setHotSpot(hotSpot: Const<QPoint>): void {
    this.spot = new QPoint(hotSpot);
  }

  /** Call it from `mousePressEvent` or `mouseMoveEvent`. Resolves to the action of the drop, or to `Qt.IgnoreAction`. */
  exec(
    actions: Qt.DropActions = Qt.MoveAction,
    defaultAction?: Qt.DropActions,
  ): Promise<Qt.DropActions> {
    const { data, dragSource: source } = this;
    const root = source.element();
    const page = root?.ownerDocument.defaultView;
    const press = page?.event as PointerEvent | undefined;
    if (!data) throw new Error('QDrag.exec() has nothing to drag. Call setMimeData() first.');
    if (!root || !page || !press?.buttons)
      throw new Error(
        'QDrag.exec() needs a button that is held. Call it from mousePressEvent or mouseMoveEvent.',
      );
    const listening = new page.AbortController();
    const on = <Type extends keyof WindowEventMap>(
      type: Type,
      listener: (event: WindowEventMap[Type]) => void,
    ): void => page.addEventListener(type, listener, { capture: true, signal: listening.signal });
    let dropped: DataTransfer | null = null;
    on('drop', (event) => (dropped = event.dataTransfer));
    on('dragstart', (event) => {
      event.stopPropagation();
      if (event.isTrusted) return event.preventDefault();
      const transfer = event.dataTransfer!;
      for (const format of data.formats()) transfer.setData(format, data.data(format));
      transfer.effectAllowed = EFFECTS[actions & 7]!;
      transfer.setDragImage(this.picture(root), this.spot.x(), this.spot.y());
      // Qt documents this order of defaults.
      const preferred = defaultAction || actions & Qt.MoveAction;
      ownDrags.set(transfer, { data, source, preferred });
    });
    const drag = touchDrag(root, press)!;
    // As for a drag of the browser's, whatever follows the press lets go of it.
    queueMicrotask(() => root.dispatchEvent(new PointerEvent('pointercancel', press)));
    return new Promise((resolve) => {
      const end = (isDone: boolean): void => {
        drag.end(isDone);
        listening.abort();
        resolve(dropped ? EFFECTS.indexOf(dropped.dropEffect) : Qt.IgnoreAction);
      };
      on('pointermove', (event) => (event.stopPropagation(), drag.move(event)));
      for (const type of ['mousemove', 'selectstart'] as const) on(type, stop);
      on('pointerup', () => end(true));
      on('pointercancel', (event) => event.isTrusted && end(false));
      on('keydown', (event) => event.key === 'Escape' && (stop(event), end(false)));
    });
  }

  private picture(root: HTMLElement): HTMLElement {
    const url = widgetOf(this.dragSource)!.reader.resolve(this.image.url());
    const picture = url
      ? Object.assign(root.ownerDocument.createElement('img'), { src: url })
      : (root.cloneNode(true) as HTMLElement);
    const size = url ? this.image.size() : this.dragSource.size();
    picture.style.position = 'absolute';
    if (!size.isEmpty())
      picture.style.cssText += `width:${size.width()}px;height:${size.height()}px`;
    return picture;
  }
}
