import type { ReactNode } from 'react';
import { use } from 'react';
import { QSizePolicy } from '../../core/QSizePolicy';
import { recordForServer } from '../server/serverLayout';
import { perAxis } from '../geometry/box';
import { checkCounts, useItemSettings } from './itemSettings';
import { LayoutContext } from './LayoutRoot';

/** The props of QSpacerItem. */
export interface QSpacerItemProps {
  /**
   * The width that it would like.
   * @default 0
   */
  width?: number;
  /**
   * The height that it would like.
   * @default 0
   */
  height?: number;
  /**
   * How its width may change.
   * @default QSizePolicy.Minimum; with neither policy, Fixed if it has a width
   */
  horizontalPolicy?: QSizePolicy.Policy;
  /**
   * How its height may change.
   * @default QSizePolicy.Minimum; with neither policy, Fixed if it has a height
   */
  verticalPolicy?: QSizePolicy.Policy;
}

/** Empty space in a layout. With no props it is Qt's `addStretch()`, and with a size alone `addSpacing()`. */
export function QSpacerItem({
  width,
  height,
  horizontalPolicy,
  verticalPolicy,
}: QSpacerItemProps): ReactNode {
  checkCounts('QSpacerItem', { width, height });
  const { axis: lengthwise, spacing = 0 } = use(LayoutContext) ?? {};
  const policies = perAxis((axis) => {
    const given = axis ? verticalPolicy : horizontalPolicy;
    const isAcross = lengthwise !== undefined && lengthwise !== axis;
    if (isAcross || (horizontalPolicy ?? verticalPolicy) !== undefined)
      return given ?? QSizePolicy.Minimum;
    if ((width ?? height) === undefined) return QSizePolicy.Expanding;
    return (axis ? height : width) === undefined ? QSizePolicy.Minimum : QSizePolicy.Fixed;
  });
  const size = [width ?? 0, height ?? 0] as const;
  const elementRef = useItemSettings({ spacer: { size, policies } });
  return recordForServer(
    <div
      ref={elementRef}
      suppressHydrationWarning
      data-size-policy={policies.join(' ')}
      style={{
        contain: 'size',
        containIntrinsicSize: `${size[0]}px ${size[1]}px`,
        pointerEvents: 'none',
        // A box puts no spacing after a spacer, but the flexbox of server HTML does.
        ...(lengthwise !== undefined && {
          [lengthwise ? 'marginBottom' : 'marginInlineEnd']: -spacing,
        }),
      }}
    />,
  );
}
