// What React shows inside CodeMirror's elements: the gutters, and the nodes between lines.
import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useSyncExternalStore,
  type Key,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { renderDisplayList } from '../../painting/renderDisplayList';
import { useCssRules } from '../../painting/useCssRules';
import { mergeProps } from '../../widgets/base/mergeProps';
import type { BlockNode } from './documentEditProps';
import type { DocumentView } from './DocumentView';
import { NO_FRAME, type GutterPainter, type PaintedGutter } from './GutterPainter';

const FILL = { position: 'absolute', inset: 0 } as const;

/** Gives the text the focus when the button or node that had it is removed. */
function useFocusRescue(view: DocumentView): void {
  const focused = useRef<Element | null>(null);
  useEffect(() => {
    const scroller = view.editor?.scrollDOM;
    const note = ({ type, target }: FocusEvent): void => {
      const element = target as Element;
      if (type === 'focusin') focused.current = element;
      // A removal may send this too, while the element is still there.
      else
        queueMicrotask(
          () =>
            element.isConnected &&
            !element.matches(':focus') &&
            focused.current === element &&
            (focused.current = null),
        );
    };
    const types = ['focusin', 'focusout'] as const;
    for (const type of types) scroller?.addEventListener(type, note);
    return () => types.forEach((type) => scroller?.removeEventListener(type, note));
  }, [view]);
  useLayoutEffect(() => {
    const lost = focused.current;
    if (!lost || lost.isConnected) return;
    focused.current = null;
    if (lost.ownerDocument.activeElement === lost.ownerDocument.body) view.editor?.focus();
  });
}

function GutterStrip({
  view,
  top,
  painted,
}: {
  view: DocumentView;
  top: number;
  painted: PaintedGutter;
}): ReactNode {
  const { gutter, start, list, buttons } = painted;
  const paintLayer = useRef<HTMLDivElement>(null);
  useCssRules(paintLayer, list.rules);
  const part = (isNode: boolean): ReactNode =>
    renderDisplayList({
      ...list,
      ops: list.ops.filter(({ kind }) => (kind === 'node') === isNode),
    });
  const own = {
    style: {
      position: 'absolute',
      top,
      insetInlineStart: start,
      width: list.width,
      height: list.height,
      overflow: 'clip',
    },
    // The text keeps the focus and its selection, which a button may act on.
    onMouseDown(event: MouseEvent) {
      if ((event.target as Element).closest('input,select,textarea')) return;
      event.preventDefault();
      view.editor?.focus();
    },
    onClick(event: MouseEvent<HTMLElement>) {
      const { geometry, document } = view;
      if (!paintLayer.current?.contains(event.target as Element)) return;
      const y = event.clientY - geometry.viewport().y();
      const number = geometry.blockAt(y);
      const [blockTop, height] = geometry.span(number);
      const within = y - geometry.contentOffset().y() - blockTop;
      if (within >= 0 && within < height)
        gutter.onClicked?.(document.findBlockByNumber(number), event);
    },
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      view.editor?.focus();
    },
  };
  return (
    <div {...mergeProps(own, gutter.elementProps)}>
      {/* A screen reader would read a column of numbers apart from their lines. */}
      <div ref={paintLayer} aria-hidden style={FILL}>
        {part(false)}
      </div>
      {part(true)}
      {buttons}
    </div>
  );
}

export function Gutters({
  view,
  painter,
}: {
  view: DocumentView;
  painter: GutterPainter;
}): ReactNode {
  const subscribe = useMemo(
    () => (listener: () => void) => painter.painted.connect(listener),
    [painter],
  );
  const { top, gutters } = useSyncExternalStore(
    subscribe,
    () => painter.frame,
    () => NO_FRAME,
  );
  useFocusRescue(view);
  const strips = gutters.map((painted, at) => <GutterStrip key={at} {...{ view, top, painted }} />);
  return painter.element && createPortal(strips, painter.element);
}

export function BlockNodes({
  view,
  nodes,
}: {
  view: DocumentView;
  nodes: readonly BlockNode[];
}): ReactNode {
  const { blockLayout } = view;
  const store = useMemo(() => {
    let hosts: [Key, HTMLElement][] = [];
    const subscribe = (listener: () => void): (() => void) => {
      const read = (): void => {
        hosts = [...blockLayout.hosts];
        listener();
      };
      read();
      return blockLayout.hostsChanged.connect(read);
    };
    return { subscribe, hosts: () => hosts };
  }, [blockLayout]);
  const hosts = useSyncExternalStore(store.subscribe, store.hosts, store.hosts);
  const byKey = useMemo(
    () => new Map(nodes.map(({ key, node }, index) => [key ?? index, node])),
    [nodes],
  );
  useFocusRescue(view);
  return hosts.map(([key, host]) => createPortal(byKey.get(key), host, key));
}
