import type { CSSProperties, HTMLAttributes, ReactNode, RefObject } from 'react';
import { Qt } from '../../core/Qt';
import { useIsServerRender } from '../../painting/useIsServerRender';
import { recordForServer } from '../server/serverLayout';
import { checkCounts, useItemSettings, type Placement } from './itemSettings';

/** The props of QLayoutItem. */
export interface QLayoutItemProps extends Placement {
  /**
   * The widget, layout, spacer or element to place.
   * @default none
   */
  children?: ReactNode;
}

export function cssAlignment(
  alignment: number,
  start: number,
  end: number,
  centre: number,
): string | undefined {
  if (alignment & end) return 'end';
  if (alignment & centre) return 'center';
  return alignment & start ? 'start' : undefined;
}

const NO_BOX = { display: 'contents' };

/** The placement as custom properties, which the rules in layoutCss.ts read. */
function waitingStyle(placement: Placement): CSSProperties {
  const { stretch, alignment = 0, row, column, rowSpan = 1, columnSpan = 1 } = placement;
  const end = (span: number): string => (span < 0 ? '-1' : `span ${span || 1}`);
  const placed = (row ?? column) !== undefined;
  return {
    ...NO_BOX,
    '--q-stretch': stretch || undefined,
    '--q-basis': stretch ? '0%' : undefined,
    '--q-area': placed
      ? [
          row === undefined ? 'auto' : row + 1,
          (column ?? 0) + 1,
          end(rowSpan),
          end(columnSpan),
        ].join('/')
      : undefined,
    '--q-across': cssAlignment(alignment, Qt.AlignLeft, Qt.AlignRight, Qt.AlignHCenter),
    '--q-down': cssAlignment(alignment, Qt.AlignTop, Qt.AlignBottom, Qt.AlignVCenter),
  } as CSSProperties;
}

/** The props of an element that has no box, and places the items in it. */
export function useItemWrapper(
  placement: Placement,
): HTMLAttributes<HTMLDivElement> & { ref: RefObject<HTMLDivElement | null> } {
  const { stretch, row, column, rowSpan, columnSpan } = placement;
  checkCounts('QLayoutItem', { stretch, row, column });
  checkCounts('QLayoutItem', { rowSpan, columnSpan }, -1);
  const marks = {
    'data-layout-item': '',
    'data-stretch': stretch || undefined,
    'data-row': (rowSpan ?? 1) === 1 ? row : undefined,
    'data-column': (columnSpan ?? 1) === 1 ? column : undefined,
  };
  const style = useIsServerRender() ? waitingStyle(placement) : NO_BOX;
  return { ...marks, ref: useItemSettings(placement), style };
}

/** Gives its child the arguments of Qt's `addWidget`: stretch, alignment, cell and spans. It has no box. */
export function QLayoutItem({ children, ...placement }: QLayoutItemProps): ReactNode {
  return recordForServer(<div {...useItemWrapper(placement)}>{children}</div>);
}
