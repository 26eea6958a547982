export { QStyleOptionToolButton } from '../../style/options/QStyleOptionToolButton';
export type { QAbstractButtonHandle, QAbstractButtonProps } from './abstractButton';
export { QButtonGroup, type QButtonGroupHandle, type QButtonGroupProps } from './QButtonGroup';
export { QCheckBox, type QCheckBoxHandle, type QCheckBoxProps } from './QCheckBox';
export {
  QCommandLinkButton,
  type QCommandLinkButtonHandle,
  type QCommandLinkButtonProps,
} from './QCommandLinkButton';
export {
  QDialogButtonBox,
  type CustomDialogButton,
  type QDialogButtonBoxHandle,
  type QDialogButtonBoxProps,
} from './QDialogButtonBox';
export { QPushButton, type QPushButtonHandle, type QPushButtonProps } from './QPushButton';
export { QRadioButton, type QRadioButtonHandle, type QRadioButtonProps } from './QRadioButton';
export { QToolButton, type QToolButtonHandle, type QToolButtonProps } from './QToolButton';
export type { ButtonAction } from './defaultAction';
