// Lets style sheets place and draw the parts of a custom widget.
import type { QRect } from '../core/QRect';
import type { QSize } from '../core/QSize';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import type { QPainter } from '../painting/QPainter';
import { Group } from '../qss/propertyGroups';
import type { SubControlName } from '../qss/pseudoStates';
import type { Rule } from '../qss/Rule';
import type { Origin } from '../qss/values';
import { pseudoStatesOf } from './pseudoStatesOf';
import type { QStyleOption } from './QStyleOption';
import { paintRule } from './sheet/paintRule';
import { placeByRule } from './sheet/placeByRule';
import type { SheetStyle } from './SheetStyle';
import type { StyledWidget } from './StyledWidget';

/** Where a sub-control goes, as far as no rule says otherwise. */
export interface SubControlDefaults {
  /** @default 'padding' */
  readonly origin?: Origin;
  /** @default Qt.AlignCenter */
  readonly position?: Qt.Alignment;
  /** Of the margin box. A dimension of -1, the default, is that of the origin rectangle. */
  readonly size?: Const<QSize>;
}

function ruleFor(widget: StyledWidget, name: SubControlName, option: Const<QStyleOption>): Rule {
  const states = pseudoStatesOf(option.state) | option.pseudoStates();
  return (widget.style() as SheetStyle).rules.rule(name, states);
}

/** The rectangle of the sub-control `::name` within `option.rect`, by the widget's style sheets. */
export function placeSubControl(
  widget: StyledWidget,
  name: SubControlName,
  option: Const<QStyleOption>,
  defaults: SubControlDefaults = {},
): QRect {
  const { origin = 'padding', position = Qt.AlignCenter, size } = defaults;
  const rule = ruleFor(widget, name, option);
  const area = ruleFor(widget, '', option).box(
    rule.values['subcontrol-origin'] ?? origin,
    option.rect,
  );
  const [width, height] = [size?.width(), size?.height()].map((side) =>
    side! >= 0 ? side : undefined,
  );
  return placeByRule(rule, area, { align: position, width, height }, option.direction);
}

/**
 * Draws the rule for `::name` in `option.rect`, in the option's state. Returns false, and draws
 * nothing, if no rule gives the sub-control a look.
 */
export function drawSubControl(
  widget: StyledWidget,
  name: SubControlName,
  option: Const<QStyleOption>,
  painter: QPainter,
): boolean {
  const rule = ruleFor(widget, name, option);
  paintRule(painter, rule, option.rect);
  return rule.sets(Group.paint);
}
