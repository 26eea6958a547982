import { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import type { QSize } from '../../core/QSize';
import type { Controls } from '../base/Controls';
import type { QWidgetHandle } from '../base/handle';

/** The area of a widget that scrolls in which its contents show. */
export type QViewportHandle = Pick<
  QWidgetHandle,
  'update' | 'rect' | 'size' | 'width' | 'height' | 'mapToGlobal' | 'mapFromGlobal'
>;

export function viewportHandle(
  controls: Controls,
  size: () => QSize,
  update: () => void,
): QViewportHandle {
  const origin = (): QPoint => {
    const element = controls.elementRef.current?.querySelector(':scope>[data-viewport]');
    const { x = 0, y = 0 } = element?.getBoundingClientRect() ?? {};
    return new QPoint(x, y);
  };
  return {
    update,
    size,
    rect: () => new QRect(new QPoint(), size()),
    width: () => size().width(),
    height: () => size().height(),
    mapToGlobal: (point) => point.plus(origin()),
    mapFromGlobal: (point) => point.minus(origin()),
  };
}
