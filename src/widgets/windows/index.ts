export { QStyleOptionDockWidget } from '../../style/options/QStyleOptionDockWidget';
export { QStyleOptionMenuItem } from '../../style/options/QStyleOptionMenuItem';
export { QStyleOptionSizeGrip } from '../../style/options/QStyleOptionSizeGrip';
export { QStyleOptionToolBar } from '../../style/options/QStyleOptionToolBar';
export type { QActionGroupHandle, QActionGroupOptions } from './actions/ActionGroup';
export { QAction, useAction, type QActionProps } from './actions/QAction';
export { QActionGroup, type QActionGroupProps } from './actions/QActionGroup';
export { QKeySequence, type KeySequenceLike } from '../base/shortcuts/QKeySequence';
export { QShortcut, type QShortcutProps } from './actions/QShortcut';
export type { QActionHandle, QActionOptions } from './actions/actionOptions';
export { QDialog, type QDialogHandle, type QDialogProps } from './dialogs/QDialog';
export { QDockWidget } from './docks/QDockWidget';
export type { QDockWidgetHandle, QDockWidgetProps } from './docks/dockProps';
export { QMainWindow } from './mainWindow/QMainWindow';
export type { QMainWindowHandle, QMainWindowProps } from './mainWindow/mainWindowProps';
export { QMenu } from './menus/QMenu';
export { QMenuBar, type QMenuBarHandle, type QMenuBarProps } from './menus/QMenuBar';
export type { QMenuHandle, QMenuProps } from './menus/menuProps';
export { QSizeGrip, type QSizeGripHandle, type QSizeGripProps } from './status/QSizeGrip';
export { QStatusBar, type QStatusBarHandle, type QStatusBarProps } from './status/QStatusBar';
export { QToolBar } from './toolbars/QToolBar';
export type { QToolBarHandle, QToolBarProps } from './toolbars/toolBarProps';
export type { QMessageBoxHandle, QMessageBoxProps } from './dialogs/messageBoxProps';
export { QMessageBox } from './dialogs/QMessageBox';
export type { DialogParent } from './dialogs/showDialog';
export { QWidgetAction, type QWidgetActionProps } from './menus/QWidgetAction';
export type { GeometryMethods } from './savedGeometry';
export {
  QKeySequenceEdit,
  type QKeySequenceEditHandle,
  type QKeySequenceEditProps,
} from './actions/QKeySequenceEdit';
export {
  QColorDialog,
  type QColorDialogHandle,
  type QColorDialogProps,
} from './colorDialog/QColorDialog';
export {
  QProgressDialog,
  type QProgressDialogHandle,
  type QProgressDialogProps,
} from './dialogs/QProgressDialog';
export { QWizard } from './wizard/QWizard';
export { QWizardPage, type QWizardPageProps } from './wizard/QWizardPage';
export type { QWizardHandle, QWizardProps } from './wizard/wizardProps';
