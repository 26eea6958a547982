// What every subclass of QFrame needs.
import { enumeration, type Enum } from '../../core/enumeration';
import { QMargins } from '../../core/QMargins';
import { QRect } from '../../core/QRect';
import type { QPainter } from '../../painting/QPainter';
import { QStyleOptionFrame } from '../../style/options/QStyleOptionFrame';
import { Shape } from '../../style/looks/containers/frameShape';
import { QStyle } from '../../style/QStyle';
import type { QWidgetHandle } from '../base/handle';
import type { Widget } from '../base/useWidget';
import { subclass, WIDGET } from '../base/WidgetClass';

export const Shadow = /* @__PURE__ */ enumeration('Shadow', { Plain: 16, Raised: 32, Sunken: 48 });

/** The props of every widget that has a frame. */
export interface FrameProps {
  /**
   * `QFrame.NoFrame`, `Box`, `Panel`, `StyledPanel`, `WinPanel`, `HLine` or `VLine`.
   * @default QFrame.NoFrame, but QFrame.StyledPanel for a widget that scrolls
   */
  frameShape?: Enum<'Shape'>;
  /**
   * `QFrame.Plain`, `Raised` or `Sunken`.
   * @default QFrame.Plain, but QFrame.Sunken for a widget that scrolls
   */
  frameShadow?: Enum<'Shadow'>;
  /**
   * The width of a box, panel or line.
   * @default 1
   */
  lineWidth?: number;
  /**
   * The width of the line in the middle of a raised or sunken box or line.
   * @default 0
   */
  midLineWidth?: number;
}

/** The methods on the `ref` of a widget that has a frame. */
export interface QFrameHandle extends QWidgetHandle {
  /** The widest side of the frame, with a style sheet's margin and padding. */
  frameWidth(): number;
  /** The area within the frame. */
  contentsRect(): QRect;
}

export const FRAME = /* @__PURE__ */ subclass(WIDGET, 'QFrame', {
  defaults: { frameShape: Shape.NoFrame, frameShadow: Shadow.Plain, lineWidth: 1, midLineWidth: 0 },
  enums: { ...Shape, ...Shadow },
  styledBackground: true,
});

/** A widget's frame in one render. */
export interface Frame {
  /** The room that it takes on each side. */
  margins: QMargins;
  /** For `useWidgetHandle`. */
  methods: Omit<QFrameHandle, Exclude<keyof QWidgetHandle, 'contentsRect'>>;
  /** Draws it around `widget.rect()`. */
  paint(painter: QPainter): void;
}

// The margins do not depend on the size, which is unknown until the widget is measured.
const ANY_SIDE = 4096;

/** The frame of a widget whose class derives from `FRAME`, and the props that are not the frame's. */
export function frameOf<Props extends Required<FrameProps>>(
  widget: Widget<Props>,
): [frame: Frame, others: Omit<Props, keyof FrameProps>] {
  const { frameShape, frameShadow, lineWidth, midLineWidth, ...others } = widget.props;
  const style = widget.style();
  const option = Object.assign(widget.restingOption(QStyleOptionFrame), {
    frameShape,
    lineWidth,
    midLineWidth,
  });
  option.rect = new QRect(0, 0, ANY_SIDE, ANY_SIDE);
  const shadow =
    frameShadow === Shadow.Raised
      ? QStyle.State_Raised
      : frameShadow === Shadow.Sunken
        ? QStyle.State_Sunken
        : 0;
  option.state |= shadow;
  const area = style.subElementRect(QStyle.SE_ShapedFrameContents, option, widget);
  const sides = [
    area.x(),
    area.y(),
    ANY_SIDE - 1 - area.right(),
    ANY_SIDE - 1 - area.bottom(),
  ] as const;
  const margins = new QMargins(...sides);
  const frame: Frame = {
    margins,
    methods: {
      frameWidth: () => Math.max(...sides),
      contentsRect: () => widget.rect().marginsRemoved(margins),
    },
    paint(painter) {
      style.drawControl(QStyle.CE_ShapedFrame, widget.refresh(option), painter, widget);
    },
  };
  return [frame, others];
}
