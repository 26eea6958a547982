import type { ReactNode } from 'react';
import { IndexMap } from '../../model/IndexMap';
import type { QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';

interface Entry {
  readonly item: QPersistentModelIndex;
  node: ReactNode;
}

/** The nodes that were set for single items. They follow their items. */
export class IndexWidgets {
  private entries: Entry[] = [];
  private lookup: IndexMap<Entry> | undefined;

  get(index: QModelIndex): ReactNode {
    return this.entries.length ? this.byIndex().get(index)?.node : undefined;
  }

  set(index: QModelIndex, node: ReactNode): void {
    const known = this.byIndex().get(index);
    if (known) known.node = node;
    else if (index.isValid()) {
      const entry = { item: new QPersistentModelIndex(index), node };
      this.entries.push(entry);
      this.byIndex().set(index, entry);
    }
  }

  itemsMoved(): void {
    this.lookup = undefined;
  }

  private byIndex(): IndexMap<Entry> {
    if (!this.lookup) {
      this.entries = this.entries.filter(({ item, node }) => item.isValid() && node != null);
      this.lookup = new IndexMap();
      for (const entry of this.entries) this.lookup.set(entry.item.toModelIndex(), entry);
    }
    return this.lookup;
  }
}
