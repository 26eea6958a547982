import { Qt } from '../../core/Qt';
import type { QModelIndex } from '../../model/QModelIndex';
import { COLLAPSED_ONCE, EXPANDED } from '../rows/Branch';
import type { TreeView } from './TreeView';

/** Opens and closes the items of a tree, and says so. */
export class TreeExpansion {
  constructor(private readonly view: TreeView) {}

  isExpanded(index: QModelIndex): boolean {
    return this.view.rows.has(index.siblingAtColumn(0), EXPANDED);
  }

  set(index: QModelIndex, expanded: boolean): void {
    const { rows, options, link } = this.view;
    const item = index.siblingAtColumn(0);
    if (!item.isValid() || item.flags() & Qt.ItemNeverHasChildren) return;
    if (options.animated && expanded !== this.isExpanded(item)) this.view.animation.prepare(item);
    if (!expanded && rows.defaultLevels() > 0) rows.mark(item, COLLAPSED_ONCE, true);
    if (!rows.mark(item, EXPANDED, expanded)) return;
    if (expanded) link.fetchMore(item, true);
    (expanded ? options.onExpanded : options.onCollapsed)?.(item);
  }

  /** Whether the user may open or close an item. */
  canToggle(index: QModelIndex): boolean {
    const { options, model } = this.view;
    return (
      options.itemsExpandable !== false &&
      index.isValid() &&
      !!model?.hasChildren(index.siblingAtColumn(0))
    );
  }

  toggle(index: QModelIndex): void {
    if (this.canToggle(index)) this.set(index, !this.isExpanded(index));
  }

  /** Expands an item, or with the root none, and `levels` beneath it. */
  expandBeneath(index: QModelIndex, levels: number): void {
    const { rows, options } = this.view;
    this.view.link.recount();
    const changed = rows.inBulk(() =>
      rows.expandBeneath(index, levels, options.onExpanded && 'listed'),
    );
    for (const item of changed) options.onExpanded?.(item);
  }

  /** Collapses all but the first `levels`. */
  collapseBeneath(levels: number): void {
    const { rows, options } = this.view;
    this.view.link.recount();
    this.view.follower.forgetAwaitedExpansion();
    const changed = rows.inBulk(() => rows.collapseBeneath(levels, !!options.onCollapsed));
    for (const item of changed) options.onCollapsed?.(item);
  }

  /** Opens what hides an item. */
  expandAbove(index: QModelIndex): void {
    const { rows, options } = this.view;
    for (const item of rows.inBulk(() => rows.expandAbove(index))) options.onExpanded?.(item);
  }
}
