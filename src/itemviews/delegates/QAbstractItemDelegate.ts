import type { Enum } from '../../core/enumeration';
import { QEvent, type QHelpEvent } from '../../core/QEvent';
import type { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { Signal } from '../../core/Signal';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import { toText } from '../../model/values';
import type { QPainter } from '../../painting/QPainter';
import type { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import type { StyledWidget } from '../../style/StyledWidget';
import { QToolTip } from '../../widgets/base/QToolTip';
import type { ItemEditor, ItemEditorComponent } from '../editing/ItemEditor';

/** Paints and measures the items of a view. Most delegates extend `QStyledItemDelegate` instead. */
export abstract class QAbstractItemDelegate {
  static readonly NoHint: QAbstractItemDelegate.EndEditHint = 0;
  static readonly EditNextItem: QAbstractItemDelegate.EndEditHint = 1;
  static readonly EditPreviousItem: QAbstractItemDelegate.EndEditHint = 2;
  static readonly SubmitModelCache: QAbstractItemDelegate.EndEditHint = 3;
  static readonly RevertModelCache: QAbstractItemDelegate.EndEditHint = 4;

  /** Emit it to have an editor's value written to the model. */
  readonly commitData = new Signal<[editor: ItemEditor]>();
  /** Emit it to close an editor. One whose value the model refused closes only with `RevertModelCache`. */
  readonly closeEditor = new Signal<
    [editor: ItemEditor, hint?: QAbstractItemDelegate.EndEditHint]
  >();
  /** Emit it when an item's size has changed, or with an invalid index when all have. */
  readonly sizeHintChanged = new Signal<[index: QModelIndex]>();

  /** Draws an item in `option.rect`. The option is read-only: copy it to change it. */
  abstract paint(painter: QPainter, option: Const<QStyleOptionViewItem>, index: QModelIndex): void;

  abstract sizeHint(option: Const<QStyleOptionViewItem>, index: QModelIndex): QSize;

  /** The component that edits an item, or null if there is none. It is asked once for each edit. */
  createEditor(
    _parent: StyledWidget,
    _option: Const<QStyleOptionViewItem>,
    _index: QModelIndex,
  ): ItemEditorComponent | null {
    return null;
  }

  /** Gives the editor its value: the item's `EditRole`. */
  setEditorData(editor: ItemEditor, index: QModelIndex): void {
    editor.setValue(index.data(Qt.EditRole));
  }

  /** Writes the editor's value to the model. Return false, as `setData` does, to keep the editor open. */
  setModelData(editor: ItemEditor, model: QAbstractItemModel, index: QModelIndex): boolean | void {
    return model.setData(index, editor.value(), Qt.EditRole);
  }

  /** Places the editor in the viewport. */
  updateEditorGeometry(
    editor: ItemEditor,
    option: Const<QStyleOptionViewItem>,
    _index: QModelIndex,
  ): void {
    editor.setGeometry(option.rect);
  }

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

export declare namespace QAbstractItemDelegate {
  type EndEditHint = Enum<'EndEditHint'>;
}
