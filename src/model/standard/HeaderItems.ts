import { insertAll } from '../arrays';
import { countOf, type SpliceChange } from '../changes/ModelChange';
import { attach, checkFree, type ItemLine } from './ItemGrid';
import type { QStandardItem } from './QStandardItem';
import type { QStandardItemModel } from './QStandardItemModel';

/** The items of one header. The list ends at the last section that has had one. */
export class HeaderItems {
  private readonly items: ItemLine = [];

  constructor(private readonly model: QStandardItemModel) {}

  at(section: number): QStandardItem | null {
    return this.items[section] ?? null;
  }

  sectionOf(item: QStandardItem): number {
    return this.items.indexOf(item);
  }

  /** Returns the item that was there. */
  replace(section: number, item: QStandardItem | null): QStandardItem | null {
    const old = this.at(section);
    if (old === item) return null;
    checkFree([item]);
    while (this.items.length < section) this.items.push(null);
    this.items[section] = item;
    release(old);
    if (item) {
      attach(item, null, this.model);
      item.place.isHeader = true;
    }
    return old;
  }

  follow(change: SpliceChange): void {
    if (change.first >= this.items.length) return;
    if (change.kind === 'remove') this.items.splice(change.first, countOf(change)).forEach(release);
    else insertAll(this.items, change.first, new Array<null>(countOf(change)).fill(null));
  }
}

function release(item: QStandardItem | null): void {
  if (!item) return;
  attach(item, null, null);
  item.place.isHeader = false;
}
