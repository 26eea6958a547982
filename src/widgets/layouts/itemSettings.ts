import { useInsertionEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import type { QSizePolicy } from '../../core/QSizePolicy';
import type { Qt } from '../../core/Qt';
import { holdPass, releasePass } from '../geometry/pass';
import { invalidate } from '../geometry/tree';
import { beforeServerLayout } from '../server/serverLayout';
import type { Pair } from '../geometry/box';

/** Where and how a layout places an item. */
export interface Placement {
  /**
   * Its share of the length of a box layout.
   * @default the stretch of its size policy
   */
  stretch?: number;
  /**
   * Keeps it at its size hint, at this place in its cell.
   * @default 0, which fills the cell
   */
  alignment?: Qt.Alignment;
  /**
   * Its row in a grid or a form.
   * @default the row of the item before if that is to its left, else a new row
   */
  row?: number;
  /**
   * Its column in a grid. In a form, 0 is the label and 1 the field.
   * @default 0
   */
  column?: number;
  /**
   * The number of rows that it covers in a grid; -1 reaches the last.
   * @default 1
   */
  rowSpan?: number;
  /**
   * The number of columns that it covers; -1 reaches the last.
   * @default 1, or both columns of a form when there is no `column`
   */
  columnSpan?: number;
}

/** What a QLayoutItem says of the items in it, or a QSpacerItem of itself. */
export interface ItemSettings extends Placement {
  spacer?: { size: Pair<number>; policies: Pair<QSizePolicy.Policy> };
}

const settingsByElement = /* @__PURE__ */ new WeakMap<Element, ItemSettings>();

/** The settings of an item: its own, and those of the wrappers between it and its layout. */
export function settingsOf(item: Element, layout: Element): ItemSettings {
  let settings: ItemSettings = {};
  for (let at: Element | null = item; at && at !== layout; at = at.parentElement) {
    settings = { ...settingsByElement.get(at), ...settings };
  }
  return settings;
}

/** Attaches settings to an element, and lays out again before paint when they change. */
export function useItemSettings(settings: ItemSettings): RefObject<HTMLDivElement | null> {
  const elementRef = useRef<HTMLDivElement>(null);
  // This drops undefined values too, which would hide those of an outer wrapper.
  const text = JSON.stringify(settings);
  beforeServerLayout(elementRef, ({ asElement }) =>
    settingsByElement.set(asElement, JSON.parse(text)),
  );
  useInsertionEffect(() => holdPass(elementRef), [text]);
  useLayoutEffect(() => {
    const element = elementRef.current;
    if (element && JSON.stringify(settingsByElement.get(element)) !== text) {
      settingsByElement.set(element, JSON.parse(text));
      invalidate(element);
    }
    releasePass(elementRef);
  }, [text]);
  return elementRef;
}

const MAX_COUNT = 10_000;

/** Throws unless each value is undefined, or a whole number from `least` to 10,000. */
export function checkCounts(
  component: string,
  values: Record<string, number | readonly number[] | undefined>,
  least = 0,
): void {
  const isBad = (each: number): boolean =>
    !(Number.isInteger(each) && each >= least && each <= MAX_COUNT);
  for (const name in values) {
    const value = values[name] ?? least;
    const bad = Array.isArray(value)
      ? value.find(isBad)
      : isBad(value as number)
        ? value
        : undefined;
    if (bad === undefined) continue;
    throw new RangeError(
      `${component}: ${name} takes whole numbers from ${least} to ${MAX_COUNT}, not ${bad}.`,
    );
  }
}
