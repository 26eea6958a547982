import type { QIcon } from '../core/QIcon';
import { QPixmap } from '../core/QPixmap';
import type { QRect } from '../core/QRect';
import { QSize } from '../core/QSize';
import type { Const } from '../core/readOnly';
import { QPainter } from './QPainter';

/** Draws the icon of `new QIcon(engine)`. A subclass has `paint`, and overrides what else it needs. */
export abstract class QIconEngine {
  abstract paint(painter: QPainter, rect: Const<QRect>, mode: QIcon.Mode, state: QIcon.State): void;

  /** What widgets draw. By default it holds the shapes that `paint` draws, which stay sharp on any screen. */
  pixmap(size: Const<QSize>, mode: QIcon.Mode, state: QIcon.State): QPixmap {
    const pixmap = new QPixmap(size);
    if (pixmap.isNull()) return pixmap;
    const painter = new QPainter(pixmap);
    this.paint(painter, pixmap.rect(), mode, state);
    painter.end();
    return pixmap;
  }
  /** By default, all of `size`. */
  actualSize(size: Const<QSize>, _mode?: QIcon.Mode, _state?: QIcon.State): QSize {
    return new QSize(size);
  }
  availableSizes(_mode?: QIcon.Mode, _state?: QIcon.State): QSize[] {
    return [];
  }
  /** Receives `icon.addPixmap`. As in Qt, the default ignores it. */
  addPixmap(_pixmap: QPixmap, _mode?: QIcon.Mode, _state?: QIcon.State): void {}
  /** Receives `icon.addFile`. As in Qt, the default ignores it. */
  addFile(_url: string, _size?: Const<QSize>, _mode?: QIcon.Mode, _state?: QIcon.State): void {}
  isNull(): boolean {
    return false;
  }
  iconName(): string {
    return '';
  }
  /** Called before an icon changes an engine that its copies share. The default is a shallow copy. */
  clone(): QIconEngine {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }
}
