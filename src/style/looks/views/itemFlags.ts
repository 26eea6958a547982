/** The flags of `QStyleOptionViewItem.features`. */
export const ItemFeature = {
  WrapText: 1,
  Alternate: 2,
  HasCheckIndicator: 4,
  HasDisplay: 8,
  HasDecoration: 16,
  /** Ours: the check box keeps its room, but a style sheet draws it. */
  HasStyledCheck: 0x10000,
  /** Ours: the item has the sizes of a `QItemDelegate`, by the probe itemviews/itemDelegate. */
  IsOlderKind: 0x20000,
};

/** The values of `QStyleOptionViewItem.decorationPosition`. */
export const IconSide = { Left: 0, Right: 1, Top: 2, Bottom: 3 };
