import type { Enum } from '../../core/enumeration';
import { QFont } from '../../core/QFont';
import { QIcon } from '../../core/QIcon';
import type { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import { Pseudo } from '../../qss/pseudoStates';
import type { AnyLook } from '../look/Look';
import { CheckType, ItemType } from '../looks/bars/kinds';
import { MENU_BAR } from '../looks/bars/menuBar';
import { MENU_ITEM } from '../looks/bars/menuItem';
import { MENU_ITEM_SHEET } from '../looks/bars/menuItemSheet';
import { QStyle } from '../QStyle';
import { QStyleOption } from '../QStyleOption';

const LOOKS = [MENU_ITEM, MENU_ITEM_SHEET, MENU_BAR];

/** The option of the items of menus and menu bars. */
export class QStyleOptionMenuItem extends QStyleOption {
  static readonly Normal = ItemType.Normal;
  static readonly DefaultItem = ItemType.DefaultItem;
  static readonly Separator = ItemType.Separator;
  static readonly SubMenu = ItemType.SubMenu;
  static readonly EmptyArea = ItemType.EmptyArea;
  static readonly NotCheckable = CheckType.NotCheckable;
  static readonly Exclusive = CheckType.Exclusive;
  static readonly NonExclusive = CheckType.NonExclusive;

  menuItemType: QStyleOptionMenuItem.MenuItemType = ItemType.Normal;
  checkType: QStyleOptionMenuItem.CheckType = CheckType.NotCheckable;
  checked = false;
  menuHasCheckableItems = true;
  /** The label, and after a tab the shortcut. */
  text = '';
  icon = new QIcon();
  font = new QFont();
  /** The width of the column of icons; 0 if no item of the menu has one. */
  maxIconWidth = 0;
  /** The width of the longest shortcut in the menu. */
  reservedShortcutWidth = 0;
  /**
   * The most that the icon may measure, where that is not the style's small size.
   * @internal
   */
  iconLimit: QSize | undefined = undefined;

  constructor(other?: Const<QStyleOption>) {
    super();
    this.copyFrom(other);
  }

  /** @internal */
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }

  /** @internal */
  override pseudoStates(): bigint {
    const isDefault = this.menuItemType === ItemType.DefaultItem ? Pseudo.default : 0n;
    if (this.checkType === CheckType.NotCheckable) return isDefault;
    return (
      isDefault |
      (this.checkType === CheckType.Exclusive ? Pseudo.exclusive : Pseudo.nonExclusive) |
      (this.checked ? Pseudo.checked : Pseudo.unchecked)
    );
  }

  /** @internal */
  override widgetClassNames(element: number): readonly string[] | undefined {
    return [element === QStyle.CE_MenuItem ? 'QMenu' : 'QMenuBar', 'QWidget'];
  }
}

export declare namespace QStyleOptionMenuItem {
  type MenuItemType = Enum<'MenuItemType'>;
  type CheckType = Enum<'CheckType'>;
}
