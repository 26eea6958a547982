import { useEffect, type KeyboardEvent } from 'react';
import { clamp } from '../../core/clamp';
import { Qt } from '../../core/Qt';
import { NOTCH } from '../base/events';
import { useLatest } from '../base/hooks';
import type { Widget } from '../base/useWidget';
import { QAbstractSlider } from './QAbstractSlider';

const STEPS_PER_NOTCH = 3;

/** The action of a key, or `SliderNoAction`. */
export function keyAction(
  { key, altKey }: KeyboardEvent,
  invertedControls: boolean,
  direction: Qt.LayoutDirection,
): QAbstractSlider.SliderAction {
  const [add, sub] = [QAbstractSlider.SliderSingleStepAdd, QAbstractSlider.SliderSingleStepSub];
  const [addPage, subPage] = [QAbstractSlider.SliderPageStepAdd, QAbstractSlider.SliderPageStepSub];
  const isRightAdding = (direction === Qt.RightToLeft) === invertedControls;
  const actions: Record<string, QAbstractSlider.SliderAction> = {
    ArrowRight: isRightAdding ? add : sub,
    ArrowLeft: isRightAdding ? sub : add,
    ArrowUp: invertedControls ? sub : add,
    ArrowDown: invertedControls ? add : sub,
    PageUp: invertedControls ? subPage : addPage,
    PageDown: invertedControls ? addPage : subPage,
    Home: QAbstractSlider.SliderToMinimum,
    End: QAbstractSlider.SliderToMaximum,
  };
  return (!altKey && actions[key]) || QAbstractSlider.SliderNoAction;
}

/**
 * Turns notches of the wheel into whole values, at most a page at a time. A trackpad sends fractions, so it
 * keeps the distance since the wheel last turned round. test/probes/controls/sliders.py records Qt's moves.
 */
export function wheelOdometer(
  slider: QAbstractSlider,
): (notches: number, byPages: boolean) => number {
  let distance = 0;
  return (notches, byPages) => {
    const page = Math.max(1, slider.pageStep());
    const before = byPages || distance * notches < 0 ? 0 : distance;
    const after = before + notches * (byPages ? page : STEPS_PER_NOTCH * slider.singleStep());
    distance = byPages ? 0 : after;
    return clamp(Math.trunc(after) - Math.trunc(before), -page, page);
  };
}

/** Lets the wheel move a slider. At either end, it scrolls the page instead. */
export function useSliderWheel(
  widget: Widget,
  slider: QAbstractSlider,
  invertedControls: boolean,
): void {
  const { elementRef } = widget.controls;
  const latest = useLatest({ invertedControls, isEnabled: widget.isEnabled() });
  useEffect(() => {
    const element = elementRef.current;
    const stepsFor = wheelOdometer(slider);
    const turn = (event: WheelEvent): void => {
      // Control with the wheel is the browser's zoom.
      if (!latest.current.isEnabled || event.ctrlKey) return;
      const delta = Math.abs(event.deltaX) > Math.abs(event.deltaY) ? event.deltaX : event.deltaY;
      const notches = (latest.current.invertedControls ? delta : -delta) / NOTCH[event.deltaMode]!;
      if (!slider.wraps && slider.value() === (notches > 0 ? slider.maximum() : slider.minimum()))
        return;
      event.preventDefault();
      const steps = stepsFor(notches, event.shiftKey);
      if (steps) slider.act(QAbstractSlider.SliderMove, slider.value() + steps);
    };
    // React's own wheel listeners are passive.
    element?.addEventListener('wheel', turn, { passive: false });
    return () => element?.removeEventListener('wheel', turn);
  }, [elementRef, slider, latest]);
}
