export { QStyleOptionFrame } from '../../style/families/frame';
export type { FrameProps, QFrameHandle } from './frame';
export { QFrame, type QFrameProps } from './QFrame';
export type { QAbstractScrollAreaHandle, QAbstractScrollAreaProps } from './scrollArea';
export { QScrollArea, type QScrollAreaHandle, type QScrollAreaProps } from './QScrollArea';
