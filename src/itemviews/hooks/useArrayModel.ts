import { useLayoutEffect, useRef, useState, type DependencyList } from 'react';
import { isSameList } from '../../core/isSameList';
import { ArrayModel } from '../../model/array/ArrayModel';
import type { ArrayModelOptions } from '../../model/array/ArrayModelOptions';

/**
 * An ArrayModel that stays the same object and follows `items`. `options` may be written inline; the
 * latest callbacks are used. List in `deps` whatever else than their item they read to show a cell.
 */
export function useArrayModel<Item>(
  items: readonly Item[],
  options: ArrayModelOptions<Item>,
  deps: DependencyList = [],
): ArrayModel<Item> {
  const [model] = useState(() => new ArrayModel(items, options));
  const shownDeps = useRef(deps);
  useLayoutEffect(() => {
    model.setOptions(options);
    model.setItems(items);
    if (isSameList(shownDeps.current, deps)) return;
    shownDeps.current = deps;
    model.refresh();
  });
  return model;
}
