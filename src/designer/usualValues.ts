import type { XmlElement } from '../core/xml';

// These properties have no prop, but these values of them ask for what happens here anyway.
// prettier-ignore
const USUAL: Readonly<Record<string, RegExp>> = {
  overwriteMode: /^false$/, tearOffEnabled: /^false$/, centerOnScroll: /^false$/, backgroundVisible: /^false$/,
  floatable: /^false$/, cursorWidth: /^1$/, lineWrapColumnOrWidth: /^0$/, autoFormatting: /AutoNone$/,
  inputMethodHints: /ImhNone$/, cursorMoveStyle: /LogicalMoveStyle$/, timeSpec: /LocalTime$/, priority: /NormalPriority$/,
  showGroupSeparator: /^false$/, shortcutVisibleInContextMenu: /^true$/,
};

export const asksForTheUsual = (name: string, property: XmlElement): boolean =>
  Object.hasOwn(USUAL, name) && USUAL[name]!.test(property.children[0]?.text.trim() ?? '');
