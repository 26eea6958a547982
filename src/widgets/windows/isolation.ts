import type { SyntheticEvent } from 'react';

const stop = (event: SyntheticEvent): void => event.stopPropagation();

/** For the root of a dialog or a menu: the widget that a window is declared in must not see its pointer. */
export const ISOLATED = {
  onClick: stop,
  onDoubleClick: stop,
  onContextMenu: stop,
  onMouseDown: stop,
  onPointerDown: stop,
  onPointerMove: stop,
  onPointerUp: stop,
};
