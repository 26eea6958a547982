import { QSize } from '../../core/QSize';
import { Pseudo } from '../../qss/pseudoStates';
import { QWIDGETSIZE_MAX } from '../geometry/hints';
import type { Widget } from './useWidget';

/** The least and greatest size, from the props and from the sheets' `min-*` and `max-*`, which win. */
export function sizeLimits(widget: Widget): { minimumSize: QSize; maximumSize: QSize } {
  const { common, environment } = widget;
  const rule = environment.rules.rule('', Pseudo.enabled | Pseudo.active | widget.pseudoStates());
  const [least, most] = [
    rule.boxSize(rule.minimumContentsSize()),
    rule.boxSize(rule.maximumContentsSize()),
  ];
  const [fixedLeast, fixedMost] = [rule.size().expandedTo(least), rule.size()];
  const side = (name: 'width' | 'height', suffix: 'Width' | 'Height'): [number, number] => [
    least[name]() >= 0
      ? fixedLeast[name]()
      : (common[`minimum${suffix}`] ?? common.minimumSize?.[name]() ?? 0),
    most[name]() >= 0
      ? Math.min(most[name](), fixedMost[name]() >= 0 ? fixedMost[name]() : Infinity)
      : (common[`maximum${suffix}`] ?? common.maximumSize?.[name]() ?? QWIDGETSIZE_MAX),
  ];
  const [[minWidth, maxWidth], [minHeight, maxHeight]] = [
    side('width', 'Width'),
    side('height', 'Height'),
  ];
  return {
    minimumSize: new QSize(minWidth, minHeight),
    maximumSize: new QSize(maxWidth, maxHeight),
  };
}
