// Lets style sheets place and draw the parts of a custom widget.
import type { QRect } from '../core/QRect';
import type { Const } from '../core/readOnly';
import type { QPainter } from '../painting/QPainter';
import type { SubControlName } from '../qss/pseudoStates';
import type { RenderRule } from '../qss/RenderRule';
import { pseudoStatesOf } from './pseudoStatesOf';
import type { QStyleOption } from './QStyleOption';
import { drawRule } from './sheet/drawRule';
import { placePart, type PartDefaults } from './sheet/placePart';
import type { StyledWidget } from './StyledWidget';
import type { StyleSheetStyle } from './StyleSheetStyle';

/** Where a sub-control goes, as far as no rule says otherwise. */
export type SubControlDefaults = Omit<PartDefaults, 'isAbsolute' | 'ignoresSize'>;

function ruleFor(
  widget: StyledWidget,
  name: SubControlName,
  option: Const<QStyleOption>,
): RenderRule {
  return (widget.style() as StyleSheetStyle).rules.rule(
    name,
    pseudoStatesOf(option.state) | option.pseudoStates(),
  );
}

/** The rectangle of the sub-control `::name` within `option.rect`, by the widget's style sheets. */
export function placeSubControl(
  widget: StyledWidget,
  name: SubControlName,
  option: Const<QStyleOption>,
  defaults: SubControlDefaults = {},
): QRect {
  return placePart(
    ruleFor(widget, '', option),
    ruleFor(widget, name, option),
    option.rect,
    defaults,
    option.direction,
  );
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
  drawRule(painter, rule, option.rect);
  return rule.hasDrawable;
}
