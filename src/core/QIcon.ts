import { QPixmap } from './QPixmap';

/** A picture for a button or an item. */
export class QIcon {
  private readonly image: QPixmap;

  constructor(source?: string | QPixmap | QIcon) {
    this.image = source instanceof QIcon ? source.image : new QPixmap(source);
  }

  isNull(): boolean {
    return this.image.isNull();
  }
}
