import { createContext } from 'react';
import type { Widget } from '../../base/useWidget';
import type { Action } from '../actions/Action';
import type { Entries } from './entries';
import type { MenuLayout } from './menuLayout';

/** What a menu needs of the menu or menu bar that it is opened from. */
export interface MenuParent {
  readonly description: Widget['environment']['description'];
  readonly kind: 'menu' | 'bar';
  /** Closes the whole chain of menus, and gives the focus back. */
  closeAll(): void;
  /** Tells each widget of the chain. */
  report(signal: 'onTriggered' | 'onHovered', action: Action): void;
  /** Opens the next or the previous menu of the bar, if there is a bar. */
  stepInBar(step: number): void;
}

/** The item whose menu is open. */
export interface OpenItem {
  readonly element: HTMLElement;
  readonly byKeyboard: boolean;
}

/** What a menu or a menu bar tells its items. */
export interface ItemOwner {
  readonly widget: Widget;
  readonly entries: Entries;
  readonly current: HTMLElement | undefined;
  readonly opened: OpenItem | undefined;
  closeOpened(): void;
  /** Of a menu, while it is open. */
  readonly layout?: MenuLayout;
}

export const MenuParentContext = /* @__PURE__ */ createContext<MenuParent | undefined>(undefined);
export const ItemOwnerContext = /* @__PURE__ */ createContext<ItemOwner | undefined>(undefined);
