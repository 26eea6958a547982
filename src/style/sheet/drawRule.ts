// For the handlers in style/families alone. It goes with the last of them.
import type { QPoint } from '../../core/QPoint';
import type { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import { Group } from '../../qss/propertyGroups';
import type { Rule } from '../../qss/Rule';
import { drawStandIn, TRACK } from '../forcedColors';
import { paintRule, paintRuleImage } from './paintRule';

const only =
  (groups: number) =>
  (painter: QPainter, rule: Rule, rect: Const<QRect>, scroll?: Const<QPoint>): void =>
    paintRule(painter, rule, rect, groups, scroll);

export const drawBackgroundImage = only(Group.tile);
export const drawBackground = only(Group.background);
export const drawBorder = only(Group.border);
export const drawFrame = only(Group.background | Group.border);
export const drawOutline = only(Group.outline);
export const drawRule = only(Group.paint);
export const drawImage = (
  painter: QPainter,
  rule: Rule,
  rect: Const<QRect>,
  area?: Const<QRect>,
): void => paintRuleImage(painter, rule, area ?? rule.box('content', rect));
export function drawStatePart(
  painter: QPainter,
  rule: Rule,
  rect: Const<QRect>,
  look: string,
): void {
  drawRule(painter, rule, rect);
  drawStandIn(painter, rule, rect, look);
}
export const drawOutlined = (painter: QPainter, rule: Rule, rect: Const<QRect>): void =>
  drawStatePart(painter, rule, rect, TRACK);
