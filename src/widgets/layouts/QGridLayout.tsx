import type { CSSProperties, ReactNode } from 'react';
import { gridPlan } from './engine/gridPlan';
import { countOf, type GridLines } from './engine/gridTracks';
import { checkCounts } from './itemSettings';
import { GRID_CSS } from './layoutCss';
import { LayoutRoot, useLayoutDefaults } from './LayoutRoot';
import { placed } from './places';
import type { QLayoutProps } from './QLayout';

/** The props of a layout that has both columns and rows. */
export interface TwoWayLayoutProps extends QLayoutProps {
  /**
   * The pixels between columns.
   * @default spacing
   */
  horizontalSpacing?: number;
  /**
   * The pixels between rows.
   * @default spacing
   */
  verticalSpacing?: number;
}

/** The props of QGridLayout. */
export interface QGridLayoutProps extends TwoWayLayoutProps {
  /**
   * Each column's share of the width.
   * @default []
   */
  columnStretch?: readonly number[];
  /**
   * Each row's share of the height.
   * @default []
   */
  rowStretch?: readonly number[];
  /**
   * Each column's least width.
   * @default []
   */
  columnMinimumWidth?: readonly number[];
  /**
   * Each row's least height.
   * @default []
   */
  rowMinimumHeight?: readonly number[];
}

function waitingTracks(lines: GridLines): string {
  const tracks = Array.from({ length: countOf([], lines) }, (_, at) => {
    const [least, stretch] = [lines.minimum?.[at], lines.stretch?.[at]];
    return `minmax(${least ? `${least}px` : 'auto'},${stretch ? `${stretch}fr` : 'auto'})`;
  });
  // With no setting, the tracks follow their items' size policies.
  return [lines.minimum, lines.stretch].some((list) => list?.some(Boolean))
    ? tracks.join(' ')
    : 'none';
}

/** Arranges its children in columns and rows. Wrap each in a QLayoutItem to give it a cell. */
export function QGridLayout(allProps: QGridLayoutProps): ReactNode {
  const {
    spacing,
    horizontalSpacing,
    verticalSpacing,
    columnStretch,
    rowStretch,
    columnMinimumWidth,
    rowMinimumHeight,
    ...props
  } = allProps;
  checkCounts('QGridLayout', { columnStretch, rowStretch, columnMinimumWidth, rowMinimumHeight });
  const defaults = useLayoutDefaults();
  const lines = [
    {
      spacing: defaults.spacing(0, horizontalSpacing ?? spacing),
      pairs: defaults.pairs(0, horizontalSpacing ?? spacing),
      stretch: columnStretch,
      minimum: columnMinimumWidth,
    },
    {
      spacing: defaults.spacing(1, verticalSpacing ?? spacing),
      pairs: defaults.pairs(1, verticalSpacing ?? spacing),
      stretch: rowStretch,
      minimum: rowMinimumHeight,
    },
  ] as const;
  const tracks = { '--q-columns': waitingTracks(lines[0]), '--q-rows': waitingTracks(lines[1]) };
  return (
    <LayoutRoot
      {...props}
      style={{ ...(tracks as CSSProperties), ...props.style }}
      defaults={defaults}
      css={[GRID_CSS]}
      gaps={[lines[0].spacing, lines[1].spacing]}
      settings={lines}
      plan={(entries) => gridPlan(placed(entries, lines), lines)}
    />
  );
}
