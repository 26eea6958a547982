import { useLayoutEffect, useState, type CSSProperties } from 'react';
import { QSizePolicy } from '../core/QSizePolicy';
import type { QWidgetHandle } from '../widgets/base/handle';
import { perAxis } from '../widgets/geometry/box';
import { along, policyAlong } from '../widgets/geometry/sizeRange';
import { hintsOf } from '../widgets/geometry/tree';
import type { Form } from './loadForm';

/** What Qt's manual gives a window at least, in each direction in which it expands. */
const LEAST_EXPANDED = [200, 100];

function adjustedSize(root: QWidgetHandle): CSSProperties {
  const hints = hintsOf(root.element()!);
  if (!hints.sizeHint.isValid()) return {};
  const [minWidth, minHeight] = perAxis((axis) => {
    const expands =
      root.inherits('QMainWindow') ||
      (hints.contentsExpand ?? 0) & (1 << axis) ||
      policyAlong(hints, axis) & QSizePolicy.ExpandFlag;
    const least = Math.min(LEAST_EXPANDED[axis]!, along(hints.maximumSize, axis));
    const isLarger = least > Math.max(along(hints.sizeHint, axis), along(hints.minimumSize, axis));
    return expands && isLarger ? least : undefined;
  });
  return { ...(minWidth && { minWidth }), ...(minHeight && { minHeight }) };
}

/** A form with no designed size has its hint. This is what it gets beyond that, as a window of Qt does. */
export function useAdjustedSize(
  form: Form | undefined,
  isWanted: boolean,
): CSSProperties | undefined {
  const [state, setState] = useState<{ form: Form; size: CSSProperties }>();
  useLayoutEffect(() => {
    const root = form?.root.ref.current as QWidgetHandle | null | undefined;
    if (isWanted && root?.element?.()) setState({ form: form!, size: adjustedSize(root) });
  }, [form, isWanted]);
  return isWanted && state?.form === form ? state?.size : undefined;
}
