export type { QLabelHandle, QLabelProps } from './labelProps';
export { QFormRow, type QFormRowProps } from './QFormRow';
export { QLabel } from './QLabel';
export { QLCDNumber, type QLCDNumberHandle, type QLCDNumberProps } from './lcd/QLCDNumber';
