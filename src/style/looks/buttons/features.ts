/** The flags of `QStyleOptionButton.features`. */
export const ButtonFeature = {
  Flat: 1,
  HasMenu: 2,
  DefaultButton: 4,
  AutoDefaultButton: 8,
  CommandLinkButton: 16,
};

/** The flags of `QStyleOptionToolButton.features`. */
export const ToolFeature = { Arrow: 1, MenuButtonPopup: 4, PopupDelay: 8, HasMenu: 16 };
