// The mouse and the keyboard in one menu. Its current item is the one that has the focus, or whose submenu has it.
import {
  useCallback,
  useEffect,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type SyntheticEvent,
} from 'react';
import { mnemonicOf, withoutMnemonic } from '../../../core/mnemonic';
import { Qt } from '../../../core/Qt';
import { QStyle } from '../../../style/QStyle';
import type { ElementProps } from '../../base/mergeProps';
import { isOwnEvent } from '../../base/rootEvents';
import type { Widget } from '../../base/useWidget';
import { stepFrom, type Entries, type Entry } from './entries';
import type { MenuParent, OpenItem } from './menuContext';

interface MenuControl {
  isOpen: boolean;
  isSubMenu: boolean;
  /** The menu as the parent of its own submenus. */
  self: MenuParent;
  close(): void;
  choose(entry: Entry): void;
}

export interface MenuInput {
  current: HTMLElement | undefined;
  opened: OpenItem | undefined;
  closeOpened(): void;
  dom: ElementProps;
}

/** The moves after which the release of the press that opened a menu chooses an item. */
const MOVES_OF_A_DRAG = 2;

export const selectableIn = (entries: Entries): Entry[] =>
  entries.list().filter(({ state }) => state.enabled && !state.separator);

/** The items that a letter leads to: those with that mnemonic, or else those that start with it. */
function matching(
  items: readonly Entry[],
  letter: string,
): { found: Entry[]; isMnemonic: boolean } {
  const marked = items.filter(({ state }) => mnemonicOf(state.text) === letter);
  const starting = items.filter(({ state }) =>
    withoutMnemonic(state.text).toLowerCase().startsWith(letter),
  );
  return { found: marked.length ? marked : starting, isMnemonic: marked.length > 0 };
}

export function useMenuInput(widget: Widget, entries: Entries, menu: MenuControl): MenuInput {
  const [current, setCurrent] = useState<HTMLElement>();
  const [opened, setOpened] = useState<OpenItem>();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const pointer = useRef({ moves: 0, hasPressed: false });
  if (!menu.isOpen && (current || opened)) {
    setCurrent(undefined);
    setOpened(undefined);
  }
  useEffect(() => {
    pointer.current = { moves: 0, hasPressed: false };
    return () => clearTimeout(timer.current);
  }, [menu.isOpen]);

  // Some styles let a disabled item become the current one, though it still cannot be chosen.
  const reachable = (): Entry[] =>
    widget.hint(QStyle.SH_Menu_AllowActiveAndDisabled)
      ? entries.list().filter(({ state }) => !state.separator)
      : selectableIn(entries);
  const entryAt = (event: SyntheticEvent): Entry | undefined =>
    reachable().find(({ element }) => element.contains(event.target as Node));
  const openSubMenu = (entry: Entry | undefined, byKeyboard = false): void => {
    clearTimeout(timer.current);
    setOpened(
      entry?.hasMenu && entry.state.enabled ? { element: entry.element, byKeyboard } : undefined,
    );
  };
  const activate = (entry: Entry, byKeyboard: boolean): void => {
    if (!entry.state.enabled) return;
    entry.element.focus();
    if (entry.hasMenu) openSubMenu(entry, byKeyboard);
    else menu.choose(entry);
  };
  const moveTo = (entry: Entry | undefined): void => {
    openSubMenu(undefined);
    entry?.element.focus();
  };

  function onKeyDown(event: KeyboardEvent): void {
    const items = reachable();
    const entry = entryAt(event);
    const { key } = event;
    const sign = widget.layoutDirection() === Qt.RightToLeft ? -1 : 1;
    const sideways = key === 'ArrowRight' ? sign : key === 'ArrowLeft' ? -sign : 0;
    event.stopPropagation();
    if (event.ctrlKey || event.metaKey || /^F\d/.test(key)) return;
    event.preventDefault();
    if (key === 'Escape' || (sideways < 0 && menu.isSubMenu)) menu.close();
    else if (key === 'Alt') menu.self.closeAll();
    else if (sideways > 0 && entry?.hasMenu) activate(entry, true);
    else if (sideways) menu.self.stepInBar(sideways);
    else if (/^(ArrowUp|ArrowDown|Tab)$/.test(key)) {
      const step = key === 'ArrowUp' || event.shiftKey ? -1 : 1;
      const isAtEnd = entry === items.at(step > 0 ? -1 : 0);
      if (!isAtEnd || widget.hint(QStyle.SH_Menu_SelectionWrap))
        moveTo(stepFrom(items, entry, step));
    } else if (key === 'Home' || key === 'PageUp') moveTo(items[0]);
    else if (key === 'End' || key === 'PageDown') moveTo(items.at(-1));
    else if (key === 'Enter' || key === ' ') {
      if (entry && !event.repeat) activate(entry, true);
    } else if ([...key].length === 1) {
      const { found, isMnemonic } = matching(selectableIn(entries), key.toLowerCase());
      if (isMnemonic && found.length === 1) activate(found[0]!, true);
      else moveTo(stepFrom(found, entry, 1));
    }
  }

  function pointAt(entry: Entry | undefined): void {
    if (entry?.element === current) return;
    (entry?.element ?? widget.controls.elementRef.current)?.focus({ preventScroll: true });
    // The wait also lets the pointer cross other items on its way into an open submenu.
    clearTimeout(timer.current);
    timer.current = setTimeout(
      () => openSubMenu(entry),
      widget.hint(QStyle.SH_Menu_SubMenuPopupDelay),
    );
  }

  const dom: ElementProps = {
    onKeyDown,
    onFocus(event: FocusEvent) {
      const entry = isOwnEvent(event) ? entryAt(event) : undefined;
      if (!isOwnEvent(event)) return setCurrent((old) => opened?.element ?? old);
      setCurrent(entry?.element);
      if (!entry || entry.element === current) return;
      entry.action.hover();
      menu.self.report('onHovered', entry.action);
    },
    onPointerMove(event: PointerEvent) {
      pointer.current.moves++;
      const isTracked = event.buttons || widget.hint(QStyle.SH_Menu_MouseTracking);
      if (isTracked && event.pointerType !== 'touch') pointAt(entryAt(event));
    },
    onPointerOver(event: PointerEvent) {
      if (isOwnEvent(event)) return;
      clearTimeout(timer.current);
      setCurrent((old) => opened?.element ?? old);
    },
    onPointerLeave: (event: PointerEvent) =>
      opened || event.pointerType === 'touch' || pointAt(undefined),
    onPointerDown: () => void (pointer.current.hasPressed = true),
    onPointerUp(event: PointerEvent) {
      const { moves, hasPressed } = pointer.current;
      const entry = entryAt(event);
      if (entry && (hasPressed ? event.button === 2 : moves >= MOVES_OF_A_DRAG))
        activate(entry, false);
    },
    onClick(event: MouseEvent) {
      const entry = entryAt(event);
      if (entry) activate(entry, !event.detail);
    },
    onMouseDown: (event: MouseEvent) => event.preventDefault(),
    onContextMenu: (event: MouseEvent) => event.preventDefault(),
  };
  return { current, opened, closeOpened: useCallback(() => setOpened(undefined), []), dom };
}
