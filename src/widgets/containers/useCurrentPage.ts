import { useLayoutEffect, useState } from 'react';
import { clamp } from '../../core/clamp';
import { useLatest } from '../base/hooks';

/** The props of a widget that shows one of several pages or tabs. */
export interface CurrentPageProps {
  /** The current one, when the application controls that. */
  currentIndex?: number;
  /**
   * The current one at first. It then stays current, by its `key`, when others come, go or move.
   * @default 0
   */
  defaultCurrentIndex?: number;
  /** Called with the new index, which is -1 once there is none. */
  onCurrentChanged?: (index: number) => void;
}

/** The methods of a widget that shows one of several pages or tabs. */
export interface CurrentPageMethods {
  count(): number;
  /** -1 if there is none. */
  currentIndex(): number;
  /** Does nothing for one that is disabled, hidden or not there. */
  setCurrentIndex(index: number): void;
}

export interface Page {
  readonly key: string;
  readonly enabled?: boolean;
  readonly visible?: boolean;
}

export const isSelectable = (page: Page | undefined): boolean =>
  !!page && page.enabled !== false && page.visible !== false;

/** `index`, or else the next page that can be current, or else the one before. */
function nearestSelectable(pages: readonly Page[], index: number): number {
  const next = pages.findIndex((page, at) => at >= index && isSelectable(page));
  const found = next < 0 ? pages.findLastIndex(isSelectable) : next;
  return found < 0 ? Math.min(Math.max(0, index), pages.length - 1) : found;
}

/** The index of the current page, and the methods that change it. */
export function useCurrentPage(
  pages: readonly Page[],
  { currentIndex, defaultCurrentIndex = 0, onCurrentChanged }: CurrentPageProps,
): [current: number, methods: CurrentPageMethods] {
  const entry = (index: number): { index: number; key?: string } => ({
    index,
    key: pages[index]?.key,
  });
  const [own, setOwn] = useState(() => entry(nearestSelectable(pages, defaultCurrentIndex)));
  const isControlled = currentIndex !== undefined;
  const followed = pages.findIndex((page) => page.key === own.key);
  const lost = own.index < 0 ? defaultCurrentIndex : own.index;
  const current = isControlled
    ? clamp(currentIndex, -1, pages.length - 1)
    : nearestSelectable(pages, followed < 0 ? lost : followed);
  // A slot's effect can be read at once, as in Qt.
  const latest = useLatest({ current });

  // eslint-disable-next-line react-hooks/exhaustive-deps -- it sets state only when the pages have changed under it
  useLayoutEffect(() => {
    const shown = entry(current);
    if (shown.index === own.index && shown.key === own.key) return;
    setOwn(shown);
    if (!isControlled) onCurrentChanged?.(current);
  });
  return [
    current,
    {
      count: () => pages.length,
      currentIndex: () => latest.current.current,
      setCurrentIndex(index) {
        if (index === latest.current.current || !isSelectable(pages[index])) return;
        if (!isControlled) {
          latest.current.current = index;
          setOwn(entry(index));
        }
        onCurrentChanged?.(index);
      },
    },
  ];
}
