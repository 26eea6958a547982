import type { MouseEvent } from 'react';
import type { QPoint } from '../../../core/QPoint';
import { Qt } from '../../../core/Qt';
import type { Widget } from '../Widget';

/** What widgets know of a request, besides what the browser says. */
interface Request {
  /** A better place than the browser's, in the innermost widget: that of a view's current item, say. */
  readonly place?: readonly [owner: EventTarget, point: QPoint];
  /** Set if only the browser's menu is ruled out, and a parent may still show one. */
  readonly isPassedOn?: boolean;
}

export const menuRequests = /* @__PURE__ */ new WeakMap<Event, Request>();

export const contextMenuPolicyOf = ({ common }: Widget): Qt.ContextMenuPolicy =>
  common.contextMenuPolicy ??
  (common.onCustomContextMenuRequested ? Qt.CustomContextMenu : Qt.DefaultContextMenu);

export const isMenuKey = ({ button, ctrlKey, nativeEvent }: MouseEvent): boolean =>
  button !== 2 && !ctrlKey && (nativeEvent as PointerEvent).pointerType !== 'touch';
