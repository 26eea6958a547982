export { QStyleOptionProgressBar } from '../../style/options/QStyleOptionProgressBar';
export { QStyleOptionSlider } from '../../style/options/QStyleOptionSlider';
export { QAbstractSlider } from './QAbstractSlider';
export { QDial, type QDialHandle, type QDialProps } from './QDial';
export { QProgressBar, type QProgressBarHandle, type QProgressBarProps } from './QProgressBar';
export { QScrollBar, type QScrollBarHandle, type QScrollBarProps } from './QScrollBar';
export { QSlider, type QSliderHandle, type QSliderProps } from './QSlider';
export type { QAbstractSliderHandle, QAbstractSliderProps } from './sliderProps';
