// The class, props and state of every widget that scrolls.
import { useState, type ReactNode } from 'react';
import { enumeration, type Enum } from '../../core/enumeration';
import type { QMargins } from '../../core/QMargins';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { cssTemplate } from '../../qss/cssRule';
import { Shape } from '../../style/looks/containers/frameShape';
import { subclass } from '../base/WidgetClass';
import { QAbstractSlider } from '../sliders/QAbstractSlider';
import { FRAME, Shadow, type FrameProps, type QFrameHandle } from './frame';
import type { QViewportHandle } from './viewportHandle';

/** The constants of every widget that scrolls. */
export const QAbstractScrollArea = /* @__PURE__ */ enumeration('ScrollAreaSizeAdjustPolicy', {
  AdjustIgnored: 0,
  AdjustToContentsOnFirstShow: 1,
  AdjustToContents: 2,
});

export declare namespace QAbstractScrollArea {
  type SizeAdjustPolicy = Enum<'ScrollAreaSizeAdjustPolicy'>;
}

/** The props of every widget that scrolls. */
export interface QAbstractScrollAreaProps extends FrameProps {
  /**
   * When the horizontal bar shows. The wheel and touch scroll without it too.
   * @default Qt.ScrollBarAsNeeded
   */
  horizontalScrollBarPolicy?: Enum<'ScrollBarPolicy'>;
  /**
   * When the vertical bar shows. The wheel and touch scroll without it too.
   * @default Qt.ScrollBarAsNeeded
   */
  verticalScrollBarPolicy?: Enum<'ScrollBarPolicy'>;
  /**
   * Makes an item view's size hint fit its items. As in Qt, it gives a text editor a small fixed hint,
   * and a `QScrollArea` follows its contents either way.
   * @default QAbstractScrollArea.AdjustIgnored
   */
  sizeAdjustPolicy?: QAbstractScrollArea.SizeAdjustPolicy;
  /** Shown in the corner between the scroll bars, while there is one. */
  cornerWidget?: ReactNode;
  /** Free room around the viewport and any headers, inside the frame and the bars. `left` is the leading side. */
  viewportMargins?: Const<QMargins>;
}

/** The methods on the `ref` of every widget that scrolls. */
export interface QAbstractScrollAreaHandle extends QFrameHandle {
  horizontalScrollBar(): QAbstractSlider;
  verticalScrollBar(): QAbstractSlider;
  viewport(): QViewportHandle;
}

export const ABSTRACT_SCROLL_AREA = /* @__PURE__ */ subclass(FRAME, 'QAbstractScrollArea', {
  defaults: {
    frameShape: Shape.StyledPanel,
    frameShadow: Shadow.Sunken,
    horizontalScrollBarPolicy: Qt.ScrollBarAsNeeded,
    verticalScrollBarPolicy: Qt.ScrollBarAsNeeded,
    sizeAdjustPolicy: QAbstractScrollArea.AdjustIgnored,
  },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Expanding, QSizePolicy.Expanding),
  focusPolicy: Qt.StrongFocus,
  // ScrollAreaRoot draws it, because its image can scroll.
  styledBackground: false,
});

/** For the element that scrolls natively, without the browser's bars. `ScrollAreaRoot` adds the rule. */
export const SCROLLER = /* @__PURE__ */ cssTemplate(
  '&{overflow:auto;scrollbar-width:none;min-width:0;min-height:0;outline:0}&::-webkit-scrollbar{display:none}',
);

/** The ranges of a scroll area. Horizontal values count from the leading edge. */
export interface ScrollBars {
  readonly horizontal: QAbstractSlider;
  readonly vertical: QAbstractSlider;
}

/** Two bars with nothing to scroll. */
export function createScrollBars(): ScrollBars {
  const bars = { horizontal: new QAbstractSlider(), vertical: new QAbstractSlider() };
  for (const bar of Object.values(bars)) bar.setRange(0, 0);
  return bars;
}

export function useScrollBars(): ScrollBars {
  return useState(createScrollBars)[0];
}
