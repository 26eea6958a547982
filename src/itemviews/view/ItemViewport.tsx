import { useLayoutEffect, useSyncExternalStore, type ReactNode, type RefObject } from 'react';
import { readingAs } from '../../core/currentReader';
import { QPalette } from '../../core/QPalette';
import { HIGHLIGHT } from '../../painting/paintClasses';
import { useCssRules } from '../../painting/useCssRules';
import { cssTemplate } from '../../qss/cssRule';
import { colorOf } from '../../style/look/recipe';
import { SCROLLER } from '../../widgets/frames/scrollArea';
import { isEditable } from '../editing/Editors';
import { KeptWidgets } from './indexWidgetSlots';
import type { ItemView } from './ItemView';
import { checkCountsSoon } from './mistakes';
import { QAbstractItemView } from './QAbstractItemView';
import { useNativeOffsets } from './useNativeOffsets';
import { ROW_CSS } from './viewCss';

const VIEWPORT = /* @__PURE__ */ cssTemplate(
  '&{contain:strict;overflow-anchor:none;scroll-behavior:auto!important;user-select:none;-webkit-user-select:none;cursor:default}' +
    '&>div{position:relative;overflow:clip}' +
    '@media(forced-colors:active){&:focus-visible{outline:2px solid;outline-offset:-2px}' +
    // A selection is a frame: a sheet's background would vanish, and marks would not show on a fill.
    `& [aria-selected=true] .${HIGHLIGHT.className}{background:none!important}` +
    '& [aria-selected=true]::after{content:"";position:absolute;inset:0;border:2px solid Highlight;pointer-events:none}}',
);

export interface ItemViewportProps {
  view: ItemView;
  elementRef: RefObject<HTMLElement | null>;
  /** Labels, `tabIndex` and the like, for the element that has the role and the focus. */
  attributes: object;
  /** Renders what lies over the rows and scrolls with them. It is called for every frame. */
  layer?: () => ReactNode;
  /** The same, for what must not be inside the element that has the role. */
  beside: () => ReactNode;
}

const BAND_FILL = { from: 'Highlight', alpha: 0.24 } as const;

function rubberBand(view: ItemView): ReactNode {
  const { band } = view.mouse;
  if (!band || !view.showsBand()) return null;
  const color = view.host.widget.palette().color(QPalette.Highlight);
  const look = {
    border: `1px solid ${color.darker(120).toCss()}`,
    background: colorOf(BAND_FILL, view.host.widget.palette()).toCss(),
  };
  return (
    <div
      className={ROW_CSS.className}
      style={{ ...view.frames.styleOf(band), ...look, boxSizing: 'border-box' }}
    />
  );
}

/** The element of a view that scrolls, holds the rows and has the focus. Only it renders when they change. */
export function ItemViewport({
  view,
  elementRef,
  attributes,
  layer,
  beside,
}: ItemViewportProps): ReactNode {
  const { frames } = view;
  const { widgets } = view.delegates;
  useSyncExternalStore(frames.revision.subscribe, frames.revision.read, frames.revision.read);
  const { rows, rules, across, down, activeId } = readingAs(view.host.reader, () =>
    frames.current(),
  );
  const styles = useCssRules(elementRef, [VIEWPORT, ...rules]);
  const onScroll = useNativeOffsets(view, elementRef);

  useLayoutEffect(() => {
    const element = elementRef.current!;
    // The browser drops the focus, with no event, when a focused button or editor goes with its row.
    const page = element.ownerDocument;
    if (view.focus === 'within' && page.activeElement === page.body)
      element.focus({ preventScroll: true });
    if (view.link.isChanging) return;
    view.updateScrollBars();
    view.committed();
    widgets.committed();
    if (view.focus && view.options.editTriggers && isEditable(view.selection.current()))
      view.editorCode?.fetchWhenIdle();
    if (process.env.NODE_ENV !== 'production') checkCountsSoon(view);
    for (const extension of view.extensions) extension.committed?.();
  });

  const { selectionMode = 0 } = view.options;
  const headerId = view.headerRowId();
  const bodyId = headerId && `${view.host.id}body`;
  return (
    <>
      {styles}
      <div
        role={view.role()}
        aria-multiselectable={selectionMode > QAbstractItemView.SingleSelection || undefined}
        aria-activedescendant={activeId}
        // The rows are listed too, or they would be read before the titles.
        aria-owns={headerId && `${headerId} ${bodyId}`}
        {...view.rootAttributes()}
        {...attributes}
        ref={elementRef as RefObject<HTMLDivElement | null>}
        className={`${SCROLLER.className} ${VIEWPORT.className}`}
        onScroll={onScroll}
      >
        <div
          id={bodyId}
          role={bodyId && 'rowgroup'}
          style={{ width: across.extent, height: down.extent }}
        >
          {view.decorations()}
          {rows}
          {rubberBand(view)}
          {layer && <div data-view-layer="">{layer()}</div>}
        </div>
      </div>
      {beside()}
      {widgets.mounted.length > 0 && <KeptWidgets view={view} widgets={widgets.mounted} />}
    </>
  );
}
