// The delegates of a combo box that was given none.
import type { QEvent } from '../../core/QEvent';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QPainter } from '../../painting/QPainter';
import { visualRect } from '../../style/alignment';
import { ICON_GAP } from '../../style/looks/fields/comboBox';
import { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { QStyleOptionMenuItem } from '../../style/options/QStyleOptionMenuItem';
import { QStyle } from '../../style/QStyle';
import type { StyledWidget } from '../../style/StyledWidget';
import { widgetOf } from '../../widgets/base/handle';
import { workCheckBox } from '../delegates/checkBox';
import { QStyledItemDelegate } from '../delegates/QStyledItemDelegate';
import { isSeparator } from './ComboRows';
import type { PopupViewProps } from './PopupView';

type Option = Const<QStyleOptionViewItem>;

/** Keeps the view from taking the item for one of a `QMenu` that the delegate paints. */
class ComboMenuItem extends QStyleOptionMenuItem {
  override widgetClassNames(): undefined {
    return undefined;
  }
}

/** The items of a drop-down list, where a separator is a thin line. */
export class DropDownDelegate extends QStyledItemDelegate {
  override paint(painter: QPainter, option: Option, index: QModelIndex): void {
    if (isSeparator(index)) painter.fillRect(option.rect, option.palette.mid());
    else super.paint(painter, option, index);
  }

  override sizeHint(option: Option, index: QModelIndex): QSize {
    return isSeparator(index) ? new QSize(1, 1) : super.sizeHint(option, index);
  }
}

/** The items of a menu-like popup. As in Qt, they follow the style sheet of the combo box, not of the list. */
export class MenuDelegate extends QStyledItemDelegate {
  constructor(
    private readonly combo: StyledWidget,
    private readonly currentRow: () => number,
  ) {
    super();
  }

  override paint(painter: QPainter, option: Option, index: QModelIndex): void {
    const item = this.asMenuEntry(option, index);
    painter.fillRect(option.rect, item.palette.window());
    this.combo.style().drawControl(QStyle.CE_MenuItem, item, painter, this.combo);
  }

  override sizeHint(option: Option, index: QModelIndex): QSize {
    const given = index.data(Qt.SizeHintRole);
    if (given instanceof QSize) return new QSize(given);
    const item = this.asMenuEntry(option, index);
    // The popup sets the width.
    const label = new QSize(0, item.fontMetrics.height());
    const size = this.combo.style().sizeFromContents(QStyle.CT_MenuItem, item, label, this.combo);
    return new QSize(0, size.height());
  }

  /** A check mark is in the icons' column. An item that cannot be chosen is all check box, as in Qt. */
  override editorEvent(
    event: QEvent,
    model: QAbstractItemModel,
    { rect, direction, decorationSize }: Option,
    index: QModelIndex,
  ): boolean {
    const box = new QRect(rect);
    if (index.flags() & Qt.ItemIsSelectable) box.setWidth(decorationSize.width() + 2 * ICON_GAP);
    return workCheckBox(event, model, index, () => visualRect(direction, rect, box));
  }

  /** An item as the style expects it in such a popup, by the probe itemviews/comboMenu. */
  private asMenuEntry(given: Option, index: QModelIndex): QStyleOptionMenuItem {
    const option = new QStyleOptionViewItem(given);
    option.font = this.combo.font();
    option.fontMetrics = this.combo.fontMetrics();
    this.initStyleOption(option, index);
    const item = new ComboMenuItem(option);
    const { State_Enabled, State_Selected, State_Active } = QStyle;
    const { Normal, Separator, NonExclusive } = QStyleOptionMenuItem;
    if (option.backgroundBrush.style())
      item.palette.setBrush(QPalette.Window, option.backgroundBrush);
    const hasBox = option.features & QStyleOptionViewItem.HasCheckIndicator;
    const mark = hasBox && (option.checkState === Qt.Checked ? QStyle.State_On : QStyle.State_Off);
    return Object.assign(item, {
      menuItemType: isSeparator(index) ? Separator : Normal,
      state: (item.state & (State_Enabled | State_Selected | State_Active)) | mark,
      // A menu would take these two for a mnemonic and for the start of a shortcut.
      text: option.text.replaceAll('&', '&&').replaceAll('\t', ' '),
      iconLimit: (widgetOf(this.combo)?.props as Pick<PopupViewProps, 'iconSize'> | undefined)
        ?.iconSize,
      checkType: NonExclusive,
      checked: mark ? mark === QStyle.State_On : index.row() === this.currentRow(),
      maxIconWidth: given.decorationSize.width() + ICON_GAP,
    });
  }
}
