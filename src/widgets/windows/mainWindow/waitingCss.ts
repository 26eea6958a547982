// Until the geometry pass has arranged a main window, as in server HTML, these rules approximate the result.
import { cssTemplate, type CssRule } from '../../../qss/cssRule';
import { WIDGET_ATTRIBUTE } from '../../base/rootEvents';
import { axisOf, SIDES, type PerSide } from './places';

const WAITING = '&:not([data-arranged])';
/** The middle has this many tracks each way, so that up to four docks can share a side equally. */
const SHARES = 12;
const MOST_DOCKS = 4;
/** The first track of the middle, for columns and for rows. */
const MIDDLE = [3, 5] as const;

const BAR_AREAS: PerSide<string> = {
  left: '4/1/-4/2',
  right: '4/-2/-4/-1',
  top: '2/1/3/-1',
  bottom: '-3/1/-2/-1',
};
const DOCK_AREAS: PerSide<string> = {
  left: '5/2/-5/3',
  right: '5/-3/-5/-2',
  top: '4/2/5/-2',
  bottom: '-5/2/-4/-2',
};
const INNER_EDGES: PerSide<string> = {
  left: 'inline-end',
  right: 'inline-start',
  top: 'bottom',
  bottom: 'top',
};

function sharedSide(docks: string, axis: 0 | 1): string {
  let rules = `${WAITING}>${docks}~${docks}{margin-${axis ? 'top' : 'inline-start'}:var(--q-gap)}`;
  for (let count = 2; count <= MOST_DOCKS; count++) {
    const span = SHARES / count;
    for (let at = 0; at < count; at++) {
      rules +=
        `${WAITING}>:nth-child(${at + 1} of ${docks}):nth-last-child(${count - at} of ${docks})` +
        `{grid-${axis ? 'row' : 'column'}:${MIDDLE[axis] + at * span}/span ${span}}`;
    }
  }
  return rules;
}

/** A tool bar that follows another in its line is anchored to it. */
function topLines(): string {
  const bar = '[data-bar=top]';
  const follower = `${bar}:not([data-new-line])`;
  return (
    `${WAITING}>${bar}{anchor-name:--q-bar}` +
    `${WAITING}>${bar}~${bar}[data-new-line]{grid-row:3}` +
    `${WAITING}>${bar}:has(+${follower}){justify-self:start;inset-inline-end:auto!important}` +
    `${WAITING}>${bar}~${follower}{position:absolute;grid-area:auto;inset-inline:anchor(--q-bar end) 0;top:anchor(--q-bar top)}` +
    `@supports not (anchor-name:--q){${WAITING}>${bar}~${follower}{visibility:hidden}}`
  );
}

function waitingRules(): string {
  const middle = `repeat(${SHARES},minmax(0,1fr))`;
  const sides = SIDES.map(
    (side) =>
      `${WAITING}>[data-bar=${side}]{grid-area:${BAR_AREAS[side]}}` +
      `${WAITING}>[data-dock=${side}]{grid-area:${DOCK_AREAS[side]};margin-${INNER_EDGES[side]}:var(--q-gap);` +
      `${axisOf(side) ? 'width' : 'height'}:var(--q-extent)}` +
      sharedSide(`[data-dock=${side}]`, axisOf(side)),
  );
  return (
    `${WAITING}{grid-template:repeat(4,auto) ${middle} repeat(4,auto)/auto auto ${middle} auto auto;anchor-scope:--q-bar}` +
    `${WAITING}>:where([${WIDGET_ATTRIBUTE}],div){grid-area:5/3/-5/-3}` +
    `${WAITING}>[${WIDGET_ATTRIBUTE}=QMenuBar]{grid-area:1/1/2/-1}` +
    `${WAITING}>[${WIDGET_ATTRIBUTE}=QStatusBar]{grid-area:-2/1/-1/-1}` +
    `${WAITING}>[data-dock=""]{position:absolute;visibility:hidden}` +
    sides.join('') +
    topLines()
  );
}

export const WAITING_CSS: CssRule = /* @__PURE__ */ cssTemplate(/* @__PURE__ */ waitingRules());
