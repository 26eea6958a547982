// What the containers that show one page at a time do with the elements of their pages.
import { useLayoutEffect } from 'react';
import { focusedNear, tabStopsIn } from '../base/focus';
import type { QWidgetHandle } from '../base/handle';
import { handleAt } from '../base/handleAt';
import { useLatest } from '../base/hooks';
import { WIDGET_ATTRIBUTE } from '../base/rootEvents';

/** The methods that give the widgets of pages. A page that is a layout or plain HTML has none. */
export interface PageWidgetMethods {
  widget(index: number): QWidgetHandle | null;
  currentWidget(): QWidgetHandle | null;
  /** -1 for a widget that is no page. */
  indexOf(widget: QWidgetHandle): number;
  setCurrentWidget(widget: QWidgetHandle): void;
}

export const pagesOf = (root: Element | null | undefined): HTMLElement[] => [
  ...(root?.querySelectorAll<HTMLElement>(':scope>[data-page]') ?? []),
];

export function pageWidgetMethods(
  root: () => Element | null | undefined,
  pages: { currentIndex(): number; setCurrentIndex(index: number): void },
): PageWidgetMethods {
  const widgets = (): (QWidgetHandle | null)[] =>
    pagesOf(root()).map((page) =>
      handleAt(page.querySelector(`[${WIDGET_ATTRIBUTE}],[data-layout]`)),
    );
  return {
    widget: (index) => widgets()[index] ?? null,
    currentWidget: () => widgets()[pages.currentIndex()] ?? null,
    indexOf: (widget) => (widget ? widgets().indexOf(widget) : -1),
    setCurrentWidget: (widget) => pages.setCurrentIndex(widgets().indexOf(widget)),
  };
}

/** The focus must not stay behind on a page that no longer shows. */
export function useFocusOnPage(root: () => Element | null | undefined, current: number): void {
  const latest = useLatest(root);
  useLayoutEffect(() => {
    const pages = pagesOf(latest.current());
    const shown = pages[current];
    const focused = shown && focusedNear(shown);
    if (focused && pages.some((page) => page !== shown && page.contains(focused)))
      (tabStopsIn(shown)[0] ?? shown).focus();
  }, [latest, current]);
}
