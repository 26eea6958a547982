import type { ReactNode } from 'react';
import { readingAs } from '../../core/currentReader';
import { PLAIN_READER, type Reader } from '../../painting/Reader';

/**
 * Wraps a component that measures text or images as it renders. It then reads them as the widget in its `widget`
 * prop, or as the one that it makes with `useWidget`.
 */
export function measuring<Component extends (props: never) => ReactNode>(
  component: Component,
): Component {
  const measured = (props: { widget?: { reader?: Reader } }): ReactNode =>
    readingAs(props.widget?.reader ?? PLAIN_READER, () => component(props as never));
  return Object.defineProperty(measured, 'name', { value: component.name }) as unknown as Component;
}
