import { ELEMENT_ENUMS } from './elementEnums';
import { isKnown } from './familyTables';
import type { StyleRequest } from './QStyle';

const seen = new Set<number>();

/** Qt draws an indicator from any option, but here its code comes with the option class of its widget. */
export function warnOfMissingIndicator({ method, element }: StyleRequest): void {
  if (method !== 'drawPrimitive' || seen.has(element)) return;
  seen.add(element);
  if (isKnown(method, element)) return;
  const [name] =
    Object.entries(ELEMENT_ENUMS).find(
      ([key, value]) => value === element && key.startsWith('PE_Indicator'),
    ) ?? [];
  if (name)
    console.warn(
      `QStyle.${name} was not drawn. Pass the option class of its widget, such as QStyleOptionButton for a radio indicator.`,
    );
}
