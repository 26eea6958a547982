import { cloneElement, isValidElement } from 'react';
import type { Props } from './library';

type Change = (props: Props) => Props | undefined;

export const isPlainObject = (value: unknown): value is Props =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

function changedEntries(props: Props, change: Change): Props | undefined {
  let changed: Props | undefined;
  for (const name in props) {
    // A ref leads out of the tree.
    if (name === 'ref' || name === 'current') continue;
    const value = withProps(props[name], change);
    if (!Object.is(value, props[name])) (changed ??= {})[name] = value;
  }
  return changed;
}

/**
 * A tree of elements in which each has the props that `change` gives for it. Parts without a change keep
 * their identity, so that React skips them; and no wrapper hides a child's type from its container.
 */
export function withProps<Tree>(tree: Tree, change: Change): Tree {
  if (isValidElement<Props>(tree)) {
    const inner = changedEntries(tree.props, change);
    const own = change(inner ? { ...tree.props, ...inner } : tree.props);
    return inner || own ? (cloneElement(tree, { ...inner, ...own }) as Tree) : tree;
  }
  if (Array.isArray(tree)) {
    const items: unknown[] = tree.map((item) => withProps(item, change));
    return items.some((item, at) => !Object.is(item, tree[at])) ? (items as Tree) : tree;
  }
  const changed = isPlainObject(tree) && changedEntries(tree, change);
  return changed ? { ...tree, ...changed } : tree;
}
