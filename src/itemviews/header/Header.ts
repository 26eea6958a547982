import { Qt } from '../../core/Qt';
import { Revision } from '../../core/Revision';
import { readState, writeState } from '../../core/savedState';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import { QStyle } from '../../style/QStyle';
import type { StyledWidget } from '../../style/StyledWidget';
import { checkIsText } from '../view/mistakes';
import {
  HEADER_SETTINGS,
  RESIZE_MODES,
  type HeaderOptions,
  type HeaderSettings,
  type ResizeMode,
} from './headerOptions';
import { HEADER_STATE, type HeaderState, type SavedRun } from './headerState';
import { SectionFollower } from './SectionFollower';
import { sectionHint } from './sectionOption';
import type { SectionTraits } from './SectionRuns';
import { Sections } from './Sections';
import { SortState } from './SortState';

/** What a header needs of the view that it belongs to. */
export interface HeaderOwner {
  root(): QModelIndex;
  viewport(): number;
  /** How far the view is scrolled along the header. */
  offset(): number;
  /** The lines to mount. */
  shownLines?(): number[];
  /** The size that the items of a section want. */
  itemsSize?(section: number): number;
  /** Calls `redo` later if `itemsSize` has had to answer before index widgets were measured. */
  onceMeasured?(redo: () => void): void;
  selection?(): QItemSelectionModel;
  /** The size, order or visibility of sections changed. */
  sectionsChanged?(): void;
  sortChanged?(): void;
  /** A clickable section was pressed, or dragged onto. */
  select?(section: number, modifiers: Qt.KeyboardModifiers, isDrag: boolean): void;
  reveal?(line: number): void;
  /** The model threw when asked for a title. */
  report?(cause: unknown): void;
}

const SIZE_LIMIT = 1048575;

/** The state and behaviour of a QHeaderView, without DOM. */
export class Header {
  model: QAbstractItemModel | undefined;
  /** The header's widget, as its style sees it. */
  look!: StyledWidget;
  options: HeaderOptions = {};
  settings = { ...HEADER_SETTINGS };
  readonly isHorizontal: boolean;
  readonly follower: SectionFollower;
  readonly sort: SortState = new SortState(this);
  /** Grows when the header looks different. */
  readonly painting = new Revision();
  /** Grows when its titles may be others, and so its thickness. */
  readonly titles = new Revision();
  readonly sections: Sections = new Sections({
    usualSize: () => this.usualSize(),
    usualMode: () => this.usualMode,
    stretchesLast: () => this.settings.stretchLastSection,
    viewport: () => this.owner.viewport() - this.inset,
    bound: (size, section) => this.bound(size, section),
    minimumSizes: () => this.options.minimumSizes,
    contentsSize: (section) => this.contentsSize(section),
  });
  private usualMode = RESIZE_MODES.Interactive;
  private inset = 0;
  private isConfigured = false;
  /** A state that was restored before the model had sections. */
  private waiting: HeaderState['sections'] | undefined;
  private seen: [selection?: QItemSelectionModel, revision?: number] = [];
  private letterSize: number | undefined;

  constructor(
    readonly orientation: Qt.Orientation,
    readonly owner: HeaderOwner,
  ) {
    this.isHorizontal = orientation === Qt.Horizontal;
    this.follower = new SectionFollower(this, this.isHorizontal ? 'column' : 'row');
  }

  setModel(model: QAbstractItemModel | undefined): void {
    this.model = model;
    this.follower.recount();
  }

  setLook(look: StyledWidget): void {
    if (look === this.look) return;
    this.look = look;
    this.letterSize = undefined;
    this.sections.invalidate(true);
    this.changed();
  }

