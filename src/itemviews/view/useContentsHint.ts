import { useRef, useSyncExternalStore } from 'react';
import { QSize } from '../../core/QSize';
import type { ScrollArea } from '../../widgets/frames/useScrollArea';
import type { ItemView } from './ItemView';

/** How many rows are asked for their width. */
const SAMPLED_ROWS = 100;

function widestItem(view: ItemView, column: number): number {
  const { model, rootIndex } = view.options;
  const count = Math.min(SAMPLED_ROWS, model?.rowCount(rootIndex) ?? 0);
  let widest = 0;
  for (let row = 0; row < count; row++)
    widest = Math.max(
      widest,
      view.delegates.itemHint(model!.index(row, column, rootIndex)).width(),
    );
  return widest;
}

/** The size hint of a view under its `sizeAdjustPolicy`; undefined while there is nothing to follow. */
export function useContentsHint(view: ItemView, area: ScrollArea): QSize | undefined {
  const last = useRef({ width: 0, key: '' });
  function measure(): string {
    if (!area.adjustsToContents || !view.host || view.link.isChanging) return last.current.key;
    if (area.adjustsToContents === 'once' && last.current.key) return last.current.key;
    const [columns, rows] = [view.horizontal.lines, view.vertical.lines];
    if (!rows.count() || !columns.count()) return (last.current.key = '');
    let width = columns.start(columns.count());
    // A column that stretches follows the view, so the view must not follow it in turn.
    if (width === view.horizontal.viewport) {
      const column = columns.count() - 1;
      const before = columns.start(column);
      width = Math.max(last.current.width, before + widestItem(view, column));
    }
    last.current = { width, key: `${width} ${rows.start(rows.count())}` };
    return last.current.key;
  }
  const key = useSyncExternalStore(view.frames.revision.subscribe, measure, () => '');
  if (!key || !area.adjustsToContents) return undefined;
  return area.sizeHintAround(new QSize(...(key.split(' ').map(Number) as [number, number])));
}
