import type { ReactNode } from 'react';
import type { Enum } from '../../core/enumeration';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { cssClass } from '../../qss/cssRule';
import { Shape } from '../../style/looks/containers/frameShape';
import { useWidgetHandle } from '../base/handle';
import type { ContainerProps } from '../base/props';
import { useWidget } from '../base/useWidget';
import { defineWidget } from '../base/WidgetClass';
import { WidgetRoot, type WidgetRootProps } from '../base/WidgetRoot';
import { FRAME, frameOf, type FrameProps, type QFrameHandle } from './frame';

/** The props of `QFrame`. */
export interface QFrameProps extends ContainerProps<QFrameHandle>, FrameProps {}

const PLAIN_FRAME = { ...FRAME, fillsAsWindow: true };
const LINE_ROOM = 3;

/** What makes a frame a separator. */
function lineProps(isHorizontal: boolean): Partial<WidgetRootProps> {
  const policy = new QSizePolicy(QSizePolicy.Minimum, QSizePolicy.Fixed);
  const sizeHint = new QSize(-1, LINE_ROOM);
  const natural = cssClass(`contain:size;contain-intrinsic-size:${LINE_ROOM}px`);
  return {
    hints: {
      sizeHint: isHorizontal ? sizeHint : sizeHint.transposed(),
      minimumSizeHint: new QSize(),
    },
    sizePolicy: isHorizontal ? policy : policy.transposed(),
    contentsMargins: undefined,
    css: [natural],
    dom: {
      role: 'separator',
      'aria-orientation': isHorizontal ? 'horizontal' : 'vertical',
      className: natural.className,
    },
  };
}

/** A container with a frame, or a separating line. */
export const QFrame = /* @__PURE__ */ defineWidget(
  PLAIN_FRAME,
  function QFrame(given: QFrameProps): ReactNode {
    const widget = useWidget(PLAIN_FRAME, given);
    const [frame, { children = null, ...rest }] = frameOf(widget);
    useWidgetHandle(widget, frame.methods);
    const { frameShape } = widget.props;
    const isLine = frameShape === Shape.HLine || frameShape === Shape.VLine;
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={{ tabIndex: widget.tabIndex() }}
        contentsMargins={frame.margins}
        paint={frame.paint}
        {...(isLine && lineProps(frameShape === Shape.HLine))}
      >
        {children}
      </WidgetRoot>
    );
  },
);

export declare namespace QFrame {
  type Shape = Enum<'Shape'>;
  type Shadow = Enum<'Shadow'>;
}
