// All of a view's drag and drop. Most views have none, so a browser fetches it once one that has is mounted.
import type { ReactNode } from 'react';
import type { ItemView } from '../view/ItemView';
import type { ViewportMouse } from '../view/ViewportMouse';
import { DragAndDrop } from './DragAndDrop';
import { dragFeedback } from './dragFeedback';
import { KeyboardDrag } from './KeyboardDrag';

export interface Dragging {
  readonly byPointer: DragAndDrop;
  readonly byKeys: KeyboardDrag;
  feedback(): ReactNode;
}

export default function dragging(
  view: ItemView,
  mouse: ViewportMouse,
  viewport: () => HTMLElement,
): Dragging {
  const byPointer = new DragAndDrop(view, mouse, viewport);
  const byKeys = new KeyboardDrag(byPointer);
  return { byPointer, byKeys, feedback: () => dragFeedback(byPointer, byKeys) };
}
