import type { QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import type { Lines } from '../rows/RowHeights';
import type { ContentBox } from '../view/rowSpec';

type Corner = readonly [x: number, y: number];

/** The icons that were moved away from where the layout has them. A place follows its item. */
export class Placements {
  private entries = new Map<QPersistentModelIndex, Corner>();
  private known: Map<number, [item: QPersistentModelIndex, corner: Corner]> | undefined;
  private farthest: Corner | undefined;

  constructor(
    private readonly rowOf: (index: QModelIndex) => number,
    private readonly laidOut: (row: number) => ContentBox,
  ) {}

  isEmpty(): boolean {
    return !this.entries.size;
  }

  set(index: QModelIndex, corner: Corner): void {
    const row = this.rowOf(index);
    if (row < 0) return;
    const item = this.byRow().get(row)?.[0] ?? new QPersistentModelIndex(index);
    this.entries.set(item, corner);
    this.byRow().set(row, [item, corner]);
    this.farthest = undefined;
  }

  clear(): void {
    for (const item of this.entries.keys()) item.release();
    this.entries.clear();
    this.rowsChanged();
  }

  rowsChanged(): void {
    this.known = this.farthest = undefined;
  }

  /** An item's box, whether it was moved or not. */
  boxOf(row: number): ContentBox {
    const box = this.laidOut(row);
    const corner = this.isEmpty() ? undefined : this.byRow().get(row)?.[1];
    return corner ? [...corner, box[2], box[3]] : box;
  }

  /** Corrects the items that the layout has in an area. Later rows lie on top of earlier ones. */
  correct(rows: number[], [x, y, width, height]: ContentBox): number[] {
    if (this.isEmpty()) return rows;
    const moved = this.byRow();
    const inside = [...moved.keys()].filter((row) => {
      const [left, top, across, down] = this.boxOf(row);
      return left < x + width && x < left + across && top < y + height && y < top + down;
    });
    return [...rows.filter((row) => !moved.has(row)), ...inside].sort((a, b) => a - b);
  }

  /** The layout's lines along one axis, and one more if moved items lie beyond them. */
  extend(lines: Lines, isVertical: boolean): Lines {
    const spare = (): number =>
      this.isEmpty() ? 0 : Math.max(0, this.reach()[+isVertical]! - lines.start(lines.count()));
    return {
      count: () => lines.count() + (spare() && 1),
      start: (line) =>
        !this.isEmpty() && line > lines.count()
          ? lines.start(lines.count()) + spare()
          : lines.start(line),
      size: (line) => (spare() && line === lines.count() ? spare() : 0) || lines.size(line),
      lineAt: (position) =>
        spare() && position >= lines.start(lines.count()) ? lines.count() : lines.lineAt(position),
      revision: () => lines.revision() + spare() * 2 ** -30,
    };
  }

  private reach(): Corner {
    return (this.farthest ??= [...this.byRow().keys()].reduce<Corner>(
      ([right, bottom], row) => {
        const [x, y, width, height] = this.boxOf(row);
        return [Math.max(right, x + width), Math.max(bottom, y + height)];
      },
      [0, 0],
    ));
  }

  private byRow(): NonNullable<Placements['known']> {
    if (this.known) return this.known;
    this.known = new Map();
    for (const [item, corner] of this.entries) {
      const row = item.isValid() ? this.rowOf(item.toModelIndex()) : -1;
      if (row >= 0) this.known.set(row, [item, corner]);
      else if (!item.isValid()) this.entries.delete(item);
    }
    return this.known;
  }
}
