import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { QStyle } from '../../QStyle';
import type { Direction } from '../../shapes';
import type { StyleCall } from '../../StyleCall';
import { isHorizontal, pixelOf, type SliderOption } from './sliderOption';

/** Each part of a scroll bar with its element and its name in style sheets, in the order of drawing. */
export const SCROLL_BAR_PARTS = [
  [QStyle.SC_ScrollBarSubLine, QStyle.CE_ScrollBarSubLine, 'sub-line'],
  [QStyle.SC_ScrollBarAddLine, QStyle.CE_ScrollBarAddLine, 'add-line'],
  [QStyle.SC_ScrollBarSubPage, QStyle.CE_ScrollBarSubPage, 'sub-page'],
  [QStyle.SC_ScrollBarAddPage, QStyle.CE_ScrollBarAddPage, 'add-page'],
  [QStyle.SC_ScrollBarSlider, QStyle.CE_ScrollBarSlider, 'handle'],
] as const;

export const ARROW_PRIMITIVES = {
  up: QStyle.PE_IndicatorArrowUp,
  down: QStyle.PE_IndicatorArrowDown,
  left: QStyle.PE_IndicatorArrowLeft,
  right: QStyle.PE_IndicatorArrowRight,
};

/** The arrow on the button that adds a line, or on the other one. */
export function arrowOf(
  option: Const<SliderOption>,
  isAdd: boolean,
): { direction: Direction; primitive: QStyle.PrimitiveElement } {
  const sideways = isAdd === (option.direction === Qt.RightToLeft) ? 'left' : 'right';
  const direction = isHorizontal(option) ? sideways : isAdd ? 'down' : 'up';
  return { direction, primitive: ARROW_PRIMITIVES[direction] };
}

/** The offset and the length of the slider in a track that is `room` pixels long. */
export function sliderSpan(
  call: StyleCall,
  option: Const<SliderOption>,
  room: number,
): [offset: number, length: number] {
  const range = option.maximum - option.minimum;
  const share = range ? Math.trunc((option.pageStep * room) / (range + option.pageStep)) : room;
  const length = Math.min(room, Math.max(share, call.metric(QStyle.PM_ScrollBarSliderMin)));
  return [pixelOf(option, room - length), length];
}
