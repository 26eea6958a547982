import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const mounted = new Set<() => void>();

/** Mounts under StrictMode at the page's top left. Everything is unmounted after each test. */
export function render(element, parent: ParentNode = document.body) {
  const container = parent.appendChild(document.createElement('div'));
  const failures = [];
  const root = createRoot(container, { onUncaughtError: (error) => failures.push(error) });
  const rerender = (next) => {
    flushSync(() => root.render(<StrictMode>{next}</StrictMode>));
    if (failures.length) throw failures.pop();
  };
  const unmount = () => {
    mounted.delete(unmount);
    root.unmount();
    container.remove();
  };
  mounted.add(unmount);
  rerender(element);
  return { container, rerender, unmount };
}

export function unmountAll() {
  for (const unmount of mounted) unmount();
}

/** The root element of the widget with this `objectName`. */
export function named(objectName: string): HTMLElement {
  const element = document.querySelector<HTMLElement>(`[data-object-name="${objectName}"]`);
  if (!element) throw new Error(`No widget is named ${objectName}`);
  return element;
}

/** `[x, y, width, height]` in the page, or within `origin`. */
export function boxOf(element: Element, origin?: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const from = origin?.getBoundingClientRect() ?? { x: 0, y: 0 };
  return [x - from.x, y - from.y, width, height].map(Math.round);
}

export const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
