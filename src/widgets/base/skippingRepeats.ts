import { createElement, useRef, type ReactElement, type ReactNode } from 'react';

type Props = Record<string, unknown>;

/** An object may have been changed in place, and a function such as `paintEvent` may read one. Handlers run later. */
const isSettled = (name: string, value: unknown): boolean =>
  Object(value) !== value || name === 'ref' || /^on[A-Z]/.test(name);

function isRepeat(before: Props, now: Props): boolean {
  for (const name in now)
    if (!Object.is(now[name], before[name]) || !isSettled(name, now[name])) return false;
  for (const name in before) if (!(name in now)) return false;
  return true;
}

/** As React's `memo`, but for props that cannot have changed, and the result is still a function. */
export function skippingRepeats<Component extends (props: never) => ReactNode>(
  component: Component,
): Component {
  function Outer(props: Props): ReactNode {
    const last = useRef<ReactElement<Props>>(undefined);
    if (!last.current || !isRepeat(last.current.props, props))
      last.current = createElement(component as unknown as (props: Props) => ReactNode, props);
    return last.current;
  }
  return Object.defineProperty(Outer, 'name', { value: component.name }) as unknown as Component;
}
