import {
  cloneElement,
  isValidElement,
  useRef,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { clamp } from '../../core/clamp';
import { QPalette } from '../../core/QPalette';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { cssClass } from '../../qss/cssRule';
import { visualAlignment } from '../../style/alignment';
import { useWidgetHandle, type QWidgetHandle } from '../base/handle';
import type { CommonProps, ContainerProps } from '../base/props';
import { typeOf } from '../base/typeOf';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass, widgetClassOf } from '../base/WidgetClass';
import { type ContentHints, type ItemHints } from '../geometry/hints';
import type { Axis, Pair } from '../geometry/box';
import { along, sizeAt } from '../geometry/sizeRange';
import type { QAbstractSlider } from '../sliders/QAbstractSlider';
import {
  ABSTRACT_SCROLL_AREA,
  SCROLLER,
  useScrollBars,
  type QAbstractScrollAreaHandle,
  type QAbstractScrollAreaProps,
} from './scrollArea';
import { ScrollAreaRoot } from './ScrollAreaRoot';
import { sizeScrolledItemOnServer } from './serverScrollBars';
import { useNativeScrolling } from './useNativeScrolling';
import { useScrollArea, type AreaBar, type ScrollArea } from './useScrollArea';

/** The methods on the `ref` of a `QScrollArea`. Both margins are 50 pixels unless given. */
export interface QScrollAreaHandle extends QAbstractScrollAreaHandle {
  /** Scrolls until a point of the contents shows, with margins around it. */
  ensureVisible(x: number, y: number, xMargin?: number, yMargin?: number): void;
  /** Scrolls until a widget or an element within the contents shows, with margins around it. */
  ensureWidgetVisible(child: QWidgetHandle | Element, xMargin?: number, yMargin?: number): void;
}

/** The props of `QScrollArea`. Its child is one widget, a layout or plain HTML. */
export interface QScrollAreaProps
  extends ContainerProps<QScrollAreaHandle>, QAbstractScrollAreaProps {
  /**
   * Makes the contents fill the viewport, as far as their limits allow. Otherwise they have their own size.
   * @default false
   */
  widgetResizable?: boolean;
  /**
   * Where contents go that are smaller than the viewport.
   * @default Qt.AlignLeft | Qt.AlignTop
   */
  alignment?: Qt.Alignment;
}

const SCROLL_AREA = /* @__PURE__ */ subclass(ABSTRACT_SCROLL_AREA, 'QScrollArea', {
  defaults: { widgetResizable: false, alignment: Qt.AlignLeft | Qt.AlignTop },
});

const MARGIN = 50;
const VIEWPORT = /* @__PURE__ */ cssClass('display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr)');
// Until the hints of the contents are known.
const UNMEASURED = /* @__PURE__ */ cssClass('contain:size;contain-intrinsic-size:170px 114px');

/** The size of the widget or layout in a scroll area. */
function sizeWithin(item: ItemHints, viewport: Const<QSize>, isResizable: boolean): QSize {
  if (!isResizable) return sizeAt(item, 'loose');
  const size = viewport.expandedTo(sizeAt(item, 'min')).boundedTo(item.maximumSize);
  const wrapped = item.heightForWidth?.(size.width()) ?? 0;
  return size.expandedTo(new QSize(0, wrapped)).boundedTo(item.maximumSize);
}

/** In lines of text: the room for missing contents, and the largest hint (test/probes/layouts/hints.py). */
const LINES = { empty: [12, 8], largest: [36, 24] } as const;

function sizeHintFor(contents: Const<QSize> | undefined, area: ScrollArea, line: number): QSize {
  const inPixels = ([across, down]: Pair<number>): QSize => new QSize(across * line, down * line);
  const frame = 2 * area.frame.methods.frameWidth();
  const around = ({ policy, sizeHint }: AreaBar, axis: Axis): number =>
    frame + (policy === Qt.ScrollBarAlwaysOn ? along(sizeHint, axis) : 0);
  return new QSize(around(area.vertical, 0), around(area.horizontal, 1))
    .plus(contents ?? inPixels(LINES.empty))
    .boundedTo(inPixels(LINES.largest));
}

/** Automatic margins align, and never push a part of large contents out of reach. */
function alignedBy(alignment: Qt.Alignment): CSSProperties {
  const auto = (flags: number): string | undefined => (alignment & flags ? 'auto' : undefined);
  return {
    marginLeft: auto(Qt.AlignRight | Qt.AlignHCenter),
    marginRight: auto(Qt.AlignLeft | Qt.AlignHCenter),
    marginTop: auto(Qt.AlignBottom | Qt.AlignVCenter),
    marginBottom: alignment & Qt.AlignBottom ? undefined : 'auto',
  };
}

