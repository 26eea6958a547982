// Which tool bar and which dock widget is where. Everything here is pure; members go by their keys.
import type { Axis } from '../../geometry/box';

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

/** One dock widget, or several as tabs. */
export interface DockGroup {
  readonly keys: readonly string[];
  /** The one in front; the first that shows, unless given. */
  readonly current?: string;
  /** The length along the side, once the user has set it. */
  readonly size?: number;
}

export interface DockSide {
  readonly groups: readonly DockGroup[];
  /** The thickness, once it is set. */
  readonly size?: number;
}

export interface Places {
  /** The lines of each side, from the window's edge inwards. */
  readonly toolBars: PerSide<readonly (readonly string[])[]>;
  readonly docks: PerSide<DockSide>;
}

/** Where a member goes. Without a neighbour, to the end of the side. */
export interface Target {
  readonly side: Side;
  readonly before?: string;
  readonly after?: string;
  readonly tabWith?: string;
  readonly isNewLine?: boolean;
}

export const noPlaces = (): Places => ({
  toolBars: perSide(() => []),
  docks: perSide(() => ({ groups: [] })),
});

export function sideOf({ toolBars, docks }: Places, key: string): Side | undefined {
  return SIDES.find(
    (side) =>
      toolBars[side].some((line) => line.includes(key)) ||
      docks[side].groups.some(({ keys }) => keys.includes(key)),
  );
}

/** The places of only those members that pass `keeps`. */
export function filtered({ toolBars, docks }: Places, keeps: (key: string) => boolean): Places {
  return {
    toolBars: perSide((side) =>
      toolBars[side].map((line) => line.filter(keeps)).filter((line) => line.length),
    ),
    docks: perSide((side) => ({
      ...docks[side],
      groups: docks[side].groups
        .map(({ keys, current, size }) => ({
          keys: keys.filter(keeps),
          current: current !== undefined && keeps(current) ? current : undefined,
          size,
        }))
        .filter(({ keys }) => keys.length),
    })),
  };
}

/** `list` with `item` beside the entry that `holds` the target's neighbour, or else at the end. */
function inserted<Item>(
  list: readonly Item[],
  item: Item,
  target: Target,
  holds: (entry: Item, key: string) => boolean,
): Item[] {
  const neighbour = target.before ?? target.after;
  const at = list.findIndex((entry) => neighbour !== undefined && holds(entry, neighbour));
  const index = at < 0 ? list.length : at + Number(target.before === undefined);
  return [...list.slice(0, index), item, ...list.slice(index)];
}

export function withToolBar(places: Places, key: string, target: Target): Places {
  const rest = filtered(places, (each) => each !== key);
  const lines = [...rest.toolBars[target.side]];
  if (target.isNewLine || !lines.length) lines.push([]);
  const at = lines.findIndex((line) => line.includes((target.before ?? target.after)!));
  lines.splice(at, 1, inserted(lines.at(at)!, key, target, Object.is));
  return { ...rest, toolBars: { ...rest.toolBars, [target.side]: lines } };
}

export function withDockSide(places: Places, side: Side, changes: Partial<DockSide>): Places {
  return { ...places, docks: { ...places.docks, [side]: { ...places.docks[side], ...changes } } };
}

/** Changes the group that holds `key`. */
export function withGroup(
  places: Places,
  key: string,
  change: (group: DockGroup) => Partial<DockGroup>,
): Places {
  const side = sideOf(places, key);
  if (!side) return places;
  const groups = places.docks[side].groups.map((group) =>
    group.keys.includes(key) ? { ...group, ...change(group) } : group,
  );
  return withDockSide(places, side, { groups });
}

export function withDock(places: Places, key: string, target: Target): Places {
  const rest = filtered(places, (each) => each !== key);
  if (target.tabWith !== undefined && sideOf(rest, target.tabWith))
    return withGroup(rest, target.tabWith, ({ keys }) => ({ keys: [...keys, key] }));
  const groups = inserted<DockGroup>(
    rest.docks[target.side].groups,
    { keys: [key] },
    target,
    ({ keys }, each) => keys.includes(each),
  );
  return withDockSide(rest, target.side, { groups });
}
