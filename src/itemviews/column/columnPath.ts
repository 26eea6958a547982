import type { QModelIndex } from '../../model/QModelIndex';

/** The current item and its ancestors beneath `root`, from the top. Empty if it is not beneath `root`. */
export function pathTo(current: QModelIndex, root: QModelIndex): QModelIndex[] {
  const path: QModelIndex[] = [];
  for (let at = current.siblingAtColumn(0); !at.equals(root); at = at.parent()) {
    if (!at.isValid()) return [];
    path.push(at);
  }
  return path.reverse();
}

/** The items whose children the columns show. */
export function columnRoots(path: readonly QModelIndex[], root: QModelIndex): QModelIndex[] {
  const last = path.at(-1);
  return [root, ...(last?.model()?.hasChildren(last) ? path : path.slice(0, -1))];
}
