import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { QWIDGETSIZE_MAX, type ItemHints, type SizeHints } from './hints';
import { measureContents, styleOf } from './measureContent';

/** What a widget or a layout does in the geometry pass. A new one comes with each render. */
export interface Participant {
  kind: 'widget' | 'layout';
  /** Its hints do not depend on the widgets inside it. */
  selfSized?: boolean;
  /** Its natural size in CSS is written from its hints. */
  sizedByHints?: boolean;
  /** Equal between two renders when nothing that bears on geometry has changed. */
  signature(node: GeometryNode): string;
  hints(node: GeometryNode): ItemHints;
  /** Writes its hints to CSS, before any size is read. */
  prepare?(node: GeometryNode): void;
  /** Places its contents, after its size or their hints changed. */
  arrange?(size: QSize, node: GeometryNode): void;
  onResize?(size: QSize): void;
}

/** A mounted widget or layout. */
export interface GeometryNode {
  readonly element: HTMLElement;
  readonly children: Set<GeometryNode>;
  participant: Participant;
  parent?: GeometryNode;
  signature?: string;
  className?: string;
  /** As last read from the DOM. */
  size?: QSize;
  /** As last given to `onResize`. */
  reported?: QSize;
  /** The page, Suspense or Activity has hidden it, or a wrapper between it and its parent. */
  isHidden?: boolean;
  /** It was told of a new size, so its next render may move its children. */
  resized?: boolean;
}

/** The node of each widget's and layout's root element. */
export const nodes = /* @__PURE__ */ new WeakMap<Node, GeometryNode>();
/** The nodes that the next pass lays out again. */
export const dirty = /* @__PURE__ */ new Set<GeometryNode>();
/** Elements measured or listed since the last pass, which must watch them for changes. */
export const unwatched = /* @__PURE__ */ new Set<Element>();
const listed = /* @__PURE__ */ new WeakMap<Element, Element[]>();
const cache = /* @__PURE__ */ new WeakMap<Node, ItemHints>();
const measured = /* @__PURE__ */ new WeakMap<Node, SizeHints>();
const HEIGHTS_KEPT = 8;

/** Forgets the hints of an element and of all that depends on them. */
export function invalidate(element: Node): void {
  let from: GeometryNode | undefined;
  for (let at: Node | null = element; at; at = at.parentNode) {
    const node = nodes.get(at);
    if (node?.participant.selfSized && at !== element && from?.participant.kind !== 'layout')
      return;
    cache.delete(at);
    measured.delete(at);
    if (node) dirty.add((from = node));
  }
}

/** Lays a node out again, with the same hints, and forgets those of all around it. */
export function invalidateAround(element: Element): void {
  const node = nodes.get(element);
  if (node) dirty.add(node);
  if (element.parentNode) invalidate(element.parentNode);
}

/** Forgets all that was measured in an element, whose fonts may have changed. */
export function remeasureWithin(element: Element): void {
  for (const each of [element, ...element.querySelectorAll('*')]) {
    if (measured.has(each)) invalidate(each);
  }
}

/** Whether an element's hints come from measuring its content. */
export function isMeasured(element: Node): boolean {
  return measured.has(element);
}

/** `compute`, which remembers its last few answers. */
export function remembering<T>(compute: (width: number) => T): (width: number) => T {
  const answers = new Map<number, T>();
  return (width) => {
    const answer = answers.get(width) ?? compute(width);
    if (answers.size >= HEIGHTS_KEPT) answers.clear();
    answers.set(width, answer);
    return answer;
  };
}

/** Measures the content of those elements that are new or have changed, all at once. */
export function measureAll(elements: readonly HTMLElement[]): void {
  for (const [element, hints] of measureContents(elements.filter((each) => !measured.has(each)))) {
    hints.heightForWidth &&= remembering(hints.heightForWidth);
    measured.set(element, hints);
    unwatched.add(element);
  }
}

/** The hints that the browser gives for an element's content, kept until that changes. */
export function measuredHints(element: HTMLElement): SizeHints {
  measureAll([element]);
  return measured.get(element)!;
}

function plainHints(element: HTMLElement): ItemHints {
  // A widget that has yet to hydrate, or never will as a Suspense fallback, shows its policies.
  const [across = QSizePolicy.Preferred, down = across] =
    element.getAttribute('data-size-policy')?.split(' ').map(Number) ?? [];
  return {
    ...measuredHints(element),
    element,
    kind: 'html',
    sizePolicy: new QSizePolicy(across, down),
    minimumSize: new QSize(0, 0),
    maximumSize: new QSize(QWIDGETSIZE_MAX, QWIDGETSIZE_MAX),
    visible: styleOf(element).display !== 'none',
  };
}

/** The current hints of a widget's root, a layout or a plain element. */
export function hintsOf(element: Element): ItemHints {
  let hints = cache.get(element);
  if (!hints) {
    const node = nodes.get(element);
    hints = node ? node.participant.hints(node) : plainHints(element as HTMLElement);
    cache.set(element, hints);
  }
  return hints;
}

/** Whether a node's height in CSS must follow its width, because no layout above it sees to that. */
export function followsWidth(node: GeometryNode): boolean {
  if (!node.participant.sizedByHints || !hintsOf(node.element).heightForWidth) return false;
  for (let at = node.element.parentNode; at && !measured.has(at); at = at.parentNode) {
    if (nodes.get(at)?.participant.kind === 'layout') return false;
  }
  return true;
}

/** The size that a node takes when CSS gives it none. */
export function naturalSizeOf(node: GeometryNode): QSize {
  const { sizeHint, minimumSizeHint, heightForWidth } = hintsOf(node.element);
  const size = sizeHint.expandedTo(minimumSizeHint);
  if (heightForWidth && followsWidth(node))
    size.setHeight(heightForWidth(node.size?.width() || size.width()));
  return size;
}

/** Whether an element is placed on its own, like a painted part, a popup or a widget with a `geometry`. */
export function isOutOfFlow(element: Element): boolean {
  return /absolute|fixed/.test(styleOf(element).position) || element.matches('[popover],dialog');
}

function findItems(parent: Element): Element[] {
  return [...parent.children].flatMap((child) => {
    if (nodes.has(child)) return child.matches('[popover],dialog') ? [] : child;
    if (styleOf(child).display === 'contents') return itemsIn(child);
    return isOutOfFlow(child) || child.matches('style,script,template,[type=hidden]') ? [] : child;
  });
}

/** Whether an element has text of its own, outside any child element. */
export function hasText(element: Element): boolean {
  return [...element.childNodes].some((child) => child.nodeType === child.TEXT_NODE);
}

/** The widgets, layouts and in-flow elements in `parent`, seen through `display: contents`. */
export function itemsIn(parent: Element): Element[] {
  const items = findItems(parent);
  listed.set(parent, items);
  unwatched.add(parent);
  return items;
}

/** Whether anything has asked for the items in an element. */
export function isListed(element: Node): boolean {
  return listed.has(element as Element);
}

/** Whether more than painted parts came or went in an element since its items were listed. */
export function itemsChanged(parent: Element): boolean {
  const [before, now] = [listed.get(parent), findItems(parent)];
  return (
    before?.length !== now.length || now.some((item, at) => item !== before[at]) || hasText(parent)
  );
}

/** Links a node to the nearest one above it in the DOM. */
export function link(node: GeometryNode): void {
  let parent: GeometryNode | undefined;
  for (let at = node.element.parentNode; at && !parent; at = at.parentNode) parent = nodes.get(at);
  if (parent === node.parent) return;
  node.parent?.children.delete(node);
  node.parent = parent;
  parent?.children.add(node);
}
