// Tabs are worked out once, as if they were on top, and then turned to their side.
import { enumeration, type Enum } from '../../../core/enumeration';
import { QRect } from '../../../core/QRect';
import type { Const } from '../../../core/readOnly';
import { Pseudo } from '../../../qss/pseudoStates';

// prettier-ignore
export const TabShape = /* @__PURE__ */ enumeration('TabBarShape', {
  RoundedNorth: 0, RoundedSouth: 1, RoundedWest: 2, RoundedEast: 3,
  TriangularNorth: 4, TriangularSouth: 5, TriangularWest: 6, TriangularEast: 7,
});

export type TabShape = Enum<'TabBarShape'>;

export const TabFeature = /* @__PURE__ */ enumeration('TabFeatures', { HasFrame: 1 });

const SIDES = ['top', 'bottom', 'left', 'right'] as const;

/** The side of the pane that the tabs are on. */
export const sideOf = (shape: TabShape): (typeof SIDES)[number] => SIDES[shape & 3]!;
export const isVertical = (shape: TabShape): boolean => (shape & 2) !== 0;
export const isTriangular = (shape: TabShape): boolean => (shape & 4) !== 0;
export const sideState = (shape: TabShape): bigint => Pseudo[sideOf(shape)];

/** An area seen from the side of its tabs: `along` runs with them, and `depth` from their tips inwards. */
export class TabAxes {
  readonly length: number;
  readonly thickness: number;

  /** With `isMirrored`, a horizontal row runs from the right. */
  constructor(
    private readonly shape: TabShape,
    private readonly area: Const<QRect>,
    private readonly isMirrored = false,
  ) {
    const size = isVertical(shape) ? area.size().transposed() : area.size();
    this.length = size.width();
    this.thickness = size.height();
  }

  rect(along: number, depth: number, length: number, thickness: number): QRect {
    const { shape, area } = this;
    const across = shape & 1 ? this.thickness - depth - thickness : depth;
    if (isVertical(shape)) return new QRect(area.x() + across, area.y() + along, thickness, length);
    const x = this.isMirrored ? this.length - along - length : along;
    return new QRect(area.x() + x, area.y() + across, length, thickness);
  }

  /** The area, smaller by these amounts at its start, its tip, its end and its base. */
  inset(start: number, tip: number, end: number, base: number): QRect {
    return this.rect(start, tip, this.length - start - end, this.thickness - tip - base);
  }
}

/** Where a tab is among the others, in a tab bar or a tool box. */
export interface TabPlace {
  /** The beginning, the middle, the end, or alone. */
  position: Enum<'TabOptionPosition'>;
  /** Apart from the selected tab, before it, or after it. */
  selectedPosition: Enum<'TabSelectedPosition'>;
}

export function placeAmong(at: number, count: number, selectedAt: number): TabPlace {
  return {
    position: count === 1 ? 3 : at === 0 ? 0 : at === count - 1 ? 2 : 1,
    selectedPosition:
      selectedAt < 0 ? 0 : selectedAt === at + 1 ? 1 : selectedAt === at - 1 ? 2 : 0,
  };
}

export const placeStates = ({ position, selectedPosition }: TabPlace): bigint =>
  [Pseudo.first, Pseudo.middle, Pseudo.last, Pseudo.onlyOne][position]! |
  [0n, Pseudo.nextSelected, Pseudo.previousSelected][selectedPosition]!;

export const isFirst = ({ position }: TabPlace): boolean => position === 0 || position === 3;
export const isLast = ({ position }: TabPlace): boolean => position >= 2;
export const precedesSelected = (place: TabPlace): boolean => place.selectedPosition === 1;
export const followsSelected = (place: TabPlace): boolean => place.selectedPosition === 2;
