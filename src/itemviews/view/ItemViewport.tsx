import {
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type ReactNode,
  type RefObject,
} from 'react';
import { QPalette } from '../../core/QPalette';
import { HIGHLIGHT } from '../../painting/paintClasses';
import { usePaintEpoch } from '../../painting/paintEpoch';
import { useCssRules } from '../../painting/useCssRules';
import { cssTemplate } from '../../qss/cssRule';
import { withAlpha } from '../../style/fusionColors';
import { SCROLLER } from '../../widgets/frames/scrollArea';
import type { ItemView } from './ItemView';
import { QAbstractItemView } from './QAbstractItemView';
import { ROW_CSS } from './viewCss';

const VIEWPORT = /* @__PURE__ */ cssTemplate(
  '&{contain:strict;overflow-anchor:none;user-select:none;-webkit-user-select:none;cursor:default}' +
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
}

function rubberBand(view: ItemView): ReactNode {
  const { band } = view.mouse;
  if (!band || !view.showsBand()) return null;
  const color = view.host.widget.palette().color(QPalette.Highlight);
  const look = {
    border: `1px solid ${color.darker(120).toCss()}`,
    background: withAlpha(color, 60).toCss(),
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
}: ItemViewportProps): ReactNode {
  const { frames, vertical, horizontal } = view;
  useSyncExternalStore(frames.revision.subscribe, frames.revision.read, frames.revision.read);
  usePaintEpoch(view.host.resolveUrl);
  const { rows, rules, across, down, activeId } = frames.current();
  const styles = useCssRules(elementRef, [VIEWPORT, ...rules]);
  const shownSize = useRef('');

  useLayoutEffect(() => {
    const element = elementRef.current!;
    // A scroller that was hidden or resized may have lost its offsets.
    const size = `${horizontal.viewport} ${vertical.viewport} ${view.isRightToLeft()}`;
    const isResized = size !== shownSize.current;
    shownSize.current = size;
    const [left, top] = [
      horizontal.takeNativeOffset(isResized),
      vertical.takeNativeOffset(isResized),
    ];
    if (top !== undefined) element.scrollTop = top;
    if (left !== undefined) element.scrollLeft = view.isRightToLeft() ? -left : left;
    // The browser drops the focus, with no event, when a focused button or editor goes with its row.
    const page = element.ownerDocument;
    if (view.focus === 'within' && page.activeElement === page.body)
      element.focus({ preventScroll: true });
    if (view.link.isChanging) return;
    view.updateScrollBars();
    view.committed();
    for (const extension of view.extensions) extension.committed?.();
  });

  const { selectionMode = 0 } = view.options;
  return (
    <>
      {styles}
      <div
        role={view.role()}
        aria-multiselectable={selectionMode > QAbstractItemView.SingleSelection || undefined}
        aria-activedescendant={activeId}
        {...view.rootAttributes()}
        {...attributes}
        ref={elementRef as RefObject<HTMLDivElement | null>}
        className={`${SCROLLER.className} ${VIEWPORT.className}`}
        onScroll={({ currentTarget }) => {
          if (view.link.isChanging) return;
          vertical.followNative(currentTarget.scrollTop);
          horizontal.followNative(currentTarget.scrollLeft * (view.isRightToLeft() ? -1 : 1));
        }}
      >
        <div style={{ width: across.extent, height: down.extent }}>
          {view.decorations()}
          {rows}
          {rubberBand(view)}
          {layer && <div data-view-layer="">{layer()}</div>}
        </div>
      </div>
    </>
  );
}
