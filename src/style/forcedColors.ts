// Forced-colours mode drops a sheet's backgrounds, and its images may have the page's own colour.
// So a part that tells a state is covered by a stand-in, which shows in that mode alone.
import type { QRect } from '../core/QRect';
import type { Const } from '../core/readOnly';
import type { QPainter } from '../painting/QPainter';
import { cssTemplate, type CssRule } from '../qss/cssRule';
import { stripesOf } from '../qss/frames';
import type { Rule } from '../qss/Rule';
import { QStyle } from './QStyle';
import { TICK, TRIANGLES, type Direction } from './looks/glyphs';

/** The looks of stand-ins. */
export const TRACK = 'border:1px solid';
export const HANDLE = 'background:currentColor;border-radius:3px';
export const CURRENT = 'outline:1px dashed;outline-offset:-3px';
export const DONE = 'background:Highlight';

const standIns = new Map<string, CssRule>();

/** Covers `rect`, or what `rule` drew in it, with a stand-in of this look. A `TRACK` is left out where a border shows. */
export function drawStandIn(
  painter: QPainter,
  rule: Rule | undefined,
  rect: Const<QRect>,
  look: string,
): void {
  const showsBorder = (): boolean =>
    !!rule &&
    !rule.borderImage &&
    rule.border.edges.some((edge, side) => stripesOf(edge, side).length);
  if (look === TRACK && showsBorder()) return;
  let css = standIns.get(look);
  if (!css) {
    const rules = `&{display:none}@media(forced-colors:active){&{display:block;forced-color-adjust:none;color:CanvasText;${look}}}`;
    standIns.set(look, (css = cssTemplate(rules)));
  }
  painter.drawBox(rule?.box('border', rect).united(rule.box('content', rect)) ?? rect, css);
}

/** Rules for a box with these declarations, which has a system colour in forced-colours mode. */
export const filledWhenForced = (declarations: string, systemColor: string): string =>
  `&{${declarations}}@media(forced-colors:active){&{background:${systemColor}!important}}`;

/** A square of at most `side` pixels in the middle, on a blank ground. */
const centred = (side: number, look: string): string =>
  'background:Canvas;container-type:size}&::before,&::after{position:absolute;inset:0;margin:auto;' +
  `box-sizing:border-box;width:min(100cqmin,${side}px);aspect-ratio:1}&::after{content:"";${look}`;

export const arrowLook = (direction: Direction): string =>
  centred(8, `background:currentColor;clip-path:polygon(${TRIANGLES[direction]})`);

/** A check box or a radio button in this state. */
export function indicatorLook(state: QStyle.State, isRound?: boolean): string {
  const shape =
    state & QStyle.State_NoChange
      ? 'inset(40% 22%)'
      : state & QStyle.State_On
        ? isRound
          ? 'circle(27%)'
          : `polygon(${TICK})`
        : 'circle(0)';
  const frame = `content:"";${TRACK};border-radius:${isRound ? 9 : 0}px`;
  const ink = state & QStyle.State_Enabled ? '' : 'color:GrayText;';
  return ink + centred(16, `background:currentColor;clip-path:${shape}}&::before{${frame}`);
}
