export type { StyleSheetDiagnosticsHandler } from './Application';
export type { QWidgetHandle } from './handle';
export type { WidgetEventHandler } from './handlers/eventProps';
export {
  QDragEnterEvent,
  QDragLeaveEvent,
  QDragMoveEvent,
  QDropEvent,
} from './handlers/QDropEvent';
export { useLocale, useTr } from './languageHooks';
export type { ContainerProps, WidgetProps } from './props';
export { QApplication, type QApplicationProps } from './QApplication';
export { QToolTip } from './QToolTip';
export { QWidget, type QWidgetProps } from './QWidget';
