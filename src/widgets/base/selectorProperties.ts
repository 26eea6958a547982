// How a widget's props meet style sheets: selectors test them, and `qproperty-*` sets them.
import { convertQProperty } from '../../qss/qproperty';
import type { WidgetEnvironment } from './Environment';
import { COMMON_PROP_NAMES, type CommonProps } from './props';
import { defaultPropName, type WidgetClass } from './WidgetClass';

export type Bag = Record<string, unknown>;

const isPlain = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';

const namesByClass = new WeakMap<object, (readonly [prop: string, state: string])[]>();

/** The props that selectors can test. A state's first value stands for the state. */
export function selectableProperties({ defaults }: WidgetClass, props: Bag & CommonProps): Bag {
  let names = namesByClass.get(defaults);
  if (!names) {
    names = Object.keys(defaults).map((name) => [
      name,
      name.replace(/^default([A-Z])/, (_, first: string) => first.toLowerCase()),
    ]);
    namesByClass.set(defaults, names);
  }
  const properties: Bag = {
    enabled: props.enabled ?? true,
    toolTip: props.toolTip ?? '',
    accessibleName: props.accessibleName ?? '',
  };
  for (const [name, state] of names) {
    const value = props[state] ?? props[name] ?? (defaults as Bag)[name];
    if (isPlain(value)) properties[state] = properties[name] = value;
  }
  for (const name in props.properties) {
    const value = props.properties[name];
    if (isPlain(value) || Array.isArray(value)) properties[name] = value;
  }
  return properties;
}

/** What the sheets' `qproperty-*` set. As in Qt, they win over the props. */
export function propsFromSheets(
  { rules }: WidgetEnvironment,
  { defaults, enums }: WidgetClass,
  given: Bag,
): Bag {
  const props: Bag = {};
  for (const [property, terms] of rules.qproperties) {
    const dynamic = (props.properties ?? given.properties) as Bag | undefined;
    if (dynamic && Object.hasOwn(dynamic, property)) {
      const value = convertQProperty(property, terms, dynamic[property], rules.environment, [
        enums,
      ]);
      props.properties = { ...dynamic, [property]: value ?? dynamic[property] };
      continue;
    }
    const name = defaultPropName(property) in defaults ? defaultPropName(property) : property;
    if (
      !(name in defaults) &&
      !/^(toolTip|visible|(min|max)imum|accessible|autoFill|focusPolicy)/.test(name)
    )
      continue;
    const sample = (defaults as Bag)[name] ?? given[name];
    const value = convertQProperty(property, terms, sample, rules.environment, [enums]);
    if (value !== undefined && (name in defaults || COMMON_PROP_NAMES.has(name)))
      props[name] = value;
  }
  return props;
}
