import type { HTMLAttributes, SyntheticEvent } from 'react';

export type ElementProps = HTMLAttributes<HTMLElement> & Record<string, unknown>;

type Handler = (event: SyntheticEvent) => void;

const chained =
  (first: Handler, second: Handler): Handler =>
  (event) => {
    const wasPrevented = event.defaultPrevented;
    first(event);
    if (wasPrevented || !event.defaultPrevented) second(event);
  };

/**
 * Joins sets of DOM props; a later value wins. Classes and styles add up. Handlers all run, the latest
 * first, so that the application's handler can stop the widget's own with `preventDefault()`.
 */
export function mergeProps(...sets: readonly (object | false | undefined)[]): ElementProps {
  const merged: Record<string, unknown> = {};
  for (const set of sets) {
    if (!set) continue;
    for (const name in set) {
      const value: unknown = set[name as keyof object];
      if (value === undefined) continue;
      const earlier = merged[name];
      if (!earlier) merged[name] = value;
      else if (name === 'className') merged[name] = `${earlier} ${value}`;
      else if (name === 'style') merged[name] = { ...earlier, ...(value as object) };
      else
        merged[name] = /^on[A-Z]/.test(name)
          ? chained(value as Handler, earlier as Handler)
          : value;
    }
  }
  return merged;
}
