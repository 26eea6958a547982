// Turns the grid that a container writes for itself into CSS for server HTML.
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import type { ContentHints } from '../geometry/hints';
import { hintsOf, itemsIn, type GeometryNode } from '../geometry/tree';
import { perAxis, sumOf, type Area, type Axis, type Pair } from '../geometry/box';
import { along } from '../geometry/sizeRange';
import { lengthsFollowing, withSide } from './polyline';
import { ID_ATTRIBUTE, type ServerElement } from './ServerElement';
import type { Room, ServerSheet } from './ServerSheet';

const TEMPLATES = ['grid-template-columns', 'grid-template-rows'] as const;

// All items share one cell and are offset within it, because their edges change order with the size.
const ONE_CELL = 'grid-template:minmax(0,1fr)/minmax(0,1fr);gap:0;place-content:normal';
const IN_CELL =
  'position:relative;inset:auto;grid-area:1/1;place-self:start;margin:0;min-width:0;min-height:0';

function tracksOf(grid: ServerElement, axis: Axis): number[] | undefined {
  const template = grid.style.written.get(TEMPLATES[axis]);
  return template?.split(' ').map((track) => parseFloat(track) || 0);
}

function itemsOf(parent: ServerElement): ServerElement[] {
  return parent.children.flatMap((child) =>
    child.css('display') === 'contents' ? itemsOf(child) : child,
  );
}

/** Where the grid, as last written, puts each item. Along an axis without tracks, items fill `inner`. */
function areasOf(grid: ServerElement, inner: Pair<number>): Map<ServerElement, Area> {
  const edges = perAxis((axis) => {
    let end = 0;
    return [0, ...(tracksOf(grid, axis) ?? [inner[axis]]).map((track) => (end += track))];
  });
  const areas = new Map<ServerElement, Area>();
  for (const item of itemsOf(grid)) {
    const [top, left, bottom, right] = item.css('grid-area').split('/').map(Number);
    if (!top || !left || item.hasAttribute('data-overflow')) continue;
    const lines = [
      [left, right ?? left + 1],
      [top, bottom ?? top + 1],
    ] as const;
    const area = perAxis((axis) => {
      const [start = 0, end = 0] = lines[axis].map((line) => edges[axis][line - 1]);
      return { start, size: end - start };
    });
    areas.set(item, area);
  }
  return areas;
}

