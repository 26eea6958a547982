import type { Enum } from '../../core/enumeration';
import { QBrush } from '../../core/QBrush';
import { QFont } from '../../core/QFont';
import { QIcon } from '../../core/QIcon';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { Pseudo } from '../../qss/pseudoStates';
import type { AnyLook } from '../look/Look';
import { ITEM } from '../looks/views/item';
import { IconSide, ItemFeature } from '../looks/views/itemFlags';
import { QStyleOption } from '../QStyleOption';
import type { StyledWidget } from '../StyledWidget';

const LOOKS = [ITEM];
const NO_ICON = /* @__PURE__ */ new QIcon();
const DEFAULT_FONT = /* @__PURE__ */ new QFont();

/** How to draw one item of a view. A delegate's `initStyleOption` fills in the item's data. */
export class QStyleOptionViewItem extends QStyleOption {
  static readonly Left: QStyleOptionViewItem.Position = IconSide.Left;
  static readonly Right: QStyleOptionViewItem.Position = IconSide.Right;
  static readonly Top: QStyleOptionViewItem.Position = IconSide.Top;
  static readonly Bottom: QStyleOptionViewItem.Position = IconSide.Bottom;

  static readonly None: QStyleOptionViewItem.ViewItemFeatures = 0;
  static readonly WrapText: QStyleOptionViewItem.ViewItemFeatures = ItemFeature.WrapText;
  static readonly Alternate: QStyleOptionViewItem.ViewItemFeatures = ItemFeature.Alternate;
  static readonly HasCheckIndicator: QStyleOptionViewItem.ViewItemFeatures =
    ItemFeature.HasCheckIndicator;
  static readonly HasDisplay: QStyleOptionViewItem.ViewItemFeatures = ItemFeature.HasDisplay;
  static readonly HasDecoration: QStyleOptionViewItem.ViewItemFeatures = ItemFeature.HasDecoration;

  static readonly Invalid: QStyleOptionViewItem.ViewItemPosition = 0;
  static readonly Beginning: QStyleOptionViewItem.ViewItemPosition = 1;
  static readonly Middle: QStyleOptionViewItem.ViewItemPosition = 2;
  static readonly End: QStyleOptionViewItem.ViewItemPosition = 3;
  static readonly OnlyOne: QStyleOptionViewItem.ViewItemPosition = 4;

  text: string;
  icon: QIcon;
  font: QFont;
  checkState: Qt.CheckState;
  backgroundBrush: QBrush;
  features: QStyleOptionViewItem.ViewItemFeatures;
  displayAlignment: Qt.Alignment;
  decorationAlignment: Qt.Alignment;
  decorationPosition: QStyleOptionViewItem.Position;
  decorationSize: QSize;
  textElideMode: Qt.TextElideMode;
  /** Whether the selection colour covers the whole item, and not only its text. */
  showDecorationSelected: boolean;
  /** Where the item is within its row. */
  viewItemPosition: QStyleOptionViewItem.ViewItemPosition;
  index: QModelIndex;
  /** The view's handle. It is there in every option that a view makes. */
  widget: StyledWidget;
  /**
   * The room at the item's start and end that its check box, icon and text leave free.
   * @internal
   */
  reserved: readonly [start: number, end: number] | undefined;

  // Written out, as every painted cell makes two or three copies.
  constructor(other?: Const<QStyleOption>) {
    super();
    const item = other as Partial<QStyleOptionViewItem> | undefined;
    if (other) {
      this.state = other.state;
      this.direction = other.direction;
      this.fontMetrics = other.fontMetrics;
      this.rect = other.rect;
      this.palette = other.palette;
    }
    this.text = item?.text ?? '';
    this.icon = new QIcon(item?.icon ?? NO_ICON);
    this.font = new QFont(item?.font ?? DEFAULT_FONT);
    this.checkState = item?.checkState ?? Qt.Unchecked;
    this.backgroundBrush = new QBrush(
      item?.backgroundBrush?.style() ? item.backgroundBrush : undefined,
    );
    this.features = item?.viewItemPosition === undefined ? 0 : item.features!;
    this.displayAlignment = item?.displayAlignment ?? Qt.AlignLeft;
    this.decorationAlignment = item?.decorationAlignment ?? Qt.AlignLeft;
    this.decorationPosition = item?.decorationPosition ?? QStyleOptionViewItem.Left;
    this.decorationSize = new QSize(item?.decorationSize);
    this.textElideMode = item?.textElideMode ?? Qt.ElideMiddle;
    this.showDecorationSelected = item?.showDecorationSelected ?? false;
    this.viewItemPosition = item?.viewItemPosition ?? QStyleOptionViewItem.Invalid;
    this.index = item?.index ?? invalidIndex;
    this.widget = item?.widget as StyledWidget;
    this.reserved = item?.reserved;
  }

  /** @internal */
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }

  /** @internal */
  override pseudoStates(): bigint {
    const place =
      [0n, Pseudo.first, Pseudo.middle, Pseudo.last, Pseudo.onlyOne][this.viewItemPosition] ?? 0n;
    return this.features & QStyleOptionViewItem.Alternate ? place | Pseudo.alternate : place;
  }
}

export declare namespace QStyleOptionViewItem {
  type Position = Enum<'DecorationPosition'>;
  type ViewItemFeatures = Enum<'ViewItemFeatures'>;
  type ViewItemPosition = Enum<'ViewItemPosition'>;
}
