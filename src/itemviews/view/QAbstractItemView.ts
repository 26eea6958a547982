import { enumeration, type Enum } from '../../core/enumeration';

// prettier-ignore
const createEnums = () => ({
  ...enumeration('SelectionMode', {
    NoSelection: 0, SingleSelection: 1, MultiSelection: 2, ExtendedSelection: 3, ContiguousSelection: 4,
  }),
  ...enumeration('SelectionBehavior', { SelectItems: 0, SelectRows: 1, SelectColumns: 2 }),
  ...enumeration('ScrollHint', { EnsureVisible: 0, PositionAtTop: 1, PositionAtBottom: 2, PositionAtCenter: 3 }),
  ...enumeration('ScrollMode', { ScrollPerItem: 0, ScrollPerPixel: 1 }),
  ...enumeration('EditTriggers', {
    NoEditTriggers: 0, CurrentChanged: 1, DoubleClicked: 2, SelectedClicked: 4, EditKeyPressed: 8,
    AnyKeyPressed: 16, AllEditTriggers: 31,
  }),
  ...enumeration('DragDropMode', { NoDragDrop: 0, DragOnly: 1, DropOnly: 2, DragDrop: 3, InternalMove: 4 }),
  ...enumeration('DropIndicatorPosition', { OnItem: 0, AboveItem: 1, BelowItem: 2, OnViewport: 3 }),
});

/** The constants that all item views share. */
export const QAbstractItemView = /* @__PURE__ */ createEnums();

export declare namespace QAbstractItemView {
  type SelectionMode = Enum<'SelectionMode'>;
  type SelectionBehavior = Enum<'SelectionBehavior'>;
  type ScrollHint = Enum<'ScrollHint'>;
  type ScrollMode = Enum<'ScrollMode'>;
  type EditTriggers = Enum<'EditTriggers'>;
  type DragDropMode = Enum<'DragDropMode'>;
  type DropIndicatorPosition = Enum<'DropIndicatorPosition'>;
}
