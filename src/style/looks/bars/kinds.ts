// The enums of `QStyleOptionMenuItem` and `QStyleOptionToolBar`, which their looks need too.
import { enumeration } from '../../../core/enumeration';

export const ItemType = /* @__PURE__ */ enumeration('MenuItemType', {
  Normal: 0,
  DefaultItem: 1,
  Separator: 2,
  SubMenu: 3,
  EmptyArea: 7,
});
export const CheckType = /* @__PURE__ */ enumeration('CheckType', {
  NotCheckable: 0,
  Exclusive: 1,
  NonExclusive: 2,
});
export const ToolBarPosition = /* @__PURE__ */ enumeration('ToolBarPosition', {
  Beginning: 0,
  Middle: 1,
  End: 2,
  OnlyOne: 3,
});
