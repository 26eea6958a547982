export type { QLabelHandle, QLabelProps } from './labelProps';
export { QFormRow, type QFormRowProps } from './QFormRow';
export { QLabel } from './QLabel';
