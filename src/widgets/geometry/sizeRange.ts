// The sizes that a widget's hints, policy and limits leave it. Measured by test/probes/layouts/items.py.
import { clamp } from '../../core/clamp';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import type { Const } from '../../core/readOnly';
import { QWIDGETSIZE_MAX, type ItemHints } from './hints';
import { perAxis, type Axis } from './box';

/** The side of a size along an axis. */
export const along = (size: Const<QSize>, axis: Axis): number =>
  axis ? size.height() : size.width();

/** The policy along an axis. */
export const policyAlong = ({ sizePolicy }: ItemHints, axis: Axis): QSizePolicy.Policy =>
  axis ? sizePolicy.verticalPolicy() : sizePolicy.horizontalPolicy();

/** A widget's sizes along one axis. */
export interface SizeRange {
  min: number;
  hint: number;
  max: number;
  /** Its size when nothing stretches or squeezes it, as when it is aligned in its cell. */
  loose: number;
}

/** `small` is the minimum size hint, `plain` the size hint, and `full` the greater of the two. */
type Source = 'zero' | 'small' | 'plain' | 'full' | 'any';

const SOURCES = /* @__PURE__ */ ((): Record<number, Record<keyof SizeRange, Source>> => ({
  [QSizePolicy.Fixed]: { min: 'full', hint: 'full', max: 'full', loose: 'full' },
  [QSizePolicy.Minimum]: { min: 'full', hint: 'full', max: 'any', loose: 'full' },
  [QSizePolicy.MinimumExpanding]: { min: 'full', hint: 'full', max: 'any', loose: 'full' },
  [QSizePolicy.Maximum]: { min: 'small', hint: 'full', max: 'full', loose: 'full' },
  [QSizePolicy.Preferred]: { min: 'small', hint: 'full', max: 'any', loose: 'full' },
  [QSizePolicy.Expanding]: { min: 'small', hint: 'full', max: 'any', loose: 'full' },
  [QSizePolicy.Ignored]: { min: 'zero', hint: 'zero', max: 'any', loose: 'plain' },
}))();

/** The policy picks each size. A limit that is set replaces its own end of the range, and confines the rest. */
export function sizeRange(item: ItemHints, axis: Axis): SizeRange {
  const [small, plain] = [along(item.minimumSizeHint, axis), along(item.sizeHint, axis)];
  const [floor, ceiling] = [along(item.minimumSize, axis), along(item.maximumSize, axis)];
  const values = { zero: 0, small, plain, full: Math.max(small, plain), any: ceiling };
  const sources = SOURCES[policyAlong(item, axis)] ?? SOURCES[QSizePolicy.Preferred]!;
  const size = (name: keyof SizeRange): number =>
    clamp(values[sources[name]], Math.max(0, floor), ceiling);
  return {
    min: floor > 0 ? floor : size('min'),
    // Even a minimum size adds nothing to the hint of a layout when hints are ignored.
    hint: sources.hint === 'zero' ? 0 : size('hint'),
    max: ceiling < QWIDGETSIZE_MAX ? ceiling : size('max'),
    loose: size('loose'),
  };
}

/** One size of the range, along both axes. */
export const sizeAt = (item: ItemHints, name: keyof SizeRange): QSize =>
  new QSize(...perAxis((axis) => sizeRange(item, axis)[name]));
