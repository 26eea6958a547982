import type { QModelIndex } from '../../model/QModelIndex';
import type { ContentPoint, ItemMover } from '../view/ViewExtension';
import { LIST_ENUMS } from './listOptions';
import type { ListView } from './ListView';

/** How far a key moves an icon that does not snap. */
const KEY_STEP = 10;

/** Moves the icons of a list as its `movement` allows. */
export class IconMover implements ItemMover {
  constructor(private readonly view: ListView) {}

  drag(items: readonly QModelIndex[], from: ContentPoint, to: ContentPoint): void {
    const cell = this.cell() ?? [1, 1];
    const cellsAlong = (axis: 0 | 1): number =>
      Math.floor(to[axis] / cell[axis]) - Math.floor(from[axis] / cell[axis]);
    this.shift(items, [cellsAlong(0), cellsAlong(1)], cell);
  }

  nudge(items: readonly QModelIndex[], direction: ContentPoint): void {
    this.shift(items, direction, this.cell() ?? [KEY_STEP, KEY_STEP]);
  }

  private cell(): ContentPoint | undefined {
    const { movement, gridSize } = this.view.options;
    const snaps = movement === LIST_ENUMS.Snap && gridSize?.isEmpty() === false;
    return snaps ? [gridSize.width(), gridSize.height()] : undefined;
  }

  /** Moves the items together, and none of them out past the top or the leading edge. */
  private shift(given: readonly QModelIndex[], steps: ContentPoint, step: ContentPoint): void {
    const { view } = this;
    const items = given.filter((item) => view.rowOf(item) >= 0);
    const boxes = items.map((item) => view.itemBox(item)!);
    const distance = (axis: 0 | 1): number =>
      step[axis] *
      boxes.reduce(
        (least, box) => Math.max(least, -Math.floor(box[axis] / step[axis])),
        steps[axis],
      );
    const [across, down] = [distance(0), distance(1)];
    if (!items.length || !(across || down)) return;
    items.forEach((item, at) => view.place(item, boxes[at]![0] + across, boxes[at]![1] + down));
    view.options.onIndexesMoved?.(items);
  }
}
