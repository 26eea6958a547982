/** The flags of `QStyleOptionButton.features`. */
export const ButtonFeature = {
  Flat: 1,
  HasMenu: 2,
  DefaultButton: 4,
  AutoDefaultButton: 8,
  CommandLinkButton: 16,
};
