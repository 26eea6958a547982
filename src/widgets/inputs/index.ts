export type { LineEditAction, QLineEditHandle, QLineEditProps } from './lineEditProps';
export { QLineEdit } from './QLineEdit';
export { QDoubleValidator, QIntValidator } from './validators/numberValidators';
export { QRegularExpressionValidator } from './validators/QRegularExpressionValidator';
export { QValidator } from './validators/QValidator';
export { QStyleOptionSpinBox } from '../../style/options/QStyleOptionSpinBox';
export {
  QDoubleSpinBox,
  QSpinBox,
  type QDoubleSpinBoxHandle,
  type QDoubleSpinBoxProps,
  type QSpinBoxHandle,
  type QSpinBoxProps,
} from './QSpinBox';
export {
  QAbstractSpinBox,
  type QAbstractSpinBoxHandle,
  type QAbstractSpinBoxProps,
} from './spin/QAbstractSpinBox';
export type { QDateTimeEditHandle, QDateTimeEditProps } from './dateTime/dateTimeProps';
export {
  QDateEdit,
  QDateTimeEdit,
  QTimeEdit,
  type QDateEditHandle,
  type QDateEditProps,
  type QTimeEditHandle,
  type QTimeEditProps,
} from './QDateTimeEdit';
export {
  QPlainTextEdit,
  type QPlainTextEditHandle,
  type QPlainTextEditProps,
} from './QPlainTextEdit';
export {
  QTextBrowser,
  QTextEdit,
  type QTextBrowserHandle,
  type QTextBrowserProps,
} from './QTextEdit';
export type { QTextEditHandle, QTextEditProps } from './textEdit/useTextEdit';
export type { DocumentEditor, ViewedDocument } from './textEdit/withDocument';
