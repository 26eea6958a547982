export { QStyleOptionSizeGrip } from '../../style/families/statusBar';
export { QDialog, type QDialogHandle, type QDialogProps } from './dialogs/QDialog';
export { QSizeGrip, type QSizeGripProps } from './status/QSizeGrip';
export { QStatusBar, type QStatusBarHandle, type QStatusBarProps } from './status/QStatusBar';
