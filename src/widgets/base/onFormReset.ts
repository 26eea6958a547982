import type { Widget } from './Widget';

/** Calls `reset` when the `<form>` around the widget is reset. */
export function onFormReset(widget: Widget, reset: () => void): void {
  const latest = widget.latest('reset', reset);
  widget.effect('reset', true, (root) => {
    const form = root.closest('form');
    if (!form) return undefined;
    const onReset = (): void => latest()();
    form.addEventListener('reset', onReset);
    return () => form.removeEventListener('reset', onReset);
  });
}
