import * as library from 'react-qwidgets';
import * as designer from 'react-qwidgets/designer';
import * as git from 'react-qwidgets/git';
import type { ArgTypesEnhancer, SBType, StrictInputType } from 'storybook/internal/types';
import references from 'virtual:catalogue-references';
import { selectOf } from './enums';
import type { PropReference } from './types';

export const COMMON_CATEGORY = 'From QWidget';
const CATEGORIES = [
  'Properties',
  'Signals',
  'From QAbstractItemView',
  'From QAbstractScrollArea',
  'From QFrame',
  COMMON_CATEGORY,
];

/** The props of one of the library's components; none for a component of a story's own. */
export function propsOf(component: unknown): PropReference[] {
  const [name = ''] =
    Object.entries({ ...library, ...designer, ...git }).find(([, value]) => value === component) ??
    [];
  return references[name]?.props ?? [];
}

function controlOf(prop: PropReference, initial: unknown): Partial<StrictInputType> {
  const { enumeration, choices, control } = prop;
  const isObject = typeof initial === 'object' && initial !== null;
  if (enumeration && !isObject) return selectOf(enumeration, initial);
  if (choices) return { options: choices, control: { type: 'inline-radio' } };
  if (control) return { control: { type: control } };
  if (typeof initial === 'string') return { control: { type: 'text' } };
  // A control would turn an instance, such as a QSize, into a plain object.
  return { control: isObject && initial.constructor === Object ? { type: 'object' } : false };
}

/** Storybook converts the args in an address by this. */
function typeOf({ enumeration, choices, control, type }: PropReference): SBType {
  if (enumeration || control === 'number') return { name: 'number' };
  if (choices || control === 'text') return { name: 'string' };
  return control === 'boolean' ? { name: 'boolean' } : { name: 'other', value: type };
}

function categoryOf({ name, inheritedFrom }: PropReference): string {
  if (inheritedFrom) return `From ${inheritedFrom}`;
  return /^on[A-Z]/.test(name) ? 'Signals' : 'Properties';
}

/** Gives each prop its row and its control. What a story's `argTypes` say wins. */
export const describeProps: ArgTypesEnhancer = ({ component, argTypes, initialArgs }) => {
  const props = propsOf(component);
  const rows = props
    .toSorted((a, b) => CATEGORIES.indexOf(categoryOf(a)) - CATEGORIES.indexOf(categoryOf(b)))
    .map((prop): [string, StrictInputType] => [
      prop.name,
      {
        name: prop.name,
        description: prop.description,
        type: { ...typeOf(prop), required: prop.isRequired },
        table: {
          category: categoryOf(prop),
          type: { summary: prop.type },
          defaultValue: { summary: prop.defaultValue?.replace(/\bQ\w+\./g, '') },
        },
        ...controlOf(prop, initialArgs[prop.name]),
        ...argTypes[prop.name],
      },
    ]);
  const domRows = Object.keys(initialArgs)
    .filter((name) => !props.some((prop) => prop.name === name))
    .map((name) => [name, { name, table: { category: 'DOM' }, ...argTypes[name] }]);
  return props.length ? Object.fromEntries([...rows, ...domRows]) : argTypes;
};
