import type { SheetEnvironment } from './environment';
import { MatchedRules, type Entry } from './MatchedRules';
import type { ParsedStyleSheet } from './parse';
import { leadsTo, passesTests, selectorName, type WidgetDescription } from './selectorMatch';

export type { MatchedRules, SheetEnvironment, WidgetDescription };

// The classes whose sides keep their native width until a rule gives them a style, as
// test/probes/style/rules.py measures.
// prettier-ignore
const FRAMED_CLASSES = [
  'QFrame', 'QLineEdit', 'QPushButton', 'QToolButton', 'QComboBox', 'QAbstractSpinBox', 'QGroupBox',
  'QDockWidget', 'QToolTip',
];
const MOST_INTERNED = 2048;

const indexes = new WeakMap<ParsedStyleSheet, Map<string, Entry[]>>();
const interned = new WeakMap<SheetEnvironment, Map<string, MatchedRules>>();
let nextEntryId = 0;

/** A sheet's selectors by the `#name` or class that their last step needs. */
function indexOf(sheet: ParsedStyleSheet): Map<string, Entry[]> {
  let index = indexes.get(sheet);
  if (index) return index;
  indexes.set(sheet, (index = new Map()));
  for (const { parsedSelectors, values } of sheet.rules) {
    for (const selector of parsedSelectors) {
      const { objectName, className = 'QObject' } = selector.steps.at(-1)!;
      const key = objectName ? `#${objectName}` : className;
      if (!index.has(key)) index.set(key, []);
      index.get(key)!.push({ id: nextEntryId++, selector, values });
    }
  }
  return index;
}

/** The sheets that a widget is under, the nearest first. */
function sheetsOf(widget: WidgetDescription): ParsedStyleSheet[] {
  const sheets: ParsedStyleSheet[] = [];
  for (let owner: WidgetDescription | undefined = widget; owner; owner = owner.parent)
    if (owner.sheet) sheets.push(owner.sheet);
  if (widget.applicationSheet) sheets.push(widget.applicationSheet);
  return sheets;
}

/** The selectors that match if the widget's own properties allow, weakest first: a nearer sheet beats any specificity. */
function cascade(widget: WidgetDescription, sheets: ParsedStyleSheet[]): Entry[] {
  const keys = new Set([
    'QObject',
    `#${widget.objectName}`,
    ...widget.classNames.map(selectorName),
  ]);
  return sheets.reverse().flatMap((sheet) => {
    const index = indexOf(sheet);
    return [...keys]
      .flatMap((key) => index.get(key) ?? [])
      .filter((entry) => leadsTo(entry.selector.steps, widget))
      .sort((a, b) => a.selector.specificity - b.selector.specificity || a.id - b.id);
  });
}

/** What siblings of one class and name have in common. */
interface Family {
  readonly entries: Entry[];
  /** Those of the entries that test a property of the widget itself. */
  readonly conditional: Entry[];
  readonly key: string;
}

const NO_FAMILY: Family = { entries: [], conditional: [], key: '' };
const families = new WeakMap<object, Map<string, Family>>();

function familyOf(widget: WidgetDescription): Family {
  // A parent stands for the sheets above it, unless it was described under another application's.
  const { parent, sheet, applicationSheet } = widget;
  const isUsual = !sheet && (!parent || parent.applicationSheet === applicationSheet);
  const owner = (isUsual && (parent ?? applicationSheet)) || widget;
  let known = families.get(owner);
  if (!known || known.size >= MOST_INTERNED) families.set(owner, (known = new Map()));
  const name = `${widget.classNames}#${widget.objectName}`;
  let family = known.get(name);
  if (!family) {
    const entries = cascade(widget, sheetsOf(widget));
    const conditional = entries.filter(({ selector }) => selector.steps.at(-1)!.tests.length);
    known.set(name, (family = { entries, conditional, key: entries.map(({ id }) => id).join() }));
  }
  return family;
}

function frameWidthOf(
  widget: WidgetDescription,
  environment: SheetEnvironment,
): number | undefined {
  if (!widget.classNames.some((name) => FRAMED_CLASSES.includes(name))) return undefined;
  return (
    widget.frameWidth ?? (widget.properties.frameShape === 0 ? 0 : (environment.frameWidth ?? 1))
  );
}

/** The rules for a widget. Like widgets in one environment get the same object. */
export function matchRules(widget: WidgetDescription, environment: SheetEnvironment): MatchedRules {
  const hasSheet = sheetsOf(widget).length > 0;
  const family = hasSheet ? familyOf(widget) : NO_FAMILY;
  const failing = family.conditional.filter(
    ({ selector }) => !passesTests(widget, selector.steps.at(-1)!),
  );
  const frameWidth = hasSheet ? frameWidthOf(widget, environment) : undefined;
  const key = `${hasSheet} ${frameWidth} ${family.key} ${failing.map(({ id }) => id)}`;
  let known = interned.get(environment);
  if (!known || known.size >= MOST_INTERNED) interned.set(environment, (known = new Map()));
  let rules = known.get(key);
  if (!rules) {
    const entries = family.entries.filter((entry) => !failing.includes(entry));
    known.set(key, (rules = new MatchedRules(entries, environment, hasSheet, frameWidth)));
  }
  return rules;
}
