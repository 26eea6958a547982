export { QStyleOptionFrame } from '../../style/options/QStyleOptionFrame';
export type { QFrameHandle } from './frame';
export { QFrame, type QFrameProps } from './QFrame';
export {
  QAbstractScrollArea,
  type QAbstractScrollAreaHandle,
  type QAbstractScrollAreaProps,
} from './scrollArea';
export { QScrollArea, type QScrollAreaHandle, type QScrollAreaProps } from './QScrollArea';
