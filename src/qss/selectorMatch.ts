import { Qt } from '../core/Qt';
import type { ParsedStyleSheet } from './parse';
import type { PropertyTest, Step } from './parseSelector';

/** What selectors can see of a widget. Never mutated. */
export interface WidgetDescription {
  /** Most derived first. */
  readonly classNames: readonly string[];
  readonly objectName: string;
  readonly properties: Readonly<Record<string, unknown>>;
  /** Objects that hold the names of its enums, such as `[QFrame]`. `Qt` is always searched. */
  readonly enums?: readonly object[];
  /** The width of its native frame, where that is not the environment's. */
  readonly frameWidth?: number;
  readonly direction?: Qt.LayoutDirection;
  readonly parent: WidgetDescription | undefined;
  readonly sheet: ParsedStyleSheet | undefined;
  readonly applicationSheet: ParsedStyleSheet | undefined;
}

/** The number that an enum member's name, with or without its scope, has in `enums` or `Qt`. */
export function enumValue(name: string, enums: readonly object[] = []): number | undefined {
  const key = name.slice(name.lastIndexOf(':') + 1).trim();
  if (!/^[A-Z]/.test(key)) return undefined;
  return [...enums, Qt]
    .map((table) => (table as Record<string, unknown>)[key])
    .find((value) => typeof value === 'number');
}

/** A class name as selectors spell it: `ns::Class` is `ns--Class`. */
export const selectorName = (className: string): string => className.replaceAll(':', '-');

function passes(widget: WidgetDescription, [name, operator, text = '']: PropertyTest): boolean {
  let value = Object.hasOwn(widget.properties, name) ? widget.properties[name] : undefined;
  if (name === 'class') value ??= selectorName(widget.classNames[0] ?? '');
  if (name === 'objectName') value = widget.objectName;
  if (name === 'layoutDirection') value ??= widget.direction;
  if (value == null || !operator) return value != null;
  const actual = Array.isArray(value)
    ? value.join(' ')
    : typeof value === 'object'
      ? ''
      : String(value);
  switch (operator) {
    case '~=':
      return actual.split(' ').includes(text);
    case '|=':
      return `${actual}-`.startsWith(`${text}-`);
    case '^=':
      return actual.startsWith(text);
    case '$=':
      return actual.endsWith(text);
    case '*=':
      return actual.includes(text);
    default:
      return (
        actual === text || (typeof value === 'number' && value === enumValue(text, widget.enums))
      );
  }
}

export const passesTests = (widget: WidgetDescription, { tests }: Step): boolean =>
  tests.every((test) => passes(widget, test));

function isNamed(widget: WidgetDescription, { className, objectName }: Step): boolean {
  return (
    (!objectName || objectName === widget.objectName) &&
    (!className ||
      className === 'QObject' ||
      widget.classNames.includes(className) ||
      widget.classNames.includes(className.replaceAll('--', '::')))
  );
}

/**
 * Whether a selector's steps lead to `target`, whatever its own properties are. Only the latest descendant combinator is ever retried,
 * since moving an earlier one further up cannot help; so long selectors cost no exponential time.
 */
export function leadsTo(steps: readonly Step[], target: WidgetDescription): boolean {
  let widget: WidgetDescription | undefined = target;
  let retryWidget: WidgetDescription | undefined;
  let retryAt = 0;
  for (let at = steps.length - 1; at >= 0;) {
    if (!widget) return false;
    if (isNamed(widget, steps[at]!) && (widget === target || passesTests(widget, steps[at]!))) {
      widget = widget.parent;
      if (!steps[at--]!.isChild) [retryWidget, retryAt] = [widget, at];
    } else {
      widget = retryWidget = retryWidget?.parent;
      at = retryAt;
    }
  }
  return true;
}