  /** Takes the props of a render. Only those that changed act, so that what methods set stays. */
  configure(options: HeaderOptions): void {
    const [before, isFirst] = [this.options, !this.isConfigured];
    this.options = options;
    this.isConfigured = true;
    const differs = (name: keyof HeaderOptions): boolean =>
      JSON.stringify(options[name]) !== JSON.stringify(before[name]);
    for (const name of Object.keys(HEADER_SETTINGS) as (keyof HeaderSettings)[])
      if (differs(name)) this.set(name, options[name] ?? HEADER_SETTINGS[name]);
    if (differs('sectionResizeMode')) {
      const mode = options.sectionResizeMode;
      this.setModeOfAll(typeof mode === 'number' ? mode : RESIZE_MODES.Interactive);
      this.applyModes(0);
    }
    if (differs('hiddenSections')) {
      for (const section of before.hiddenSections ?? []) this.edit(section, { isHidden: false });
      for (const section of options.hiddenSections ?? []) this.edit(section, { isHidden: true });
    }
    if (differs('minimumSizes')) {
      for (const [section, size] of Object.entries(options.minimumSizes ?? {})) {
        if (!Number.isFinite(size))
          throw new RangeError(
            `The header's minimumSizes[${section}] must be a number, but got ${size}.`,
          );
      }
      this.sections.invalidate(true);
      this.changed();
    }
    this.sort.configure(options, isFirst);
    if (!isFirst) return;
    this.sectionsAppended(0);
    const state = readState(HEADER_STATE, options.defaultState);
    if (!state) return;
    this.restoreSections(state.sections);
    if (!options.sortIndicator) [this.sort.section, this.sort.order] = state.sort;
  }

  set<Name extends keyof HeaderSettings>(name: Name, value: Required<HeaderSettings>[Name]): void {
    if (value === this.settings[name]) return;
    this.settings = { ...this.settings, [name]: value };
    this.titlesChanged();
  }

  /** Gives new sections at the end what the props say of them. */
  sectionsAppended(first: number): void {
    const { defaultSizes = {}, hiddenSections = [] } = this.options;
    for (const [section, size] of Object.entries(defaultSizes))
      if (+section >= first) this.edit(+section, { size: this.bound(size) });
    for (const section of hiddenSections)
      if (section >= first) this.edit(section, { isHidden: true });
    this.applyModes(first);
    if (this.waiting) this.restoreSections(this.waiting);
  }

  changed(): void {
    this.painting.bump();
    this.owner.sectionsChanged?.();
  }
  titlesChanged(): void {
    this.sections.invalidate(true);
    this.titles.bump();
    this.changed();
  }
  /** The items changed, which concerns the sections that are sized to them. */
  contentsChanged(): void {
    if (!this.sections.followsContents()) return;
    this.sections.invalidate(true);
    this.changed();
  }
  /** Repaints if the selection that the sections show is another. */
  noteSelection(): void {
    const selection = this.settings.highlightSections ? this.owner.selection?.() : undefined;
    if (selection === this.seen[0] && selection?.revision === this.seen[1]) return;
    this.seen = [selection, selection?.revision];
    this.painting.bump();
  }
  /** Says how much of the viewport the header's own frame and margins take. Sections stretch within the rest. */
  setInset(inset: number): void {
    if (inset === this.inset) return;
    this.inset = inset;
    this.viewportChanged();
  }
  viewportChanged(): void {
    this.sections.invalidate();
    this.changed();
  }

  count(): number {
    return this.sections.runs().count;
  }
  data(section: number, role: Qt.ItemDataRole): unknown {
    try {
      const value = this.model?.headerData(section, this.orientation, role);
      if (process.env.NODE_ENV !== 'production' && role === Qt.DisplayRole)
        checkIsText(value, 'header');
      return value;
    } catch (cause) {
      (this.owner.report ?? console.error)(cause);
      return undefined;
    }
  }
  alignment(): Qt.Alignment {
    const usual = this.isHorizontal ? Qt.AlignCenter : Qt.AlignLeft | Qt.AlignVCenter;
    return this.settings.defaultAlignment || usual;
  }
  metric(metric: QStyle.PixelMetric): number {
    return this.look.style().pixelMetric(metric, undefined, this.look);
  }
  minimumSize(): number {
    if (this.settings.minimumSectionSize >= 0) return this.settings.minimumSectionSize;
    if (this.letterSize !== undefined) return this.letterSize;
    const metrics = this.look.fontMetrics();
    const letter = this.isHorizontal ? metrics.maxWidth() : metrics.height();
    return (this.letterSize = letter + 2 * this.metric(QStyle.PM_HeaderMargin));
  }
  usualSize(): number {
    const { defaultSectionSize } = this.settings;
    if (defaultSectionSize >= 0) return this.bound(defaultSectionSize);
    const { PM_HeaderDefaultSectionSizeHorizontal, PM_HeaderDefaultSectionSizeVertical } = QStyle;
    return this.bound(
      this.metric(
        this.isHorizontal
          ? PM_HeaderDefaultSectionSizeHorizontal
          : PM_HeaderDefaultSectionSizeVertical,
      ),
    );
  }
  /** Holds a size within the limits of all sections, and those of one. */
  bound(size: number, section = -1): number {
    const least = Math.max(this.minimumSize(), this.options.minimumSizes?.[section] ?? 0);
    const most = Math.min(this.settings.maximumSectionSize, SIZE_LIMIT);
    return Math.round(Math.max(least, Math.min(size, most)));
  }
  sizeOf(section: number): number {
    return this.sections.size(this.sections.lineOf(section));
  }
  titleSize(section: number): number {
    return this.bound(
      sectionHint(this, this.look, section)[this.isHorizontal ? 'width' : 'height'](),
    );
  }

