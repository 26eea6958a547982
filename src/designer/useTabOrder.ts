import { useEffect } from 'react';
import type { QWidgetHandle } from '../widgets/base/handle';
import type { Form } from './loadForm';

const FOCUSABLE = 'a[href],button,input,select,textarea,[tabindex],[contenteditable=true]';

/** The root element behind the `ref` of a widget, whichever the application's component gives it. */
function elementOf(handle: unknown): HTMLElement | null | undefined {
  const widget = handle as Partial<QWidgetHandle & HTMLElement> | null | undefined;
  return widget?.nodeType ? (widget as HTMLElement) : widget?.element?.();
}

function tabbableIn(root: Element): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (element) =>
      element.tabIndex >= 0 &&
      !element.matches(':disabled') &&
      !element.closest('[inert]') &&
      element.checkVisibility?.({ visibilityProperty: true }) !== false,
  );
}

/** As in Qt, the listed widgets follow the first of them, and the others keep their places. */
function inTabOrder(elements: readonly HTMLElement[], { objects, tabStops }: Form): HTMLElement[] {
  const ranks = new Map<unknown, number>(
    tabStops.map(({ ref }, rank) => [elementOf(ref.current), rank]),
  );
  const widgets = new Set<unknown>(objects.widgets().map(({ ref }) => elementOf(ref.current)));
  // A container in the list stands for its own parts, such as its tab bar, and not for its pages.
  const rankOf = (element: Element): number | undefined => {
    for (let at: Element | null = element; at; at = at.parentElement) {
      if (ranks.has(at) || widgets.has(at)) return ranks.get(at);
    }
    return undefined;
  };
  const ranked = elements.map((element) => ({ element, rank: rankOf(element) }));
  const listed = ranked.filter(({ rank }) => rank !== undefined).sort((a, b) => a.rank! - b.rank!);
  return ranked
    .flatMap((each) => (each === listed[0] ? listed : each.rank === undefined ? [each] : []))
    .map(({ element }) => element);
}

/**
 * Makes Tab follow the form's `<tabstops>`. A positive `tabindex` would put the form ahead of the rest
 * of the page, so the key is handled instead.
 */
export function useTabOrder(form: Form | undefined): void {
  useEffect(() => {
    const root = elementOf(form?.root.ref.current);
    if (!form?.tabStops.length || !root) return;
    const orders = (isBackward: boolean): [natural: HTMLElement[], designed: HTMLElement[]] => {
      const natural = tabbableIn(root);
      const designed = inTabOrder(natural, form);
      return isBackward ? [natural.reverse(), designed.reverse()] : [natural, designed];
    };
    let entering: KeyboardEvent | undefined;

    const onKeyDown = (event: KeyboardEvent): void => {
      entering = undefined;
      if (
        event.key !== 'Tab' ||
        event.defaultPrevented ||
        event.ctrlKey ||
        event.altKey ||
        event.metaKey
      )
        return;
      const path = event.composedPath();
      if (!path.includes(root)) return void (entering = event);
      const [natural, designed] = orders(event.shiftKey);
      const at = designed.indexOf(path[0] as HTMLElement);
      const popup = (path[0] as Element).closest('dialog,[popover]');
      if (at < 0 || (popup && popup !== root && root.contains(popup))) return;
      // After the last one the browser goes on from the form's edge, and so leaves it.
      const next = designed[at + 1];
      (next ?? natural.at(-1)!).focus({ preventScroll: !next });
      if (!next) return;
      event.preventDefault();
      if (next.tagName === 'INPUT') (next as HTMLInputElement).select();
    };
    const onFocusIn = (): void => {
      const key = entering;
      entering = undefined;
      if (key) orders(key.shiftKey)[1][0]?.focus();
    };
    const forget = (): void => (entering = undefined);

    // On the window, so that React's handlers, and so the widgets, have seen the key first.
    const view = root.ownerDocument.defaultView;
    view?.addEventListener('keydown', onKeyDown);
    view?.addEventListener('keyup', forget);
    root.addEventListener('focusin', onFocusIn);
    return () => {
      view?.removeEventListener('keydown', onKeyDown);
      view?.removeEventListener('keyup', forget);
      root.removeEventListener('focusin', onFocusIn);
    };
  }, [form]);
}
