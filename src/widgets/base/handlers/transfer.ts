// The browser's `DataTransfer` in Qt's terms.
import { QMimeData } from '../../../model/QMimeData';
import type { DragOrigin } from './QDropEvent';

/** Indexed by `Qt.DropActions`. */
// prettier-ignore
export const EFFECTS = ['none', 'copy', 'move', 'copyMove', 'link', 'copyLink', 'linkMove', 'all'] as const;

/** The drags of `QDrag`, whose data reaches a widget as the object that it is. */
export const ownDrags = /* @__PURE__ */ new WeakMap<
  DataTransfer,
  DragOrigin & { data: QMimeData }
>();

export function mimeDataOf(transfer: DataTransfer): QMimeData {
  const data = new QMimeData();
  for (const format of transfer.types) data.setData(format, transfer.getData(format));
  return data;
}
