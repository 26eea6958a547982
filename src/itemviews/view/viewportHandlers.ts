import type { FocusEvent, HTMLAttributes, KeyboardEvent, MouseEvent } from 'react';
import { Qt } from '../../core/Qt';
import { isMenuKey, menuRequests } from '../../widgets/base/handlers/menuRequests';
import { pointIn } from '../../widgets/base/events';
import { followLongPress } from '../../widgets/base/longPress';
import { editorsOf } from '../editing/Editors';
import type { CompositionField } from './CompositionField';
import type { ItemView } from './ItemView';
import { isForInputMethod, keyPressOf } from './keyEvents';
import { QAbstractItemView } from './QAbstractItemView';
import type { ViewportMouse } from './ViewportMouse';

/** Puts the view's text on the clipboard, during the key press that asks for it. */
function copyCurrent(view: ItemView, page: Document): void {
  const text = view.copiedText();
  if (!text) return;
  let isDone = false;
  const onCopy = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    isDone = true;
  };
  page.addEventListener('copy', onCopy);
  setTimeout(() => {
    page.removeEventListener('copy', onCopy);
    // Safari sends no copy event unless text is selected.
    if (!isDone) navigator.clipboard?.writeText(text).catch(console.error);
  });
}

function rowAround(target: Element, viewport: HTMLElement): Element | null {
  let at: Element | null = viewport.contains(target) && target !== viewport ? target : null;
  while (at && at.parentElement !== viewport.firstElementChild) at = at.parentElement;
  return at;
}

/** Takes the buttons and widgets in the rows out of the way of the Tab that is being pressed. */
function skipContent(viewport: HTMLElement): void {
  const content = viewport.firstElementChild as HTMLElement;
  content.inert = true;
  setTimeout(() => (content.inert = false));
}

/** The handlers for the root of a view. They are there so that the application's own can prevent them. */
export function viewportHandlers(
  view: ItemView,
  mouse: ViewportMouse,
  composition: CompositionField,
  viewport: () => HTMLElement,
  hasMenu: boolean,
): HTMLAttributes<HTMLElement> {
  const { buttons } = view.delegates;
  const onMove = ({ nativeEvent }: MouseEvent): void => {
    if (viewport().contains(nativeEvent.target as Node)) mouse.move(nativeEvent);
    else if (view.mouse.point) mouse.leave();
  };
  /** The text goes to whatever has the focus when the key's handlers return: an editor, or else the field. */
  const startComposing = (): void => {
    if (!view.model || view.link.isChanging || composition.element) return;
    if (!view.edit(view.selection.current(), QAbstractItemView.AnyKeyPressed))
      composition.open(view.host.widget.palette(), 'after');
  };
  return {
    onMouseDownCapture() {
      view.keys.letsTabOut = false;
      mouse.isPressing = true;
      // In case the event is stopped on its way.
      setTimeout(() => (mouse.isPressing = false));
    },
    onMouseDown(event: MouseEvent) {
      if (mouse.isOnItems(event.nativeEvent)) mouse.down(event.nativeEvent);
      mouse.isPressing = false;
      // The browser would take the focus back from an editor that the press opened.
      if (editorsOf(view).open.some((each) => each.wantsFocus)) event.preventDefault();
    },
    onClick(event: MouseEvent) {
      if (mouse.isOnItems(event.nativeEvent)) mouse.click(event.nativeEvent);
    },
    // A resting finger selects its item, as a press of the mouse does.
    onTouchStart({ nativeEvent, target }) {
      if (!mouse.isOnItems(nativeEvent) || mouse.buttonAt(target as Element)) return;
      const element = viewport();
      followLongPress(nativeEvent, () => {
        if (!element.isConnected || view.link.isChanging) return undefined;
        const touch = nativeEvent.touches[0]!;
        const index = view.indexAt(pointIn(element, touch));
        if (view.selection.stateOf(index) === 'unselected') view.selection.setCurrent(index);
        element.focus({ preventScroll: true });
        return view.extensions.find((each) => each.touchHeld)?.touchHeld!(touch);
      });
    },
    onMouseMove: onMove,
    // Also sent when another row comes under a mouse that is at rest.
    onMouseOver: onMove,
    onMouseLeave: () => mouse.leave(),
    onContextMenu(event: MouseEvent) {
      if (!hasMenu || !mouse.isOnItems(event.nativeEvent)) return;
      mouse.cancel();
      const current = view.selection.current();
      const isAtCurrent = isMenuKey(event) && current.isValid();
      if (isAtCurrent) view.scrollTo(current);
      const point = isAtCurrent
        ? view.visualRect(current).center()
        : mouse.pointOf(event.nativeEvent);
      menuRequests.set(event.nativeEvent, { place: [event.currentTarget, point] });
    },
    onFocus({ target }: FocusEvent<HTMLElement>) {
      const button = mouse.buttonAt(target);
      view.setFocus(target === viewport() ? 'self' : 'within');
      buttons.set('focused', button?.id);
      view.frames.focusedRowId = rowAround(target, viewport())?.id || undefined;
      if (button) view.scrollTo(button.index);
      // Arriving by Tab gives the keyboard a place to start from, and selects nothing.
      const needsPlace =
        target === viewport() && !view.selection.current().isValid() && !mouse.isPressing;
      if (needsPlace && target.matches(':focus-visible'))
        view.selection.placeCurrent(view.moveCursor('home', Qt.NoModifier));
    },
    onBlur({ relatedTarget, currentTarget }: FocusEvent) {
      buttons.set('focused', undefined);
      view.keys.letsTabOut = false;
      if (!currentTarget.contains(relatedTarget)) view.setFocus(undefined);
    },
    onKeyDown(event: KeyboardEvent) {
      const button = mouse.buttonAt(event.target as Element);
      if (!button && event.target !== viewport() && event.target !== composition.element) return;
      const press = keyPressOf(event.nativeEvent);
      const isShortcut = press.modifiers() & Qt.ControlModifier && event.key !== 'Dead';
      if (isForInputMethod(event.nativeEvent) && (!isShortcut || event.nativeEvent.isComposing))
        return startComposing();
      composition.close();
      if (event.key === 'Tab' && view.keys.letsTabOut) return skipContent(viewport());
      if (button) {
        if (['Tab', 'Shift', 'Control', 'Alt', 'Meta'].includes(event.key)) return;
        if (event.key === 'Enter' && !event.repeat) mouse.activate(button);
        if (event.key === ' ') buttons.set('pressed', button.id);
        // Any other key goes back to the view, and does there what it always does.
        if (event.key !== 'Enter' && event.key !== ' ') viewport().focus();
        if (event.key === 'Escape') event.stopPropagation();
        if (['Enter', ' ', 'Escape'].includes(event.key)) return event.preventDefault();
      }
      const editors = editorsOf(view);
      editors.awaitsKey = false;
      if (view.keys.press(press)) {
        // An editor that the key opened has the focus by the time that the browser types it.
        if (!editors.awaitsKey) event.preventDefault();
        if (event.key === 'Escape') event.stopPropagation();
      } else if (
        press.modifiers() === Qt.ControlModifier &&
        (press.key() === Qt.Key_C || event.key === 'Insert')
      ) {
        copyCurrent(view, viewport().ownerDocument);
      }
    },
    onKeyUp(event: KeyboardEvent) {
      const button = mouse.buttonAt(event.target as Element);
      const isClick = event.key === ' ' && button && buttons.pressed === button.id;
      if (event.key === ' ') buttons.set('pressed', undefined);
      if (isClick) mouse.activate(button);
    },
  };
}
