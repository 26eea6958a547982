import { useLayoutEffect } from 'react';
import { Qt } from '../../core/Qt';
import type { Header } from './Header';
import type { HeaderSettings } from './headerOptions';

/** The prop that trees and tables have for sorting. */
export interface SortingOptions {
  /** Sorts the model by the header's indicator, at once and on each click in the header. @default false */
  sortingEnabled?: boolean;
}

/** The method that trees and tables have for sorting. */
export interface SortingMethods {
  /** Sorts the model and moves the header's indicator. For a proxy, -1 restores the source's order. */
  sortByColumn(column: number, order?: Qt.SortOrder): void;
}

/** What sorting asks of the header. */
export const SORTING_HEADER: HeaderSettings = { sectionsClickable: true, showSortIndicator: true };

export function sortByIndicator({ model, sort }: Header): void {
  model?.sort(sort.section, sort.order);
}

/** Sorts when sorting is turned on and when the model is another. */
export function useSorting(header: Header, isEnabled: boolean, model: unknown): SortingMethods {
  useLayoutEffect(() => {
    if (isEnabled) sortByIndicator(header);
  }, [header, isEnabled, model]);
  return {
    sortByColumn(column, order = Qt.AscendingOrder) {
      if (!header.sort.set(column, order) || !isEnabled) header.model?.sort(column, order);
    },
  };
}
