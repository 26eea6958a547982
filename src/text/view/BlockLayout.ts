import { StateEffect, StateField, type Extension, type Range, type Text } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import type { Key } from 'react';
import { Signal } from '../../core/Signal';
import { QTextBlock } from '../document/QTextBlock';
import type { QTextDocument } from '../document/QTextDocument';
import type { BlockNode } from './documentEditProps';

const HIDDEN = /* @__PURE__ */ Decoration.replace({ block: true });

/** The room for a node. React fills the element that it makes. */
class NodeSlot extends WidgetType {
  constructor(
    private readonly layout: BlockLayout,
    private readonly key: Key,
    private readonly height: number | undefined,
    private readonly coversGutters: boolean,
  ) {
    super();
  }
  override get estimatedHeight(): number {
    return this.height ?? this.layout.measured.get(this.key) ?? -1;
  }
  override eq(other: NodeSlot): boolean {
    return (
      other.key === this.key &&
      other.height === this.height &&
      other.coversGutters === this.coversGutters
    );
  }
  toDOM(view: EditorView): HTMLElement {
    const element = view.dom.ownerDocument.createElement('div');
    const host = element.appendChild(this.layout.show(this.key, this.height, view));
    host.classList.toggle('q-covering', this.coversGutters);
    return element;
  }
  override destroy(element: HTMLElement): void {
    // A node that has moved is in another element by now.
    if (element.firstChild) this.layout.hide(this.key, element.firstChild);
  }
}

/** What changes the heights of a view's lines: hidden blocks, and nodes between blocks. */
export class BlockLayout {
  /** The elements of the nodes that are near what shows. */
  readonly hosts = new Map<Key, HTMLElement>();
  readonly hostsChanged = new Signal();
  /** The heights that nodes had when they last showed. */
  readonly measured = new Map<Key, number>();
  nodes: ReadonlyMap<Key, BlockNode> = new Map();
  private readonly refresh = StateEffect.define();
  private sizes: ResizeObserver | undefined;

  constructor(
    private readonly document: () => QTextDocument,
    private readonly onResized: () => void,
  ) {}

  /** Dispatch it when nodes have moved, or blocks were hidden or shown. */
  effect(): StateEffect<null> {
    return this.refresh.of(null);
  }

  extension(): Extension {
    const field = StateField.define<[shown: DecorationSet, skipped: DecorationSet]>({
      create: ({ doc }) => this.decorate(doc),
      update: (sets, { docChanged, effects, newDoc }) =>
        docChanged || effects.some((effect) => effect.is(this.refresh))
          ? this.decorate(newDoc)
          : sets,
    });
    return [
      field,
      EditorView.decorations.from(field, ([shown]) => shown),
      EditorView.atomicRanges.of(({ state }) => state.field(field)[1]),
    ];
  }

  /** Returns whether any has come, gone or moved. */
  setNodes(given: readonly BlockNode[]): boolean {
    const old = this.nodes;
    const nodes = new Map<Key, BlockNode>();
    let hasMoved = old.size !== given.length;
    given.forEach((node, index) => {
      const { key = index, block, placement, height } = node;
      if (
        block instanceof QTextBlock
          ? block.isValid() && block.document() !== this.document()
          : !Number.isInteger(block)
      )
        throw new TypeError(
          `blockNodes[${index}] needs a block's number, or a QTextBlock of the editor's document.`,
        );
      if (nodes.has(key))
        throw new Error(`blockNodes[${index}] has the key ${key}, which an earlier one has too.`);
      nodes.set(key, node);
      const before = old.get(key);
      hasMoved ||=
        !before ||
        numberOf(before) !== numberOf(node) ||
        before.placement !== placement ||
        before.height !== height ||
        before.coversGutters !== node.coversGutters;
    });
    this.nodes = nodes;
    for (const key of this.measured.keys()) if (!nodes.has(key)) this.measured.delete(key);
    return hasMoved;
  }

  show(key: Key, height: number | undefined, view: EditorView): HTMLElement {
    const { ownerDocument } = view.dom;
    const host =
      this.hosts.get(key) ??
      Object.assign(ownerDocument.createElement('div'), { className: 'q-node' });
    const known = height ?? this.measured.get(key);
    host.style.height = height === undefined ? '' : `${height}px`;
    // Until React has filled it, it is as high as it was, so that the text below does not jump.
    if (known !== undefined) host.style.setProperty('--q-empty', `${known}px`);
    const Observer = ownerDocument.defaultView?.ResizeObserver;
    this.sizes ??= Observer && new Observer(() => this.remeasure());
    this.sizes?.observe(host);
    this.hosts.set(key, host);
    this.hostsChanged.emit();
    return host;
  }

  hide(key: Key, host: Node): void {
    if (this.hosts.get(key) !== host) return;
    this.sizes?.unobserve(host as Element);
    this.hosts.delete(key);
    this.hostsChanged.emit();
  }

  clear(): void {
    this.sizes?.disconnect();
    this.sizes = undefined;
    this.hosts.clear();
    this.hostsChanged.emit();
  }

  private remeasure(): void {
    let hasChanged = false;
    for (const [key, { offsetHeight }] of this.hosts) {
      hasChanged ||= offsetHeight !== this.measured.get(key);
      this.measured.set(key, offsetHeight);
    }
    if (hasChanged) this.onResized();
  }

  private decorate(doc: Text): [shown: DecorationSet, skipped: DecorationSet] {
    const { hidden } = this.document().blocks;
    const [shown, skipped]: [Range<Decoration>[], Range<Decoration>[]] = [[], []];
    for (let first = hidden.next(0, true); first < doc.lines;) {
      const end = Math.min(hidden.next(first, false), doc.lines);
      const [from, to] = [doc.line(first + 1).from, doc.line(end).to];
      shown.push(HIDDEN.range(from, to));
      // With the separators around them, so that the cursor cannot rest at either end.
      skipped.push(HIDDEN.range(Math.max(0, from - 1), Math.min(doc.length, to + 1)));
      first = end < doc.lines ? hidden.next(end, true) : end;
    }
    for (const [key, node] of this.nodes) {
      const number = numberOf(node);
      if (number < 0 || number >= doc.lines || hidden.get(number)) continue;
      const [line, isBelow] = [doc.line(number + 1), node.placement === 'below'];
      const widget = new NodeSlot(this, key, node.height, !!node.coversGutters);
      shown.push(
        Decoration.widget({ widget, block: true, side: isBelow ? 1 : -1 }).range(
          isBelow ? line.to : line.from,
        ),
      );
    }
    return [Decoration.set(shown, true), Decoration.set(skipped)];
  }
}

const numberOf = ({ block }: BlockNode): number =>
  typeof block === 'number' ? block : block.blockNumber();
