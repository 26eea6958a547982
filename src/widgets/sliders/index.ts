export { QAbstractSlider } from './QAbstractSlider';
export { QScrollBar, type QScrollBarProps } from './QScrollBar';
export type { QAbstractSliderHandle, QAbstractSliderProps } from './sliderProps';
