import { useEffect, useRef, useState, type MouseEvent, type PointerEvent } from 'react';
import type { QPoint } from '../../../core/QPoint';
import { Qt } from '../../../core/Qt';
import { QStyle } from '../../../style/QStyle';
import { modifiersOf, pointIn } from '../../base/events';
import { useLatest } from '../../base/hooks';
import type { ElementProps } from '../../base/mergeProps';
import { isOwnEvent } from '../../base/rootEvents';
import { useAutoRepeat } from '../../base/useAutoRepeat';
import { usePointerDrag } from '../../base/usePointerDrag';
import type { Widget } from '../../base/useWidget';

interface SpinButtonOptions {
  readonly accelerated: boolean;
  /** The button at a point, or `SC_None`. */
  buttonAt(point: QPoint): QStyle.SubControl;
  /** What a press on a button does in place of stepping. */
  readonly onPress: (() => void) | undefined;
  /** Undefined while the user may not step. */
  readonly stepBy: ((steps: number) => void) | undefined;
}

const WHEEL_NOTCH = 100;

/**
 * The milliseconds that an accelerated button waits after some repeats: a straight ramp down from `rate`,
 * within 2 ms of test/probes/controls/steps.py.
 */
export function acceleratedWait(rate: number, repeats: number): number {
  const [rampLength, shortest] = [20, 10];
  return Math.max(shortest, rate - repeats * Math.floor(rate / rampLength));
}

/** Control makes a step ten times as large. */
export const stepFactor = (event: Parameters<typeof modifiersOf>[0]): number =>
  modifiersOf(event) & Qt.ControlModifier ? 10 : 1;

/** Steps by the buttons of a spin box, which repeat while they are held, and by the wheel. */
export function useSpinButtons(
  widget: Widget,
  options: SpinButtonOptions,
): { active: QStyle.SubControl; isPressed: boolean; handlers: ElementProps } {
  const { elementRef, focusRef } = widget.controls;
  const latest = useLatest(options);
  const [hovered, setHovered] = useState(QStyle.SC_None);
  const [pressed, setPressed] = useState(QStyle.SC_None);
  const held = useRef({ steps: 0, repeats: 0 });
  const rate = widget.hint(QStyle.SH_SpinBox_ClickAutoRepeatRate);

  const repeat = useAutoRepeat(() => {
    if (pressed === hovered) options.stepBy?.(held.current.steps);
    const interval = acceleratedWait(rate, held.current.repeats++);
    if (options.accelerated) repeat.start(interval, interval);
  });
  const startDrag = usePointerDrag({
    onEnd(event) {
      repeat.stop();
      setPressed(QStyle.SC_None);
      if (event.pointerType === 'touch') setHovered(QStyle.SC_None);
    },
  });

  useEffect(() => {
    const element = elementRef.current!;
    let travelled = 0;
    const onWheel = (event: WheelEvent): void => {
      const { stepBy } = latest.current;
      if (
        !stepBy ||
        !event.deltaY ||
        // Control with the wheel is the browser's zoom.
        event.ctrlKey ||
        (event.target as Element).closest('[popover]') !== element.closest('[popover]')
      )
        return;
      event.preventDefault();
      travelled -= event.deltaMode ? Math.sign(event.deltaY) * WHEEL_NOTCH : event.deltaY;
      const steps = Math.trunc(travelled / WHEEL_NOTCH);
      if (!steps) return;
      travelled = 0;
      focusRef.current?.focus({ preventScroll: true });
      stepBy(steps);
    };
    // React's own wheel listeners are passive, and so cannot keep the page from scrolling.
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [elementRef, focusRef, latest]);

  const buttonUnder = (event: MouseEvent<HTMLElement>): QStyle.SubControl =>
    isOwnEvent(event) ? options.buttonAt(pointIn(event.currentTarget, event)) : QStyle.SC_None;

  return {
    active: hovered,
    isPressed: !!pressed && pressed === hovered,
    handlers: {
      onPointerMove: (event) => setHovered(buttonUnder(event)),
      onPointerLeave: () => setHovered(QStyle.SC_None),
      onPointerDown(event: PointerEvent<HTMLElement>) {
        const button = buttonUnder(event);
        if (!button || event.button !== 0 || !options.stepBy) return;
        if (options.onPress) return options.onPress();
        // A finger on a button should not bring up the keyboard.
        if (event.pointerType !== 'touch') focusRef.current?.focus();
        held.current = {
          steps: (button === QStyle.SC_SpinBoxUp ? 1 : -1) * stepFactor(event),
          repeats: 0,
        };
        setHovered(button);
        setPressed(button);
        startDrag(event);
        repeat.start(widget.hint(QStyle.SH_SpinBox_ClickAutoRepeatThreshold), rate);
        options.stepBy(held.current.steps);
      },
      onMouseDown(event) {
        if (!isOwnEvent(event) || (event.target === focusRef.current && !buttonUnder(event)))
          return;
        event.preventDefault();
        if (!buttonUnder(event)) focusRef.current?.focus();
      },
    },
  };
}
