import type { Enum } from '../../../core/enumeration';
import { QFont } from '../../../core/QFont';
import { QIcon } from '../../../core/QIcon';
import type { Const } from '../../../core/readOnly';
import { Pseudo } from '../../../qss/pseudoStates';
import { addFamily } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { QStyleOption } from '../../QStyleOption';
import { CHECK_INDICATOR_FAMILY } from '../shared/checkIndicator';
import { MENU_FAMILY } from './menu';
import { MENU_BAR_FAMILY } from './menuBar';
import { CheckType, ItemType } from './menuParts';
import { MENU_SHEET_FAMILY } from './menuSheet';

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

  constructor(other?: Const<QStyleOption>) {
    super();
    for (const family of [CHECK_INDICATOR_FAMILY, MENU_FAMILY, MENU_SHEET_FAMILY, MENU_BAR_FAMILY])
      addFamily(family);
    this.copyFrom(other);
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
