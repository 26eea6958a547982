import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { EnvironmentContext } from '../base/Environment';
import { MenuHostContext, type MenuHost } from '../base/MenuHost';
import type { ElementProps } from '../base/mergeProps';
import type { Widget } from '../base/useWidget';

export interface ButtonMenu {
  readonly isOpen: boolean;
  show(byKeyboard?: boolean): void;
  toggle(byKeyboard: boolean): void;
  /** For the button: its ARIA, and the arrow key that opens the menu. */
  readonly dom: ElementProps | undefined;
  /** Rendered beside the button, because a `<button>` may hold nothing interactive. */
  readonly element: ReactNode;
}

/** Hosts the `QMenu` of a button. */
export function useButtonMenu(widget: Widget, menu: ReactNode): ButtonMenu {
  const [opened, setOpened] = useState<{ byKeyboard: boolean }>();
  const isOpen = !!menu && !!opened && widget.isEnabled();
  const { elementRef } = widget.controls;
  const host = useMemo(
    (): MenuHost => ({
      open: isOpen,
      byKeyboard: !!opened?.byKeyboard,
      anchor: () => elementRef.current,
      close: () => setOpened(undefined),
    }),
    [isOpen, opened, elementRef],
  );
  const show = (byKeyboard = false): void => setOpened({ byKeyboard });
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    show(true);
  }
  return {
    isOpen,
    show,
    toggle: (byKeyboard) => setOpened(isOpen ? undefined : { byKeyboard }),
    dom: menu ? { 'aria-haspopup': 'menu', 'aria-expanded': isOpen, onKeyDown } : undefined,
    element: menu && (
      <EnvironmentContext value={widget.environment}>
        <MenuHostContext value={host}>{menu}</MenuHostContext>
      </EnvironmentContext>
    ),
  };
}
