import type { QBrush } from '../core/QBrush';
import type { QFont } from '../core/QFont';
import { QMargins } from '../core/QMargins';
import { QPalette } from '../core/QPalette';
import type { QRect } from '../core/QRect';
import { QSize } from '../core/QSize';
import type { Const } from '../core/readOnly';
import type { SheetEnvironment } from './environment';
import { resolveBrush } from './parseBrush';
import { fontOf, toPixels } from './ruleFont';
import { PALETTE_ROLES, paletteOf } from './rulePalette';
import {
  CORNERS,
  SIDES,
  type BorderImage,
  type ColorName,
  type FrameName,
  type HintName,
  type LengthName,
  type LineStyle,
  type Origin,
  type Values,
} from './values';

/** One side of a border or an outline. */
export interface Edge {
  readonly width: number;
  readonly style: LineStyle;
  readonly brush: QBrush | undefined;
}

/** A border or an outline. */
export interface Frame {
  /** Top, right, bottom, left. */
  readonly edges: readonly Edge[];
  /** Clockwise from the top left. */
  readonly radii: readonly (readonly [x: number, y: number])[];
}

const marginsOf = ([top = 0, right = 0, bottom = 0, left = 0]: readonly (
  number | undefined
)[]): QMargins => new QMargins(left, top, right, bottom);

/** Everything that the sheets say about one part of a widget in one state. Never mutated. */
export class RenderRule {
  /** Only the attributes that the rule sets; use `font.resolve(widgetFont)`. */
  readonly font: QFont | undefined;
  readonly margin: Const<QMargins>;
  readonly borderWidths: Const<QMargins>;
  readonly padding: Const<QMargins>;
  /** Margin, border and padding together. */
  readonly insets: Const<QMargins>;
  readonly border: Frame;
  /** With a browser URL. */
  readonly borderImage: BorderImage | undefined;
  readonly background: QBrush | undefined;
  /** A browser URL. */
  readonly backgroundImage: string | undefined;
  /** A browser URL. */
  readonly image: string | undefined;

  /** Whether the rule sets nothing at all. */
  readonly isEmpty: boolean;
  /** A margin, padding or spacing is given, even if 0. */
  readonly hasBox: boolean;
  /** Any border property is given, even `border: none`. */
  readonly hasBorder: boolean;
  /** The base style still draws the frame. */
  readonly hasNativeBorder: boolean;
  /** The rule's box model sizes the part, in place of the base style's frame. */
  readonly isBoxed: boolean;
  /** Any outline property is given, so that the base style's focus frame is replaced. */
  readonly hasOutline: boolean;
  /** A background brush (even a transparent one) or image is given. */
  readonly hasBackground: boolean;
  readonly hasGradientBackground: boolean;
  /** `image` is given. Even `none`, or a missing file, hides the base style's picture. */
  readonly hasImage: boolean;
  /** A border of the sheet's, a background or an image: the sheet draws this part. */
  readonly hasDrawable: boolean;
  /** An offset, `position`, `subcontrol-origin`, `subcontrol-position` or `text-align` is given. */
  readonly hasPosition: boolean;
  /** A width or height, or a limit to one, is given. */
  readonly hasGeometry: boolean;
  /** A text, selection, alternate or accent colour is given; the background is not counted. */
  readonly hasPalette: boolean;

  /** The rule's own colours, by the two roles. */
  private readonly palettes = new Map<number, Const<QPalette>>();

  /** `values` are as parsed: lengths, brushes and URLs in them are not resolved. */
  constructor(
    readonly values: Readonly<Values>,
    readonly environment: SheetEnvironment,
    frameWidth?: number,
  ) {
    const names = ` ${Object.keys(values).join(' ')} `;
    const resolveUrl = (url?: string): string | undefined =>
      (url && environment.resolveUrl(url)) || undefined;
    this.font = fontOf(values, environment);
    this.background = this.brush('background-color');
    this.backgroundImage = resolveUrl(values['background-image']);
    this.image = resolveUrl(values.image?.[0]?.url);
    const borderImageUrl = resolveUrl(values['border-image']?.url);
    this.borderImage = borderImageUrl
      ? { ...values['border-image']!, url: borderImageUrl }
      : undefined;
    this.border = this.frame('border', frameWidth);
    this.margin = marginsOf(SIDES.map((side) => this.length(`margin-${side}`)));
    this.borderWidths = marginsOf(this.border.edges.map((edge) => edge.width));
    this.padding = marginsOf(SIDES.map((side) => this.length(`padding-${side}`)));
    this.insets = this.margin.plus(this.borderWidths).plus(this.padding);

    this.isEmpty = !names.trim();
    this.hasBox = / (margin|padding|spacing)/.test(names);
    this.hasBorder = / border-(?!image)/.test(names) || !!values['border-image'];
    this.hasNativeBorder =
      !this.hasBorder || (!this.borderImage && this.border.edges[0]!.style === 'native');
    this.isBoxed = this.hasBox || !this.hasNativeBorder;
    this.hasOutline = names.includes(' outline');
    this.hasBackground = !!(this.background ?? this.backgroundImage);
    this.hasImage = !!values.image;
    this.hasGradientBackground = !!this.background?.gradient();
    this.hasDrawable = !this.hasNativeBorder || this.hasBackground || this.hasImage;
    this.hasPosition = / (top|right|bottom|left|position|subcontrol-\w+|text-align) /.test(names);
    this.hasGeometry = / (min-|max-)?(width|height) /.test(names);
    this.hasPalette = PALETTE_ROLES.some(([name], at) => at && values[name]);
  }

