import { QPixmap } from '../../core/QPixmap';
import { QPoint } from '../../core/QPoint';
import { Qt } from '../../core/Qt';
import { browserUrl } from '../../painting/Reader';
import { cssUrl } from '../../qss/brushCss';
import { cursorCss } from '../../widgets/base/rootCss';
import { lastInput } from './lastInput';

// Qt.BitmapCursor, which no widget needs by name.
const BITMAP_CURSOR = 24;

/** A shape or an image for the pointer. Widgets take it as their `cursor`. */
export class QCursor {
  readonly #look: Qt.CursorShape | QPixmap;
  readonly #hot: readonly [x: number, y: number];

  constructor(shape?: Qt.CursorShape | QCursor);
  /** The hot spot is the image's centre, unless it is given. */
  constructor(pixmap: QPixmap, hotX?: number, hotY?: number);
  constructor(look: Qt.CursorShape | QCursor | QPixmap = Qt.ArrowCursor, hotX = -1, hotY = -1) {
    this.#look = look instanceof QCursor ? look.#look : look;
    this.#hot = look instanceof QCursor ? look.#hot : [hotX, hotY];
  }

  /** Where the pointer was last seen, in the browser's client coordinates. A page cannot move it. */
  static pos(): QPoint {
    const { x, y } = lastInput();
    return new QPoint(Math.floor(x), Math.floor(y));
  }

  shape(): Qt.CursorShape {
    return typeof this.#look === 'number' ? this.#look : BITMAP_CURSOR;
  }
  pixmap(): QPixmap {
    return typeof this.#look === 'number' ? new QPixmap() : this.#look;
  }
  hotSpot(): QPoint {
    const [[x, y], size] = [this.#hot, this.pixmap().size()];
    const middle = (length: number): number => Math.max(0, length) >> 1;
    return new QPoint(x < 0 ? middle(size.width()) : x, y < 0 ? middle(size.height()) : y);
  }

  /** The value of CSS's `cursor`. Not in Qt. */
  toCss(): string {
    if (typeof this.#look === 'number') return cursorCss(this.#look) ?? 'default';
    const spot = this.hotSpot();
    return `${cssUrl(browserUrl(this.#look.url()))} ${spot.x()} ${spot.y()}, default`;
  }
}
