import { useCallback, useLayoutEffect, type RefObject } from 'react';
import type { QAbstractSlider } from '../sliders/QAbstractSlider';
import type { ScrollBars } from './scrollArea';

const STEP = 20;

function show(bar: QAbstractSlider, offset: number, content: number, page: number): void {
  bar.setPageStep(page);
  bar.setRange(0, content - page);
  // The browser rounds offsets to device pixels, which must not move the bar that set them.
  if (Math.abs(offset - bar.value()) >= 1) bar.setValue(offset);
}

/**
 * Ties scroll bars, counted in pixels, to an element that scrolls natively. They are updated after each
 * render, scroll, input and resize; call the result after any other change of the contents.
 */
export function useNativeScrolling(
  { horizontal, vertical }: ScrollBars,
  scrollerRef: RefObject<HTMLElement | null>,
  verticalStep = STEP,
): () => void {
  const read = useCallback((): void => {
    const element = scrollerRef.current;
    // A hidden element measures nothing, and gets its offsets back when it shows.
    if (!element?.clientHeight) return;
    show(horizontal, Math.abs(element.scrollLeft), element.scrollWidth, element.clientWidth);
    show(vertical, element.scrollTop, element.scrollHeight, element.clientHeight);
  }, [horizontal, vertical, scrollerRef]);
  useLayoutEffect(() => {
    horizontal.setSingleStep(STEP);
    vertical.setSingleStep(verticalStep);
    read();
  });
  useLayoutEffect(() => {
    const element = scrollerRef.current;
    const view = element?.ownerDocument.defaultView;
    if (!element || !view) return;
    const listening = new view.AbortController();
    for (const type of ['scroll', 'input'])
      element.addEventListener(type, read, { signal: listening.signal, passive: true });
    // In the next frame, because a bar that appears resizes the element while the observer reports.
    let frame = 0;
    const sizes =
      view.ResizeObserver &&
      new view.ResizeObserver(() => {
        view.cancelAnimationFrame(frame);
        frame = view.requestAnimationFrame(read);
      });
    for (const each of [element, ...element.children]) sizes?.observe(each);
    const connections = [
      vertical.valueChanged.connectFirst((value) => {
        if (Math.abs(element.scrollTop - value) >= 1) element.scrollTop = value;
      }),
      horizontal.valueChanged.connectFirst((value) => {
        if (Math.abs(Math.abs(element.scrollLeft) - value) < 1) return;
        element.scrollLeft = view.getComputedStyle(element).direction === 'rtl' ? -value : value;
      }),
    ];
    return () => {
      listening.abort();
      sizes?.disconnect();
      view.cancelAnimationFrame(frame);
      for (const disconnect of connections) disconnect();
    };
  }, [horizontal, vertical, read, scrollerRef]);
  return read;
}
