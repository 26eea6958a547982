import { useLayoutEffect, useMemo, useRef, useState, type DependencyList } from 'react';
import type { PathTreeOptions } from './pathTree';
import { PathTreeModel } from './PathTreeModel';

const NO_FILES: readonly never[] = [];

/**
 * A `PathTreeModel` that stays the same object and follows a list, and has no files while there is none.
 * `options` may be written inline. List in `deps` whatever else than their argument the callbacks read.
 */
export function usePathTreeModel<File>(
  files: readonly File[] | null | undefined,
  options: PathTreeOptions<File> = {},
  deps: DependencyList = [],
): PathTreeModel<File> {
  const [model] = useState(() => new PathTreeModel<File>(files ?? NO_FILES, options));
  // eslint-disable-next-line react-hooks/exhaustive-deps -- they are the caller's
  const edition = useMemo(() => ({}), deps);
  const shown = useRef(edition);
  useLayoutEffect(() => {
    model.setOptions(options, files ?? NO_FILES);
    if (shown.current !== edition) model.refresh();
    shown.current = edition;
  });
  return model;
}
