import { quote, unknownName, type Report } from './diagnostics';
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
const ID_WEIGHT = 0x100;
const TEST_WEIGHT = 0x10;

/** Reads one selector of `text` from `start`. Returns it, unless it is faulty, and where the next starts. */
function parseOne(text: string, start: number, report: Report): [Selector | undefined, number] {
  const steps: Step[] = [];
  let step: Step | undefined;
  let [isChild, canMatch] = [false, true];
  let [subControl, required, forbidden] = ['', 0n, 0n];
  let [specificity, pseudoCount, ignoresStates] = [0, 0, false];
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
      if (pseudoCount) report('warning', at, 'Qt ignores states and sub-controls of an ancestor.');
      [step, isChild] = [undefined, !!separator];
      [subControl, required, forbidden, pseudoCount, ignoresStates] = ['', 0n, 0n, 0, false];
      continue;
    }
    if (!step) steps.push((step = { tests: [], isChild }));
    specificity += prefix === '#' ? ID_WEIGHT : !isType ? TEST_WEIGHT : name ? 1 : 0;
    if (isType) step.className = name;
    else if (property) step.tests.push([property, operator, value && unquote(value)]);
    else if (prefix === '.') step.tests.push(['class', '~=', name]);
    else if (prefix === '#') {
      canMatch &&= !step.objectName;
      step.objectName = name;
    } else {
      // The number of colons means nothing to Qt: a first name that is no state is the sub-control.
      const word = name!.toLowerCase();
      const bit = STATES_BY_NAME.get(word);
      const isPart = (SUB_CONTROLS as readonly string[]).includes(word);
      if (bit) {
        if (!ignoresStates && prefix!.endsWith('!')) forbidden |= bit;
        else if (!ignoresStates) required |= bit;
      } else if (pseudoCount) {
        [required, ignoresStates] = [0n, true];
        report(
          'warning',
          at,
          () =>
            `${isPart ? `The sub-control "${word}" must come first.` : unknownName('pseudo-state', word, STATES_BY_NAME.keys())} As written, Qt applies the rule in every state.`,
        );
      } else {
        subControl = word;
        if (!isPart) {
          report('warning', at, () =>
            prefix === '::'
              ? unknownName('sub-control', word, [...SUB_CONTROLS, ...STATES_BY_NAME.keys()])
              : unknownName('pseudo-state', word, [...STATES_BY_NAME.keys(), ...SUB_CONTROLS]),
          );
        }
      }
      pseudoCount++;
    }
  }
}

/** The selectors of a trimmed, comma-separated list, up to the first that cannot be read. */
export function parseSelectors(text: string, report: Report): Selector[] {
  const selectors: Selector[] = [];
  for (let at = 0, selector; at <= text.length;) {
    [selector, at] = parseOne(text, at, report);
    if (selector) selectors.push(selector);
  }
  return selectors;
}
