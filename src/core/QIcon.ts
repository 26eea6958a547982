import { alignedRect } from './alignedRect';
import type { Enum } from './enumeration';
import { isSvgUrl, QPixmap, type Drawing } from './QPixmap';
import type { QRect } from './QRect';
import { QSize } from './QSize';
import { Qt } from './Qt';
import type { Const } from './readOnly';

/** An icon, or the URL of its image. */
export type IconLike = QIcon | string;

interface Variant {
  readonly pixmap: QPixmap;
  readonly mode: QIcon.Mode;
  readonly state: QIcon.State;
}

/** The part of QPainter that icons need. */
interface IconPainter {
  layoutDirection(): Qt.LayoutDirection;
  drawPixmap(target: Const<QRect>, pixmap: QPixmap): void;
}

interface PathDataPainter {
  fillPathData(rect: QRect, data: string, gridSize: number): void;
}

const area = (size: Const<QSize>): number => size.width() * size.height();

/** A picture for a button or an item, with variants by mode, state and size. */
export class QIcon {
  static readonly Normal: QIcon.Mode = 0;
  static readonly Disabled: QIcon.Mode = 1;
  static readonly Active: QIcon.Mode = 2;
  static readonly Selected: QIcon.Mode = 3;
  static readonly On: QIcon.State = 0;
  static readonly Off: QIcon.State = 1;

  // Never mutated, so that copies share it.
  private variants: readonly Variant[] = [];

  constructor(source?: IconLike | QPixmap) {
    if (source instanceof QIcon) this.variants = source.variants;
    else this.addPixmap(new QPixmap(source));
  }

  /** An icon that fills SVG path data, drawn on a square of `gridSize`, in the text's colour. */
  static fromPathData(data: string, gridSize = 16): QIcon {
    return QIcon.fromDrawing((painter: PathDataPainter, rect) =>
      painter.fillPathData(rect, data, gridSize),
    );
  }
  /** @internal An icon of any size that `drawing(painter: QPainter, rect)` paints. */
  static fromDrawing(drawing: Drawing): QIcon {
    const pixmap = new QPixmap();
    pixmap.picture = { drawing };
    return new QIcon(pixmap);
  }

  isNull(): boolean {
    return !this.variants.length;
  }
  addPixmap(pixmap: QPixmap, mode = QIcon.Normal, state = QIcon.Off): void {
    if (!pixmap.isNull())
      this.variants = [...this.variants, { pixmap: new QPixmap(pixmap), mode, state }];
  }
  addFile(url: string, size?: Const<QSize>, mode = QIcon.Normal, state = QIcon.Off): void {
    this.addPixmap(new QPixmap(url, size?.isValid() ? size : undefined), mode, state);
  }
  /** The sizes, as far as they are known, of the images added for this mode and state. */
  availableSizes(mode = QIcon.Normal, state = QIcon.Off): QSize[] {
    return this.variants
      .filter((variant) => variant.mode === mode && variant.state === state)
      .map(({ pixmap }) => pixmap.size())
      .filter((size) => !size.isEmpty());
  }
  /** At most `size`: bitmaps shrink to fit but never grow. */
  actualSize(size: Const<QSize>, mode = QIcon.Normal, state = QIcon.Off): QSize {
    return this.pixmap(size, mode, state).size();
  }

  /** The best variant. A disabled or selected look that was not added is generated. */
  pixmap(size: Const<QSize> | number, mode?: QIcon.Mode, state?: QIcon.State): QPixmap;
  pixmap(size: Const<QSize> | number, mode = QIcon.Normal, state = QIcon.Off): QPixmap {
    const limit = typeof size === 'number' ? new QSize(size, size) : size;
    const variant = this.bestVariant(limit, mode, state);
    if (!variant) return new QPixmap();
    const { url = '', drawing } = variant.pixmap.picture;
    const isSizeless = drawing && !variant.pixmap.picture.size;
    const own = isSizeless ? new QSize(1, 1) : variant.pixmap.size();
    const keepsSize =
      !isSizeless && !isSvgUrl(url) && !own.isEmpty() && own.boundedTo(limit).equals(own);
    const result = new QPixmap(
      variant.pixmap,
      keepsSize ? own : own.scaled(limit, Qt.KeepAspectRatio),
    );
    if (variant.mode !== mode) result.picture = { ...result.picture, mode };
    return result;
  }

  /** Draws the icon, aligned within `rect`. */
  paint(
    painter: IconPainter,
    rect: Const<QRect>,
    alignment: Qt.Alignment = Qt.AlignCenter,
    mode = QIcon.Normal,
    state = QIcon.Off,
  ): void {
    const pixmap = this.pixmap(rect.size(), mode, state);
    painter.drawPixmap(
      alignedRect(painter.layoutDirection(), alignment, pixmap.size(), rect),
      pixmap,
    );
  }

  private bestVariant(size: Const<QSize>, mode: number, state: number): Variant | undefined {
    if (this.variants.length < 2) return this.variants[0];
    // Normal and Active (even numbers) stand in for any mode; Disabled and Selected come last.
    const distance = (variant: Variant): number => {
      const otherState = variant.state === state ? 0 : 3;
      if (variant.mode === mode) return otherState;
      return otherState + (variant.mode % 2 ? 6 : 1) + variant.mode / 4;
    };
    // The smallest that is large enough, or else the largest.
    const misfit = ({ pixmap }: Variant): number => {
      const excess = area(pixmap.size()) - area(size);
      return excess < 0 ? 1e9 - excess : excess;
    };
    return this.variants.reduce((best, variant) =>
      (distance(variant) - distance(best) || misfit(variant) - misfit(best)) <= 0 ? variant : best,
    );
  }
}

export declare namespace QIcon {
  type Mode = Enum<'IconMode'>;
  type State = Enum<'IconState'>;
}
