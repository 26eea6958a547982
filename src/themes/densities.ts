/** How much room controls and rows take. With `touch`, each is at least 40 pixels high. */
export type ThemeDensity = 'compact' | 'comfortable' | 'touch';

/** Each size at the three densities. In a sheet, `row` is `var(--q-row)`. */
const SIZES = {
  /** The least height within a control's border. */
  control: [22, 30, 38],
  /** The least height of a row, a menu's item or a header's section. */
  row: [22, 28, 40],
  /** The least height of a check box or a radio button. */
  choice: [20, 24, 40],
  /** The least side within a tool button's border, to which the style adds 3. */
  tool: [19, 25, 35],
  /** Beside a label. */
  pad: [8, 12, 16],
  /** Beside a field's text. */
  inset: [4, 7, 10],
  /** The same for a combo box's label, which lacks the 2 pixels of an editor. */
  'label-inset': [6, 9, 12],
  /** Between the items of a layout. */
  gap: [4, 8, 10],
  radius: [4, 6, 8],
  'small-radius': [3, 4, 5],
  /** Within the border of a check box or a radio button. */
  mark: [12, 14, 18],
  'mark-radius': [7, 8, 10],
  /** The width of a button at the side of a field. */
  side: [20, 26, 40],
  'scroll-bar': [12, 13, 14],
  /** Within the border of a slider's handle. */
  knob: [10, 14, 20],
  'knob-radius': [7, 9, 12],
  'knob-margin': [-5, -7, -10],
  /** The least thickness of a slider, which has room for tick marks. */
  slider: [24, 28, 40],
  /** Around the icon of a button in a tab or in a dock's title. */
  'icon-pad': [2, 4, 12],
  /** The least height of a label, which a form then centres beside its field. */
  label: [15, 20, 24],
  /** Eight columns and seven rows of days. */
  'calendar-width': [240, 288, 336],
  'calendar-height': [168, 210, 294],
  /** Four rows. */
  'short-list': [88, 112, 160],
  indent: [18, 22, 40],
  'branch-pad': [1, 3, 11],
} as const;

export type Sizes = Readonly<Record<keyof typeof SIZES, number>>;

export const DENSITIES: readonly ThemeDensity[] = ['compact', 'comfortable', 'touch'];

export const FONT_SIZES = { compact: '0.8125rem', comfortable: '0.875rem', touch: '1rem' };

export const sizesOf = (density: ThemeDensity): Sizes =>
  Object.fromEntries(
    Object.entries(SIZES).map(([name, sizes]) => [name, sizes[DENSITIES.indexOf(density)]]),
  ) as Sizes;
