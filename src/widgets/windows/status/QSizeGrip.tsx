import type { PointerEvent, ReactNode } from 'react';
import { QSize } from '../../../core/QSize';
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import { QStyleOptionSizeGrip } from '../../../style/options/QStyleOptionSizeGrip';
import { QStyle } from '../../../style/QStyle';
import { useWidgetHandle, type QWidgetHandle } from '../../base/handle';
import type { WidgetProps } from '../../base/props';
import { usePointerDrag } from '../../base/usePointerDrag';
import { useWidget } from '../../base/useWidget';
import { defineWidget, subclass, WIDGET } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { windowOf } from '../../base/windowScope';
import { sizeAt } from '../../geometry/sizeRange';
import { hintsOf } from '../../geometry/tree';
import { pinFrame } from '../dialogs/windowFrame';

/** The methods on the `ref` of a `QSizeGrip`. */
export type QSizeGripHandle = QWidgetHandle;

/** The props of `QSizeGrip`. */
export type QSizeGripProps = WidgetProps;

const SIZE_GRIP = /* @__PURE__ */ subclass(WIDGET, 'QSizeGrip', {
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Fixed, QSizePolicy.Fixed),
});

interface Resize {
  target: HTMLElement;
  /** The frame of a dialog, which must keep its far edge when the grip is on the left. */
  frame: HTMLElement | undefined;
  box: DOMRect;
  least: QSize;
  press: [x: number, y: number];
}

function resizeFrom({ currentTarget, clientX, clientY }: PointerEvent): Resize {
  const owner = windowOf(currentTarget) as HTMLElement;
  const frame = owner.matches('dialog') ? owner : undefined;
  const target = frame?.querySelector<HTMLElement>('[data-qwidget-dialog]') ?? owner;
  if (frame) pinFrame(frame);
  // The size that an earlier drag wrote is no limit.
  const hints = hintsOf(target);
  const minimumSize = new QSize(
    parseFloat(target.style.minWidth) || 0,
    parseFloat(target.style.minHeight) || 0,
  );
  const least = sizeAt({ ...hints, minimumSize }, 'min');
  return { target, frame, box: target.getBoundingClientRect(), least, press: [clientX, clientY] };
}

/** A grip that resizes its window: the dialog that it is in, or else the outermost widget. */
export const QSizeGrip = /* @__PURE__ */ defineWidget(
  SIZE_GRIP,
  function QSizeGrip(given: QSizeGripProps): ReactNode {
    const widget = useWidget(SIZE_GRIP, given);
    useWidgetHandle(widget, {});
    const isOnLeft = widget.layoutDirection() === Qt.RightToLeft;
    const startDrag = usePointerDrag<Resize>({
      onMove({ clientX, clientY }, { target, frame, box, least, press: [x, y] }) {
        const grown = (clientX - x) * (isOnLeft ? -1 : 1);
        target.style.width = `${Math.round(Math.max(least.width(), box.width + grown))}px`;
        target.style.height = `${Math.round(Math.max(least.height(), box.height + clientY - y))}px`;
        if (frame && isOnLeft) pinFrame(frame, box.right - target.offsetWidth - frame.clientLeft);
      },
    });
    const style = widget.style();
    const option = widget.option(QStyleOptionSizeGrip);
    option.corner = isOnLeft ? Qt.BottomLeftCorner : Qt.BottomRightCorner;
    const side = widget.metric(QStyle.PM_SizeGripSize);
    const sizeHint = style.sizeFromContents(
      QStyle.CT_SizeGrip,
      option,
      new QSize(side, side),
      widget,
    );
    option.rect = widget.rectOr(sizeHint);
    return (
      <WidgetRoot
        widget={widget}
        rest={widget.props}
        hints={{ sizeHint, minimumSizeHint: new QSize() }}
        paint={(painter) => style.drawControl(QStyle.CE_SizeGrip, option, painter, widget)}
        dom={{
          'aria-hidden': true,
          style: { cursor: isOnLeft ? 'nesw-resize' : 'nwse-resize', touchAction: 'none' },
          onPointerDown(event: PointerEvent) {
            if (event.button) return;
            event.preventDefault();
            startDrag(event, resizeFrom(event));
          },
        }}
      />
    );
  },
);
