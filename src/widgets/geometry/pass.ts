import { flushSync } from 'react-dom';
import { QSize } from '../../core/QSize';
import { watchFonts } from '../../painting/webFonts';
import { followTransition } from './followTransitions';
import { styleOf } from './measureContent';
import {
  dirty,
  followsWidth,
  invalidate,
  invalidateAround,
  isMeasured,
  link,
  isListed,
  itemsChanged,
  unwatched,
  nodes,
  remeasureWithin,
  type GeometryNode,
  type Participant,
} from './tree';

/** The observers that all widgets in a document share. */
interface Watcher {
  readonly watched: Set<GeometryNode>;
  readonly mutations: MutationObserver;
  /** Absent under jsdom. */
  readonly sizes?: ResizeObserver;
  readonly onFontsLoaded: () => void;
  paused?: boolean;
}

const MOST_ROUNDS = 8;
const WHOLE_CONTENT = { childList: true, subtree: true, characterData: true, attributes: true };

const watchers = /* @__PURE__ */ new Map<Document, Watcher>();
const rendered = /* @__PURE__ */ new Set<GeometryNode>();
/** Nodes whose size may have changed though their hints have not. */
const maybeResized = /* @__PURE__ */ new Set<GeometryNode>();
/** Widgets of the current commit whose layout effect is yet to run. */
const awaited = /* @__PURE__ */ new Set<object>();
let scheduled = false;

/** Called at the end of each pass, when all sizes are final. */
export const afterPass = /* @__PURE__ */ new Set<() => void>();

const sizeOf = ({ element }: GeometryNode): QSize =>
  new QSize(element.offsetWidth, element.offsetHeight);

function depthOf(node: GeometryNode): number {
  return node.parent ? depthOf(node.parent) + 1 : 0;
}

/** Forgets the size of the measured element that `target` is part of. */
function noteChange(target: Node): void {
  for (let at: Node | null = target; at; at = at.parentNode) {
    if (isMeasured(at)) return invalidate(at);
    if (nodes.has(at)) return;
  }
}

function noteMutations(records: MutationRecord[]): void {
  const parents = new Set<Element>();
  for (const { target, type } of records) {
    noteChange(target);
    if (type === 'childList' && isListed(target)) parents.add(target as Element);
  }
  for (const parent of parents) if (itemsChanged(parent)) invalidate(parent);
}

function noteLoad(event: Event): void {
  noteChange(event.target as Node);
  schedulePass();
}

function noteTransition({ target }: Event): void {
  followTransition(target as Element, () => {
    noteChange(target as Node);
    schedulePass();
  });
}

/** Notes whether CSS has taken a node out of its container, which then gives its place to the others. */
function noteHiding(node: GeometryNode, size: QSize): void {
  let isHidden = false;
  for (
    let at: Element | null = node.element;
    size.isNull() && at && at !== node.parent?.element;
    at = at.parentElement
  )
    isHidden ||= !!node.parent && styleOf(at).display === 'none';
  if (isHidden === !!node.isHidden) return;
  node.isHidden = isHidden;
  invalidate(node.element);
}

function warnOfEndlessLayout(): void {
  const names = [...dirty, ...maybeResized]
    .slice(0, 3)
    .map(({ element: { dataset } }) =>
      `${dataset.qwidget ?? 'a layout'} ${dataset.objectName ?? ''}`.trim(),
    );
  console.warn(
    `react-qwidgets: a layout had not settled after ${MOST_ROUNDS} rounds, in ${names.join(', ')}. ` +
      'Look for a size hint, or the size of some HTML, that depends on the size that it is given.',
  );
}

/** Lays out from the top down, with one reflow for each level, and returns the nodes of a new size. */
function arrangeLevels(changed: Set<GeometryNode>, starts: GeometryNode[]): GeometryNode[] {
  const levels: Set<GeometryNode>[] = [];
  const visit = (node: GeometryNode, depth: number): unknown =>
    (levels[depth] ??= new Set()).add(node);
  for (const node of starts) visit(node, depthOf(node));
  const resized: GeometryNode[] = [];
  const rewrapped: GeometryNode[] = [];
  for (let depth = 0; depth < levels.length; depth++) {
    const level = [...(levels[depth] ?? [])].map((node) => [node, sizeOf(node)] as const);
    for (const [node, size] of level) {
      if (node.size?.equals(size) && !changed.has(node)) continue;
      noteHiding(node, size);
      // What was measured while hidden had no size.
      if (node.size?.isNull() && !size.isNull()) revealed(node);
      const widthChanged = node.size?.width() !== size.width();
      node.size = size;
      if (size.isNull()) continue;
      if (widthChanged && followsWidth(node)) rewrapped.push(node);
      node.participant.arrange?.(size, node);
      resized.push(node);
      for (const child of node.children) visit(child, depth + 1);
    }
  }
  for (const { element } of rewrapped) invalidateAround(element);
  return resized;
}

const measuredWhileHidden = /* @__PURE__ */ new WeakMap<GeometryNode, Set<Element>>();

function revealed(node: GeometryNode): void {
  measuredWhileHidden.get(node)?.forEach((element) => invalidate(element));
  measuredWhileHidden.delete(node);
}

function watchContents(): void {
  for (const element of unwatched) {
    const whole = isMeasured(element);
    watchers
      .get(element.ownerDocument)
      ?.mutations.observe(element, whole ? WHOLE_CONTENT : { childList: true });
    if (!whole) continue;
    element.addEventListener('load', noteLoad, true);
    element.addEventListener('transitionrun', noteTransition);
    element.addEventListener('animationstart', noteTransition);
    let at: Node | null = element;
    while (at && !nodes.has(at)) at = at.parentNode;
    const owner = at && nodes.get(at);
    if (!owner || owner.size?.isNull() === false) continue;
    measuredWhileHidden.set(owner, (measuredWhileHidden.get(owner) ?? new Set()).add(element));
  }
  unwatched.clear();
}

