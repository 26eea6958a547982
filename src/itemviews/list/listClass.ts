import { subclass } from '../../widgets/base/WidgetClass';
import { ABSTRACT_ITEM_VIEW } from '../view/viewClass';
import { LIST_ENUMS } from './listOptions';

export const LIST_VIEW = /* @__PURE__ */ subclass(ABSTRACT_ITEM_VIEW, 'QListView', {
  defaults: {
    viewMode: LIST_ENUMS.ListMode,
    flow: undefined,
    isWrapping: undefined,
    movement: LIST_ENUMS.Static,
    resizeMode: LIST_ENUMS.Adjust,
    gridSize: undefined,
    spacing: 0,
    uniformItemSizes: false,
    modelColumn: 0,
    selectionRectVisible: undefined,
  },
  enums: LIST_ENUMS,
});
