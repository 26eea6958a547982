import type { Enum } from '../../../core/enumeration';
import { QBrush } from '../../../core/QBrush';
import { QColor } from '../../../core/QColor';
import { QFont } from '../../../core/QFont';
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { invalidIndex, type QModelIndex } from '../../../model/QModelIndex';
import { Pseudo } from '../../../qss/pseudoStates';
import { addFamily, type Family } from '../../familyTables';
import { withAlpha } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { QStyleOption } from '../../QStyleOption';
import { drawPanel } from '../../shapes';
import type { StyledWidget } from '../../StyledWidget';
import { drawFusionArrow } from '../shared/basic';
import { CHECK_INDICATOR_FAMILY, drawClassicTick } from '../shared/checkIndicator';
import * as layout from './itemViewLayout';
import { drawClassicBranch, drawItem, drawItemPanel, drawRowPanel } from './itemViewParts';
import { ITEM_VIEW_SHEET } from './itemViewSheet';

const NO_ICON = /* @__PURE__ */ new QIcon();
const DEFAULT_FONT = /* @__PURE__ */ new QFont();

/** How to draw one item of a view. A delegate's `initStyleOption` fills in the item's data. */
export class QStyleOptionViewItem extends QStyleOption {
  static readonly Left: QStyleOptionViewItem.Position = 0;
  static readonly Right: QStyleOptionViewItem.Position = 1;
  static readonly Top: QStyleOptionViewItem.Position = 2;
  static readonly Bottom: QStyleOptionViewItem.Position = 3;

  static readonly None: QStyleOptionViewItem.ViewItemFeatures = 0;
  static readonly WrapText: QStyleOptionViewItem.ViewItemFeatures = 1;
  static readonly Alternate: QStyleOptionViewItem.ViewItemFeatures = 2;
  static readonly HasCheckIndicator: QStyleOptionViewItem.ViewItemFeatures = 4;
  static readonly HasDisplay: QStyleOptionViewItem.ViewItemFeatures = 8;
  static readonly HasDecoration: QStyleOptionViewItem.ViewItemFeatures = 16;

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

  // Written out, as every painted cell makes two or three copies.
  constructor(other?: Const<QStyleOption>) {
    super();
    addFamily(CHECK_INDICATOR_FAMILY);
    addFamily(ITEM_VIEW_FAMILY);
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

type Option = layout.ItemOption;

const ITEM_VIEW_FAMILY: Family = {
  common: {
    drawControl: { [QStyle.CE_ItemViewItem]: drawItem },
    drawPrimitive: {
      [QStyle.PE_PanelItemViewRow]: drawRowPanel,
      [QStyle.PE_PanelItemViewItem]: drawItemPanel,
      [QStyle.PE_IndicatorBranch]: drawClassicBranch,
      [QStyle.PE_IndicatorItemViewItemDrop](_, { rect, palette }: Const<QStyleOption>, painter) {
        const color = palette.color(QPalette.Text);
        if (rect.width() > 1 && rect.height() > 1) drawPanel(painter, rect, { outline: color });
        else painter.fillRect(rect, color);
      },
      [QStyle.PE_IndicatorItemViewItemCheck]: (call, option: Option, painter) =>
        call.primitive(QStyle.PE_IndicatorCheckBox, option, painter),
    },
    subElementRect: {
      [QStyle.SE_ItemViewItemCheckIndicator]: layout.checkRect,
      [QStyle.SE_ItemViewItemDecoration]: layout.decorationRect,
      [QStyle.SE_ItemViewItemText]: layout.textRect,
      [QStyle.SE_ItemViewItemFocusRect]: layout.textRect,
    },
    sizeFromContents: { [QStyle.CT_ItemViewItem]: layout.itemSize },
  },
  windows: {
    drawPrimitive: {
      [QStyle.PE_IndicatorItemViewItemCheck](_, option: Option, painter) {
        const { rect, state, palette } = option;
        const isLit = state & QStyle.State_Selected && option.showDecorationSelected;
        drawPanel(painter, rect.adjusted(1, 1, 0, 0), {
          fill: state & QStyle.State_NoChange ? palette.color(QPalette.Button) : undefined,
          outline: palette.color(isLit ? QPalette.HighlightedText : QPalette.Text),
        });
        drawClassicTick(painter, option);
      },
    },
  },
  fusion: {
    drawPrimitive: {
      [QStyle.PE_FrameFocusRect](call, { rect, state, palette }: Option, painter) {
        call.inherited();
        // A gradient has no colour to derive the outline from, and Qt then draws it black.
        if (state & QStyle.State_Item && palette.highlight().gradient()) {
          drawPanel(painter, rect, { outline: new QColor(0, 0, 0), radius: 1.5 });
        }
      },
      [QStyle.PE_IndicatorBranch](_, { rect, state, palette, direction }: Option, painter) {
        if (!(state & QStyle.State_Children)) return;
        const closed = direction === Qt.RightToLeft ? 'left' : 'right';
        const color = withAlpha(palette.color(QPalette.WindowText), 160);
        drawFusionArrow(painter, rect, state & QStyle.State_Open ? 'down' : closed, color);
      },
    },
  },
  sheet: ITEM_VIEW_SHEET,
};