/** Brings hints, layouts and reported sizes up to date. Touches no DOM when nothing has changed. */
function runPass(): void {
  watchFonts();
  rendered.forEach(link);
  for (const { mutations } of watchers.values()) noteMutations(mutations.takeRecords());
  for (const node of rendered) if (!node.signature) invalidate(node.element);
  for (const node of rendered) {
    const signature = node.participant.signature(node);
    if (node.signature && signature !== node.signature) invalidate(node.element);
    node.signature = signature;
    // The classes carry the font that plain HTML inside inherits.
    const { className } = node.element;
    if (node.className && node.className !== className && !node.participant.selfSized)
      remeasureWithin(node.element);
    node.className = className;
  }
  rendered.clear();
  const resized: GeometryNode[] = [];
  for (let round = 0; round < MOST_ROUNDS && dirty.size + maybeResized.size; round++) {
    const changed = new Set(dirty);
    const starts = [...dirty, ...maybeResized];
    dirty.clear();
    maybeResized.clear();
    const innermostFirst = [...changed].sort((a, b) => depthOf(b) - depthOf(a));
    for (const node of innermostFirst) node.participant.prepare?.(node);
    for (const node of arrangeLevels(changed, starts)) resized.push(node);
    watchContents();
  }
  if (process.env.NODE_ENV !== 'production' && dirty.size) warnOfEndlessLayout();
  watchContents();
  // The pass's own writes are no news.
  for (const { mutations } of watchers.values()) mutations.takeRecords();
  for (const node of resized) {
    if (!node.size || node.reported?.equals(node.size)) continue;
    node.reported = node.size;
    node.resized = true;
    node.participant.onResize?.(new QSize(node.size));
  }
  for (const listener of afterPass) listener();
}

/** Runs a pass before the next paint, for changes that no layout effect follows. */
export function schedulePass(): void {
  if (scheduled) return;
  scheduled = true;
  queueMicrotask(() => {
    scheduled = false;
    awaited.clear();
    if (rendered.size + dirty.size + maybeResized.size) flushSync(runPass);
  });
}

function settle(watcher: Watcher, view: Window): void {
  for (let round = 0; ; round++) {
    for (const node of watcher.watched) {
      if (node.size ? !node.size.equals(sizeOf(node)) : !sizeOf(node).isNull())
        maybeResized.add(node);
    }
    if (!maybeResized.size) return;
    if (round === MOST_ROUNDS)
      return process.env.NODE_ENV !== 'production' ? warnOfEndlessLayout() : undefined;
    if (!watcher.paused) {
      // Sizes that change during delivery would raise "ResizeObserver loop" errors.
      watcher.paused = true;
      watcher.sizes?.disconnect();
      view.requestAnimationFrame(() => {
        watcher.paused = false;
        for (const { element } of watcher.watched) watcher.sizes?.observe(element, BORDER_BOX);
      });
    }
    flushSync(runPass);
  }
}

const BORDER_BOX = { box: 'border-box' } as const;

function watcherOf(document: Document): Watcher {
  const known = watchers.get(document);
  if (known) return known;
  const view = document.defaultView ?? window;
  const watcher: Watcher = {
    watched: new Set(),
    mutations: new view.MutationObserver((records) => {
      noteMutations(records);
      schedulePass();
    }),
    sizes: view.ResizeObserver && new view.ResizeObserver(() => settle(watcher, view)),
    onFontsLoaded() {
      for (const node of watcher.watched) if (!node.parent) remeasureWithin(node.element);
      schedulePass();
    },
  };
  document.fonts?.addEventListener('loadingdone', watcher.onFontsLoaded);
  watchers.set(document, watcher);
  return watcher;
}

/** Holds back the pass of the current commit until `token` is released. */
export function holdPass(token: object): void {
  awaited.add(token);
  schedulePass();
}

/** The last release of a commit runs its pass. */
export function releasePass(token: object): void {
  awaited.delete(token);
  if (!awaited.size) runPass();
}

/** Records a render of the widget or layout at `element`. */
export function updateNode(element: HTMLElement, participant: Participant): GeometryNode {
  let node = nodes.get(element);
  if (!node) {
    nodes.set(element, (node = { element, participant, children: new Set() }));
    const watcher = watcherOf(element.ownerDocument);
    watcher.watched.add(node);
    if (!watcher.paused) watcher.sizes?.observe(element, BORDER_BOX);
  }
  node.participant = participant;
  rendered.add(node);
  if (node.resized) for (const child of node.children) maybeResized.add(child);
  node.resized = false;
  return node;
}

/** Forgets an unmounted widget or layout. */
export function removeNode(node: GeometryNode): void {
  const { element, parent } = node;
  invalidate(element);
  nodes.delete(element);
  parent?.children.delete(node);
  for (const set of [rendered, dirty, maybeResized]) set.delete(node);
  for (const [document, watcher] of watchers) {
    if (!watcher.watched.delete(node)) continue;
    watcher.sizes?.unobserve(element);
    if (watcher.watched.size) continue;
    watcher.mutations.disconnect();
    document.fonts?.removeEventListener('loadingdone', watcher.onFontsLoaded);
    watchers.delete(document);
  }
  schedulePass();
}
