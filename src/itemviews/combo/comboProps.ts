import type { ReactElement } from 'react';
import { enumeration, type Enum } from '../../core/enumeration';
import type { IconLike, QIcon } from '../../core/QIcon';
import { QPalette } from '../../core/QPalette';
import type { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QWidgetHandle } from '../../widgets/base/handle';
import type { WidgetProps } from '../../widgets/base/props';
import type { OwnProps, Widget } from '../../widgets/base/useWidget';
import { subclass, WIDGET } from '../../widgets/base/WidgetClass';
import type { QLineEditHandle } from '../../widgets/inputs/lineEditProps';
import type { QValidator } from '../../widgets/inputs/validators/QValidator';
import type { QCompleter } from '../completer/QCompleter';
import type { QAbstractItemDelegate } from '../delegates/QAbstractItemDelegate';
import type { QAbstractItemViewHandle } from '../view/viewHandle';
import type { QComboBoxItem } from './ComboListModel';

/** The slots of a combo box that read and change its model. */
export interface ComboItemMethods {
  model(): QAbstractItemModel;
  count(): number;
  itemText(index: number): string;
  itemIcon(index: number): QIcon;
  /** `role` is `Qt.UserRole` by default. */
  itemData(index: number, role?: Qt.ItemDataRole): unknown;
  setItemText(index: number, text: string): void;
  setItemIcon(index: number, icon: IconLike): void;
  setItemData(index: number, value: unknown, role?: Qt.ItemDataRole): void;
  /** The first item with this text, or -1. By default the match is exact. */
  findText(text: string, flags?: Qt.MatchFlags): number;
  findData(data: unknown, role?: Qt.ItemDataRole, flags?: Qt.MatchFlags): number;
  addItem(text: string, userData?: unknown): void;
  addItem(icon: Const<QIcon>, text: string, userData?: unknown): void;
  addItems(texts: readonly string[]): void;
  insertItem(index: number, text: string, userData?: unknown): void;
  insertItem(index: number, icon: Const<QIcon>, text: string, userData?: unknown): void;
  insertItems(index: number, texts: readonly string[]): void;
  insertSeparator(index: number): void;
  removeItem(index: number): void;
  /** Removes all items from the model. */
  clear(): void;
}

/** The methods on the `ref` of a `QComboBox`. */
export interface QComboBoxHandle extends QWidgetHandle, ComboItemMethods {
  currentIndex(): number;
  setCurrentIndex(index: number): void;
  /** The current item's text or, if the box is editable, the text being edited. */
  currentText(): string;
  /** Makes the first item with this text current or, if the box is editable, sets the text being edited. */
  setCurrentText(text: string): void;
  /** `role` is `Qt.UserRole` by default. */
  currentData(role?: Qt.ItemDataRole): unknown;
  /** The current item. With a tree as the view it may have any parent, and `currentIndex()` is its row there. */
  currentModelIndex(): QModelIndex;
  setEditText(text: string): void;
  clearEditText(): void;
  /** Null unless the box is editable. */
  lineEdit(): QLineEditHandle | null;
  /** The view in the popup. It is null while that is closed. */
  view(): QAbstractItemViewHandle | null;
  /** Replaces the `view` prop; `null` goes back to it. */
  setView(view: ReactElement | null): void;
  showPopup(): void;
  hidePopup(): void;
}

