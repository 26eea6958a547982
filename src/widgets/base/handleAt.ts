import { handleOf, type QWidgetHandle } from './handle';
import { controlsAt } from './rootEvents';

/** The handle of the widget whose root an element is; null for any other element. */
export function handleAt<Handle = QWidgetHandle>(
  element: Element | null | undefined,
): Handle | null {
  const controls = element && controlsAt(element);
  return controls ? (handleOf({ controls }) as Handle) : null;
}
