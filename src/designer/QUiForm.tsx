import { useEffect, useMemo, type ReactNode } from 'react';
import { QMargins } from '../core/QMargins';
import { useWidgetEnvironment } from '../widgets/base/Environment';
import { loadForm } from './loadForm';
import type { UiSource } from './readSource';
import { withProps } from './withProps';

/** The props of `QUiForm`. */
export interface QUiFormProps {
  /** The text or the bytes of a `.ui` file. */
  source: UiSource;
}

/** Renders a form of Qt Designer. */
export function QUiForm({ source }: QUiFormProps): ReactNode {
  const isWindow = !useWidgetEnvironment().description;
  const { form, diagnostics } = useMemo(
    () =>
      loadForm(source, {
        components: new Map(),
        childMargins: new QMargins(9, 9, 9, 9),
        rootMargins: new QMargins(11, 11, 11, 11),
      }),
    [source],
  );
  useEffect(() => {
    const lines = diagnostics.list().map(({ line, message }) => `\n  ${line}: ${message}`);
    if (process.env.NODE_ENV !== 'production' && lines.length)
      console.warn(`react-qwidgets: problems in a form:${lines.join('')}`);
  }, [diagnostics]);
  if (!form) {
    const { line, message } = diagnostics.list().find(({ severity }) => severity === 'error')!;
    return <div role="alert">{`The form cannot be read. Line ${line}: ${message}`}</div>;
  }
  const size = form.designedSize;
  return withProps(form.element, (element) => {
    const ref = form.objects.ofElement(element)?.ref;
    if (element !== form.element) return ref && { ref };
    const style = { verticalAlign: 'top', width: size?.width(), height: size?.height() };
    return { ref, style, ...(isWindow && { autoFillBackground: true }) };
  });
}
