import type { KeyboardEvent, MouseEvent, PointerEvent, ReactNode, SyntheticEvent } from 'react';
import { QEvent, type QKeyEvent, type QMouseEvent } from '../../core/QEvent';
import type { QMargins } from '../../core/QMargins';
import type { Const } from '../../core/readOnly';
import { pointIn, toKeyEvent, toMouseEvent } from './events';
import { useWidgetHandle, type QWidgetHandle } from './handle';
import type { ContainerProps } from './props';
import { usePointerDrag } from './usePointerDrag';
import { useWidget } from './useWidget';
import { defineWidget, subclass, WIDGET } from './WidgetClass';
import { WidgetRoot } from './WidgetRoot';

/** As in Qt, an event stops at the handler unless that calls `event.ignore()`. */
export type WidgetEventHandler<Event extends QEvent> = (
  event: Event,
  widget: QWidgetHandle,
) => void;

/** The props of `QWidget`. */
export interface QWidgetProps extends ContainerProps {
  /** The room around the children. */
  contentsMargins?: Const<QMargins>;
  /**
   * Sends `mouseMoveEvent` also while no button is held.
   * @default false
   */
  mouseTracking?: boolean;
  /** A press of a mouse button, a finger or a pen. Once accepted, moves and the release follow even outside the widget. */
  mousePressEvent?: WidgetEventHandler<QMouseEvent>;
  /** A move after an accepted press, or any move with `mouseTracking`. */
  mouseMoveEvent?: WidgetEventHandler<QMouseEvent>;
  /** The end of an accepted press. */
  mouseReleaseEvent?: WidgetEventHandler<QMouseEvent>;
  /** The second click of a double click. */
  mouseDoubleClickEvent?: WidgetEventHandler<QMouseEvent>;
  /** Needs a `focusPolicy`, or a focused child that ignores the key. Tab always moves the focus. */
  keyPressEvent?: WidgetEventHandler<QKeyEvent>;
  /** The release of a key. */
  keyReleaseEvent?: WidgetEventHandler<QKeyEvent>;
}

const PLAIN_WIDGET = {
  .../* @__PURE__ */ subclass(WIDGET, 'QWidget', {
    defaults: { mouseTracking: false },
    styledBackground: true,
    fillsAsWindow: true,
  }),
  classNames: WIDGET.classNames,
};

/** A plain widget: a container for a layout, other widgets or HTML, and the base of custom widgets. */
export const QWidget = /* @__PURE__ */ defineWidget(
  PLAIN_WIDGET,
  function QWidget(given: QWidgetProps): ReactNode {
    const widget = useWidget(PLAIN_WIDGET, given);
    const {
      children = null,
      contentsMargins,
      mouseTracking,
      mousePressEvent,
      mouseMoveEvent,
      mouseReleaseEvent,
      mouseDoubleClickEvent,
      keyPressEvent,
      keyReleaseEvent,
      ...rest
    } = widget.props;
    const own = useWidgetHandle(widget, {});

    function send<Event extends QEvent>(
      handler: WidgetEventHandler<Event> | undefined,
      event: Event,
      source?: SyntheticEvent,
    ): boolean {
      handler?.(event, own.handle);
      const isAccepted = !!handler && event.isAccepted();
      if (isAccepted) source?.stopPropagation();
      return isAccepted;
    }
    const mouse = (type: QEvent.Type, event: MouseEvent | globalThis.PointerEvent): QMouseEvent =>
      toMouseEvent(type, event, pointIn(own.handle.element()!, event));
    const followPress = usePointerDrag({
      onMove: (event) => send(mouseMoveEvent, mouse(QEvent.MouseMove, event)),
      onEnd: (event) => send(mouseReleaseEvent, mouse(QEvent.MouseButtonRelease, event)),
    });
    const onKey =
      (handler: QWidgetProps['keyPressEvent'], type: QEvent.Type) => (event: KeyboardEvent) => {
        if (
          event.key !== 'Tab' &&
          !event.defaultPrevented &&
          send(handler, toKeyEvent(type, event), event)
        )
          event.preventDefault();
      };
    const dom = {
      tabIndex: widget.tabIndex(),
      // A widget that follows drags must not lose a finger to the page's scrolling.
      style: mouseMoveEvent && { touchAction: 'none' },
      onPointerDown(event: PointerEvent) {
        if (!mousePressEvent || send(mousePressEvent, mouse(QEvent.MouseButtonPress, event), event))
          followPress(event);
      },
      onPointerMove(event: PointerEvent) {
        if (mouseTracking && !event.buttons)
          send(mouseMoveEvent, mouse(QEvent.MouseMove, event), event);
      },
      onDoubleClick: (event: MouseEvent) =>
        send(mouseDoubleClickEvent, mouse(QEvent.MouseButtonDblClick, event), event),
      onKeyDown: onKey(keyPressEvent, QEvent.KeyPress),
      onKeyUp: onKey(keyReleaseEvent, QEvent.KeyRelease),
    };
    const takesMouse = mousePressEvent ?? mouseMoveEvent ?? mouseReleaseEvent;
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={takesMouse ? dom : { ...dom, onPointerDown: undefined }}
        contentsMargins={contentsMargins}
      >
        {children}
      </WidgetRoot>
    );
  },
);
