import type { SheetEnvironment } from './environment';
import { MatchedRules, type Entry } from './MatchedRules';
import type { ParsedStyleSheet } from './parse';
import { matchesSteps, selectorName, type WidgetDescription } from './selectorMatch';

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

/** The selectors that match, weakest first: a nearer sheet beats any specificity. */
function cascade(widget: WidgetDescription, sheets: ParsedStyleSheet[]): Entry[] {
  if (!sheets.length) return [];
  const keys = new Set([
    'QObject',
    `#${widget.objectName}`,
    ...widget.classNames.map(selectorName),
  ]);
  return sheets.reverse().flatMap((sheet) => {
    const index = indexOf(sheet);
    const found: Entry[] = [];
    for (const key of keys)
      for (const entry of index.get(key) ?? [])
        if (matchesSteps(entry.selector.steps, widget)) found.push(entry);
    return found.sort((a, b) => a.selector.specificity - b.selector.specificity || a.id - b.id);
  });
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

/** The rules for a widget. Widgets that match the same rules in one environment get the same object. */
export function matchRules(widget: WidgetDescription, environment: SheetEnvironment): MatchedRules {
  const sheets = sheetsOf(widget);
  const hasSheet = sheets.length > 0;
  const entries = cascade(widget, sheets);
  const frameWidth = hasSheet ? frameWidthOf(widget, environment) : undefined;
  const key = `${hasSheet} ${frameWidth} ${entries.map((entry) => entry.id)}`;
  let known = interned.get(environment);
  if (!known || known.size >= MOST_INTERNED) interned.set(environment, (known = new Map()));
  let rules = known.get(key);
  if (!rules)
    known.set(key, (rules = new MatchedRules(entries, environment, hasSheet, frameWidth)));
  return rules;
}