/** Arranges a container and writes the result. Returns the room of each item, if it placed any. */
export function placeItems(
  sheet: ServerSheet,
  grid: ServerElement,
  node: GeometryNode,
  room: Room,
): Map<ServerElement, Room> | undefined {
  const padding = grid.sides('padding');
  const inner = perAxis((axis) => room.size[axis] - padding[axis]);
  const arrangeIn = (size: Pair<number>): Map<ServerElement, Area> => {
    node.participant.arrange?.(new QSize(size[0] + padding[0], size[1] + padding[1]), node);
    return areasOf(grid, size);
  };
  const areas = arrangeIn(inner);
  if (!TEMPLATES.some((name) => grid.style.written.has(name))) return undefined;

  const { minimumSizeHint } = hintsOf(grid.asElement);
  const follow = (axis: Axis, read: (placed: typeof areas) => number[]): string[] => {
    const valuesAt = (length: number): number[] => read(arrangeIn(withSide(inner, axis, length)));
    if (room.known[axis]) return valuesAt(inner[axis]).map((value) => `${value}px`);
    const least = Math.max(0, along(minimumSizeHint, axis) - padding[axis]);
    return lengthsFollowing(valuesAt, least, inner[axis]);
  };
  const rooms = new Map<ServerElement, Room>();
  if (!grid.hasAttribute('data-arranged')) {
    // Its items name their own tracks.
    for (const axis of [0, 1] as const) {
      if (!tracksOf(grid, axis)) continue;
      const tracks = follow(axis, () => tracksOf(grid, axis)!);
      sheet.arranged(grid.selector, `${TEMPLATES[axis]}:${tracks.join(' ')}`);
    }
    for (const [item, area] of areas)
      rooms.set(item, { size: perAxis((axis) => area[axis].size), known: room.known });
    return rooms;
  }

  const isSpacer = (item: ServerElement): boolean => !item.hasAttribute(ID_ATTRIBUTE);
  const items = [...areas.keys()].filter((item) => !isSpacer(item));
  const [across, down] = perAxis((axis) =>
    follow(axis, (placed) =>
      items.flatMap((item) => {
        const { start, size } = (placed.get(item) ?? areas.get(item)!)[axis];
        return [start, size];
      }),
    ),
  );
  const display = node.participant.kind === 'layout' ? 'grid' : 'inline-grid';
  sheet.arranged(grid.selector, `display:${display};${ONE_CELL}`);
  if (node.participant.kind === 'widget')
    sheet.arranged(`${grid.selector}::before`, 'display:none');
  const unseen = itemsOf(grid).filter((item) =>
    areas.has(item) ? isSpacer(item) : item.style.written.has('grid-area'),
  );
  arrangeIn(inner);
  unseen.push(...itemsOf(grid).filter((item) => item.hasAttribute('data-overflow')));
  for (const selector of new Set(unseen.map((item) => item.selector)))
    sheet.arranged(selector, 'display:none');
  if (items.length) sheet.arranged(`:is(${items.map((item) => item.selector)})`, IN_CELL);
  const lead = grid.isRightToLeft ? 'right' : 'left';
  items.forEach((item, at) => {
    const [[x, width], [y, height]] = [across, down].map((all) => all.slice(2 * at)) as [
      string[],
      string[],
    ];
    sheet.arranged(item.selector, `${lead}:${x};top:${y};width:${width};height:${height}`);
    rooms.set(item, {
      size: perAxis((axis) => areas.get(item)![axis].size),
      known: [!width!.includes('%'), !height!.includes('%')],
    });
  });
  return rooms;
}

/** The room of each child of a plain grid of one column, where CSS alone makes that certain. */
export function fillRooms(
  parent: ServerElement,
  children: readonly ServerElement[],
  { size, known }: Room,
): Map<ServerElement, Room> {
  const padding = parent.sides('padding');
  const inner = perAxis((axis) => size[axis] - padding[axis]);
  const overlap = children.every((child) => child.css('grid-area') === '1/1');
  const flexible = children.filter((child) => child.pixels('height') === undefined);
  const taken = overlap ? 0 : sumOf(children, (child) => child.pixels('height') ?? 0);
  const room: Room = {
    size: [inner[0], inner[1] - taken],
    known: [known[0], known[1] && (overlap || flexible.length === 1)],
  };
  return new Map(children.map((child) => [child, room]));
}

/** The rectangle of a slot, in a widget that has the rectangle `area`. */
export type SlotPlacer = (
  name: string,
  area: QRect,
  content: Pick<ContentHints, 'children'>,
) => QRect;

/** Writes the places of a widget's slots, which are out of the flow. */
export function placeSlots(
  sheet: ServerSheet,
  widget: ServerElement,
  { size }: Room,
  placeOf: SlotPlacer,
): void {
  const content = { children: (parent?: Element | null) => itemsIn(parent!).map(hintsOf) };
  for (const slot of widget.querySelectorAll(':scope>[data-slot]')) {
    const name = slot.getAttribute('data-slot')!;
    const [[left, width], [top, height]] = perAxis((axis) => {
      const spanAt = (length: number): number[] => {
        const rect = placeOf(name, new QRect(0, 0, ...withSide(size, axis, length)), content);
        return axis ? [rect.y(), rect.height()] : [rect.x(), rect.width()];
      };
      return lengthsFollowing(spanAt, size[axis] >> 1, size[axis]);
    });
    sheet.arranged(
      `${widget.selector}>[data-slot=${name}]`,
      `inset:${top} auto auto ${left};width:${width};height:${height}`,
    );
  }
}
