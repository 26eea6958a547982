// For the handlers in style/families alone. It goes with the last of them.
import type { QMargins } from '../core/QMargins';
import type { QPalette } from '../core/QPalette';
import type { QRect } from '../core/QRect';
import { QSize } from '../core/QSize';
import type { Const } from '../core/readOnly';
import { Group } from './propertyGroups';
import { Rule } from './Rule';
import type { HintName, Origin } from './values';

// prettier-ignore
export class RenderRule extends Rule {
  get margin(): Const<QMargins> { return this.insets.border; }
  get padding(): QMargins { return this.sides('padding'); }
  get borderWidths(): Const<QMargins> {
    const m = this.sides('margin');
    const [t, r, b, l] = this.border.edges.map((edge) => edge.width);
    m.setTop(t!); m.setRight(r!); m.setBottom(b!); m.setLeft(l!);
    return m;
  }
  get isEmpty(): boolean { return !Object.keys(this.values).length; }
  get hasBox(): boolean { return this.sets(Group.room); }
  get hasBorder(): boolean { return this.sets(Group.border); }
  get hasNativeBorder(): boolean { return !this.hasBorder || (!this.borderImage && this.border.edges[0]!.style === 'native'); }
  get isBoxed(): boolean { return this.hasBox || !this.hasNativeBorder; }
  get hasOutline(): boolean { return this.sets(Group.outline); }
  get hasBackground(): boolean { return this.sets(Group.background); }
  get hasGradientBackground(): boolean { return this.sets(Group.gradient); }
  get hasImage(): boolean { return this.sets(Group.image | Group.noImage); }
  get hasDrawable(): boolean { return !this.hasNativeBorder || this.hasBackground || this.hasImage; }
  get hasPosition(): boolean { return this.sets(Group.place); }
  get hasGeometry(): boolean { return this.sets(Group.size); }
  get hasPalette(): boolean { return this.sets(Group.color); }
  hint(name: HintName): number | undefined { return this.values[name]; }
  iconSize(): QSize | undefined { return this.values['icon-size'] && new QSize(...this.lengths(this.values['icon-size'])); }
  imageSize(): Const<QSize> | undefined { return this.image ? this.environment.imageSize(this.image) : undefined; }
  borderRect(rect: Const<QRect>): QRect { return this.box('border', rect); }
  paddingRect(rect: Const<QRect>): QRect { return this.box('padding', rect); }
  contentsRect(rect: Const<QRect>): QRect { return this.box('content', rect); }
  originRect(rect: Const<QRect>, origin: Origin): QRect { return this.box(origin, rect); }
  boxSize(size: Const<QSize>): QSize { return new QSize(this.outer('width', size.width()) ?? -1, this.outer('height', size.height()) ?? -1); }
  contentsSize(): QSize { return new QSize(this.inner('width') ?? -1, this.inner('height') ?? -1); }
  size(): QSize { return this.boxSize(this.contentsSize()); }
  minimumContentsSize(): QSize { return new QSize(this.length('min-width') ?? -1, this.length('min-height') ?? -1); }
  maximumContentsSize(): QSize { return new QSize(this.length('max-width') ?? -1, this.length('max-height') ?? -1); }
  clampSize(size: Const<QSize>): QSize { return this.limit(size); }
  applyToPalette(palette: Const<QPalette>, fore?: QPalette.ColorRole, back?: QPalette.ColorRole): Const<QPalette> { return this.tint(palette, fore, back); }
}
