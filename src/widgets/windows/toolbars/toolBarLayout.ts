// Lines up the items of a tool bar. Sizes are inside the bar's margins.
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import type { ItemHints } from '../../geometry/hints';
import {
  maxOf,
  perAxis,
  sumOf,
  UNLIMITED,
  type Area,
  type Axis,
  type Box,
} from '../../geometry/box';
import { boxPlan } from '../../layouts/engine/boxPlan';
import { alignIn, spacerBox, widgetBox } from '../../layouts/engine/items';
import { areaAlong } from '../mainWindow/dockLayout';
import { otherAxis } from '../mainWindow/dockTree';

export interface ToolBarMetrics {
  readonly axis: Axis;
  readonly spacing: number;
  /** The lengths of the handle and of the button that shows what does not fit. */
  readonly handle: number;
  readonly extension: number;
}

const lengthOf = (
  boxes: readonly Box[],
  { axis, spacing }: ToolBarMetrics,
  size: 'min' | 'hint',
): number => Math.max(0, sumOf(boxes, (box) => box.extents[axis][size] + spacing) - spacing);
const thicknessOf = (
  boxes: readonly Box[],
  { axis, handle }: ToolBarMetrics,
  size: 'min' | 'hint',
): number =>
  Math.max(
    handle,
    maxOf(boxes, (box) => box.extents[otherAxis(axis)][size]),
  );

/** At its smallest, a bar shows its first item and the button for the rest (test/probes/layouts/hints.py). */
export function toolBarExtents(
  items: readonly ItemHints[],
  metrics: ToolBarMetrics,
): Box['extents'] {
  const { axis, handle, spacing, extension } = metrics;
  const boxes = items.map((item) => widgetBox(item));
  const hint = handle + lengthOf(boxes, metrics, 'hint');
  const min =
    handle +
    lengthOf(boxes.slice(0, 1), metrics, 'min') +
    (boxes.length > 1 ? spacing + extension : 0);
  return perAxis((each) => ({
    ...(each === axis
      ? { min: Math.min(min, hint), hint }
      : { min: thicknessOf(boxes, metrics, 'min'), hint: thicknessOf(boxes, metrics, 'hint') }),
    max: UNLIMITED,
    expands: false,
  }));
}

export interface ToolBarPlacement {
  /** Of the items that show. */
  readonly areas: Map<HTMLElement, Area>;
  readonly overflows: boolean;
  /** Of all lines together. */
  readonly thickness: number;
}

/** Places what fits in one line; if `isExpanded`, the rest goes on further lines. */
export function placeToolBar(
  items: readonly ItemHints[],
  metrics: ToolBarMetrics,
  [length, thickness]: readonly [number, number],
  isExpanded: boolean,
): ToolBarPlacement {
  const { axis, handle, spacing, extension } = metrics;
  const boxes = items.map((item) => widgetBox(item));
  const overflows = handle + lengthOf(boxes, metrics, 'min') > length && boxes.length > 1;
  const room = length - handle - (overflows ? extension + spacing : 0);
  const lines: Box[][] = [[]];
  for (const box of boxes) {
    const line = lines.at(-1)!;
    if (line.length && lengthOf([...line, box], metrics, 'min') > room) lines.push([box]);
    else line.push(box);
  }
  const areas = new Map<HTMLElement, Area>();
  const lineThickness = isExpanded && overflows ? thicknessOf(boxes, metrics, 'hint') : thickness;
  const shown = isExpanded ? lines : lines.slice(0, 1);
  shown.forEach((line, row) => {
    const filler = line.some((box) => box.extents[axis].expands)
      ? []
      : [spacerBox([0, 0], [QSizePolicy.Expanding, QSizePolicy.Expanding])];
    const plan = boxPlan(
      [...line, ...filler].map((box) => ({ box })),
      axis,
      spacing,
    );
    const cells = axis ? plan.cells(lineThickness, room) : plan.cells(room, lineThickness);
    line.forEach((box, at) => {
      const [along, across] = [box.fit(cells[at]!)[axis], otherAxis(axis)];
      const span = { start: row * (lineThickness + spacing), size: lineThickness };
      const centred = alignIn(
        span,
        Math.min(lineThickness, box.extents[across].max),
        Qt.AlignCenter,
        across,
      );
      areas.set(
        items[boxes.indexOf(box)]!.element,
        areaAlong(axis, { ...along, start: along.start + handle }, centred),
      );
    });
  });
  return { areas, overflows, thickness: shown.length * (lineThickness + spacing) - spacing };
}
