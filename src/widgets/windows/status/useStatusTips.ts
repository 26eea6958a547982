import { useEffect, type RefObject } from 'react';
import { useLatest } from '../../base/hooks';
import { windowOf } from '../../base/windowScope';

/** Reports the `statusTip` of the widget or menu item that is pointed at in the bar's window, and '' after it. */
export function useStatusTips(
  barRef: RefObject<HTMLElement | null>,
  onTip: (tip: string) => void,
): void {
  const latest = useLatest(onTip);
  useEffect(() => {
    const bar = barRef.current;
    if (!bar) return;
    const scope = bar.closest('[data-qwidget=QMainWindow]') ?? windowOf(bar);
    const listening = new AbortController();
    let shown = '';
    const report = (target: EventTarget | null): void => {
      const tip =
        (target as Element | null)?.closest<HTMLElement>('[data-status-tip]')?.dataset.statusTip ??
        '';
      if (tip !== shown) latest.current((shown = tip));
    };
    const on = (type: string, handle: (target: Element) => void): void =>
      scope.addEventListener(type, ({ target }) => handle(target as Element), {
        signal: listening.signal,
      });
    const isInMenu = (target: Element): boolean => !!target.closest('[role=menu],[role=menubar]');
    // The current item of a menu has the focus, however it was reached.
    on('pointerover', (target) => isInMenu(target) || report(target));
    on('pointerleave', () => report(null));
    on('focusin', (target) => isInMenu(target) && report(target));
    on('focusout', (target) => isInMenu(target) && report(null));
    return () => listening.abort();
  }, [barRef, latest]);
}
