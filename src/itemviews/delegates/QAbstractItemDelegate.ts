import { QEvent, type QHelpEvent } from '../../core/QEvent';
import type { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { Signal } from '../../core/Signal';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import { toText } from '../../model/values';
import type { QPainter } from '../../painting/QPainter';
import type { QStyleOptionViewItem } from '../../style/families/itemView';
import type { StyledWidget } from '../../style/StyledWidget';
import { QToolTip } from '../../widgets/base/QToolTip';

/** Paints and measures the items of a view. Most delegates extend `QStyledItemDelegate` instead. */
export abstract class QAbstractItemDelegate {
  /** Emit it when an item's size has changed, or with an invalid index when all have. */
  readonly sizeHintChanged = new Signal<[index: QModelIndex]>();

  /** Draws an item in `option.rect`. The option is read-only: copy it to change it. */
  abstract paint(painter: QPainter, option: Const<QStyleOptionViewItem>, index: QModelIndex): void;

  abstract sizeHint(option: Const<QStyleOptionViewItem>, index: QModelIndex): QSize;

  /** Gets an item's mouse and key events, in the viewport's coordinates. Return true to keep one from the view. */
  editorEvent(
    _event: QEvent,
    _model: QAbstractItemModel,
    _option: Const<QStyleOptionViewItem>,
    _index: QModelIndex,
  ): boolean {
    return false;
  }

  /** Called when the mouse rests on an item. It shows the item's `ToolTipRole`. */
  helpEvent(
    event: QHelpEvent,
    view: StyledWidget,
    _option: Const<QStyleOptionViewItem>,
    index: QModelIndex,
  ): boolean {
    if (event.type() !== QEvent.ToolTip) return false;
    const text = toText(index.data(Qt.ToolTipRole));
    QToolTip.showText(event.globalPos(), text, view);
    return !!text;
  }
}
