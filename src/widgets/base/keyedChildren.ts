import { Children, Fragment, isValidElement, type ReactNode } from 'react';

/** The children with lasting keys, fragments opened up. */
export function keyedChildren(children: ReactNode, prefix = ''): [key: string, child: ReactNode][] {
  return Children.toArray(children).flatMap((child, at): [string, ReactNode][] => {
    if (!isValidElement<{ children?: ReactNode }>(child)) return [[`${prefix}${at}`, child]];
    const key = `${prefix}${child.key}`;
    return child.type === Fragment ? keyedChildren(child.props.children, key) : [[key, child]];
  });
}
