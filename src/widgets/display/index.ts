export type { QLabelHandle, QLabelProps } from './labelProps';
export { QLabel } from './QLabel';
