import { useRef, useState, type PointerEvent as ReactPointerEvent } from 'react';
import type { QPoint } from '../../core/QPoint';
import type { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import { inset } from '../../style/alignment';
import { asHorizontal, isHorizontal } from '../../style/looks/ranges/axis';
import type { SliderOption } from '../../style/options/SliderOption';
import { QStyle } from '../../style/QStyle';
import { withChanges } from '../../style/QStyleOption';
import { pointIn } from '../base/events';
import type { ElementProps } from '../base/mergeProps';
import { useAutoRepeat } from '../base/useAutoRepeat';
import { usePointerDrag } from '../base/usePointerDrag';
import type { Widget } from '../base/useWidget';
import { QAbstractSlider } from './QAbstractSlider';

// In milliseconds; see test/probes/controls/steps.py.
export const REPEAT_DELAY = 500;
export const REPEAT_INTERVAL = 50;

/** How a scroll bar and a slider differ under the pointer. */
export interface Track {
  control: QStyle.ComplexControl;
  groove: QStyle.SubControl;
  handle: QStyle.SubControl;
  /** Whether a press beside the handle brings the handle there. */
  jumps(part: QStyle.SubControl, event: ReactPointerEvent): boolean;
  /** What a press beside the handle does, and repeats. `value` is the one under the pointer. */
  action(part: QStyle.SubControl, value: number): QAbstractSlider.SliderAction;
  /** How far the pointer may stray before the handle snaps back; negative for no limit. */
  leash: number;
}

interface Press {
  point: QPoint;
  readonly part: QStyle.SubControl;
  readonly action: QAbstractSlider.SliderAction;
  /** How far into the handle it was gripped. */
  readonly grip: number;
  readonly startPosition: number;
}

/**
 * Hover, press, auto-repeat and drag on a straight track. Marks the active part in `option`, and gives
 * the handlers for the root.
 */
export function useHandleDrag(
  widget: Widget,
  slider: QAbstractSlider,
  option: SliderOption,
  track: Track,
): ElementProps {
  const [hovered, setHovered] = useState(QStyle.SC_None);
  const [pressed, setPressed] = useState(QStyle.SC_None);
  const press = useRef<Press>(undefined);
  const style = widget.style();
  const pointOf = (event: PointerEvent | ReactPointerEvent): QPoint =>
    pointIn(widget.controls.elementRef.current!, event);
  const current = (): SliderOption =>
    withChanges(option, { sliderPosition: slider.sliderPosition() });
  const partAt = (point: QPoint): QStyle.SubControl =>
    style.hitTestComplexControl(track.control, current(), point, widget);
  const rectOf = (part: QStyle.SubControl): QRect =>
    asHorizontal(option, style.subControlRect(track.control, current(), part, widget));
  const along = (point: QPoint): number => (isHorizontal(option) ? point.x() : point.y());
  const valueAt = (point: QPoint, grip = rectOf(track.handle).width() >> 1): number => {
    const groove = rectOf(track.groove);
    const isMirrored = isHorizontal(option) && option.direction === Qt.RightToLeft;
    return QStyle.sliderValueFromPosition(
      slider.minimum(),
      slider.maximum(),
      along(point) - grip - groove.x(),
      groove.width() - rectOf(track.handle).width(),
      option.upsideDown !== isMirrored,
    );
  };

  const repeat = useAutoRepeat(() => {
    const { point, part, action } = press.current!;
    // It pauses while the pointer is off the part, and once the handle has come to the pointer.
    if (partAt(point) === part && track.action(part, valueAt(point)) === action)
      slider.triggerAction(action);
  });
  const follow = usePointerDrag({
    onMove(event) {
      const { part, grip, startPosition } = press.current!;
      const point = (press.current!.point = pointOf(event));
      if (part !== track.handle) return setPressed(partAt(point) === part ? part : QStyle.SC_None);
      const hasStrayed = track.leash >= 0 && !inset(option.rect, -track.leash).contains(point);
      slider.setSliderPosition(hasStrayed ? startPosition : valueAt(point, grip));
    },
    onEnd() {
      repeat.stop();
      setPressed(QStyle.SC_None);
      slider.setSliderDown(false);
    },
  });

  option.activeSubControls = pressed || (widget.underMouse() ? hovered : QStyle.SC_None);
  if (pressed) option.state |= QStyle.State_Sunken;
  const hover = (event: ReactPointerEvent): void => setHovered(partAt(pointOf(event)));
  return {
    style: { touchAction: isHorizontal(option) ? 'pan-y' : 'pan-x', userSelect: 'none' },
    onPointerEnter: hover,
    onPointerMove: hover,
    onPointerUp: hover,
    onPointerDown(event) {
      if (event.button > 1 || slider.minimum() === slider.maximum()) return;
      const point = pointOf(event);
      const startPosition = slider.sliderPosition();
      let part = partAt(point);
      let grip = along(point) - rectOf(track.handle).x();
      if (part !== track.handle && track.jumps(part, event)) {
        grip = rectOf(track.handle).width() >> 1;
        slider.setSliderPosition(valueAt(point));
        part = track.handle;
      } else if (event.button) return;
      const action =
        part === track.handle ? QAbstractSlider.SliderNoAction : track.action(part, valueAt(point));
      press.current = { point, part, action, grip, startPosition };
      setPressed(part);
      follow(event);
      if (part === track.handle) return slider.setSliderDown(true);
      if (!action) return;
      slider.triggerAction(action);
      repeat.start(REPEAT_DELAY, REPEAT_INTERVAL);
    },
  };
}
