import { useState } from 'react';
import type { CurrentPageMethods } from '../useCurrentPage';
import type { Tab, TabsProps } from './tabBarProps';

/** `list` with the item at `from` taken out and put in at `to`. */
export function withMoved<Item>(list: readonly Item[], from: number, to: number): Item[] {
  const moved = [...list];
  moved.splice(to, 0, ...moved.splice(from, 1));
  return moved;
}

/** The tabs in the order in which they show, and what moves the tab with one index to the place of another. */
export function useTabOrder(
  tabs: readonly Tab[],
  { onTabMoved, currentIndex, onCurrentChanged }: TabsProps,
  methods: CurrentPageMethods,
): [ordered: readonly Tab[], move: (from: number, to: number) => void] {
  const [keys, setKeys] = useState<readonly string[]>([]);
  const places = new Map(keys.map((key, at) => [key, at]));
  const placeOf = (tab: Tab): number => places.get(tab.key) ?? keys.length + tab.index;
  const ordered = onTabMoved ? tabs : [...tabs].sort((a, b) => placeOf(a) - placeOf(b));
  function move(from: number, to: number): void {
    if (from === to || !tabs[from] || !tabs[to]) return;
    const moved = withMoved(ordered, ordered.indexOf(tabs[from]), ordered.indexOf(tabs[to]));
    if (!onTabMoved) return setKeys(moved.map((tab) => tab.key));
    const before = methods.currentIndex();
    onTabMoved(from, to);
    // An index that the bar keeps follows its tab's key by itself.
    const after = moved.findIndex((tab) => tab.index === before);
    if (currentIndex !== undefined && after !== before) onCurrentChanged?.(after);
  }
  return [ordered, move];
}
