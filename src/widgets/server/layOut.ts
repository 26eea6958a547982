// The geometry pass of a server: from the top down, over the elements of one window.
import { clamp } from '../../core/clamp';
import { QSize } from '../../core/QSize';
import { hintsOf, isListed, isOutOfFlow, nodes, unwatched } from '../geometry/tree';
import { perAxis } from '../geometry/box';
import { along } from '../geometry/sizeRange';
import { fillRooms, placeItems } from './placeItems';
import type { ServerElement } from './ServerElement';
import { ServerSheet, type Room } from './ServerSheet';

const SIDES = ['width', 'height'] as const;
/** What an element is taken to get from a length such as `100%`. */
const USUAL_SIZE = [1024, 700] as const;

/** The result of `work`, unless that needs a browser. An error of the application's recurs there. */
function unlessUnknown<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The size that CSS gives an element, in a cell that is `offered` or else anywhere. */
function roomOf(element: ServerElement, offered: Room | undefined, natural: QSize): Room {
  const margins = element.sides('margin');
  const sides = perAxis((axis) => {
    const side = SIDES[axis];
    const given = element.pixels(side);
    const fills = !!offered && /^(100%)?$/.test(element.css(side));
    const guess = Math.max(along(natural, axis), element.css(side) ? USUAL_SIZE[axis] : 0);
    const size = given ?? (fills ? offered.size[axis] - margins[axis] : guess);
    const [least = 0, most = Infinity] = ['min', 'max'].map((end) =>
      element.pixels(`${end}-${side}`),
    );
    const hasOtherLimit = ['min', 'max'].some((end) =>
      /%|v|em/.test(element.css(`${end}-${side}`)),
    );
    return {
      size: Math.round(clamp(size, least, most)),
      known: !hasOtherLimit && (given !== undefined || (fills && offered.known[axis])),
    };
  });
  return { size: perAxis((axis) => sides[axis].size), known: perAxis((axis) => sides[axis].known) };
}

function visitPlain(sheet: ServerSheet, element: ServerElement, offered?: Room): void {
  const fills = offered && element.css('display') === 'grid';
  visitChildren(sheet, element, fills ? roomOf(element, offered, new QSize()) : undefined);
}

/** `room` is given if the element is a grid that its children fill. */
function visitChildren(sheet: ServerSheet, parent: ServerElement, room?: Room): void {
  const inFlow = parent.children.filter(
    (child) => !isOutOfFlow(child.asElement) && child.css('display') !== 'none',
  );
  const rooms = room && inFlow.length ? fillRooms(parent, inFlow, room) : undefined;
  if (rooms) sheet.relyOn(parent);
  for (const child of parent.children) visit(sheet, child, rooms?.get(child));
}

function visitPlaced(
  sheet: ServerSheet,
  parent: ServerElement,
  rooms: ReadonlyMap<ServerElement, Room>,
): void {
  for (const child of parent.children) {
    if (child.css('display') === 'contents') visitPlaced(sheet, child, rooms);
    else visit(sheet, child, rooms.get(child), child.style.written.has('grid-area'));
  }
}

/** Lays out an element, in a cell that is `offered`, or at just that size if it `isPlaced`. */
export function visit(
  sheet: ServerSheet,
  element: ServerElement,
  offered?: Room,
  isPlaced = false,
): void {
  if (element.isVisited || element.css('display') === 'none') return;
  if (element.matches('[popover],dialog')) return;
  element.isVisited = true;
  const node = nodes.get(element.asElement);
  if (!node) return visitPlain(sheet, element, offered);
  const hints = unlessUnknown(() => hintsOf(element.asElement));
  const follow = (room: Room): void => {
    for (const follower of element.followers) unlessUnknown(() => follower(sheet, room));
  };
  if (!hints) {
    follow(roomOf(element, offered, new QSize(...USUAL_SIZE)));
    return visitChildren(sheet, element);
  }

  const { participant } = node;
  const prepare = (): Room => {
    participant.prepare?.(node);
    const natural = hints.sizeHint.expandedTo(hints.minimumSizeHint);
    const room = isPlaced && offered ? offered : roomOf(element, offered, natural);
    node.size = new QSize(...room.size);
    return room;
  };
  // Limits decide the width, which in turn decides the natural height of what wraps.
  prepare();
  const room = prepare();
  const own = [...element.style.written].filter(([name]) => !name.startsWith('grid'));
  if (!isPlaced && own.length)
    sheet.arranged(element.selector, own.map((each) => each.join(':')).join(';'));

  follow(room);
  const rooms = unlessUnknown(() => placeItems(sheet, element, node, room));
  if (rooms) return visitPlaced(sheet, element, rooms);
  const isGrid = participant.kind === 'widget' && !participant.selfSized && !element.css('display');
  visitChildren(sheet, element, isGrid ? room : undefined);
}

/** The CSS that puts all in a window where the browser's geometry pass will. */
export function layOut(root: ServerElement): string {
  const sheet = new ServerSheet(root);
  visit(sheet, root);
  const succeeded = new Map<ServerElement | undefined, boolean>();
  for (const element of root.descendants()) {
    const { asElement, parentNode } = element;
    const hasHints = nodes.has(asElement)
      ? !!unlessUnknown(() => hintsOf(asElement))
      : !!succeeded.get(parentNode);
    succeeded.set(element, hasHints);
    if (hasHints && isListed(asElement)) sheet.relyOn(element);
  }
  unwatched.clear();
  return sheet.text();
}
