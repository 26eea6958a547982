// How containers put their children where the style says, also before they know their own size.
import type { CSSProperties } from 'react';
import { QMargins } from '../../core/QMargins';
import type { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';

/** The room between `outer` and `inner` on each side, which is never negative. */
export function marginsAround(inner: Const<QRect>, outer: Const<QRect>): QMargins {
  return new QMargins(
    Math.max(0, inner.left() - outer.left()),
    Math.max(0, inner.top() - outer.top()),
    Math.max(0, outer.right() - inner.right()),
    Math.max(0, outer.bottom() - inner.bottom()),
  );
}

/** Places an element at `rect`, tied to the nearer edges of `outer`, so that it follows them if that size is a guess. */
export function anchoredAt(rect: Const<QRect>, outer: Const<QRect>): CSSProperties {
  const [right, bottom] = [outer.right() - rect.right(), outer.bottom() - rect.bottom()];
  return {
    position: 'absolute',
    width: Math.max(0, rect.width()),
    height: Math.max(0, rect.height()),
    ...(rect.x() <= right ? { left: rect.x() } : { right }),
    ...(rect.y() <= bottom ? { top: rect.y() } : { bottom }),
  };
}
