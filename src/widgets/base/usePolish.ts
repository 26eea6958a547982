import { useLayoutEffect } from 'react';
import { handleOf } from './handle';
import type { Widget } from './useWidget';

/** Tells a style when a widget starts and stops using it. */
export function usePolish(widget: Widget): void {
  const style = widget.environment.baseStyle;
  const handle = handleOf(widget);
  useLayoutEffect(() => {
    style.polish(handle);
    return () => style.unpolish(handle);
  }, [style, handle]);
}
