import type { ReactNode } from 'react';
import type { Axis } from '../geometry/box';
import { boxPlan } from './engine/boxPlan';
import { checkCounts } from './itemSettings';
import { COLUMN_CSS, ROW_CSS, stretchCss } from './layoutCss';
import { LayoutRoot, useLayoutDefaults } from './LayoutRoot';
import type { QLayoutProps } from './QLayout';

/** The props of QHBoxLayout and QVBoxLayout. */
export interface QBoxLayoutProps extends QLayoutProps {
  /**
   * Each item's share of the length, in order. A QLayoutItem's own `stretch` wins.
   * @default []
   */
  stretch?: readonly number[];
}

function useBoxLayout(
  name: string,
  axis: Axis,
  { stretch, spacing, ...props }: QBoxLayoutProps,
): ReactNode {
  checkCounts(name, { stretch });
  const defaults = useLayoutDefaults();
  const css = axis ? COLUMN_CSS : ROW_CSS;
  const gap = defaults.spacing(axis, spacing);
  const pairs = defaults.pairs(axis, spacing);
  return (
    <LayoutRoot
      {...props}
      defaults={defaults}
      css={stretch?.some(Boolean) ? [css, stretchCss(stretch)] : [css]}
      axis={axis}
      gaps={[gap, gap]}
      settings={[stretch, pairs]}
      plan={(entries) =>
        boxPlan(
          entries.map((entry, at) => ({ stretch: stretch?.[at], ...entry })),
          axis,
          gap,
          pairs,
        )
      }
    />
  );
}

/** Lines up its children from left to right. */
export function QHBoxLayout(props: QBoxLayoutProps): ReactNode {
  return useBoxLayout('QHBoxLayout', 0, props);
}

/** Lines up its children from top to bottom. */
export function QVBoxLayout(props: QBoxLayoutProps): ReactNode {
  return useBoxLayout('QVBoxLayout', 1, props);
}