  /** A length in pixels, if it is given: `length('spacing')`, `length('min-width')`. */
  length(name: LengthName): number | undefined {
    const length = this.values[name];
    return length && toPixels(length, this.font, this.environment);
  }
  /** A colour property, if it is given: `brush('color')`, `brush('gridline-color')`. */
  brush(name: ColorName): QBrush | undefined {
    return resolveBrush(this.values[name], this.environment.palette);
  }
  /** A style hint, if it is given; `true` is 1. */
  hint(name: HintName): number | undefined {
    return this.values[name];
  }
  iconSize(): QSize | undefined {
    const lengths = this.values['icon-size'];
    return lengths && new QSize(...this.pair(lengths));
  }
  /** The natural size of `image`, once it is known. */
  imageSize(): Const<QSize> | undefined {
    return this.image ? this.environment.imageSize(this.image) : undefined;
  }
  /** The border or the outline; with a `nativeWidth`, sides without a style are native. */
  frame(name: FrameName, nativeWidth?: number): Frame {
    const { values, environment } = this;
    const radii = CORNERS.map((corner) => this.pair(values[`${name}-${corner}-radius`] ?? [0]));
    const isRounded = CORNERS.some((corner) => values[`${name}-${corner}-radius`]);
    const image = name === 'border' ? this.borderImage : undefined;
    const edges = SIDES.map((side): Edge => {
      let style =
        values[`${name}-${side}-style`] ?? (nativeWidth === undefined ? 'none' : 'native');
      if (style === 'native' && isRounded) style = 'none';
      let width = Math.max(0, this.length(`${name}-${side}-width`) ?? 0);
      if (!image && style === 'none') width = 0;
      if (!image && style === 'native') width ||= nativeWidth ?? environment.frameWidth ?? 1;
      const brush = resolveBrush(values[`${name}-${side}-color`], environment.palette);
      return { width, style, brush };
    });
    return { edges, radii };
  }

  /** `rect` without the margin. */
  borderRect(rect: Const<QRect>): QRect {
    return rect.marginsRemoved(this.margin);
  }
  /** `rect` without the margin and the border. */
  paddingRect(rect: Const<QRect>): QRect {
    return this.borderRect(rect).marginsRemoved(this.borderWidths);
  }
  /** `rect` without the margin, the border and the padding. */
  contentsRect(rect: Const<QRect>): QRect {
    return rect.marginsRemoved(this.insets);
  }
  originRect(rect: Const<QRect>, origin: Origin): QRect {
    if (origin === 'margin') return rect.translated(0, 0);
    return this[`${origin === 'content' ? 'contents' : origin}Rect`](rect);
  }
  /** The size of the box around contents of `size`. A dimension of -1 stays so. */
  boxSize(size: Const<QSize>): QSize {
    const grown = size.grownBy(this.insets);
    return new QSize(
      size.width() < 0 ? -1 : grown.width(),
      size.height() < 0 ? -1 : grown.height(),
    );
  }
  /** `width` and `height`; with no size property at all, the image's size. -1 where unknown. */
  contentsSize(): QSize {
    return new QSize((!this.hasGeometry && this.imageSize()) || this.sizeOf(''));
  }
  /** The box around `contentsSize()`. */
  size(): QSize {
    return this.boxSize(this.contentsSize());
  }
  /** `min-width` and `min-height`; -1 where not given. */
  minimumContentsSize(): QSize {
    return this.sizeOf('min-');
  }
  /** `max-width` and `max-height`; -1 where not given. */
  maximumContentsSize(): QSize {
    return this.sizeOf('max-');
  }
  /** A contents size with `width` and `height` put in its place, and held within the limits. */
  clampSize(size: Const<QSize>): QSize {
    const clamp = (axis: 'width' | 'height'): number =>
      Math.max(
        this.length(`min-${axis}`) ?? -1,
        Math.min(this.length(axis) ?? size[axis](), this.length(`max-${axis}`) ?? Infinity),
      );
    return new QSize(clamp('width'), clamp('height'));
  }

  /**
   * `palette` with the rule's colours in all groups, or `palette` itself if there are none. The text and
   * background colours go to the usual three roles each, and also to the two roles given.
   */
  applyToPalette(
    palette: Const<QPalette>,
    foregroundRole = QPalette.WindowText,
    backgroundRole = QPalette.Window,
  ): Const<QPalette> {
    if (!this.hasPalette && !this.background) return palette;
    const roles = (foregroundRole << 8) | backgroundRole;
    let own = this.palettes.get(roles);
    if (!own) {
      own = paletteOf((name) => this.brush(name), foregroundRole, backgroundRole);
      this.palettes.set(roles, own);
    }
    const result = own.resolve(palette);
    result.setCurrentColorGroup(palette.currentColorGroup());
    return result;
  }

  private sizeOf(prefix: '' | 'min-' | 'max-'): QSize {
    return new QSize(this.length(`${prefix}width`) ?? -1, this.length(`${prefix}height`) ?? -1);
  }
  private pair(lengths: NonNullable<Values['icon-size']>): [number, number] {
    const [x = 0, y = x] = lengths.map((length) =>
      Math.max(0, toPixels(length, this.font, this.environment)),
    );
    return [x, y];
  }
}
