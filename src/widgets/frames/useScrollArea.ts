import { useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { QMargins } from '../../core/QMargins';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { childEnvironment, type WidgetEnvironment } from '../base/Environment';
import { handleOf } from '../base/handle';
import type { Widget } from '../base/useWidget';
import { WIDGET } from '../base/WidgetClass';
import type { QAbstractSlider } from '../sliders/QAbstractSlider';
import { barContainer, type BarContainer } from './AreaScrollBar';
import { frameOf, type Frame, type FrameProps } from './frame';
import {
  QAbstractScrollArea,
  type QAbstractScrollAreaHandle,
  type QAbstractScrollAreaProps,
  type ScrollBars,
} from './scrollArea';
import { viewportHandle } from './viewportHandle';

/** One of a scroll area's bars in one render. */
export interface AreaBar extends BarContainer {
  readonly slider: QAbstractSlider;
  readonly policy: Qt.ScrollBarPolicy;
  /** The thickness, or 0 while it is hidden. */
  readonly extent: number;
}

/** The layout of a scroll area in one render. */
export interface ScrollArea {
  readonly frame: Frame;
  readonly horizontal: AreaBar;
  readonly vertical: AreaBar;
  readonly cornerWidget: ReactNode;
  readonly viewportEnvironment: WidgetEnvironment;
  /** The room for headers, and the application's around that. In both, `left` is the leading side. */
  readonly viewportMargins: Const<QMargins>;
  readonly freeMargins: Const<QMargins>;
  /** From the widget's edges to the viewport's. */
  readonly viewportInsets: QMargins;
  /** Undefined until the widget is measured. */
  readonly viewportSize: QSize | undefined;
  /** Qt's hints for a bare QAbstractScrollArea. */
  readonly hints: { sizeHint: QSize; minimumSizeHint: QSize };
  readonly adjustsToContents: boolean | 'once';
  /** The size that shows a viewport of this size, with room for the bars that may come. */
  sizeHintAround(viewport: QSize): QSize;
  /** For `useWidgetHandle`. */
  readonly methods: Frame['methods'] &
    Pick<QAbstractScrollAreaHandle, `${keyof ScrollBars}ScrollBar` | 'viewport'>;
}

type AreaProps = Required<Omit<QAbstractScrollAreaProps, 'cornerWidget' | 'viewportMargins'>> &
  QAbstractScrollAreaProps;

const NO_MARGINS = /* @__PURE__ */ new QMargins();

function useIsShown(slider: QAbstractSlider, policy: Qt.ScrollBarPolicy): boolean {
  const isShown = (): boolean =>
    policy === Qt.ScrollBarAsNeeded
      ? slider.maximum() > slider.minimum()
      : policy === Qt.ScrollBarAlwaysOn;
  return useSyncExternalStore(slider.subscribe, isShown, isShown);
}

/**
 * Lays out a widget whose class derives from `ABSTRACT_SCROLL_AREA`, and gives the props that are left.
 * Hand the layout to `ScrollAreaRoot`. The widget renders again only when a bar comes or goes.
 */
export function useScrollArea<Props extends AreaProps>(
  widget: Widget<Props>,
  bars: ScrollBars,
  viewportMargins: Const<QMargins> = NO_MARGINS,
): [area: ScrollArea, others: Omit<Props, keyof QAbstractScrollAreaProps>] {
  const [frame, unframed] = frameOf(widget);
  const {
    horizontalScrollBarPolicy,
    verticalScrollBarPolicy,
    sizeAdjustPolicy,
    cornerWidget,
    viewportMargins: freeMargins = NO_MARGINS,
    ...others
  } = unframed as Omit<AreaProps, keyof FrameProps>;
  const { environment, reader } = widget;
  const [below, beside, viewportEnvironment] = useMemo(
    () =>
      [
        barContainer(environment, Qt.Horizontal),
        barContainer(environment, Qt.Vertical),
        childEnvironment(environment, WIDGET, { objectName: 'qt_scrollarea_viewport' }),
      ] as const,
    // eslint-disable-next-line react-hooks/exhaustive-deps -- an image that arrives can size a bar
    [environment, reader],
  );
  const height = useIsShown(bars.horizontal, horizontalScrollBarPolicy)
    ? below.sizeHint.height()
    : 0;
  const width = useIsShown(bars.vertical, verticalScrollBarPolicy) ? beside.sizeHint.width() : 0;
  const around = viewportMargins.plus(freeMargins);
  const [leading, trailing] = [around.left(), around.right() + width];
  const [left, right] =
    widget.layoutDirection() === Qt.RightToLeft ? [trailing, leading] : [leading, trailing];
  const viewportInsets = frame.margins.plus(
    new QMargins(left, around.top(), right, around.bottom() + height),
  );
  const frameSides = 2 * frame.methods.frameWidth();
  const room = (policy: Qt.ScrollBarPolicy, thickness: number): number =>
    policy === Qt.ScrollBarAlwaysOff ? 0 : thickness;
  const sizeHintAround = (viewport: QSize): QSize =>
    viewport
      .grownBy(frame.margins.plus(around))
      .plus(
        new QSize(
          room(verticalScrollBarPolicy, beside.sizeHint.width()),
          room(horizontalScrollBarPolicy, below.sizeHint.height()),
        ),
      );
  const adjustsToContents =
    sizeAdjustPolicy === QAbstractScrollArea.AdjustToContentsOnFirstShow
      ? 'once'
      : !!sizeAdjustPolicy;
  const line = adjustsToContents && widget.fontMetrics().height();
  const area: ScrollArea = {
    adjustsToContents,
    sizeHintAround,
    frame,
    horizontal: {
      ...below,
      slider: bars.horizontal,
      policy: horizontalScrollBarPolicy,
      extent: height,
    },
    vertical: { ...beside, slider: bars.vertical, policy: verticalScrollBarPolicy, extent: width },
    cornerWidget,
    viewportEnvironment,
    viewportMargins,
    freeMargins,
    viewportInsets,
    viewportSize: widget.size?.shrunkBy(viewportInsets).expandedTo(new QSize(0, 0)),
    hints: {
      sizeHint: line ? sizeHintAround(new QSize(6 * line, 4 * line)) : new QSize(256, 192),
      minimumSizeHint: below.sizeHint.plus(beside.sizeHint).plus(new QSize(frameSides, frameSides)),
    },
    methods: {
      ...frame.methods,
      horizontalScrollBar: () => bars.horizontal,
      verticalScrollBar: () => bars.vertical,
      viewport() {
        const { size, update } = handleOf(widget);
        return viewportHandle(widget.controls, () => size().shrunkBy(viewportInsets), update);
      },
    },
  };
  return [area, others as Omit<Props, keyof QAbstractScrollAreaProps>];
}
