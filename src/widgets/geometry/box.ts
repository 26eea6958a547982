/** 0 is horizontal, 1 vertical. */
export type Axis = 0 | 1;
/** One value for each axis. */
export type Pair<T> = readonly [horizontal: T, vertical: T];
/** A stretch of pixels along one axis. */
export interface Span {
  start: number;
  size: number;
}
/** A rectangle. Horizontal positions count from the leading edge. */
export type Area = Pair<Span>;

/** A layout's maximum size when it has no limit. */
export const UNLIMITED = 524287;

/** The sizes that something can take along one axis. */
export interface Extent {
  min: number;
  hint: number;
  max: number;
  expands: boolean;
}

/** What a layout needs to know of an item: a widget, a spacer or another layout. */
export interface Box {
  extents: Pair<Extent>;
  /** It shows nothing, so no spacing goes beside it. */
  blank: boolean;
  /** A widget that is not visible. */
  hidden?: boolean;
  /** The `QSizePolicy.ControlType` of a widget, or those in a layout. */
  controlTypes?: number;
  /** The stretch factors of a widget's size policy. */
  stretch?: Pair<number>;
  heightForWidth?(width: number): number;
  minimumHeightForWidth?(width: number): number;
  /** The part of its cell that it takes. */
  fit(cell: Area): Area;
}

/** A layout's answer for a set of items, margins not included. */
export interface Plan extends Pick<
  Box,
  'extents' | 'blank' | 'heightForWidth' | 'minimumHeightForWidth'
> {
  /** The cell of each item, in the order given. */
  cells(width: number, height: number): Area[];
}

/** Makes a pair from a function of the axis. */
export function perAxis<T>(make: (axis: Axis) => T): Pair<T> {
  return [make(0), make(1)];
}

/** The sum of `valueOf` over a list. */
export function sumOf<T>(list: readonly T[], valueOf: (entry: T) => number): number {
  return list.reduce((sum, entry) => sum + valueOf(entry), 0);
}

/** The greatest `valueOf` in a list, and at least 0. */
export function maxOf<T>(list: readonly T[], valueOf: (entry: T) => number): number {
  return list.reduce((most, entry) => Math.max(most, valueOf(entry)), 0);
}
