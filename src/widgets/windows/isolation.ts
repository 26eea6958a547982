import type { SyntheticEvent } from 'react';
import { hasHostPopup } from './dialogs/hostPopups';

function stop(event: SyntheticEvent): void {
  // Another library's popup over a dialog closes when the document hears a press, so only React's tree is spared then.
  if (hasHostPopup()) return void (event.isPropagationStopped = () => true);
  event.stopPropagation();
  // React may listen on the document itself, as does a modal layer of the host page that lies below.
  if (event.nativeEvent.currentTarget === event.currentTarget.ownerDocument)
    event.nativeEvent.stopImmediatePropagation();
}

/** For the root of a dialog or a menu: the widget that a window is declared in must not see its pointer. */
export const ISOLATED = {
  onClick: stop,
  onDoubleClick: stop,
  onContextMenu: stop,
  onMouseDown: stop,
  onPointerDown: stop,
  onPointerMove: stop,
  onPointerUp: stop,
  onTouchMove: stop,
  onWheel: stop,
};
