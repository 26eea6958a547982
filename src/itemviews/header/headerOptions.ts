import { enumeration, type Enum } from '../../core/enumeration';
import { QPalette } from '../../core/QPalette';
import { Qt } from '../../core/Qt';
import { subclass } from '../../widgets/base/WidgetClass';
import { FRAME } from '../../widgets/frames/frame';

export type ResizeMode = Enum<'SectionResizeMode'>;

export const RESIZE_MODES = /* @__PURE__ */ enumeration('SectionResizeMode', {
  Interactive: 0,
  Stretch: 1,
  Fixed: 2,
  ResizeToContents: 3,
});

/** The section by which a header shows its view to be sorted; -1 for none. */
export interface HeaderSortIndicator {
  readonly section: number;
  readonly order: Qt.SortOrder;
}

/** The Qt properties of a header. The setters of its handle change them until the prop itself changes. */
export interface HeaderSettings {
  /** The size of a section that has not been given one. @default the style's: 100 wide, 30 high */
  defaultSectionSize?: number;
  /** The least size of a section. @default enough for one letter */
  minimumSectionSize?: number;
  /** The greatest size of a section. @default 1048575 */
  maximumSectionSize?: number;
  /** Lets the last section fill the rest of the view. @default false (a tree: true) */
  stretchLastSection?: boolean;
  /** Makes a drag take its pixels from the following sections, so that the total stays. @default false */
  cascadingSectionResizes?: boolean;
  /** Lets the user press sections. @default false (a table, or with sorting: true) */
  sectionsClickable?: boolean;
  /** Lets the user drag sections to other places. @default false (a tree: true) */
  sectionsMovable?: boolean;
  /** Whether the first section can be moved as well. @default true (a tree: false) */
  firstSectionMovable?: boolean;
  /** Shows the titles of sections with selected items in bold. @default false (a table: true) */
  highlightSections?: boolean;
  /** Shows an arrow in the sorted section, and lets a click change it. @default the view's `sortingEnabled` */
  showSortIndicator?: boolean;
  /** Lets a third click remove the sort indicator. @default false */
  sortIndicatorClearable?: boolean;
  /** The alignment of titles that have no `Qt.TextAlignmentRole`. @default centred (a tree, or rows: left) */
  defaultAlignment?: Qt.Alignment;
  /** Where a title that does not fit is shortened. @default Qt.ElideNone */
  textElideMode?: Qt.TextElideMode;
}

/** The props that concern the sections of a header. Sections are named by their logical index: the model's row or column. */
export interface HeaderOptions extends HeaderSettings {
  /** How all sections are sized, or single ones. @default QHeaderView.Interactive */
  sectionResizeMode?: ResizeMode | Readonly<Record<number, ResizeMode>>;
  /** The sizes that single sections start with. @default none */
  defaultSizes?: Readonly<Record<number, number>>;
  /** The least sizes of single sections, however they are sized. The view scrolls if they do not fit. @default none */
  minimumSizes?: Readonly<Record<number, number>>;
  /** The sections that are not shown. @default none */
  hiddenSections?: readonly number[];
  /** What `saveState()` gave, to start from. @default none */
  defaultState?: string | null;
  /** The sort indicator, if you control it. @default none */
  sortIndicator?: HeaderSortIndicator;
  /** The first sort indicator. @default section 0, descending, as in Qt */
  defaultSortIndicator?: HeaderSortIndicator;
  /** The user or a method changed the sort indicator. @default none */
  onSortIndicatorChanged?: (section: number, order: Qt.SortOrder) => void;
  /** A clickable section was pressed. @default none */
  onSectionPressed?: (section: number) => void;
  /** A clickable section was clicked. @default none */
  onSectionClicked?: (section: number) => void;
  /** A section was double-clicked. @default none */
  onSectionDoubleClicked?: (section: number) => void;
  /** The mouse came onto a clickable section with its button down. @default none */
  onSectionEntered?: (section: number) => void;
  /** The edge of a section was double-clicked, which fits it to its contents. @default none */
  onSectionHandleDoubleClicked?: (section: number) => void;
  /** The user or a method resized, hid or showed a section. @default none */
  onSectionResized?: (section: number, oldSize: number, newSize: number) => void;
  /** The user or a method moved a section. @default none */
  onSectionMoved?: (section: number, oldVisualIndex: number, newVisualIndex: number) => void;
  /** The model has another number of sections. @default none */
  onSectionCountChanged?: (oldCount: number, newCount: number) => void;
}

export const HEADER_SETTINGS = {
  defaultSectionSize: -1,
  minimumSectionSize: -1,
  maximumSectionSize: 1048575,
  stretchLastSection: false,
  cascadingSectionResizes: false,
  sectionsClickable: false,
  sectionsMovable: false,
  firstSectionMovable: true,
  highlightSections: false,
  showSortIndicator: false,
  sortIndicatorClearable: false,
  defaultAlignment: 0,
  textElideMode: Qt.ElideNone,
} as Required<HeaderSettings>;

export const HEADER_VIEW = /* @__PURE__ */ subclass(
  /* @__PURE__ */ subclass(
    /* @__PURE__ */ subclass(FRAME, 'QAbstractScrollArea'),
    'QAbstractItemView',
  ),
  'QHeaderView',
  {
    defaults: /* @__PURE__ */ Object.assign({ orientation: Qt.Horizontal }, HEADER_SETTINGS),
    enums: RESIZE_MODES,
    foregroundRole: QPalette.ButtonText,
    backgroundRole: QPalette.Button,
  },
);
