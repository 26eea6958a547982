import type { QPoint } from '../../core/QPoint';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QWidgetHandle } from '../../widgets/base/handle';
import type { Header } from './Header';
import { RESIZE_MODES, type ResizeMode } from './headerOptions';

/**
 * The methods on the `ref` of a `QHeaderView`. A `section` is a logical index, the model's row or
 * column; a visual index is its place in the header. Lookups that find nothing give -1.
 */
export interface QHeaderViewHandle extends QWidgetHandle {
  model(): QAbstractItemModel | null;
  orientation(): Qt.Orientation;
  count(): number;
  /** The total size of the shown sections. */
  length(): number;
  /** How far the sections are scrolled. */
  offset(): number;
  logicalIndex(visualIndex: number): number;
  visualIndex(section: number): number;
  /** The section at a position in the header. */
  logicalIndexAt(position: number | Const<QPoint>): number;
  visualIndexAt(position: number): number;
  sectionSize(section: number): number;
  /** The size that a section's title wants. */
  sectionSizeHint(section: number): number;
  /** Where a section starts, counted from the first one. */
  sectionPosition(section: number): number;
  sectionViewportPosition(section: number): number;
  resizeSection(section: number, size: number): void;
  /** Sizes all sections once, by `Stretch` or `ResizeToContents`, and leaves their modes as they are. */
  resizeSections(mode: ResizeMode): void;
  sectionResizeMode(section: number): ResizeMode;
  /** Sets the mode of all sections, or of one. */
  setSectionResizeMode(mode: ResizeMode): void;
  setSectionResizeMode(section: number, mode: ResizeMode): void;
  /** Moves a section from one visual index to another. */
  moveSection(from: number, to: number): void;
  swapSections(first: number, second: number): void;
  sectionsMoved(): boolean;
  isSectionHidden(section: number): boolean;
  setSectionHidden(section: number, hide: boolean): void;
  hideSection(section: number): void;
  showSection(section: number): void;
  hiddenSectionCount(): number;
  sortIndicatorSection(): number;
  sortIndicatorOrder(): Qt.SortOrder;
  setSortIndicator(section: number, order: Qt.SortOrder): void;
  isSortIndicatorShown(): boolean;
  setSortIndicatorShown(show: boolean): void;
  defaultSectionSize(): number;
  setDefaultSectionSize(size: number): void;
  minimumSectionSize(): number;
  setMinimumSectionSize(size: number): void;
  stretchLastSection(): boolean;
  setStretchLastSection(stretch: boolean): void;
  sectionsClickable(): boolean;
  setSectionsClickable(clickable: boolean): void;
  sectionsMovable(): boolean;
  setSectionsMovable(movable: boolean): void;
  /** The order, sizes and visibility of the sections and the sort indicator, as text to store. */
  saveState(): string;
  /** Returns false, and changes nothing, unless `state` is what a header's `saveState()` gave. */
  restoreState(state: string | null | undefined): boolean;
}

/** Turns a position in the viewport into one along the sections, which start at the leading edge. */
export function positionAlong(header: Header, position: number): number {
  const isMirrored = header.isHorizontal && header.look.layoutDirection() === Qt.RightToLeft;
  return (isMirrored ? header.owner.viewport() - 1 - position : position) + header.owner.offset();
}

/** The section at a position in the viewport, or -1. */
export function sectionAt(header: Header, position: number): number {
  return header.sections.logicalAt(header.sections.lineCovering(positionAlong(header, position)));
}

function sectionPosition({ sections }: Header, section: number): number {
  const visual = sections.runs().visualIndex(section);
  return visual < 0 ? -1 : sections.start(sections.linesBefore(visual));
}

export function viewportPosition(header: Header, section: number): number {
  const start = sectionPosition(header, section);
  if (start < 0) return -1;
  const lead = start - header.owner.offset();
  const isMirrored = header.isHorizontal && header.look.layoutDirection() === Qt.RightToLeft;
  return isMirrored ? header.owner.viewport() - lead - header.sizeOf(section) : lead;
}

export function resizeSections(header: Header, mode: ResizeMode): void {
  const { sections, owner } = header;
  const count = sections.count();
  for (let line = 0; line < count; line++) {
    const section = sections.logicalAt(line);
    const share = Math.floor(owner.viewport() / count) + +(line < owner.viewport() % count);
    if (mode === RESIZE_MODES.ResizeToContents) header.fit(section);
    else if (mode === RESIZE_MODES.Stretch) header.resize(section, share);
  }
}

export function headerMethods(header: Header): Omit<QHeaderViewHandle, keyof QWidgetHandle> {
  const { sections, sort } = header;
  const runs = sections.runs();
  return {
    model: () => header.model ?? null,
    orientation: () => header.orientation,
    count: () => runs.count,
    length: () => sections.length(),
    offset: () => header.owner.offset(),
    logicalIndex: (visual) => runs.logicalIndex(visual),
    visualIndex: (section) => runs.visualIndex(section),
    logicalIndexAt: (at) =>
      sectionAt(header, typeof at === 'number' ? at : header.isHorizontal ? at.x() : at.y()),
    visualIndexAt: (position) => runs.visualIndex(sectionAt(header, position)),
    sectionSize: (section) => header.sizeOf(section),
    sectionSizeHint: (section) => (sections.traitsOf(section) ? header.titleSize(section) : -1),
    sectionPosition: (section) => sectionPosition(header, section),
    sectionViewportPosition: (section) => viewportPosition(header, section),
    resizeSection: (section, size) => header.resize(section, size),
    resizeSections: (mode) => resizeSections(header, mode),
    sectionResizeMode: (section) => sections.modeOf(sections.traitsOf(section)),
    setSectionResizeMode: (first: number, mode?: ResizeMode) =>
      mode === undefined ? header.setModeOfAll(first) : header.edit(first, { mode }),
    moveSection: (from, to) => header.move(from, to),
    swapSections(first, second) {
      const [low, high] = [Math.min(first, second), Math.max(first, second)];
      if (low < 0 || high >= runs.count || low === high) return;
      header.move(high, low);
      header.move(low + 1, high);
    },
    sectionsMoved: () => runs.isMoved(),
    isSectionHidden: (section) => sections.isHidden(section),
    setSectionHidden: (section, hide) => header.setHidden(section, hide),
    hideSection: (section) => header.setHidden(section, true),
    showSection: (section) => header.setHidden(section, false),
    hiddenSectionCount: () => runs.count - sections.count(),
    sortIndicatorSection: () => sort.section,
    sortIndicatorOrder: () => sort.order,
    setSortIndicator: (section, order) => void sort.set(section, order),
    isSortIndicatorShown: () => header.settings.showSortIndicator,
    setSortIndicatorShown: (show) => header.set('showSortIndicator', show),
    defaultSectionSize: () => header.usualSize(),
    setDefaultSectionSize: (size) => header.set('defaultSectionSize', size),
    minimumSectionSize: () => header.minimumSize(),
    setMinimumSectionSize: (size) => header.set('minimumSectionSize', size),
    stretchLastSection: () => header.settings.stretchLastSection,
    setStretchLastSection: (stretch) => header.set('stretchLastSection', stretch),
    sectionsClickable: () => header.settings.sectionsClickable,
    setSectionsClickable: (clickable) => header.set('sectionsClickable', clickable),
    sectionsMovable: () => header.settings.sectionsMovable,
    setSectionsMovable: (movable) => header.set('sectionsMovable', movable),
    saveState: () => header.saveState(),
    restoreState: (state) => header.restoreState(state),
  };
}
