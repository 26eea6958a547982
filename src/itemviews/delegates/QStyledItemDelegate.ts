import { languageTag, USUAL_LOCALE } from '../../core/locale/localeName';
import type { QEvent } from '../../core/QEvent';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QPainter } from '../../painting/QPainter';
import { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { toStyle } from '../../style/namedStyles';
import { QStyle } from '../../style/QStyle';
import type { StyledWidget } from '../../style/StyledWidget';
import { widgetOf } from '../../widgets/base/handle';
import type { ItemEditor, ItemEditorComponent } from '../editing/ItemEditor';
import { QItemEditorFactory } from '../editing/QItemEditorFactory';
import { workCheckBox } from './checkBox';
import { formatValue, readRoles } from './itemRoles';
import { QAbstractItemDelegate } from './QAbstractItemDelegate';

type Option = Const<QStyleOptionViewItem>;

const styleOf = (option: Option): QStyle => option.widget?.style() ?? toStyle('Fusion');

/** The default delegate. It draws every standard role through the style, toggles check boxes and edits. */
export class QStyledItemDelegate extends QAbstractItemDelegate {
  #factory: QItemEditorFactory | null = null;

  paint(painter: QPainter, option: Option, index: QModelIndex): void {
    styleOf(option).drawControl(
      QStyle.CE_ItemViewItem,
      this.#filled(option, index),
      painter,
      option.widget,
    );
  }

  sizeHint(option: Option, index: QModelIndex): QSize {
    const given = index.data(Qt.SizeHintRole);
    if (given instanceof QSize) return new QSize(given);
    return styleOf(option).sizeFromContents(
      QStyle.CT_ItemViewItem,
      this.#filled(option, index),
      new QSize(),
      option.widget,
    );
  }

  /** Fills `option` with the item's text, icon, font, colours, alignment and check state. */
  initStyleOption(option: QStyleOptionViewItem, index: QModelIndex): void {
    readRoles(option, index);
    const value = index.data(Qt.DisplayRole);
    if (value == null) return;
    option.features |= QStyleOptionViewItem.HasDisplay;
    const locale = option.widget && widgetOf(option.widget)?.environment.locale;
    option.text = this.displayText(value, languageTag(locale ?? USUAL_LOCALE));
  }

  /** The text for a `DisplayRole` value. `locale` is the view's, as a tag for `Intl` or `new QLocale()`. */
  displayText(value: unknown, locale: string): string {
    return formatValue(value, locale);
  }

  /** Null while the delegate uses the default factory. */
  itemEditorFactory(): QItemEditorFactory | null {
    return this.#factory;
  }
  setItemEditorFactory(factory: QItemEditorFactory | null): void {
    this.#factory = factory;
  }

  /** The factory's editor for the item's `EditRole`. */
  override createEditor(
    _parent: StyledWidget,
    _option: Option,
    index: QModelIndex,
  ): ItemEditorComponent | null {
    const factory = this.#factory ?? QItemEditorFactory.defaultFactory();
    return factory.createEditor(index.data(Qt.EditRole));
  }

  /** Puts the editor over the item's text, beside its check box and icon. */
  override updateEditorGeometry(editor: ItemEditor, option: Option, index: QModelIndex): void {
    const filled = this.#filled(option, index);
    filled.showDecorationSelected = true;
    editor.setGeometry(
      styleOf(option).subElementRect(QStyle.SE_ItemViewItemText, filled, option.widget),
    );
  }

  /** Works the item's check box. */
  override editorEvent(
    event: QEvent,
    model: QAbstractItemModel,
    option: Option,
    index: QModelIndex,
  ): boolean {
    if (!(option.state & QStyle.State_Enabled)) return false;
    return workCheckBox(event, model, index, () =>
      styleOf(option).subElementRect(
        QStyle.SE_ItemViewItemCheckIndicator,
        this.#filled(option, index),
        option.widget,
      ),
    );
  }

  #filled(option: Option, index: QModelIndex): QStyleOptionViewItem {
    const copy = new QStyleOptionViewItem(option);
    this.initStyleOption(copy, index);
    return copy;
  }
}
