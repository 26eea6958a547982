// When and where a menu shows, and where the focus goes.
import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { QPoint } from '../../../core/QPoint';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { QStyle } from '../../../style/QStyle';
import { focusedNear, holdsFocus } from '../../base/focus';
import { contextMenuPolicyOf } from '../../base/handlers/menuRequests';
import { widgetsAround } from '../../base/handlers/delivery';
import { followLongPress } from '../../base/longPress';
import { useLatest } from '../../base/hooks';
import type { MenuHost } from '../../base/MenuHost';
import { usePopup } from '../../base/usePopup';
import type { Widget } from '../../base/useWidget';
import { ownerOf } from '../../base/shortcuts/useShortcut';
import type { Entries } from './entries';
import { selectableIn } from './useMenuInput';

/** A menu that is open on its own. */
export interface Popped {
  readonly pos: Const<QPoint>;
  readonly byKeyboard?: boolean;
}

interface Placing {
  popped: Popped | undefined;
  host: MenuHost | undefined;
  isSubMenu: boolean;
  /** The room above the first item, which lines up with the item that opened a submenu. */
  topMargin: number;
  entries: Entries;
  dismiss(): void;
}

/** Shows the menu and focuses it. The result gives the focus back at once, ahead of closing. */
export function useMenuPopup(widget: Widget, placing: Placing): () => void {
  const { popped, host, isSubMenu, topMargin, entries, dismiss } = placing;
  const { elementRef } = widget.controls;
  const open = !!popped || !!host?.open;
  const byKeyboard = popped ? popped.byKeyboard : host?.byKeyboard;
  const isBeside = isSubMenu && !popped;
  const side = widget.layoutDirection() ? 'left' : 'right';
  const { description: owner } = widget.parentEnvironment;
  const isUpward = !popped && owner?.classNames.includes('QMenuBar') && owner.properties.defaultUp;
  usePopup(elementRef, {
    open,
    anchor: () => (popped ? new QRect(popped.pos.x(), popped.pos.y(), 0, 0) : host?.anchor()),
    placement: isBeside ? `${side}-start` : isUpward ? 'top-start' : 'bottom-start',
    offset: isBeside
      ? { mainAxis: widget.metric(QStyle.PM_SubMenuOverlap), crossAxis: -topMargin }
      : undefined,
    opener: () => (popped ? undefined : host?.anchor()),
    onDismiss: dismiss,
  });

  const previous = useRef<HTMLElement>(null);
  const giveFocusBack = (): void => {
    if (holdsFocus(elementRef.current)) previous.current?.focus({ preventScroll: true });
  };
  useLayoutEffect(() => {
    const element = elementRef.current;
    if (!open || !element) return;
    previous.current = focusedNear(element);
    // A submenu that the pointer opens leaves the keys to its parent.
    if (!isBeside) element.focus({ preventScroll: true });
    return () => {
      // The browser may have taken the focus from the hidden menu already.
      const isLost =
        (focusedNear(element) ?? element.ownerDocument.body) === element.ownerDocument.body;
      if (isLost || holdsFocus(element)) previous.current?.focus({ preventScroll: true });
    };
  }, [open, isBeside, elementRef]);
  // After the items that `onAboutToShow` adds.
  useEffect(() => {
    if (open && byKeyboard) (selectableIn(entries)[0]?.element ?? elementRef.current)?.focus();
  }, [open, byKeyboard, host, entries, elementRef]);
  return giveFocusBack;
}

/** Calls `onRequest` in place of the browser's context menu, on the widget that the menu is in. */
export function useContextMenuRequests(
  menuRef: RefObject<HTMLElement | null>,
  isListening: boolean,
  onRequest: (popped: Popped) => void,
): void {
  const latest = useLatest(onRequest);
  useEffect(() => {
    const menu = menuRef.current;
    if (!isListening || !menu) return;
    const owner = ownerOf(menu) as HTMLElement;
    const onContextMenu = (event: MouseEvent): void => {
      const inner = (event.target as Element).closest('[role=menu],dialog,input,textarea');
      // React has not yet asked the widgets on the way, whose own menus come first.
      const widgets = widgetsAround(event.target).filter((each) =>
        owner.contains(each.elementRef.current),
      );
      const isRuledOut = widgets.some(({ widget, elementRef }) => {
        const policy = contextMenuPolicyOf(widget);
        return elementRef.current === owner
          ? widget.common.contextMenuPolicy === Qt.NoContextMenu || policy === Qt.PreventContextMenu
          : policy === Qt.PreventContextMenu ||
              policy === Qt.CustomContextMenu ||
              (policy === Qt.DefaultContextMenu && widget.common.contextMenuEvent);
      });
      if (
        event.defaultPrevented ||
        isRuledOut ||
        (inner && inner.closest('[data-qwidget]') !== owner && owner.contains(inner))
      )
        return;
      event.preventDefault();
      latest.current({
        pos: new QPoint(event.clientX, event.clientY),
        byKeyboard: event.button !== 2,
      });
    };
    // At the window, so that a view inside the owner is the first to follow a touch.
    const onTouchStart = (event: TouchEvent): void => {
      if (event.composedPath().includes(owner)) followLongPress(event);
    };
    const page = owner.ownerDocument.defaultView;
    owner.addEventListener('contextmenu', onContextMenu);
    page?.addEventListener('touchstart', onTouchStart);
    return () => {
      owner.removeEventListener('contextmenu', onContextMenu);
      page?.removeEventListener('touchstart', onTouchStart);
    };
  }, [isListening, menuRef, latest]);
}
