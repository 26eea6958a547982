// The dock widgets of one side, as a tree of rows and columns. Everything here is pure.
import type { Axis } from '../../geometry/box';

/** One dock widget, or several as tabs. */
export interface DockGroup {
  readonly keys: readonly string[];
  /** The one in front; the first that shows, unless given. */
  readonly current?: string;
  /** The length within its split, once the user has set it. */
  readonly size?: number;
}

/** Groups side by side. A split within another runs across it. */
export interface DockSplit {
  readonly groups: readonly DockNode[];
  /** The thickness, once it is set, which is its length within a split around it. */
  readonly size?: number;
}

export type DockNode = DockGroup | DockSplit;

export const otherAxis = (axis: Axis): Axis => (axis ? 0 : 1);
export const isGroup = (node: DockNode): node is DockGroup => 'keys' in node;
export const groupsIn = (node: DockNode): DockGroup[] =>
  isGroup(node) ? [node] : node.groups.flatMap(groupsIn);
export const keysIn = (node: DockNode): string[] => groupsIn(node).flatMap(({ keys }) => keys);

/** The nodes from `node` down to the group that holds `key`; none if it is elsewhere. */
export function pathTo(node: DockNode, key: string): DockNode[] {
  if (!keysIn(node).includes(key)) return [];
  return [node, ...(isGroup(node) ? [] : node.groups.flatMap((child) => pathTo(child, key)))];
}

/** Only the docks that pass `keeps`. Each stays at its depth, by which its splits are found in the whole tree. */
export function pruned({ groups, size }: DockSplit, keeps: (key: string) => boolean): DockSplit {
  const prune = (node: DockNode): DockNode =>
    isGroup(node)
      ? {
          keys: node.keys.filter(keeps),
          current: node.current !== undefined && keeps(node.current) ? node.current : undefined,
          size: node.size,
        }
      : pruned(node, keeps);
  return { groups: groups.map(prune).filter((node) => keysIn(node).length), size };
}

/** Without the inner splits that divide nothing. */
export function simplified(split: DockSplit): DockSplit {
  const groups = split.groups.flatMap((node): readonly DockNode[] => {
    if (isGroup(node)) return [node];
    const inner = simplified(node);
    const [only, other] = inner.groups;
    if (other || !only) return [inner];
    return isGroup(only) ? [{ ...only, size: node.size }] : only.groups;
  });
  return { ...split, groups };
}

/** `split` with other nodes in the place of `old`, at any depth. */
export function replaced(split: DockSplit, old: DockNode, ...nodes: DockNode[]): DockSplit {
  const groups = split.groups.flatMap((node) =>
    node === old ? nodes : [isGroup(node) ? node : replaced(node, old, ...nodes)],
  );
  return { ...split, groups };
}
