import { Qt } from '../../core/Qt';
import type { ItemKey, QAbstractItemModel } from '../QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../QModelIndex';
import { isPartlyLoaded } from '../lateRows';

/** Every sibling this near is remembered. Farther ones are sampled, ever more thinly. */
const NEAR = 16;

/** The keys of an item and of some of its siblings, each with its distance: negative for those before it. */
type Surroundings = Map<ItemKey | undefined, number>;

function surroundingsOf(model: QAbstractItemModel, item: QModelIndex): Surroundings {
  const parent = item.parent();
  const count = model.rowCount(parent);
  const distances: Surroundings = new Map();
  for (let far = 0; far < 2 * count; far = far < NEAR ? far + 1 : Math.ceil(far * 1.1)) {
    for (const row of [Math.max(0, item.row() - far), Math.min(count - 1, item.row() + far)])
      distances.set(model.itemKey(model.index(row, 0, parent)), row - item.row());
  }
  distances.delete(undefined);
  return distances;
}

/** Where an item of a keyed model was, so that the nearest one can be found if it is gone after a reset. */
export class Bookmark {
  /** For each of its ancestors from the top, and then for itself. */
  private readonly levels: Surroundings[] = [];

  constructor(
    private readonly model: QAbstractItemModel,
    item: QModelIndex,
  ) {
    for (let at = item; at.isValid(); at = at.parent()) this.levels.push(surroundingsOf(model, at));
    this.levels.reverse();
  }

  /**
   * The nearest sibling that is left, of the item or of an ancestor that went with it; or else their
   * parent. `isGone` says that loading more rows would not bring the item back to its place.
   */
  nearest(): { index: QModelIndex; isGone: boolean } {
    const { model } = this;
    let parent: QModelIndex = invalidIndex;
    for (const distances of this.levels) {
      // Far siblings are no stand-in for rows that have only not been loaded yet.
      const mayGrow = isPartlyLoaded(model, parent);
      let least = mayGrow ? NEAR : Infinity;
      let isPassed = false;
      let best: QModelIndex | undefined;
      const count = model.hasChildren(parent) ? model.rowCount(parent) : 0;
      for (let row = 0; row < count && least > 0; row++) {
        const index = model.index(row, 0, parent);
        const distance = distances.get(model.itemKey(index));
        if (distance === undefined || (distance && !(index.flags() & Qt.ItemIsEnabled))) continue;
        isPassed ||= distance > 0;
        // Of two that are equally near, the later one has moved into the item's place.
        const rank = distance < 0 ? 0.5 - distance : distance;
        if (rank < least) [best, least] = [index, rank];
      }
      if (least > 0) return { index: best ?? parent, isGone: isPassed || (!!best && !mayGrow) };
      parent = best!;
    }
    return { index: parent, isGone: false };
  }
}
