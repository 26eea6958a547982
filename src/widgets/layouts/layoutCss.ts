import { cssTemplate } from '../../qss/cssRule';

// Until the geometry pass has arranged a layout, as in server HTML, these rules approximate the result.
const WAITING = '&:not([data-arranged])';

const items = (filter = ''): string =>
  `${WAITING}>${filter || '*'},${WAITING}>[data-layout-item]>${filter || '*'}`;

/** Matches widgets and spacers with one of these size policies along an axis. */
function withPolicy(axis: 0 | 1, ...policies: number[]): string {
  const test = (policy: number): string => (axis ? `$=" ${policy}"` : `^="${policy} "`);
  return `:is(${policies.map((policy) => `[data-size-policy${test(policy)}]`).join()})`;
}

const rigid = (axis: 0 | 1): string => withPolicy(axis, 0, 4);
const expanding = (axis: 0 | 1): string => withPolicy(axis, 3, 7);

const BASE =
  ':where(&){box-sizing:border-box;min-width:0;min-height:0}' +
  '&[data-arranged]{display:grid}' +
  `${WAITING}{gap:var(--q-gap)}` +
  `${WAITING}>*{--q-stretch:initial;--q-area:initial;--q-across:initial;--q-down:initial}`;

/** From a basis of 0, with its content as the floor, a flex item levels out as in Qt. */
function boxRules(axis: 0 | 1): string {
  const [side, cross] = axis ? (['height', 0] as const) : (['width', 1] as const);
  const across = axis ? '--q-across' : '--q-down';
  const greedy = `:is(${expanding(axis)},[data-stretch])`;
  return (
    `${BASE}${WAITING}{display:flex;flex-direction:${axis ? 'column' : 'row'};justify-content:space-evenly;--q-grow:1}` +
    `${WAITING}:has(>${greedy},>[data-layout-item]>${greedy}){--q-grow:0}` +
    `${items()}{flex:var(--q-stretch,var(--q-grow)) 1 0px;min-${side}:min-content;align-self:var(${across},stretch)}` +
    `${items(expanding(axis))}{flex-grow:var(--q-stretch,1)}` +
    `${items(rigid(axis))}{flex-grow:0}` +
    `${items(rigid(cross))}{align-self:var(${across},${axis ? 'start' : 'center'})}`
  );
}

const gridRules = (): string =>
  `${BASE}${WAITING}{display:grid;grid-template:var(--q-rows)/var(--q-columns)}` +
  `${items()}{grid-area:var(--q-area,auto/1);place-self:var(--q-down,stretch) var(--q-across,stretch)}` +
  `${items(rigid(0))}{justify-self:var(--q-across,start)}` +
  `${items(rigid(1))}{align-self:var(--q-down,center)}`;

const formRules = (): string =>
  `${BASE}${WAITING}{display:grid;grid-template-columns:auto 1fr;align-content:start}` +
  `${items()}{grid-area:var(--q-area,auto/1/auto/-1)}` +
  `${items(rigid(0))}{justify-self:start}`;

/** The CSS of each kind of layout. */
export const ROW_CSS = /* @__PURE__ */ cssTemplate(/* @__PURE__ */ boxRules(0));
export const COLUMN_CSS = /* @__PURE__ */ cssTemplate(/* @__PURE__ */ boxRules(1));
export const GRID_CSS = /* @__PURE__ */ cssTemplate(/* @__PURE__ */ gridRules());
export const FORM_CSS = /* @__PURE__ */ cssTemplate(/* @__PURE__ */ formRules());
