import {
  createElement,
  Fragment,
  type ReactNode,
  type Ref,
  type RefCallback,
  type RefObject,
} from 'react';
import { Signal } from '../core/Signal';
import { quote } from '../qss/diagnostics';
import type { FormObject } from './FormObjects';
import type { Props } from './library';
import { withoutPrefix } from './signals';
import { memberOf, type Callable } from './slots';

const joinedRefs = new WeakMap<object, { given: Ref<unknown>; joined: RefCallback<unknown> }>();

/** A ref that sets both, and keeps its identity while `given` does. */
function joinRefs(own: RefObject<unknown>, given: NonNullable<Ref<unknown>>): RefCallback<unknown> {
  const known = joinedRefs.get(own);
  if (known?.given === given) return known.joined;
  const set = (value: unknown): (() => void) | void =>
    typeof given === 'function' ? given(value) : void (given.current = value);
  const joined: RefCallback<unknown> = (handle) => {
    own.current = handle;
    const cleanUp = set(handle);
    return () => {
      own.current = null;
      if (typeof cleanUp === 'function') cleanUp();
      else set(null);
    };
  };
  joinedRefs.set(own, { given, joined });
  return joined;
}

function joinedValue(name: string, own: unknown, given: unknown): unknown {
  if (own === undefined) return given;
  if (name === 'children') {
    const added = createElement(Fragment, { key: 'added' }, given as ReactNode);
    return [own, added].flat();
  }
  if (name === 'style' || name === 'properties') return { ...own, ...(given as Props) };
  if (name === 'className') return `${own} ${given}`;
  if (typeof own !== 'function' || typeof given !== 'function' || !/^on[A-Z]/.test(name))
    return given;
  return (...args: unknown[]) => {
    own(...args);
    given(...args);
  };
}

/** The changes that sets of props make to the form's. Handlers, children, styles and dynamic properties add up. */
export function joinProps(own: Props, sets: readonly (object | undefined)[]): Props | undefined {
  let changes: Props | undefined;
  for (const set of sets) {
    for (const [name, value] of Object.entries(set ?? {})) {
      if (value === undefined || (name === 'ref' && !value)) continue;
      changes ??= {};
      changes[name] =
        name === 'ref'
          ? joinRefs(own.ref as RefObject<unknown>, value)
          : joinedValue(name, changes[name] ?? own[name], value);
    }
  }
  return changes;
}

/**
 * Applies props to an action or a group: connects the handlers, and calls the setter of each value that
 * differs from `previous`. Returns what disconnects the handlers.
 */
export function applyToInstance(
  { node, ref }: FormObject,
  props: Props,
  previous: Props | undefined,
): () => void {
  const stops: (() => void)[] = [];
  const entries = Object.entries(props).filter(([, value]) => value !== undefined);
  const signalFor = (name: string): unknown =>
    /^on[A-Z]/.test(name) && (ref.current as Props)[withoutPrefix(name)];
  // Values first, so that the application's own changes do not come back to its handlers.
  for (const [name, value] of entries) {
    if (signalFor(name) instanceof Signal) continue;
    const setter = memberOf(ref.current, `set${name.charAt(0).toUpperCase()}${name.slice(1)}`);
    if (!setter) node.warn(`It takes no prop ${quote(name)}.`);
    else if (!Object.is(value, previous?.[name])) setter(value);
  }
  for (const [name, value] of entries) {
    const signal = signalFor(name);
    if (signal instanceof Signal) stops.push(signal.connect(value as Callable));
  }
  return () => stops.forEach((stop) => stop());
}
