import { createElement, type CSSProperties, type ReactElement } from 'react';
import { clamp } from '../../core/clamp';
import { Qt } from '../../core/Qt';
import { Revision } from '../../core/Revision';
import type { QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import type { CssRule } from '../../qss/cssRule';
import type { ItemView } from './ItemView';
import { paintedCell, type PaintedCell } from './paintedCell';
import type { PaintedButton } from './paintedElements';
import { inheritedKeys } from './rowKeys';
import type { ContentBox, RowSpec } from './rowSpec';
import type { NativeSpan } from './ScrollAxis';
import { ROW_CSS } from './viewCss';

/** All that React shows of a view at one moment. It never changes. */
export interface Frame {
  /** An unchanged row is the same element as in the last frame, which React skips. */
  readonly rows: readonly ReactElement[];
  readonly rules: readonly CssRule[];
  readonly across: NativeSpan;
  readonly down: NativeSpan;
  /** The id of the current item's element. */
  readonly activeId: string | undefined;
}

interface MountedRow {
  row: number;
  readonly id: string;
  /** React's key for its element, which may have shown another row before. */
  key: string;
  /** Whether it must be described again. Its cells still repaint only if they differ. */
  isStale: boolean;
  spec?: RowSpec;
  cells: PaintedCell[];
  box?: ContentBox;
  element?: ReactElement;
}

/** How far outside the native span a row that stays mounted is put, at most. */
const FAR = 2_000_000;

/** Keeps the mounted rows of a view, and makes a frame of them when React asks. */
export class FrameBuilder {
  /** The row in which a button or a widget last had the focus. */
  focusedRowId: string | undefined;
  private mounted: MountedRow[] = [];
  /** The rows of the last frame, including those that were removed since. */
  private shown: readonly MountedRow[] = [];
  private frame: Frame | undefined;
  private isDirty = true;
  private serial = 0;
  private hovered: QModelIndex | undefined;
  private hoveredItem = new QPersistentModelIndex();
  private hoverPlace: string | undefined;
  private currentRow = -1;
  private knowsCurrent = false;
  private wasSpliced = false;
  private awaitsBar = false;
  /** Stands for the frame, which is built only when it is rendered, however many changes came first. */
  readonly revision = new Revision();

  constructor(private readonly view: ItemView) {}

  /** The rows only moved. */
  scrolled(): void {
    if (this.isDirty) return;
    this.isDirty = true;
    this.revision.bump();
  }

  /** State or geometry changed: cells that now look different repaint. A test narrows down where to look. */
  refresh(mayDiffer?: (index: QModelIndex) => boolean): void {
    for (const each of this.mounted) {
      each.isStale ||= !mayDiffer || each.cells.some((cell) => mayDiffer(cell.spec.index));
    }
    this.knowsCurrent = false;
    this.scrolled();
  }

  /** Repaints the cells that pass a test, or all. */
  repaint(test?: (row: number, index: QModelIndex) => boolean): void {
    for (const each of this.mounted) {
      for (const cell of each.cells) {
        if (!test || test(each.row, cell.spec.index)) each.isStale = cell.isDirty = true;
      }
    }
    if (!test) this.view.delegates.forgetOption();
    if (!test) this.refresh();
    else if (this.mounted.some((each) => each.isStale)) this.scrolled();
  }

  /** Rows were replaced. Those that stay keep their elements. */
  spliced(at: number, removed: number, inserted: number): void {
    if (removed) this.mounted = this.mounted.filter(({ row }) => row < at || row >= at + removed);
    for (const each of this.mounted) if (each.row >= at) each.row += inserted - removed;
    this.wasSpliced = true;
    this.refresh();
  }

  /** Every row may be another one. */
  rebuilt(): void {
    this.repaint();
  }

  focusChanged(): void {
    if (this.view.delegates.inactiveLooksDiffer) return this.refresh();
    for (const each of this.mounted) {
      each.isStale ||=
        each.row === this.currentRow || each.cells.some((cell) => cell.aria['aria-selected']);
    }
    this.scrolled();
  }

  hoverMoved(): void {
    if (this.isDirty || this.view.link.isChanging || this.updateHover()) this.scrolled();
  }

  mountedRows(): number[] {
    return this.mounted.map(({ row }) => row);
  }

  /** The painted cell or button that an element id belongs to. */
  find(id: string): { cell: PaintedCell; button?: PaintedButton } | undefined {
    for (const { cells, id: rowId } of this.mounted) {
      if (id === rowId && cells[0]) return { cell: cells[0] };
      for (const cell of id.startsWith(rowId) ? cells : []) {
        const button = cell.buttons.find((each) => each.id === id);
        if (button || cell.id === id) return { cell, button };
      }
    }
    return undefined;
  }

  /** The id of an item's element, while it is mounted. */
  idOf(index: QModelIndex): string | undefined {
    for (const { id, cells } of this.mounted) {
      const cell = cells.find((each) => each.spec.index.equals(index));
      if (cell) return cell.spec.attributes ? cell.id : id;
    }
    return undefined;
  }

  /** Places something in the content, as of the last frame. */
  styleOf([x, y, width, height]: ContentBox): CSSProperties {
    const { across, down } = this.frame!;
    const [insetInlineStart, top] = [nearby(x - across.origin), nearby(y - down.origin)];
    return { position: 'absolute', insetInlineStart, top, width, height };
  }

  current(): Frame {
    if (!this.frame) this.frame = this.build();
    else if (this.isDirty && !this.view.link.isChanging) {
      this.awaitsBar = this.isBarDue();
      if (!this.awaitsBar) this.frame = this.build();
    }
    this.isDirty = false;
    return this.frame;
  }

  /** The view has been given the size and the bars of a render. */
  configured(): void {
    if (this.awaitsBar) this.scrolled();
  }

  /** Whether the vertical bar comes or goes before the next paint, which changes the width of every row. */
  private isBarDue(): boolean {
    const { host, vertical } = this.view;
    return (
      host.bars.verticalPolicy === Qt.ScrollBarAsNeeded &&
      vertical.maximum() > 0 !== host.bars.scrollsVertically
    );
  }

  private updateHover(): boolean {
    const { view, hovered } = this;
    const { point } = view.mouse;
    const place =
      point && [point.x(), point.y(), view.horizontal.position(), view.vertical.position()].join();
    // As in Qt, an item stays hovered while neither the mouse nor the view moves, even if the item does.
    const stays =
      place && place === this.hoverPlace && view.rowOf(this.hoveredItem.toModelIndex()) >= 0;
    const index = stays ? this.hoveredItem.toModelIndex() : point && view.indexAt(point);
    this.hoverPlace = place;
    if (!index?.equals(this.hoveredItem) && (index || this.hoveredItem.isValid())) {
      this.hoveredItem.release();
      this.hoveredItem = new QPersistentModelIndex(index);
    }
    if (index && hovered ? index.equals(hovered) : index === hovered) return false;
    const row = index ? view.rowOf(index) : -1;
    for (const each of this.mounted) {
      each.isStale ||= each.row === row || each.cells.some((cell) => cell.isHovered);
    }
    this.hovered = index;
    return true;
  }

  private build(): Frame {
    const { view } = this;
    const rows = view.shownRows();
    const [across, down] = [view.horizontal.placeSpan(), view.vertical.placeSpan()];
    const current = view.selection.current();
    if (!this.knowsCurrent) this.currentRow = current.isValid() ? view.rowOf(current) : -1;
    this.knowsCurrent = true;
    this.updateHover();
    // What has the focus, or stands for it, must stay in the page when it scrolls away.
    const focusedId = view.focus === 'within' && this.focusedRowId;
    const focusRow = this.mounted.find(({ id }) => id === focusedId)?.row ?? -1;
    for (const row of [this.currentRow, focusRow]) {
      if (row >= 0 && row < view.rowCount() && !rows.includes(row)) rows.push(row);
    }
    const known = new Map(this.mounted.map((each) => [each.row, each]));
    const rules = new Set([ROW_CSS]);
    let activeId: string | undefined;
    this.mounted = rows
      .sort((a, b) => a - b)
      .map((row) => {
        const each = known.get(row) ?? this.newRow(row);
        const [x, y, width, height] = view.rowBox(row);
        const box = [nearby(x - across.origin), nearby(y - down.origin), width, height] as const;
        if (each.box?.[2] !== width || each.box[3] !== height) each.isStale = true;
        if (each.isStale) this.paint(each, [x, y, width, height], current);
        if (box.some((value, at) => value !== each.box?.[at])) each.element = undefined;
        each.box = box;
        for (const cell of each.cells) {
          for (const rule of cell.rules) rules.add(rule);
          if (row !== this.currentRow) continue;
          const id = cell.spec.attributes && !each.spec!.isReadWhole ? cell.id : each.id;
          activeId = cell.spec.index.equals(current) ? id : (activeId ?? each.id);
        }
        return each;
      });
    this.assignKeys(focusRow);
    this.wasSpliced = false;
    view.delegates.widgets.settle();
    const elements = this.mounted.map((each) => (each.element ??= elementOf(each)));
    return { rows: elements, rules: [...rules], across, down, activeId };
  }

  private assignKeys(focusRow: number): void {
    const { mounted, shown, view } = this;
    this.shown = mounted;
    const staying = mounted.filter((each) => each.key);
    if (staying.length === mounted.length) return;
    // An element with state of its own, or that assistive technology follows, never shows another row.
    const isPlain = ({ id, cells }: MountedRow): boolean =>
      !this.frame?.activeId?.startsWith(id) &&
      !view.delegates.buttons.focused?.startsWith(id) &&
      cells.every((cell) => !cell.hasNodes);
    // After a jump, the few rows that stay are at the other end. Rewriting them is cheaper than moving the rest.
    const isJump = staying.length < mounted.length / 2 && !this.wasSpliced;
    const isPinned = (each: MountedRow): boolean =>
      each.row === this.currentRow || each.row === focusRow;
    const kept = new Set(staying.filter((each) => !isJump || isPinned(each) || !isPlain(each)));
    const keys = inheritedKeys(shown, mounted, kept, isPlain);
    for (const each of mounted) {
      if (kept.has(each)) continue;
      each.key = keys.get(each) ?? `${this.serial++}`;
      each.element = undefined;
    }
  }

  private newRow(row: number): MountedRow {
    return { row, id: `${this.view.host.id}${this.serial++}_`, key: '', isStale: true, cells: [] };
  }

  private paint(mounted: MountedRow, box: ContentBox, current: QModelIndex): void {
    const { view } = this;
    const spec = view.describeRow(mounted.row);
    const isCurrentRow = mounted.row === this.currentRow;
    const context = { id: mounted.id, spec, box, current, isCurrentRow, hovered: this.hovered };
    const before = mounted.cells;
    const cells = spec.cells.map((cell) => {
      const old = before.find((each) => each.spec.index.equals(cell.index));
      return paintedCell(view, cell, context, old);
    });
    const isSame =
      cells.length === before.length &&
      cells.every((cell, at) => cell === before[at]) &&
      isShallowEqual(spec.attributes, mounted.spec?.attributes);
    mounted.isStale = false;
    mounted.spec = spec;
    if (isSame) return;
    mounted.cells = cells;
    mounted.element = undefined;
  }
}

const nearby = (position: number): number => clamp(position, -FAR, FAR);

function isShallowEqual(a: object, b: object | undefined): boolean {
  const [first, second] = [a, b] as Record<string, unknown>[];
  for (const key in first) if (first[key] !== second?.[key]) return false;
  return !!b && Object.keys(a).length === Object.keys(b).length;
}

function elementOf({ id, key, cells, spec, box }: MountedRow): ReactElement {
  const [x, top, width, height] = box!;
  const style: CSSProperties = x
    ? { insetInlineStart: x, top, width, height }
    : { top, width, height };
  const only = cells.length === 1 && !cells[0]!.spec.attributes ? cells[0] : undefined;
  const props = {
    key,
    id,
    className: ROW_CSS.className,
    style,
    ...only?.aria,
    ...spec!.attributes,
  };
  return createElement('div', props, only ? only.content : cells.map((cell) => cell.content));
}
