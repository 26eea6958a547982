export { QStyleOptionGroupBox } from '../../style/families/groupBoxOption';
export { QGroupBox, type QGroupBoxHandle, type QGroupBoxProps } from './QGroupBox';
export {
  QStackedWidget,
  type QStackedWidgetHandle,
  type QStackedWidgetProps,
} from './QStackedWidget';
