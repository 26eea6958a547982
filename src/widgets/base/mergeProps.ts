import type { HTMLAttributes, SyntheticEvent } from 'react';

export type ElementProps = HTMLAttributes<HTMLElement> & Record<string, unknown>;

type Handler = (event: SyntheticEvent) => void;

/**
 * Joins sets of DOM props; a later value wins. Classes and styles add up. Handlers all run, the latest
 * first, so that the application's handler can stop the widget's own with `preventDefault()`.
 */
export function mergeProps(...sets: readonly (object | false | undefined)[]): ElementProps {
  const merged: Record<string, unknown> = {};
  for (const set of sets) {
    for (const [name, value] of Object.entries(set || {})) {
      const earlier = merged[name];
      if (value === undefined) continue;
      if (!earlier) merged[name] = value;
      else if (name === 'className') merged[name] = `${earlier} ${value}`;
      else if (name === 'style') merged[name] = { ...earlier, ...value };
      else if (/^on[A-Z]/.test(name)) {
        merged[name] = (event: SyntheticEvent) => {
          const wasPrevented = event.defaultPrevented;
          value(event);
          if (wasPrevented || !event.defaultPrevented) (earlier as Handler)(event);
        };
      } else merged[name] = value;
    }
  }
  return merged;
}
