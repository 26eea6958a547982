// The events of a widget's life.
import { QEvent } from './QEvent';
import { QRect } from './QRect';
import { QSize } from './QSize';
import type { Const } from './readOnly';

/** A request to close a widget. `ignore()` refuses it. */
export class QCloseEvent extends QEvent {
  constructor() {
    super(QEvent.Close);
  }
}

/** A widget has come to show. */
export class QShowEvent extends QEvent {
  constructor() {
    super(QEvent.Show);
  }
}

/** A widget no longer shows. */
export class QHideEvent extends QEvent {
  constructor() {
    super(QEvent.Hide);
  }
}

/** A request to paint. */
export class QPaintEvent extends QEvent {
  constructor(private readonly area: Const<QRect>) {
    super(QEvent.Paint);
    this.area = new QRect(area);
  }

  /** What is to be painted: for a widget, always all of it. */
  rect(): QRect {
    return new QRect(this.area);
  }
}

/** A widget has a new size. */
export class QResizeEvent extends QEvent {
  private readonly sizes: readonly QSize[];

  constructor(size: Const<QSize>, oldSize: Const<QSize>) {
    super(QEvent.Resize);
    this.sizes = [new QSize(size), new QSize(oldSize)];
  }

  size(): QSize {
    return new QSize(this.sizes[0]);
  }
  /** Invalid in a widget's first event. */
  oldSize(): QSize {
    return new QSize(this.sizes[1]);
  }
}
