import { Fragment, useImperativeHandle, useRef, type ReactNode, type Ref } from 'react';
import { enumeration, type Enum } from '../../core/enumeration';
import { useCssRules } from '../../painting/useCssRules';
import { cssTemplate } from '../../qss/cssRule';
import { useLatest } from '../base/hooks';
import { keyedChildren } from '../base/keyedChildren';
import { maxOf, perAxis, UNLIMITED, type Box, type Plan } from '../geometry/box';
import { LayoutRoot, useLayoutDefaults } from '../layouts/LayoutRoot';
import type { QLayoutHandle, QLayoutProps } from '../layouts/QLayout';
import { recordForServer } from '../server/serverLayout';
import { pageWidgetMethods, useFocusOnPage, type PageWidgetMethods } from './pageElements';
import { useCurrentPage, type CurrentPageMethods, type CurrentPageProps } from './useCurrentPage';

/** The methods on the `ref` of a `QStackedLayout`. */
export interface QStackedLayoutHandle
  extends QLayoutHandle, CurrentPageMethods, PageWidgetMethods {}

/** The props of `QStackedLayout`. Each child is a page. It has no margins unless they are given. */
export interface QStackedLayoutProps
  extends Omit<QLayoutProps, 'ref' | 'spacing'>, CurrentPageProps {
  /**
   * With `StackAll` all pages show, and the current one is on top.
   * @default QStackedLayout.StackOne
   */
  stackingMode?: QStackedLayout.StackingMode;
  /** Receives the layout's handle. */
  ref?: Ref<QStackedLayoutHandle>;
}

const StackingMode = /* @__PURE__ */ enumeration('StackingMode', { StackOne: 0, StackAll: 1 });

const WAITING_CSS = /* @__PURE__ */ cssTemplate(
  '&{display:grid;box-sizing:border-box}&:not([data-arranged])>*>*{grid-area:1/1}',
);
const ON_TOP = /* @__PURE__ */ cssTemplate('&>*{z-index:1}');

/** Each item gets all the room, which is enough for the largest. */
function stackPlan(boxes: readonly Box[]): Plan {
  const extents = perAxis((axis) => ({
    min: maxOf(boxes, (box) => box.extents[axis].min),
    hint: maxOf(boxes, (box) => box.extents[axis].hint),
    max: UNLIMITED,
    expands: true,
  }));
  return {
    extents,
    blank: !boxes.length,
    heightForWidth: boxes.some((box) => box.heightForWidth)
      ? (width) =>
          Math.max(
            extents[1].min,
            maxOf(boxes, (box) => box.heightForWidth?.(width) ?? 0),
          )
      : undefined,
    cells: (...size) => boxes.map(() => perAxis((axis) => ({ start: 0, size: size[axis] }))),
  };
}

/** Puts its children on top of each other, and shows one of them. The others keep their state. */
export const QStackedLayout = /* @__PURE__ */ Object.assign(function QStackedLayout(
  props: QStackedLayoutProps,
): ReactNode {
  const {
    stackingMode,
    currentIndex,
    defaultCurrentIndex,
    onCurrentChanged,
    children,
    ref,
    ...rest
  } = props;
  const pages = keyedChildren(children).map(([key, child]) => ({ key, child }));
  const [current, methods] = useCurrentPage(pages, {
    currentIndex,
    defaultCurrentIndex,
    onCurrentChanged,
  });
  const showsAll = stackingMode === StackingMode.StackAll;
  const layout = useRef<QLayoutHandle>(null);
  const root = (): Element | null | undefined => layout.current?.element();
  const latest = useLatest(methods);
  useImperativeHandle(ref, () => {
    const paging: CurrentPageMethods = {
      count: () => latest.current.count(),
      currentIndex: () => latest.current.currentIndex(),
      setCurrentIndex: (index) => latest.current.setCurrentIndex(index),
    };
    const own = layout.current!;
    return { ...own, ...paging, ...pageWidgetMethods(own.element, paging) };
  }, [layout, latest]);
  useFocusOnPage(root, showsAll ? -1 : current);
  const currentRef = useRef<HTMLDivElement>(null);
  const styles = useCssRules(currentRef, [ON_TOP]);
  return (
    <LayoutRoot
      {...rest}
      ref={layout}
      contentsMargins={rest.contentsMargins ?? 0}
      defaults={useLayoutDefaults()}
      css={[WAITING_CSS]}
      gaps={[0, 0]}
      settings={undefined}
      plan={(entries) => stackPlan(entries.map(({ box }) => box))}
    >
      {styles}
      {pages.map(({ key, child }, index) => (
        <Fragment key={key}>
          {recordForServer(
            <div
              data-page=""
              ref={index === current ? currentRef : undefined}
              className={index === current ? ON_TOP.className : undefined}
              style={{
                display: 'contents',
                visibility: showsAll || index === current ? undefined : 'hidden',
              }}
            >
              {child}
            </div>,
          )}
        </Fragment>
      ))}
    </LayoutRoot>
  );
}, StackingMode);

export declare namespace QStackedLayout {
  type StackingMode = Enum<'StackingMode'>;
}
