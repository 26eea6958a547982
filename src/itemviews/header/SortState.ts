import { Qt } from '../../core/Qt';
import type { Header } from './Header';
import type { HeaderOptions, HeaderSortIndicator } from './headerOptions';

/** A header's sort indicator, controlled or not. */
export class SortState {
  section = 0;
  order: Qt.SortOrder = Qt.DescendingOrder;

  constructor(private readonly header: Header) {}

  configure({ sortIndicator, defaultSortIndicator }: HeaderOptions, isFirst: boolean): void {
    const given = sortIndicator ?? (isFirst ? defaultSortIndicator : undefined);
    if (given && !this.is(given)) this.show(given, !isFirst);
  }

  /** Asks for an indicator. A controlled one changes only when its prop does. */
  set(section: number, order: Qt.SortOrder): boolean {
    const { options } = this.header;
    if (this.is({ section, order })) return false;
    if (!options.sortIndicator) this.show({ section, order }, true);
    options.onSortIndicatorChanged?.(section, order);
    return true;
  }

  /** What a click on a section does. */
  advance(section: number): void {
    const { header } = this;
    const wanted = header.data(section, Qt.InitialSortOrderRole);
    const [first, second] =
      wanted === Qt.DescendingOrder
        ? [Qt.DescendingOrder, Qt.AscendingOrder]
        : [Qt.AscendingOrder, Qt.DescendingOrder];
    if (section !== this.section) this.set(section, first);
    else if (this.order === first) this.set(section, second);
    else this.set(header.settings.sortIndicatorClearable ? -1 : section, first);
  }

  /** Stays with its section when `count` of them leave from one index or arrive at another; -1 for neither. */
  follow(from: number, count: number, to: number): void {
    const offset = this.section - from;
    // The first sections to arrive displace nothing.
    if (this.section < 0 || (from < 0 && this.section >= this.header.count() - count)) return;
    if (from >= 0 && offset >= 0 && offset < count) this.section = to < 0 ? -1 : to + offset;
    else {
      if (from >= 0 && offset > 0) this.section -= count;
      if (to >= 0 && this.section >= to) this.section += count;
    }
  }

  private is({ section, order }: HeaderSortIndicator): boolean {
    return section === this.section && order === this.order;
  }

  private show({ section, order }: HeaderSortIndicator, sorts: boolean): void {
    this.section = section;
    this.order = order;
    this.header.painting.bump();
    if (sorts) this.header.owner.sortChanged?.();
  }
}
