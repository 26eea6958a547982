import { useInsertionEffect, useState } from 'react';
import { useDeferred } from '../../widgets/base/Deferred';
import type { ItemView } from '../view/ItemView';
import type { ViewportMouse } from '../view/ViewportMouse';
import { DRAG_CODE } from './dragCode';
import type { Dragging } from './dragging';

/** A view's drag and drop, from when it is first wanted and its code is there. */
export function useDragging(
  view: ItemView,
  mouse: ViewportMouse,
  viewport: () => HTMLElement,
  isWanted: boolean,
): Dragging | undefined {
  const create = useDeferred(DRAG_CODE, isWanted);
  const [dragging, setDragging] = useState<Dragging>();
  if (create && !dragging) setDragging(create(view, mouse, viewport));
  // Unlike a layout effect, this is not undone while Suspense or Activity hides the view.
  useInsertionEffect(() => {
    if (dragging) view.extensions.push(dragging.byPointer, dragging.byKeys);
  }, [view, dragging]);
  return dragging;
}
