import { type HTMLAttributes, type ReactNode } from 'react';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { cssClass } from '../../qss/cssRule';
import { useWidgetHandle } from '../base/handle';
import { keyedChildren } from '../base/keyedChildren';
import type { ContainerProps } from '../base/props';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { FRAME, frameOf, type FrameProps, type QFrameHandle } from '../frames/frame';
import { type ContentHints, type ItemHints } from '../geometry/hints';
import { sizeAt } from '../geometry/sizeRange';
import { hasText } from '../geometry/tree';
import { pagesOf, pageWidgetMethods, useFocusOnPage, type PageWidgetMethods } from './pageElements';
import { useCurrentPage, type CurrentPageMethods, type CurrentPageProps } from './useCurrentPage';

/** The methods on the `ref` of a `QStackedWidget`. */
export interface QStackedWidgetHandle extends QFrameHandle, CurrentPageMethods, PageWidgetMethods {}

/** The props of `QStackedWidget`. Each child is a page. */
export interface QStackedWidgetProps
  extends ContainerProps<QStackedWidgetHandle>, FrameProps, CurrentPageProps {
  /** @internal The ARIA of a page's element. */
  pageAttributes?: (index: number) => HTMLAttributes<HTMLElement>;
}

const STACKED_WIDGET = /* @__PURE__ */ subclass(FRAME, 'QStackedWidget', {
  defaults: { defaultCurrentIndex: 0 },
});

const PAGE_CSS = /* @__PURE__ */ cssClass(
  'grid-area:1/1;display:grid;grid-template-columns:minmax(0,1fr);grid-auto-rows:minmax(0,auto);position:relative',
);
// Unlike `display: none`, this keeps scroll positions, and plain HTML can still be measured.
const HIDDEN = { visibility: 'hidden', contentVisibility: 'hidden' } as const;
// On the server the other pages must take room, since the largest decides the size.
const HIDDEN_ON_SERVER = { visibility: 'hidden' } as const;

function pageHints(content: ContentHints, page: Element): ItemHints {
  const box = page.firstElementChild as HTMLElement;
  const [only, other] = content.children(box);
  return only && !other && !hasText(box) ? only : content.of(box);
}

/** Shows one of its children at a time. The others stay mounted, and so keep their state. */
export const QStackedWidget = /* @__PURE__ */ defineWidget(
  STACKED_WIDGET,
  function QStackedWidget(given: QStackedWidgetProps): ReactNode {
    const widget = useWidget(STACKED_WIDGET, given);
    const [frame, props] = frameOf(widget);
    const {
      currentIndex,
      defaultCurrentIndex,
      onCurrentChanged,
      pageAttributes,
      children,
      ...rest
    } = props;
    const pages = keyedChildren(children).map(([key, child]) => ({ key, child }));
    const [current, methods] = useCurrentPage(pages, {
      currentIndex,
      defaultCurrentIndex,
      onCurrentChanged,
    });
    const { elementRef } = widget.controls;
    const root = (): Element | null => elementRef.current;
    useWidgetHandle(widget, { ...frame.methods, ...methods, ...pageWidgetMethods(root, methods) });
    useFocusOnPage(root, current);

    const { margins } = frame;
    const hidden = widget.isServerRender ? HIDDEN_ON_SERVER : HIDDEN;
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        contentsMargins={margins}
        paint={frame.paint}
        css={[PAGE_CSS]}
        hints={(content) => {
          const items = pagesOf(elementRef.current).map((page) => pageHints(content, page));
          const largest = (sizeOf: (item: ItemHints) => QSize): QSize =>
            items
              .reduce((size, item) => size.expandedTo(sizeOf(item)), new QSize(0, 0))
              .grownBy(margins);
          const minimumSizeHint = largest((item) => sizeAt(item, 'min'));
          const heightForWidth = (width: number): number =>
            largest((item) => {
              const inner = width - margins.left() - margins.right();
              return new QSize(0, item.heightForWidth?.(inner) ?? 0);
            })
              .expandedTo(minimumSizeHint)
              .height();
          return {
            sizeHint: largest((item) => sizeAt(item, 'hint')),
            minimumSizeHint,
            // Whatever its pages are, it takes spare room before its neighbours do.
            contentsExpand: Qt.Horizontal | Qt.Vertical,
            heightForWidth: items.some((item) => item.heightForWidth) ? heightForWidth : undefined,
          };
        }}
      >
        {pages.map(({ key, child }, index) => (
          <div
            key={key}
            data-page=""
            className={PAGE_CSS.className}
            style={
              index === current ? (pageAttributes ? { outlineOffset: -2 } : { outline: 0 }) : hidden
            }
            tabIndex={-1}
            {...pageAttributes?.(index)}
          >
            <div className={PAGE_CSS.className}>{child}</div>
          </div>
        ))}
      </WidgetRoot>
    );
  },
);
