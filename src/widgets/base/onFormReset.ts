import type { Widget } from './Widget';

/** A form library that is given a widget in place of a native control would never learn its value. */
function checkRegistration({ props, common, methods = {}, widgetClass }: Widget): void {
  const { name, onChange } = props as { name?: string; onChange?: unknown };
  if (!name || !onChange || typeof common.ref !== 'function' || 'querySelectorAll' in methods)
    return;
  console.error(
    `react-qwidgets: the ${widgetClass.classNames[0]} named "${name}" does not report its value to onChange. ` +
      'Use its own signal; with react-hook-form, use Controller in place of register().',
  );
}

/** Calls `reset` when the `<form>` around the widget is reset. */
export function onFormReset(widget: Widget, reset: () => void): void {
  const latest = widget.latest('reset', reset);
  widget.effect('reset', true, (root) => {
    if (process.env.NODE_ENV !== 'production') checkRegistration(widget);
    const form = root.closest('form');
    if (!form) return undefined;
    const onReset = (): void => latest()();
    form.addEventListener('reset', onReset);
    return () => form.removeEventListener('reset', onReset);
  });
}
