import {
  useCallback,
  useId,
  useLayoutEffect,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { QPalette } from '../../core/QPalette';
import { QSize } from '../../core/QSize';
import { childEnvironment } from '../../widgets/base/Environment';
import { claimEscape } from '../../widgets/base/escape';
import { handleOf } from '../../widgets/base/handle';
import { measuring } from '../../widgets/base/measuring';
import { mergeProps } from '../../widgets/base/mergeProps';
import { useUnmount } from '../../widgets/base/useParticipant';
import type { Widget } from '../../widgets/base/useWidget';
import { WIDGET } from '../../widgets/base/WidgetClass';
import { WidgetState } from '../../widgets/base/WidgetState';
import { ScrollAreaRoot, type ScrollAreaRootProps } from '../../widgets/frames/ScrollAreaRoot';
import type { ScrollArea } from '../../widgets/frames/useScrollArea';
import { splitControlProps, UNLABELLED_ROOT } from '../../widgets/inputs/text/controlProps';
import { useDragging } from '../dragdrop/useDragging';
import type { EditorCode } from '../editing/DefaultEditor';
import { editorLayer, editorOverlay } from '../editing/EditorLayer';
import type { ListViewOptions } from '../list/listOptions';
import { CompositionField } from './CompositionField';
import type { ItemView, ViewHost } from './ItemView';
import { ItemViewport, type ItemViewportProps } from './ItemViewport';
import { checkViewProps } from './mistakes';
import { SERVER_VIEWPORT } from './ScrollAxis';
import { layOutViewOnServer } from './serverView';
import { useContentsHint } from './useContentsHint';
import { VIEW_PROP_NAMES } from './viewClass';
import { viewportHandlers } from './viewportHandlers';
import { ViewportMouse } from './ViewportMouse';
import type { ItemViewOptions } from './viewProps';

export interface ItemViewRootProps<Options extends ItemViewOptions>
  extends Omit<ScrollAreaRootProps, 'rest' | 'children'>, Pick<ItemViewportProps, 'layer'> {
  view: ItemView<Options>;
  /** What `useScrollArea` left of the props. Those that the class and `ownNames` do not list go to the DOM. */
  options: Options;
  /** The view's own props that are not in its class's `defaults`. */
  ownNames?: readonly string[];
  editorCode?: EditorCode;
}

function hostOf(widget: Widget, area: ScrollArea, id: string): ViewHost {
  const { environment, reader } = widget;
  return {
    widget: handleOf(widget),
    id,
    look: [environment, reader],
    hasStyleSheet: environment.rules.hasSheet,
    reader,
    childWidget(classNames, styleSheet) {
      const widgetClass = {
        ...WIDGET,
        classNames,
        foregroundRole: QPalette.ButtonText,
        backgroundRole: QPalette.Button,
      };
      // As a direct child, so that both `QTreeView QPushButton` and `QTreeView > QPushButton` match.
      return new WidgetState(childEnvironment(environment, widgetClass, { styleSheet }));
    },
    bars: {
      verticalPolicy: area.vertical.policy,
      horizontalPolicy: area.horizontal.policy,
      scrollsVertically: area.vertical.slider.maximum() > 0,
      hasVertical: area.vertical.extent > 0,
      hasHorizontal: area.horizontal.extent > 0,
    },
  };
}

const pixels = (length: unknown): number | undefined =>
  /^\d+(px)?$/.test(`${length}`) ? parseInt(`${length}`) : undefined;

/** The size before any measuring, which is all there is on the server and in jsdom. */
function assumedSize({ common }: Widget, area: ScrollArea, style: CSSProperties = {}): QSize {
  const { sizeHint } = area.hints;
  const size = new QSize(
    pixels(style.width) ?? sizeHint.width(),
    pixels(style.height) ?? sizeHint.height(),
  );
  return (common.geometry?.size() ?? size)
    .shrunkBy(area.viewportInsets)
    .expandedTo(new QSize(1, 1));
}

/** The root of every item view. The view's component calls `useWidgetHandle` first. */
export const ItemViewRoot = /* @__PURE__ */ measuring(function ItemViewRoot<
  Options extends ItemViewOptions,
>(props: ItemViewRootProps<Options>): ReactNode {
  const { view, options, ownNames = [], layer, editorCode, ...root } = props;
  const { widget, area } = root;
  const { focusRef } = widget.controls;
  if (process.env.NODE_ENV !== 'production')
    checkViewProps(widget.widgetClass.classNames[0]!, options);
  const host = hostOf(widget, area, useId());
  const domProps = Object.fromEntries(
    Object.entries(options).filter(
      ([name]) =>
        !(name in widget.widgetClass.defaults) &&
        !VIEW_PROP_NAMES.includes(name) &&
        !ownNames.includes(name),
    ),
  );
  const configure = (): void => {
    view.editorCode = editorCode;
    view.configure({ ...options, acceptDrops: widget.common.acceptDrops }, host);
    const lengthToMount = (side: unknown, most: number): number =>
      widget.isServerRender && !widget.common.geometry && !pixels(side) ? most : 0;
    view.horizontal.mountedLength = lengthToMount(domProps.style?.width, SERVER_VIEWPORT.across);
    view.vertical.mountedLength = lengthToMount(domProps.style?.height, SERVER_VIEWPORT.down);
    // Under jsdom a test expects every column, since nothing could be scrolled into view.
    if (!widget.isServerRender && !globalThis.document?.elementFromPoint)
      view.horizontal.mountedLength = SERVER_VIEWPORT.across;
    const measured = area.viewportSize;
    // A view that gets hidden keeps its rows and its place.
    if (measured?.isEmpty() && view.vertical.viewport && focusRef.current?.offsetParent === null)
      return;
    const size =
      measured && !widget.size?.isEmpty() ? measured : assumedSize(widget, area, domProps.style);
    view.setViewportSize(size.width(), size.height());
    if (size === measured) view.sizeIsMeasured();
  };
  const viewport = (): HTMLElement => focusRef.current!;
  const [[mouse, composition]] = useState(() => {
    // Nothing else knows the view yet, so this is as pure as constructing it.
    if (!view.host) configure();
    return [
      new ViewportMouse(view, viewport),
      new CompositionField(
        viewport,
        (text, goesOn) => view.link.isChanging || view.keys.search(text, goesOn),
      ),
    ] as const;
  });

  const { dragEnabled, dragDropMode, movement } = options as ListViewOptions;
  const wantsDragging = !!(dragEnabled || dragDropMode || movement || widget.common.acceptDrops);
  const dragging = useDragging(view, mouse, viewport, wantsDragging);
  useUnmount(
    widget.controls.elementRef,
    useCallback(() => view.release(), [view]),
  );
  widget.effect('escape', dragging ?? view, (element) =>
    claimEscape(
      element,
      (target) =>
        element.contains(target) &&
        (!!dragging?.byKeys.isUnderWay() ||
          !!mouse.buttonAt(target) ||
          target.matches('[data-qwidget=QHeaderView]')),
    ),
  );
  useLayoutEffect(() => {
    configure();
    view.frames.configured();
    view.connect();
    if (!widget.isEnabled()) view.setFocus(undefined);
  });
  useLayoutEffect(() => () => mouse.cancel(), [mouse]);

  layOutViewOnServer(widget, area, view);
  const sizeHint = useContentsHint(view, area) ?? area.hints.sizeHint;
  const [rest, attributes] = splitControlProps(widget, domProps);
  const handlers = viewportHandlers(
    view,
    mouse,
    composition,
    viewport,
    !!(widget.common.onCustomContextMenuRequested ?? widget.common.contextMenuEvent),
  );
  return (
    <ScrollAreaRoot
      {...root}
      hints={{ ...area.hints, sizeHint }}
      rest={rest}
      dom={{
        ...mergeProps(handlers, dragging?.byPointer.handlers(), root.dom),
        ...UNLABELLED_ROOT,
      }}
    >
      <ItemViewport
        view={view}
        elementRef={focusRef}
        attributes={attributes}
        beside={() => view.role() === 'listbox' && editorOverlay(view, focusRef)}
        layer={() => (
          <>
            {layer?.()}
            {view.role() !== 'listbox' && editorLayer(view, focusRef)}
            {dragging?.feedback()}
          </>
        )}
      />
    </ScrollAreaRoot>
  );
});
