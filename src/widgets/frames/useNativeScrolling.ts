import { useCallback, useLayoutEffect, useRef, type RefObject } from 'react';
import { Qt } from '../../core/Qt';
import { useLatest } from '../base/hooks';
import type { QAbstractSlider } from '../sliders/QAbstractSlider';
import { OffsetKeeper } from './OffsetKeeper';
import type { ScrollBars } from './scrollArea';
import type { AreaBar, ScrollArea } from './useScrollArea';

const STEP = 20;

function show(bar: QAbstractSlider, offset: number, content: number, page: number): void {
  bar.setPageStep(page);
  bar.setRange(0, content - page);
  // The browser rounds offsets to device pixels, which must not move the bar that set them.
  if (Math.abs(offset - bar.value()) >= 1) bar.setValue(offset);
}

/**
 * Ties scroll bars, counted in pixels, to an element that scrolls natively. They are updated after each
 * render, scroll, input and resize; call the result after any other change of the contents. With `area`,
 * two bars that only make each other necessary go away.
 */
export function useNativeScrolling(
  { horizontal, vertical }: ScrollBars,
  scrollerRef: RefObject<HTMLElement | null>,
  verticalStep = STEP,
  area?: ScrollArea,
): () => void {
  const latestArea = useLatest(area);
  const hasTriedWithout = useRef(false);
  const keeper = useRef<OffsetKeeper>(undefined);
  const read = useCallback((): void => {
    const element = scrollerRef.current;
    // A hidden element measures nothing, and is given its offsets when it shows.
    if (keeper.current?.areOffsetsValid() === false || !element?.clientHeight) return;
    const [across, down] = [
      element.scrollWidth - element.clientWidth,
      element.scrollHeight - element.clientHeight,
    ];
    const { horizontal: below, vertical: beside } = latestArea.current ?? {};
    const areOptional = [below, beside].every(
      (bar) => bar?.extent && bar.policy === Qt.ScrollBarAsNeeded,
    );
    // Each bar may be needed only for the room that the other takes. One try tells.
    if (areOptional && across && down && across <= beside!.extent && down <= below!.extent) {
      if (!hasTriedWithout.current) {
        hasTriedWithout.current = true;
        return [horizontal, vertical].forEach((bar) => bar.setRange(0, 0));
      }
    } else if (areOptional || !(across + down)) hasTriedWithout.current = false;
    // A bar that is about to go must not bring the other one, or the two would take turns for ever.
    const freedBy = (bar: AreaBar | undefined, overflow: number): number =>
      bar?.policy === Qt.ScrollBarAsNeeded && !overflow ? bar.extent : 0;
    const width = Math.min(element.scrollWidth, element.clientWidth + freedBy(beside, down));
    const height = Math.min(element.scrollHeight, element.clientHeight + freedBy(below, across));
    show(horizontal, Math.abs(element.scrollLeft), element.scrollWidth, width);
    show(vertical, element.scrollTop, element.scrollHeight, height);
  }, [horizontal, vertical, scrollerRef, latestArea]);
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
    const writeTop = (value: number): void => {
      if (offsets.checkShown() && Math.abs(element.scrollTop - value) >= 1)
        element.scrollTop = value;
    };
    const writeLeft = (value: number): void => {
      if (!offsets.checkShown() || Math.abs(Math.abs(element.scrollLeft) - value) < 1) return;
      element.scrollLeft = view.getComputedStyle(element).direction === 'rtl' ? -value : value;
    };
    const offsets = (keeper.current = new OffsetKeeper(element, () => {
      writeTop(vertical.value());
      writeLeft(horizontal.value());
    }));
    const connections = [
      vertical.valueChanged.connectFirst(writeTop),
      horizontal.valueChanged.connectFirst(writeLeft),
    ];
    return () => {
      offsets.release();
      keeper.current = undefined;
      listening.abort();
      sizes?.disconnect();
      view.cancelAnimationFrame(frame);
      for (const disconnect of connections) disconnect();
    };
  }, [horizontal, vertical, read, scrollerRef]);
  return read;
}