  resize(section: number, size: number): void {
    if (!Number.isFinite(size))
      throw new RangeError(`A section's size must be a number, but got ${size}.`);
    this.announcing(section, { size: this.bound(size, section) });
  }
  fit(section: number): void {
    if (!this.sections.traitsOf(section)) return;
    const size = this.bound(this.contentsSize(section), section);
    this.resize(section, size);
    this.owner.onceMeasured?.(() => {
      // Unless the section has been given another size meanwhile.
      if (this.sections.traitsOf(section)?.size === size)
        this.resize(section, this.contentsSize(section));
    });
  }
  setHidden(section: number, isHidden: boolean): void {
    if (isHidden !== this.sections.isHidden(section)) this.announcing(section, { isHidden });
  }
  setModeOfAll(mode: ResizeMode): void {
    const runs = this.sections.runs();
    this.usualMode = mode;
    runs.replaceAll(runs.all().map((run) => ({ ...run, mode: undefined })));
    this.sections.invalidate(true);
    this.changed();
  }
  edit(section: number, traits: SectionTraits): void {
    const visual = this.sections.runs().visualIndex(section);
    if (visual < 0) return;
    this.sections.runs(true).edit(visual, { isFitted: false, ...traits });
    if ('isHidden' in traits) this.titles.bump();
    this.changed();
  }
  move(from: number, to: number): void {
    const runs = this.sections.runs();
    const section = runs.logicalIndex(from);
    if (section < 0 || runs.logicalIndex(to) < 0 || from === to) return;
    this.sections.runs(true).move(from, to);
    this.changed();
    this.options.onSectionMoved?.(section, from, to);
  }

  saveState(): string {
    const runs = this.sections.runs().all();
    const sections = runs.map((run): SavedRun => {
      const size = this.sections.isAutomatic(run) ? -1 : (run.size ?? -1);
      return [run.logical, run.count, size, run.isHidden ? 1 : 0];
    });
    const sort = [Math.max(-1, this.sort.section), this.sort.order] as const;
    return writeState(HEADER_STATE, { sections: this.waiting ?? sections, sort });
  }

  restoreState(text: unknown): boolean {
    const state = readState(HEADER_STATE, text);
    if (!state) return false;
    this.restoreSections(state.sections);
    this.sort.set(...state.sort);
    return true;
  }

  /** The model may have more sections or fewer than were saved. */
  private restoreSections(saved: HeaderState['sections']): void {
    const runs = this.sections.runs(true);
    const { count } = runs;
    const modes = runs.all().filter((run) => run.mode !== undefined);
    runs.replaceAll(
      saved.map(([logical, length, size, hidden]) => ({
        logical,
        count: length,
        size: size < 0 ? undefined : this.bound(size),
        isHidden: !!hidden,
      })),
    );
    this.waiting = count ? undefined : saved;
    if (runs.count < count) runs.insert(runs.count, count - runs.count);
    else runs.remove(count, runs.count - count);
    for (const { logical, count: length, mode } of modes)
      for (let at = logical; at < logical + length; at++) this.edit(at, { mode });
    this.titlesChanged();
  }

  private contentsSize(section: number): number {
    return Math.max(this.titleSize(section), this.owner.itemsSize?.(section) ?? 0);
  }

  private applyModes(first: number): void {
    for (const [section, mode] of Object.entries(this.options.sectionResizeMode ?? {}))
      if (+section >= first) this.edit(+section, { mode });
  }

  private announcing(section: number, traits: SectionTraits): void {
    const { onSectionResized } = this.options;
    const before = onSectionResized && this.sizeOf(section);
    this.edit(section, traits);
    if (onSectionResized && before !== this.sizeOf(section))
      onSectionResized(section, before!, this.sizeOf(section));
  }
}
