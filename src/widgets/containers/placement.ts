// How containers put their children where the style says, also before they know their own size.
import type { CSSProperties } from 'react';
import { QMargins } from '../../core/QMargins';
import type { QRect } from '../../core/QRect';
import type { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { Widget } from '../base/useWidget';

/** Holds server-rendered HTML, which no geometry pass has seen, to the size that a title or a row of tabs needs. */
export function leastSizeOnServer(
  widget: Widget<{ style?: CSSProperties }>,
  size: Const<QSize>,
): CSSProperties | undefined {
  const {
    common,
    props: { style },
  } = widget;
  if (!widget.isServerRender || common.geometry) return undefined;
  return {
    minWidth:
      (style?.width ?? common.minimumWidth ?? common.minimumSize) ? undefined : size.width(),
    minHeight:
      (style?.height ?? common.minimumHeight ?? common.minimumSize) ? undefined : size.height(),
  };
}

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
