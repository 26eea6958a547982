import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { OffsetKeeper } from '../../widgets/frames/OffsetKeeper';
import type { ItemView } from './ItemView';

/** Keeps the offsets of a view's scrolling element equal to the view's. Returns the handler of its `scroll` event. */
export function useNativeOffsets(
  view: ItemView,
  elementRef: RefObject<HTMLElement | null>,
): () => void {
  const { vertical, horizontal } = view;
  const keeper = useRef<OffsetKeeper>(undefined);
  const shownSize = useRef('');
  const sign = (): number => (view.isRightToLeft() ? -1 : 1);

  function write(left: number | undefined, top: number | undefined): void {
    if ((left ?? top) === undefined || !keeper.current!.checkShown()) return;
    if (top !== undefined) elementRef.current!.scrollTop = top;
    if (left !== undefined) elementRef.current!.scrollLeft = sign() * left;
  }
  const restore = (): void => write(horizontal.nativeOffset, vertical.nativeOffset);

  function read(): void {
    if (!elementRef.current || !keeper.current!.areOffsetsValid()) return;
    const { scrollTop, scrollLeft } = elementRef.current;
    // The event may come after the element was hidden, when it reads as unscrolled.
    if (!scrollTop && !scrollLeft && !keeper.current!.checkShown()) return;
    vertical.followNative(scrollTop, view.link.isChanging);
    horizontal.followNative(sign() * scrollLeft, view.link.isChanging);
  }

  useLayoutEffect(() => {
    const isBack = !!keeper.current;
    const own = (keeper.current = new OffsetKeeper(elementRef.current!, restore));
    // Nothing watched the element while Suspense or Activity hid it.
    if (isBack && vertical.moves + horizontal.moves) restore();
    return () => own.release();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- it reads only the view and refs
  }, [view]);
  useLayoutEffect(() => {
    // A smaller range cuts an offset short.
    const size = `${horizontal.viewport} ${vertical.viewport} ${sign()}`;
    const isResized = size !== shownSize.current;
    shownSize.current = size;
    write(horizontal.takeNativeOffset(isResized), vertical.takeNativeOffset(isResized));
  });
  // The user may have scrolled the server's HTML.
  // eslint-disable-next-line react-hooks/exhaustive-deps -- as above
  useEffect(read, [view]);
  return read;
}
