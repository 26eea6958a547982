import type { Decorator, StoryContext } from '@storybook/react-vite';
import { emitTransformCode, useEffect } from 'storybook/preview-api';
import { exampleSource } from './exampleSource';
import { propsOf } from './props';
import type { Example } from './types';

// A docs page asks for its stories' source in every render.
const formatted = new Map<string, Promise<string>>();

async function prettify(source: string): Promise<string> {
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
  ]);
  return format(source, { parser: 'babel-ts', plugins, singleQuote: true, printWidth: 100 });
}

/** The story as a module that can be pasted, with the present values of its controls. */
export function sourceOf(_: string, context: StoryContext): Promise<string> {
  const { args, initialArgs, component, parameters } = context;
  const changed = Object.keys({ ...initialArgs, ...args })
    .filter((name) => JSON.stringify(args[name]) !== JSON.stringify(initialArgs[name]))
    .map((name) => [name, args[name]]);
  const example = parameters.example as Example;
  const source = exampleSource(example, propsOf(component), Object.fromEntries(changed));
  if (!formatted.has(source)) formatted.set(source, prettify(source));
  return formatted.get(source)!;
}

/** Keeps the Code panel up to date. */
export const withSource: Decorator = function WithSource(story, context) {
  useEffect(() => void emitTransformCode(context.name, context));
  return story();
};
