import type { FloatBox } from '../mainWindow/savedLayout';

/** How far a dock widget moves when it comes loose, so that this can be seen. */
const LIFT = 24;
const LARGEST_AT_FIRST = 480;

/** The place of a dock widget within its main window, moved by some pixels. */
export function floatBoxOf(dock: HTMLElement, dx = LIFT, dy = LIFT): FloatBox {
  const box = dock.getBoundingClientRect();
  const origin = dock.parentElement!.getBoundingClientRect();
  const limit = dock.popover ? Infinity : LARGEST_AT_FIRST;
  return [
    Math.round(box.x - origin.x + dx),
    Math.round(box.y - origin.y + dy),
    Math.min(limit, dock.offsetWidth),
    Math.min(limit, dock.offsetHeight),
  ];
}
