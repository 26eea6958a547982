export type {
  CompleterHost,
  LineEditCompleter,
  QLineEditHandle,
  QLineEditProps,
} from './lineEditProps';
export { QLineEdit } from './QLineEdit';
export { QDoubleValidator, QIntValidator } from './validators/numberValidators';
export { QRegularExpressionValidator } from './validators/QRegularExpressionValidator';
export { QValidator } from './validators/QValidator';
export { QStyleOptionSpinBox } from '../../style/families/spinBox';
export { QDoubleSpinBox, QSpinBox, type QDoubleSpinBoxProps, type QSpinBoxProps } from './QSpinBox';
export type { NumberSpinBoxHandle, NumberSpinBoxProps } from './spin/numberSpinProps';
export {
  QAbstractSpinBox,
  type QAbstractSpinBoxHandle,
  type QAbstractSpinBoxProps,
} from './spin/QAbstractSpinBox';
export type { QDateTimeEditHandle, QDateTimeEditProps } from './dateTime/dateTimeProps';
export { QDateEdit, QDateTimeEdit, QTimeEdit } from './QDateTimeEdit';
export {
  QPlainTextEdit,
  type QPlainTextEditHandle,
  type QPlainTextEditProps,
} from './QPlainTextEdit';
export { QTextBrowser, QTextEdit, type QTextBrowserProps } from './QTextEdit';
export type { TextEditorHandle, TextEditorProps } from './textEdit/textEditProps';
export type { QTextEditHandle, QTextEditProps } from './textEdit/useTextEdit';
