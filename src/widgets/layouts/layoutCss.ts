import { cssTemplate, type CssRule } from '../../qss/cssRule';
import { WIDGET_ATTRIBUTE } from '../base/rootEvents';

// Until the geometry pass has arranged a layout, as in server HTML, these rules approximate the result.
const WAITING = '&:not([data-arranged])';

/** Selects items, wrapped or not. The filter has no specificity, so that later rules win. */
const items = (filter = '*', layoutFilter = ''): string =>
  `${WAITING}${layoutFilter}>:where(${filter}),${WAITING}${layoutFilter}>:where([data-layout-item])>:where(${filter})`;

/** Matches widgets and spacers with one of these size policies along an axis. */
function withPolicy(axis: 0 | 1, ...policies: number[]): string {
  const test = (policy: number): string => (axis ? `$=" ${policy}"` : `^="${policy} "`);
  return `:is(${policies.map((policy) => `[data-size-policy${test(policy)}]`).join()})`;
}

const rigid = (axis: 0 | 1): string => withPolicy(axis, 0, 4);
const expanding = (axis: 0 | 1): string => withPolicy(axis, 3, 7);

/** Not the inner parts of a widget, such as a spin box's line edit. */
const withinItems = (axis: 0 | 1): string =>
  `${expanding(axis)}:is([data-layout]>*,[data-layout-item]>*)`;

const BASE =
  ':where(&){box-sizing:border-box;min-width:0;min-height:0}' +
  '&[data-arranged]{display:grid}' +
  `${WAITING}{gap:var(--q-gap)}` +
  `${WAITING}>*{--q-stretch:initial;--q-basis:initial;--q-area:initial;--q-across:initial;--q-down:initial}`;

/** From a basis of 0, with its content as the floor, a flex item levels out as in Qt. */
function boxRules(axis: 0 | 1): string {
  const [side, cross] = axis ? (['height', 0] as const) : (['width', 1] as const);
  const across = axis ? '--q-across' : '--q-down';
  const anyGreedy = `:where(:has(>[data-stretch],${withinItems(axis)}))`;
  // A nested layout or a container is as willing to grow as the widgets in it.
  const greedyLayout = `:has(${withinItems(axis)}):not(${rigid(axis)})`;
  const rigidLayout = `[data-layout]:has([${WIDGET_ATTRIBUTE}]):not(:has([${WIDGET_ATTRIBUTE}]:not(${rigid(axis)})))`;
  return (
    `${BASE}${WAITING}{display:flex;flex-direction:${axis ? 'column' : 'row'};justify-content:space-evenly}` +
    `${items()}{flex:var(--q-stretch,1) 1 0px;min-${side}:min-content;align-self:var(${across},stretch)}` +
    `${items('*', anyGreedy)}{flex-grow:var(--q-stretch,0)}` +
    `${items(`:is(${rigid(axis)},${rigidLayout})`)}{flex-grow:0}` +
    `${items(`:is(${expanding(axis)},${greedyLayout})`)}{flex-grow:var(--q-stretch,1)}` +
    `${items(greedyLayout)}{flex-basis:var(--q-basis,auto);min-${side}:0}` +
    // A percentage, so that a layout with no size of its own still asks for the hint.
    `${items(withPolicy(axis, 7))}{flex-basis:0%;min-${side}:0}` +
    // Plain HTML can shrink below its hint, so it must start from that.
    `${items(':not([data-size-policy],[data-layout])')}{flex-basis:var(--q-basis,auto)}` +
    `${items(rigid(cross))}{align-self:var(${across},${axis ? 'start' : 'center'})}`
  );
}

/** The CSS for a box's stretch factors, which must be whole numbers. */
export function stretchCss(stretch: readonly number[]): CssRule {
  const factors = stretch.map(
    (factor, at) =>
      `${WAITING}>:nth-child(${at + 1}){--q-stretch:${factor}${factor ? ';--q-basis:0%' : ''}}`,
  );
  return cssTemplate(`${WAITING}>:nth-child(n){--q-stretch:0}${factors.join('')}`);
}

/** The tracks of a grid that are told apart; later ones repeat their sizes. */
const GRID_TRACKS = 16;

/** Lets the tracks that hold an expanding item take the spare room. */
function expandingTracks(axis: 0 | 1): string {
  const name = axis ? 'row' : 'column';
  const tracks = Array.from({ length: GRID_TRACKS }, (_, at) => `--q-${name}${at}`);
  const sizes = tracks.map((track) => `var(${track})`).join(' ');
  const grown = tracks.map(
    (track, at) =>
      `${WAITING}:has(>[data-${name}="${at}"] ${withinItems(axis)}){${track}:minmax(min-content,1fr)}`,
  );
  return `${WAITING}{${tracks.map((track) => `${track}:auto;`).join('')}grid-auto-${name}s:${sizes}}${grown.join('')}`;
}

const gridRules = (): string =>
  `${BASE}${WAITING}{display:grid;grid-template:var(--q-rows)/var(--q-columns)}` +
  `${expandingTracks(0)}${expandingTracks(1)}` +
  `${items()}{grid-area:var(--q-area,auto/1);place-self:var(--q-down,stretch) var(--q-across,stretch)}` +
  `${items(rigid(0))}{justify-self:var(--q-across,start)}` +
  `${items(rigid(1))}{align-self:var(--q-down,center)}`;

const formRules = (): string =>
  `${BASE}${WAITING}{display:grid;grid-template-columns:auto 1fr;align-content:var(--q-form,start)}` +
  `${WAITING}>[data-column="0"]>*{justify-self:var(--q-labels)}` +
  `${items()}{grid-area:var(--q-area,auto/1/auto/-1)}` +
  `${items(rigid(0))}{justify-self:start}`;

/** The CSS of each kind of layout. */
export const ROW_CSS = /* @__PURE__ */ cssTemplate(/* @__PURE__ */ boxRules(0));
export const COLUMN_CSS = /* @__PURE__ */ cssTemplate(/* @__PURE__ */ boxRules(1));
export const GRID_CSS = /* @__PURE__ */ cssTemplate(/* @__PURE__ */ gridRules());
export const FORM_CSS = /* @__PURE__ */ cssTemplate(/* @__PURE__ */ formRules());
