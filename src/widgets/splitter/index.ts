export { QSplitter } from './QSplitter';
export type { QSplitterHandle, QSplitterProps } from './splitterProps';
