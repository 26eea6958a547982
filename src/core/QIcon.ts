import { alignedRect } from './alignedRect';
import type { Enum } from './enumeration';
import { isSvgUrl, QPixmap, type Drawing } from './QPixmap';
import { QRect } from './QRect';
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

/** A QIconEngine, as far as this layer can name it. */
interface Engine extends Pick<
  QIcon,
  'isNull' | 'availableSizes' | 'actualSize' | 'addPixmap' | 'addFile'
> {
  clone(): Engine;
  iconName(): string;
  pixmap(size: Const<QSize>, mode: QIcon.Mode, state: QIcon.State): QPixmap;
}

/** Gives the icon that a name such as `edit-copy` stands for, if there is one. */
export type ThemeResolver = (name: string) => IconLike | null | undefined;

type Look = [mode?: QIcon.Mode, state?: QIcon.State];

let resolveThemeIcon: ThemeResolver | undefined;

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
  declare private engine?: Engine;
  declare private themeName?: string;

  constructor(source?: IconLike | QPixmap | Engine) {
    if (source instanceof QIcon) Object.assign(this, source);
    else if (typeof source === 'object' && 'clone' in source) this.engine = source;
    else this.addPixmap(new QPixmap(source));
  }

  /** Says where `fromTheme` gets its icons. Call it before any of them is made. Qt has no such call. */
  static setThemeResolver(resolver: ThemeResolver | undefined): void {
    resolveThemeIcon = resolver;
  }
  /** The resolver's icon for a name, for a shorter one (`edit-copy`, then `edit`), or else `fallback`. */
  static fromTheme(name: string, fallback?: IconLike): QIcon {
    for (let themeName = name; themeName; themeName = themeName.replace(/-?[^-]*$/, '')) {
      const icon = new QIcon(resolveThemeIcon?.(themeName) ?? '');
      if (!icon.isNull()) return Object.assign(icon, { themeName });
    }
    return new QIcon(fallback);
  }
  /** Whether the resolver has an icon of exactly this name. */
  static hasThemeIcon(name: string): boolean {
    return QIcon.fromTheme(name).themeName === name;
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
    return this.engine?.isNull() ?? !this.variants.length;
  }
  /** The name under which `fromTheme` found it. */
  name(): string {
    return this.themeName ?? this.engine?.iconName() ?? '';
  }
  addPixmap(pixmap: QPixmap, mode = QIcon.Normal, state = QIcon.Off): void {
    if (this.engine) (this.engine = this.engine.clone()).addPixmap(pixmap, mode, state);
    else if (!pixmap.isNull())
      this.variants = [...this.variants, { pixmap: new QPixmap(pixmap), mode, state }];
  }
  addFile(url: string, size?: Const<QSize>, mode = QIcon.Normal, state = QIcon.Off): void {
    if (this.engine) (this.engine = this.engine.clone()).addFile(url, size, mode, state);
    else this.addPixmap(new QPixmap(url, size?.isValid() ? size : undefined), mode, state);
  }
  /** The sizes, as far as they are known, of the images added for this mode and state. */
  availableSizes(mode = QIcon.Normal, state = QIcon.Off): QSize[] {
    if (this.engine) return this.engine.availableSizes(mode, state);
    return this.variants
      .filter((variant) => variant.mode === mode && variant.state === state)
      .map(({ pixmap }) => pixmap.size())
      .filter((size) => !size.isEmpty());
  }
  /** At most `size`: bitmaps shrink to fit but never grow. */
  actualSize(size: Const<QSize>, mode = QIcon.Normal, state = QIcon.Off): QSize {
    return this.engine?.actualSize(size, mode, state) ?? this.pixmap(size, mode, state).size();
  }

  /** The best variant. A disabled or selected look that was not added is generated. */
  pixmap(size: Const<QSize> | number, ...look: Look): QPixmap;
  pixmap(width: number, height: number, ...look: Look): QPixmap;
  /** With more pixels, for a dense screen. Give all four arguments, or a ratio of 1 to 3 is taken for a mode. */
  pixmap(size: Const<QSize>, ratio: number, mode: QIcon.Mode, state: QIcon.State): QPixmap;
  pixmap(size: Const<QSize> | number, ...rest: (number | undefined)[]): QPixmap {
    const [second = 0] = rest;
    // A height or a ratio shows in the count of the arguments, or in that no mode has its value.
    const extra =
      rest.length > 2 || second > 3 || second % 1 || second === size ? rest.shift() : undefined;
    const [mode = QIcon.Normal, state = QIcon.Off] = rest;
    if (typeof size === 'number') return this.render(new QSize(size, extra ?? size), mode, state);
    const pixmap = this.render(extra ? size.times(extra) : size, mode, state);
    if (extra)
      pixmap.setDevicePixelRatio(
        Math.min(
          extra,
          Math.max(1, pixmap.width() / size.width(), pixmap.height() / size.height()),
        ),
      );
    return pixmap;
  }

  /** Draws the icon, aligned within a rectangle. */
  paint(
    painter: IconPainter,
    ...args:
      | [rect: Const<QRect>, alignment?: Qt.Alignment, ...look: Look]
      | [
          x: number,
          y: number,
          width: number,
          height: number,
          alignment?: Qt.Alignment,
          ...look: Look,
        ]
  ): void {
    const rect = new QRect(...(args as [number, number, number, number]));
    const [alignment = Qt.AlignCenter, mode = QIcon.Normal, state = QIcon.Off] = args.slice(
      typeof args[0] === 'number' ? 4 : 1,
    ) as number[];
    const size = rect.size();
    const pixmap = this.render(this.engine?.actualSize(size, mode, state) ?? size, mode, state);
    const shown = pixmap.deviceIndependentSize();
    painter.drawPixmap(alignedRect(painter.layoutDirection(), alignment, shown, rect), pixmap);
  }

  private render(limit: Const<QSize>, mode: QIcon.Mode, state: QIcon.State): QPixmap {
    if (this.engine) return new QPixmap(this.engine.pixmap(limit, mode, state));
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
    result.picture = {
      ...result.picture,
      ratio: undefined,
      ...(variant.mode !== mode && { mode }),
    };
    return result;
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
