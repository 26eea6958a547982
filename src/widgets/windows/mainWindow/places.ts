// Which tool bar and which dock widget is where. Everything here is pure; members go by their keys.
import type { Axis } from '../../geometry/box';
import {
  keysIn,
  pathTo,
  pruned,
  replaced,
  simplified,
  type DockGroup,
  type DockNode,
  type DockSplit,
} from './dockTree';

/** In the order of the bits of Qt's areas. Left is the leading side. */
export const SIDES = ['left', 'right', 'top', 'bottom'] as const;
export type Side = (typeof SIDES)[number];
export type PerSide<Value> = Readonly<Record<Side, Value>>;

export const sideOfArea = (area: number): Side | undefined => SIDES[Math.log2(area)];
export const areaOfSide = (side: Side): number => 1 << SIDES.indexOf(side);
/** The axis along which things line up on a side. */
export const axisOf = (side: Side): Axis => (side === 'left' || side === 'right' ? 1 : 0);
export const isFarSide = (side: Side): boolean => side === 'right' || side === 'bottom';

export function perSide<Value>(make: (side: Side) => Value): PerSide<Value> {
  return Object.fromEntries(SIDES.map((side) => [side, make(side)])) as PerSide<Value>;
}

export interface Places {
  /** The lines of each side, from the window's edge inwards. */
  readonly toolBars: PerSide<readonly (readonly string[])[]>;
  readonly docks: PerSide<DockSplit>;
}

/** Where a member goes. Without a neighbour, to the end of the side. */
export interface Target {
  readonly side: Side;
  readonly before?: string;
  readonly after?: string;
  readonly tabWith?: string;
  /** The axis along which a dock lines up with its neighbour, if not as the neighbour does with its own. */
  readonly axis?: Axis;
  readonly isNewLine?: boolean;
}

export const noPlaces = (): Places => ({
  toolBars: perSide(() => []),
  docks: perSide(() => ({ groups: [] })),
});

export function sideOf({ toolBars, docks }: Places, key: string): Side | undefined {
  return SIDES.find(
    (side) =>
      toolBars[side].some((line) => line.includes(key)) || keysIn(docks[side]).includes(key),
  );
}

/** The places of only those members that pass `keeps`. */
export function filtered({ toolBars, docks }: Places, keeps: (key: string) => boolean): Places {
  return {
    toolBars: perSide((side) =>
      toolBars[side].map((line) => line.filter(keeps)).filter((line) => line.length),
    ),
    docks: perSide((side) => pruned(docks[side], keeps)),
  };
}

/** `list` with `key` beside the target's neighbour, or else at the end. */
function inserted(list: readonly string[], key: string, { before, after }: Target): string[] {
  const at = list.indexOf((before ?? after)!);
  return list.toSpliced(at < 0 ? list.length : at + Number(before === undefined), 0, key);
}

export function withToolBar(places: Places, key: string, target: Target): Places {
  const rest = filtered(places, (each) => each !== key);
  const lines = [...rest.toolBars[target.side]];
  if (target.isNewLine || !lines.length) lines.push([]);
  const at = lines.findIndex((line) => line.includes((target.before ?? target.after)!));
  lines.splice(at, 1, inserted(lines.at(at)!, key, target));
  return { ...rest, toolBars: { ...rest.toolBars, [target.side]: lines } };
}

export function withDockSide(places: Places, side: Side, changes: Partial<DockSplit>): Places {
  return { ...places, docks: { ...places.docks, [side]: { ...places.docks[side], ...changes } } };
}

/** The axis of the split that holds a node at `depth`, where the side itself is at 0. */
export const axisAt = (side: Side, depth: number): Axis => ((axisOf(side) + depth + 1) % 2) as Axis;

/** The nodes from a dock's side down to its group. */
export function pathOf(places: Places, key: string): DockNode[] {
  return SIDES.flatMap((side) => pathTo(places.docks[side], key));
}

/** Puts what `change` makes of it in the place of the group that holds `key`, or of the split at `depth` above that. */
function withNodes(
  places: Places,
  key: string,
  depth: number,
  change: (node: DockNode) => DockNode[],
): Places {
  const [side, node] = [sideOf(places, key), pathOf(places, key).at(depth)];
  if (!side || !node) return places;
  return withDockSide(places, side, replaced(places.docks[side], node, ...change(node)));
}

/** Changes the group that holds `key`. */
export function withGroup(
  places: Places,
  key: string,
  change: (group: DockGroup) => Partial<DockGroup>,
): Places {
  return withNodes(places, key, -1, (group) => [{ ...group, ...change(group as DockGroup) }]);
}

/** Sets the size of the node at `depth` on the way to `key`. */
export function withSize(places: Places, key: string, depth: number, size: number): Places {
  return depth
    ? withNodes(places, key, depth, (node) => [{ ...node, size }])
    : withDockSide(places, sideOf(places, key)!, { size });
}

export function withDock(places: Places, key: string, target: Target): Places {
  const others = filtered(places, (each) => each !== key);
  const rest = { ...others, docks: perSide((side) => simplified(others.docks[side])) };
  const { side, tabWith, before, after, axis } = target;
  if (tabWith !== undefined && sideOf(rest, tabWith))
    return withGroup(rest, tabWith, ({ keys }) => ({ keys: [...keys, key] }));
  const [added, neighbour = ''] = [{ keys: [key] }, before ?? after];
  const depth = pathOf(rest, neighbour).length - 1;
  if (depth < 0) return withDockSide(rest, side, { groups: [...rest.docks[side].groups, added] });
  const besides = (node: DockNode): DockNode[] =>
    before === undefined ? [node, added] : [added, node];
  const isAcross = axis !== undefined && axis !== axisAt(sideOf(rest, neighbour)!, depth);
  return withNodes(rest, neighbour, depth, (group) =>
    isAcross
      ? [{ groups: besides({ ...group, size: undefined }), size: group.size }]
      : besides(group),
  );
}
