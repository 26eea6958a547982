import type { ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import type { ItemView } from '../view/ItemView';
import type { DropTarget } from './dropTarget';

/** The line or frame that shows where a drop would go, for a view's layer. */
export function dropIndicator(view: ItemView, target: DropTarget | undefined): ReactNode {
  if (!target?.mark || view.options.showDropIndicator === false) return null;
  const color = view.host.widget.palette().color(QPalette.Text).toCss();
  const [x, y, width, height] = target.mark;
  const place = view.frames.styleOf([x, y, width || 1, height || 1]);
  const look = { outline: `1px solid ${color}`, outlineOffset: -1, background: width && height ? undefined : color };
  return <div data-drop-indicator="" style={{ ...place, ...look, pointerEvents: 'none' }} />;
}
