// The spacing of a style that answers `layoutSpacing` for each pair of control types.
import { QSizePolicy } from '../../../core/QSizePolicy';
import type { Box } from '../../geometry/box';

/** `layoutSpacing` for all pairs, indexed by the bits of their control types. */
export type PairSpacing = readonly (readonly number[])[];

const TYPE_COUNT = 15;

export function pairSpacing(between: (first: number, second: number) => number): PairSpacing {
  const types = Array.from({ length: TYPE_COUNT }, (_, bit) => 1 << bit);
  return types.map((first) => types.map((second) => between(first, second)));
}

/** The widest spacing between any control in `first` and any in `second`. */
export function spacingBetween(pairs: PairSpacing, first?: Box, second?: Box): number {
  const within = <T>(box: Box | undefined, list: readonly T[]): T[] =>
    list.filter((_, bit) => (box?.controlTypes || QSizePolicy.DefaultType) & (1 << bit));
  return Math.max(0, ...within(first, pairs).flatMap((row) => within(second, row)));
}

/** The control type of a widget with these classes. */
export function controlTypeOf(classNames: readonly string[] = []): QSizePolicy.ControlType {
  for (const name of classNames) {
    const kind =
      name === 'QScrollBar' ? 'Slider' : name.replace(/^Q(Abstract(?=Spin)|Dialog(?=Button))?/, '');
    // As in Qt, a frame is of the default type.
    const type = kind === 'Frame' ? undefined : QSizePolicy[kind as 'Label'];
    if (type) return type;
  }
  return QSizePolicy.DefaultType;
}
