import { createContext } from 'react';

/** What a widget that opens a `QMenu`, such as a button with a `menu` prop, tells that menu. */
export interface MenuHost {
  readonly open: boolean;
  /** Whether a key opened it, so that the first item starts out current. */
  readonly byKeyboard: boolean;
  /** The menu drops down from this element, and gives the focus back to it. */
  anchor(): HTMLElement | null;
  close(): void;
}

/** A `QMenu` that finds a host here is shown and placed by it, and hides the host from its own children. */
export const MenuHostContext = /* @__PURE__ */ createContext<MenuHost | undefined>(undefined);