/** Scrolls as little as brings `from` to `to` into view, with a margin; what is too long is centred. */
function reveal(bar: QAbstractSlider, from: number, to: number, margin: number): void {
  const [earliest, latest] = [to + margin - bar.pageStep(), from - margin];
  bar.setValue(earliest > latest ? (earliest + latest) / 2 : clamp(bar.value(), earliest, latest));
}

/** As in Qt, the widget in a scroll area fills its background. */
function filled(child: ReactNode): ReactNode {
  if (!isValidElement<CommonProps>(child) || !widgetClassOf(typeOf(child) as object)) return child;
  return cloneElement(child, { autoFillBackground: child.props.autoFillBackground ?? true });
}

/** Scrolls contents that are larger than itself. */
export const QScrollArea = /* @__PURE__ */ defineWidget(
  SCROLL_AREA,
  function QScrollArea(given: QScrollAreaProps): ReactNode {
    const widget = useWidget(SCROLL_AREA, given);
    const bars = useScrollBars();
    const [area, { widgetResizable, alignment, children, ...rest }] = useScrollArea(widget, bars);
    const scrollerRef = widget.controls.focusRef;
    const holderRef = useRef<HTMLDivElement>(null);
    sizeScrolledItemOnServer(widget, area, holderRef, (item, room) =>
      sizeWithin(item, room, widgetResizable),
    );
    const sync = useNativeScrolling(bars, scrollerRef, undefined, area);
    const direction = widget.layoutDirection();

    const revealBox = (
      x: number,
      y: number,
      width: number,
      height: number,
      xMargin: number,
      yMargin: number,
    ): void => {
      const start = direction === Qt.RightToLeft ? holderRef.current!.offsetWidth - x - width : x;
      sync();
      reveal(bars.horizontal, start, start + width, xMargin);
      reveal(bars.vertical, y, y + height, yMargin);
    };
    useWidgetHandle(widget, {
      ...area.methods,
      ensureVisible: (x: number, y: number, xMargin = MARGIN, yMargin = MARGIN) =>
        revealBox(x, y, 0, 0, xMargin, yMargin),
      ensureWidgetVisible(child: QWidgetHandle | Element, xMargin = MARGIN, yMargin = MARGIN) {
        const element = 'element' in child ? child.element() : child;
        if (!element || !holderRef.current?.contains(element)) return;
        const [box, origin] = [
          element.getBoundingClientRect(),
          holderRef.current.getBoundingClientRect(),
        ];
        revealBox(box.x - origin.x, box.y - origin.y, box.width, box.height, xMargin, yMargin);
      },
    });

    // The hints of the one widget or layout inside. CSS sizes anything else.
    const [item, setItem] = useState<ItemHints>();
    const itemIn = (content: ContentHints): ItemHints | undefined => {
      const items = content.children(holderRef.current);
      return items.length === 1 && items[0]!.kind !== 'html' ? items[0] : undefined;
    };
    const viewport = area.viewportSize ?? new QSize(0, 0);
    const sizeOf = (hints: ItemHints | undefined): QSize | undefined =>
      hints && sizeWithin(hints, viewport, widgetResizable);
    const size = sizeOf(item);
    const summary = (hints: ItemHints | undefined): string =>
      JSON.stringify(
        hints && [sizeAt(hints, 'min'), sizeAt(hints, 'loose'), hints.maximumSize, sizeOf(hints)],
      );
    const shown = summary(item);
    const holder: CSSProperties = size
      ? { width: size.width(), height: size.height() }
      : widgetResizable
        ? { width: '100%', minHeight: '100%' }
        : { width: 'max-content' };

    return (
      <ScrollAreaRoot
        widget={widget}
        area={area}
        rest={rest}
        viewportRole={QPalette.Window}
        css={[VIEWPORT, UNMEASURED]}
        dom={{ role: 'group', className: UNMEASURED.className }}
        hints={(content) => {
          const inner =
            itemIn(content) ??
            (holderRef.current?.hasChildNodes() ? content.of(holderRef.current) : undefined);
          const own = inner && (widgetResizable ? inner.sizeHint : sizeAt(inner, 'loose'));
          return { ...area.hints, sizeHint: sizeHintFor(own, area, widget.fontMetrics().height()) };
        }}
        arrange={(_, content) => {
          const next = itemIn(content);
          if (summary(next) !== shown) setItem(next);
        }}
      >
        <div
          ref={scrollerRef as typeof holderRef}
          className={`${SCROLLER.className} ${VIEWPORT.className}`}
          tabIndex={widget.tabIndex() ?? -1}
        >
          <div
            ref={holderRef}
            className={size || isValidElement(children) ? VIEWPORT.className : undefined}
            style={{
              position: 'relative',
              ...holder,
              ...alignedBy(visualAlignment(direction, alignment)),
            }}
          >
            {filled(children)}
          </div>
        </div>
      </ScrollAreaRoot>
    );
  },
);