/** The props of `QComboBox`. */
export interface QComboBoxProps extends WidgetProps<QComboBoxHandle> {
  /** The items, if there is no `model`. Different ones replace those that slots or the user added. @default [] */
  items?: readonly QComboBoxItem[];
  /** The model that has the items. @default one made from `items` */
  model?: QAbstractItemModel | null;
  /** The column of the model to show. @default 0 */
  modelColumn?: number;
  /** The item of the model whose children are shown. @default the model's root */
  rootModelIndex?: QModelIndex;
  /** Paints the items of the popup. @default one that suits the style */
  itemDelegate?: QAbstractItemDelegate;
  /** An item view for the popup, such as `<QTreeView headerHidden />`. The combo box gives it the model. @default a list */
  view?: ReactElement;
  /** The row of the current item, or -1; controlled. @default none */
  currentIndex?: number;
  /** The first current row. @default the first enabled one; -1 if there is a placeholder */
  defaultCurrentIndex?: number;
  /** Chooses the current item by its text, or is the text being edited; controlled. @default none */
  currentText?: string;
  /** The first `currentText`. @default none */
  defaultCurrentText?: string;
  /** Shown while there is no current item. @default '' */
  placeholderText?: string;
  /** Lets the user type any text. @default false */
  editable?: boolean;
  /** Where Enter puts a typed text that is not an item yet. @default QComboBox.InsertAtBottom */
  insertPolicy?: Enum<'InsertPolicy'>;
  /** Lets Enter insert a text that is an item already. @default false */
  duplicatesEnabled?: boolean;
  /** Slots and the user cannot add items beyond this number. @default 2147483647 */
  maxCount?: number;
  /** Refuses typed text. @default none */
  validator?: QValidator;
  /** Completes typed text; `null` for none. @default inline, from the items, ignoring case */
  completer?: QCompleter | null;
  /** The rows that a drop-down list shows at once. As in Qt, a menu-like popup takes the window's height. @default 10 */
  maxVisibleItems?: number;
  /** When the size hint follows the items. @default QComboBox.AdjustToContentsOnFirstShow */
  sizeAdjustPolicy?: Enum<'ComboSizeAdjustPolicy'>;
  /** The number of characters that must fit. @default 0 */
  minimumContentsLength?: number;
  /** The largest size of an item's icon. @default the style's */
  iconSize?: Const<QSize>;
  /** Draws the frame. @default true */
  frame?: boolean;
  /** The name under which a `<form>` submits the current item's data, or else its text. @default none */
  name?: string;
  /** The current row changed, by the user, a slot or the model. @default none */
  onCurrentIndexChanged?: (index: number) => void;
  /** `currentText()` changed. @default none */
  onCurrentTextChanged?: (text: string) => void;
  /** The text being edited changed. @default none */
  onEditTextChanged?: (text: string) => void;
  /** The user chose an item, even if it was current already. @default none */
  onActivated?: (index: number) => void;
  /** As `onActivated`, with the item's text. @default none */
  onTextActivated?: (text: string) => void;
  /** The user moved to an item in the popup. @default none */
  onHighlighted?: (index: number) => void;
  /** As `onHighlighted`, with the item's text. @default none */
  onTextHighlighted?: (text: string) => void;
}

// prettier-ignore
const createEnums = () => ({
  ...enumeration('InsertPolicy', {
    NoInsert: 0, InsertAtTop: 1, InsertAtCurrent: 2, InsertAtBottom: 3, InsertAfterCurrent: 4,
    InsertBeforeCurrent: 5, InsertAlphabetically: 6,
  }),
  ...enumeration('ComboSizeAdjustPolicy', {
    AdjustToContents: 0, AdjustToContentsOnFirstShow: 1, AdjustToMinimumContentsLengthWithIcon: 2,
  }),
});

export const COMBO_ENUMS = /* @__PURE__ */ createEnums();

export const COMBO_BOX = /* @__PURE__ */ subclass(WIDGET, 'QComboBox', {
  defaults: {
    defaultCurrentIndex: undefined as number | undefined,
    defaultCurrentText: undefined as string | undefined,
    placeholderText: '',
    editable: false,
    insertPolicy: COMBO_ENUMS.InsertAtBottom,
    duplicatesEnabled: false,
    maxCount: 2147483647,
    maxVisibleItems: 10,
    sizeAdjustPolicy: COMBO_ENUMS.AdjustToContentsOnFirstShow,
    minimumContentsLength: 0,
    iconSize: undefined as Const<QSize> | undefined,
    frame: true,
    modelColumn: 0,
  },
  enums: COMBO_ENUMS,
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Fixed),
  focusPolicy: Qt.WheelFocus,
  foregroundRole: QPalette.ButtonText,
  backgroundRole: QPalette.Button,
  focusWithin: true,
});

export type ComboProps = OwnProps<QComboBoxProps, typeof COMBO_BOX.defaults>;
export type ComboWidget = Widget<ComboProps>;

// prettier-ignore
const OTHER_PROP_NAMES: readonly string[] = [
  'items', 'model', 'rootModelIndex', 'itemDelegate', 'view', 'currentIndex', 'currentText', 'validator', 'completer', 'name',
  'onCurrentIndexChanged', 'onCurrentTextChanged', 'onEditTextChanged', 'onActivated', 'onTextActivated',
  'onHighlighted', 'onTextHighlighted',
] satisfies (keyof QComboBoxProps)[];

/** The props that are for the DOM. */
export const domPropsOf = (props: ComboProps): object =>
  Object.fromEntries(
    Object.entries(props).filter(
      ([name]) => !(name in COMBO_BOX.defaults) && !OTHER_PROP_NAMES.includes(name),
    ),
  );
