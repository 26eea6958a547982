import { QSize } from '../../core/QSize';
import { Pseudo } from '../../qss/pseudoStates';
import type { Axis, Rule } from '../../qss/Rule';
import { QWIDGETSIZE_MAX } from '../geometry/hints';
import type { Widget } from './useWidget';

/** The limit that a rule sets on a widget. A `width` or `height` counts only beside a limit, which it may tighten. */
export function ruleLimit(rule: Rule, kind: 'min' | 'max', axis: Axis): number | undefined {
  const limit = rule.length(`${kind}-${axis}`);
  return limit === undefined
    ? undefined
    : rule.outer(axis, Math[kind === 'min' ? 'max' : 'min'](limit, rule.length(axis) ?? limit));
}

/** The least and greatest size, from the props and from the sheets' `min-*` and `max-*`, which win. */
export function sizeLimits(widget: Widget): { minimumSize: QSize; maximumSize: QSize } {
  const { common, environment } = widget;
  const rule = environment.rules.rule('', Pseudo.enabled | Pseudo.active | widget.pseudoStates());
  const least = (axis: Axis, own?: number): number =>
    ruleLimit(rule, 'min', axis) ?? own ?? common.minimumSize?.[axis]() ?? 0;
  const most = (axis: Axis, own?: number): number =>
    ruleLimit(rule, 'max', axis) ?? own ?? common.maximumSize?.[axis]() ?? QWIDGETSIZE_MAX;
  return {
    minimumSize: new QSize(
      least('width', common.minimumWidth),
      least('height', common.minimumHeight),
    ),
    maximumSize: new QSize(
      most('width', common.maximumWidth),
      most('height', common.maximumHeight),
    ),
  };
}
