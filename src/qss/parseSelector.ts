import { quote, unknownName, type Report } from './diagnostics';
import { misspeltClass } from './misspeltClass';
import { STATES_BY_NAME, SUB_CONTROLS } from './pseudoStates';
import { STRING, unquote } from './terms';

/** `[name operator "text"]`; without an operator, the property only has to exist. */
export type PropertyTest = readonly [name: string, operator?: string, text?: string];

/** What one widget of a selector has to be. */
export interface Step {
  className?: string;
  objectName?: string;
  readonly tests: PropertyTest[];
  /** Whether the step before it has to be its parent, and not just an ancestor. */
  readonly isChild: boolean;
}

/** One selector of a rule's list. */
export interface Selector {
  readonly text: string;
  /** From the outermost ancestor to the widget that is styled. */
  readonly steps: readonly Step[];
  readonly subControl: string;
  readonly required: bigint;
  readonly forbidden: bigint;
  readonly specificity: number;
}

const NAME = '[-\\w\\xa1-\\uffff]+';
const TOKEN = /* @__PURE__ */ new RegExp(
  `([.#]|::?!?)?(${NAME})|\\[\\s*(${NAME})\\s*(?:([~|^$*]?=)\\s*(${STRING}|${NAME})\\s*)?\\]|\\s*([>,+~]|$)\\s*|(\\s+)|\\*`,
  'y',
);
const COMMENT_AHEAD = /\s*\/\*/y;
// So many class names are as specific as one condition, and so many conditions as one object name, in
// test/probes/parser/specificity.py.
const PARTS_PER_RANK = 16;

/** The sub-control and states read so far. */
interface Pseudos {
  subControl: string;
  required: bigint;
  forbidden: bigint;
  count: number;
  ignoresStates: boolean;
}

const noPseudos = (): Pseudos => ({
  subControl: '',
  required: 0n,
  forbidden: 0n,
  count: 0,
  ignoresStates: false,
});

/** The number of colons means nothing to Qt: a first name that is no state is the sub-control. */
function addPseudo(
  pseudos: Pseudos,
  prefix: string,
  name: string,
  at: number,
  report: Report,
): void {
  const bit = STATES_BY_NAME.get(name);
  const isFirst = !pseudos.count++;
  if (bit) {
    if (!pseudos.ignoresStates) pseudos[prefix.endsWith('!') ? 'forbidden' : 'required'] |= bit;
    return;
  }
  const isPart = (SUB_CONTROLS as readonly string[]).includes(name);
  const unknown = (): string =>
    unknownName(isFirst && prefix === '::' ? 'sub-control' : 'pseudo-state', name, [
      ...STATES_BY_NAME.keys(),
      ...SUB_CONTROLS,
    ]);
  if (isFirst) {
    pseudos.subControl = name;
    if (!isPart) report('warning', at, unknown);
  } else {
    pseudos.required = 0n;
    pseudos.ignoresStates = true;
    report(
      'warning',
      at,
      () =>
        `${isPart ? `The sub-control "${name}" must come first.` : unknown()} As written, the rule applies in every state.`,
    );
  }
}

/** Reads one selector of `text` from `start`. Returns it, unless it is faulty, and where the next starts. */
function parseOne(
  text: string,
  start: number,
  report: Report,
  written: string,
): [Selector | undefined, number] {
  const steps: Step[] = [];
  let step: Step | undefined;
  let isChild = false;
  let canMatch = true;
  let specificity = 0;
  let pseudos = noPseudos();

  for (let at = start; ; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    const [, prefix, name, property, operator, value, separator, space] = match ?? [];
    const isType = !prefix && !property && separator === undefined && !space;
    if (!match || (step ? isType : separator !== undefined)) {
      const found = text.slice(at, at + 20).trim();
      report(
        'error',
        at,
        found ? `Unexpected ${quote(found)} in a selector.` : 'Expected a selector.',
      );
      return [undefined, Infinity];
    }
    if (separator === '' || separator === ',') {
      COMMENT_AHEAD.lastIndex = at;
      if (COMMENT_AHEAD.test(written)) {
        canMatch = false;
        report('warning', start, 'Qt never matches a selector that a comment follows.');
      }
      const { subControl, required, forbidden } = pseudos;
      const selector = {
        text: text.slice(start, at),
        steps,
        subControl,
        required,
        forbidden,
        specificity,
      };
      return [canMatch ? selector : undefined, separator ? TOKEN.lastIndex : Infinity];
    }
    if (separator || space) {
      if (separator && separator !== '>') {
        canMatch = false;
        report('warning', at, `The combinator "${separator}" never matches a widget.`);
      }
      if (pseudos.count)
        report('warning', at, 'Qt ignores states and sub-controls of an ancestor.');
      step = undefined;
      isChild = !!separator;
      pseudos = noPseudos();
      continue;
    }
    if (!step) steps.push((step = { tests: [], isChild }));
    if (name || property) specificity += PARTS_PER_RANK ** (isType ? 0 : prefix === '#' ? 2 : 1);
    if (process.env.NODE_ENV !== 'production' && name && (isType || prefix === '.')) {
      const message = misspeltClass(name);
      if (message) report('warning', at, message);
    }
    if (isType) step.className = name;
    else if (property) step.tests.push([property, operator, value && unquote(value)]);
    else if (prefix === '.') step.tests.push(['class', '~=', name]);
    else if (prefix === '#') {
      canMatch &&= !step.objectName;
      step.objectName = name;
    } else addPseudo(pseudos, prefix!, name!.toLowerCase(), at, report);
  }
}

/**
 * The selectors of a trimmed, comma-separated list, up to the first that cannot be read.
 * `written` is the sheet from the list on, with its comments.
 */
export function parseSelectors(text: string, report: Report, written = text): Selector[] {
  const selectors: Selector[] = [];
  for (let at = 0, selector; at <= text.length;) {
    [selector, at] = parseOne(text, at, report, written);
    if (selector) selectors.push(selector);
  }
  return selectors;
}
