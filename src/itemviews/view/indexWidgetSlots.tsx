// The elements around index widgets.
import { memo, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { QModelIndex } from '../../model/QModelIndex';
import { isShown, type KeptWidget } from './IndexWidgets';
import type { ItemView } from './ItemView';
import { NodeGuard } from './NodeGuard';

/** Fills the cell, and cuts off what does not fit in it. */
const BOX = { display: 'grid', gridTemplate: '100%/100%', overflow: 'clip' } as const;
const PARKING = { position: 'absolute', visibility: 'hidden', contain: 'strict' } as const;

interface CellWidgetProps {
  view: ItemView;
  index: QModelIndex;
  children: ReactNode;
}

/** A node of the `indexWidget` prop, which lives as long as its cell. */
function CellWidget({ view, index, children }: CellWidgetProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => view.delegates.widgets.rendered(ref.current!, index));
  return (
    <div ref={ref} style={BOX}>
      {children}
    </div>
  );
}

/** Borrows a kept widget's element for as long as its cell is in the page. */
function KeptSlot({ widget }: { widget: KeptWidget }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [slot, host] = [ref.current!, hostOf(widget)];
    slot.append(host);
    return () => void (host.parentNode === slot && widget.parking?.append(host));
  }, [widget]);
  return <div ref={ref} style={BOX} />;
}

function hostOf(widget: KeptWidget): HTMLElement {
  if (!widget.host) Object.assign((widget.host = document.createElement('div')).style, BOX);
  return widget.host;
}

/** What to show in place of an item, if it has an index widget. */
export function indexWidgetSlot(view: ItemView, index: QModelIndex): ReactNode {
  const { widgets } = view.delegates;
  const kept = widgets.keptAt(index);
  if (kept) {
    widgets.need(kept);
    return <KeptSlot widget={kept} />;
  }
  const node = view.options.indexWidget?.(index);
  return (
    isShown(node) && (
      <CellWidget view={view} index={index}>
        {node}
      </CellWidget>
    )
  );
}

interface KeptProps {
  view: ItemView;
  widget: KeptWidget;
  node: ReactNode;
}

const Kept = /* @__PURE__ */ memo(function Kept({ view, widget, node }: KeptProps): ReactNode {
  const host = hostOf(widget);
  const { delegates } = view;
  // A ref, as that is set before the node's own effects run.
  const [park] = useState(() => (parking: HTMLElement | null): void => {
    Object.assign(widget, { parking });
    if (!host.isConnected) parking?.append(host);
  });
  useLayoutEffect(() => delegates.widgets.rendered(host, widget));
  const report = (cause: unknown): unknown =>
    delegates.report('A React node', widget.item.toModelIndex(), cause);
  return (
    <>
      <div ref={park} />
      {createPortal(<NodeGuard onError={report}>{node}</NodeGuard>, host)}
    </>
  );
});

interface KeptWidgetsProps {
  view: ItemView;
  widgets: readonly KeptWidget[];
}

/** Renders the widgets of `setIndexWidget` apart from the rows, so that they outlive them. */
export const KeptWidgets = /* @__PURE__ */ memo(function KeptWidgets({
  view,
  widgets,
}: KeptWidgetsProps): ReactNode {
  return (
    <div inert style={PARKING}>
      {widgets.map((widget) => (
        <Kept key={widget.key} view={view} widget={widget} node={widget.node} />
      ))}
    </div>
  );
});
