import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { EnvironmentContext } from '../../base/Environment';
import { widgetOf, type QWidgetHandle } from '../../base/handle';
import { mountedEnvironment } from '../../base/QApplication';

/** The widget whose style sheet, style and font a dialog takes; without one, those of the mounted `QApplication`. */
export type DialogParent = QWidgetHandle | null | undefined;

/** Renders a dialog in a root of its own until it calls `finish`, and resolves to what it passes. */
export function showDialog<Result>(
  parent: DialogParent,
  render: (finish: (result: Result) => void) => ReactNode,
): Promise<Result> {
  const widget = parent ? widgetOf(parent) : undefined;
  if (parent && !widget)
    throw new TypeError("A dialog's parent must be a widget's handle, or null.");
  const environment = widget?.environment ?? mountedEnvironment();
  const page = parent?.element()?.ownerDocument ?? document;
  const container = page.body.appendChild(page.createElement('div'));
  container.style.display = 'contents';
  return new Promise((resolve, reject) => {
    // Later, because a root cannot unmount within its own event; and first, so that the focus is back.
    const settle = (then: () => void): void =>
      queueMicrotask(() => {
        root.unmount();
        container.remove();
        then();
      });
    const root = createRoot(container, { onUncaughtError: (error) => settle(() => reject(error)) });
    root.render(
      <EnvironmentContext value={environment && { ...environment, enabled: true }}>
        {render((result) => settle(() => resolve(result)))}
      </EnvironmentContext>,
    );
  });
}
