import { useLayoutEffect, useMemo, useRef, useState, type DependencyList } from 'react';
import { isSameList } from '../../core/isSameList';
import { ArrayModel } from '../../model/array/ArrayModel';
import type { ArrayModelOptions } from '../../model/array/ArrayModelOptions';

const NO_ITEMS: readonly never[] = [];

/**
 * An ArrayModel that stays the same object and follows an array, and is empty while there is none.
 * `options` may be written inline; the latest callbacks are used. List in `deps` whatever else than their item they read to show a cell.
 */
export function useArrayModel<Item>(
  items: readonly Item[] | null | undefined,
  options: ArrayModelOptions<Item>,
  deps: DependencyList = [],
): ArrayModel<Item> {
  const [model] = useState(() => new ArrayModel<Item>(items ?? NO_ITEMS, options));
  // New after Fast Refresh, which may have brought edited callbacks.
  const edition = useMemo(() => ({}), []);
  const shownDeps = useRef([edition, ...deps]);
  useLayoutEffect(() => {
    model.setOptions(options);
    model.setItems(items ?? NO_ITEMS);
    const latest = [edition, ...deps];
    if (isSameList(shownDeps.current, latest)) return;
    shownDeps.current = latest;
    model.refresh();
  });
  return model;
}
