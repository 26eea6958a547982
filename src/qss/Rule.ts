import type { QBrush } from '../core/QBrush';
import type { QFont } from '../core/QFont';
import { QMargins } from '../core/QMargins';
import { QPalette } from '../core/QPalette';
import type { QRect } from '../core/QRect';
import { QSize } from '../core/QSize';
import type { Const } from '../core/readOnly';
import type { SheetEnvironment } from './environment';
import { frameOf, type Frame } from './frames';
import { resolveBrush } from './parseBrush';
import { Group, groupsOf, hasOwnFrame } from './propertyGroups';
import { fontOf, toPixels } from './ruleFont';
import { paletteOf } from './rulePalette';
import {
  SIDES,
  type BorderImage,
  type ColorName,
  type LengthName,
  type Origin,
  type Values,
} from './values';

export type Axis = 'width' | 'height';

/** What a rule needs to know of the part that it is for. */
export interface RuleTarget {
  /** Whether some rule names the part, in whatever state. */
  readonly isNamed?: boolean;
  /** The width of the part's native frame, if it has one. */
  readonly frameWidth?: number;
}

/** The values that the sheets give one part of a widget in one state, in pixels, brushes and URLs. */
export class Rule {
  /** Only the attributes that the rule sets; use `font.resolve(widgetFont)`. */
  readonly font: QFont | undefined;
  readonly background: QBrush | undefined;
  readonly backgroundImage: string | undefined;
  readonly image: string | undefined;
  readonly borderImage: BorderImage | undefined;
  readonly border: Frame;
  /** How far each box of the box model lies inside the outermost. */
  readonly insets: Readonly<Record<Origin, Const<QMargins>>>;
  private readonly groups: number;
  private readonly palettes = new Map<number, Const<QPalette>>();

  constructor(
    readonly values: Readonly<Values>,
    readonly environment: SheetEnvironment,
    { isNamed, frameWidth }: RuleTarget = {},
  ) {
    const located = (url?: string): string | undefined =>
      (url && environment.resolveUrl(url)) || undefined;
    this.font = fontOf(values, environment);
    // A role shows only where a frame of the sheet's has put an end to the native background.
    const role = hasOwnFrame(values) ? values['-qt-background-role'] : undefined;
    this.background = this.brush('background-color') ?? resolveBrush(role, environment.palette);
    this.backgroundImage = located(values['background-image']);
    this.image = located(values.image?.[0]?.url);
    const url = located(values['border-image']?.url);
    this.borderImage = url ? { ...values['border-image']!, url } : undefined;
    this.border = frameOf(this, 'border', frameWidth);
    this.groups = groupsOf(values, this) | (isNamed ? Group.named : 0);

    const border = this.sides('margin');
    const padding = border.plus(marginsOf(this.border.edges.map((edge) => edge.width)));
    const content = padding.plus(this.sides('padding'));
    this.insets = { margin: new QMargins(), border, padding, content };
  }

  /** Whether it sets a property of any of these `Group`s. */
  sets(groups: number): boolean {
    return (this.groups & groups) !== 0;
  }
  length(name: LengthName): number | undefined {
    const length = this.values[name];
    return length && toPixels(length, this.font, this.environment);
  }
  /** A property of one or two lengths, such as `icon-size`, as x and y. */
  lengths(lengths: NonNullable<Values['icon-size']>): [number, number] {
    const [x = 0, y = x] = lengths.map((length) =>
      Math.max(0, toPixels(length, this.font, this.environment)),
    );
    return [x, y];
  }
  sides(name: 'margin' | 'padding'): QMargins {
    return marginsOf(SIDES.map((side) => this.length(`${name}-${side}`)));
  }
  brush(name: ColorName): QBrush | undefined {
    return resolveBrush(this.values[name], this.environment.palette);
  }

  /** One box of the box model, where `rect` is the outermost. */
  box(origin: Origin, rect: Const<QRect>): QRect {
    return rect.marginsRemoved(this.insets[origin]);
  }
  /** The contents' `width` or `height`. A rule that says nothing of size has that of its image. */
  inner(axis: Axis): number | undefined {
    if (this.sets(Group.size) || !this.image) return this.length(axis);
    return this.environment.imageSize(this.image)?.[axis]();
  }
  /** The outermost box's extent around contents of `inner`, by default those that the rule asks for. */
  outer(axis: Axis, inner = this.inner(axis)): number | undefined {
    if (inner === undefined || inner < 0) return undefined;
    return new QSize(inner, inner).grownBy(this.insets.content)[axis]();
  }
  /** The size that contents of `size` get under `width`, `height` and their limits. */
  limit(size: Const<QSize>): QSize {
    const [width, height] = (['width', 'height'] as const).map((axis) =>
      Math.max(
        this.length(`min-${axis}`) ?? -1,
        Math.min(this.length(axis) ?? size[axis](), this.length(`max-${axis}`) ?? Infinity),
      ),
    );
    return new QSize(width!, height!);
  }

  /**
   * `palette` with the rule's colours in all groups, or `palette` itself if there are none. The text and
   * background colours go to the usual three roles each, and also to the two roles given.
   */
  tint(
    palette: Const<QPalette>,
    foregroundRole = QPalette.WindowText,
    backgroundRole = QPalette.Window,
  ): Const<QPalette> {
    if (!this.sets(Group.color) && !this.background) return palette;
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
}

function marginsOf([top = 0, right = 0, bottom = 0, left = 0]: (number | undefined)[]): QMargins {
  return new QMargins(left, top, right, bottom);
}
