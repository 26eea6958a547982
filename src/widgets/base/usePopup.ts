import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  type Placement,
  type VirtualElement,
} from '@floating-ui/react-dom';
import { useLayoutEffect, type CSSProperties, type RefObject } from 'react';
import type { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import { claimEscape } from './escape';
import { useLatest } from './hooks';

export interface PopupOptions {
  open: boolean;
  /** What the popup is placed against: an element, or a rectangle in client coordinates. Asked on each move. */
  anchor(): Element | Const<QRect> | null | undefined;
  /** `start` and `end` follow the popup's direction. */
  placement?: Placement;
  /** Pixels away from the anchor, and along it. */
  offset?: { mainAxis?: number; crossAxis?: number };
  /** Whether it may move to the anchor's other side. If not, it slides over the anchor to stay in view. */
  flips?: boolean;
  /** A press on this element, which opens and closes the popup itself, does not dismiss it. */
  opener?(): Element | null | undefined;
  /** Called for a press outside the popup and its descendants. */
  onDismiss(): void;
}

/** The DOM props of a popup's root. Render it with `visible={open}`, or only while it is open. */
export const POPUP_PROPS = {
  popover: 'manual',
  style: {
    position: 'fixed',
    inset: 'auto',
    maxWidth: '100vw',
    maxHeight: '100dvh',
  } satisfies CSSProperties,
} as const;

function clientRectOf(anchor: Element | Const<QRect>): DOMRect {
  return 'getBoundingClientRect' in anchor
    ? anchor.getBoundingClientRect()
    : new DOMRect(anchor.x(), anchor.y(), anchor.width(), anchor.height());
}

/** Shows an element in the browser's top layer while it stays its owner's child, and keeps it in view. */
export function usePopup(elementRef: RefObject<HTMLElement | null>, options: PopupOptions): void {
  const latest = useLatest(options);
  const place = useLatest(async (): Promise<void> => {
    const element = elementRef.current;
    const {
      open,
      anchor,
      placement = 'bottom-start',
      offset: distance,
      flips = true,
    } = latest.current;
    const target = open ? anchor() : undefined;
    if (!element?.togglePopover || !target) return;
    const reference: VirtualElement = { getBoundingClientRect: () => clientRectOf(target) };
    const middleware = [
      offset(distance),
      flips && flip({ flipAlignment: false }),
      shift({ crossAxis: true }),
    ];
    const { x, y } = await computePosition(reference, element, {
      strategy: 'fixed',
      placement,
      middleware,
    });
    element.style.left = `${Math.round(x)}px`;
    element.style.top = `${Math.round(y)}px`;
  });

  useLayoutEffect(() => {
    const element = elementRef.current;
    if (!options.open || !element) return;
    const onPointerDown = (event: Event): void => {
      const path = event.composedPath();
      const opener = latest.current.opener?.();
      if (!path.includes(element) && !(opener && path.includes(opener))) latest.current.onDismiss();
    };
    // jsdom has no top layer, and would keep a popover hidden.
    if (element.togglePopover) element.togglePopover(true);
    else element.removeAttribute('popover');
    element.ownerDocument.addEventListener('pointerdown', onPointerDown, true);
    const stopFollowing = autoUpdate(
      element.parentElement ?? element,
      element,
      () => void place.current(),
      { layoutShift: false },
    );
    const releaseEscape = claimEscape(element, () => true);
    return () => {
      releaseEscape();
      stopFollowing();
      element.ownerDocument.removeEventListener('pointerdown', onPointerDown, true);
      if (element.isConnected) element.togglePopover?.(false);
    };
  }, [options.open, elementRef, latest, place]);

  useLayoutEffect(() => void place.current());
}
