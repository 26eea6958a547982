export { QStyleOptionGroupBox } from '../../style/families/containers/groupBoxOption';
export { QGroupBox, type QGroupBoxHandle, type QGroupBoxProps } from './QGroupBox';
export {
  QStackedWidget,
  type QStackedWidgetHandle,
  type QStackedWidgetProps,
} from './QStackedWidget';
export {
  QStyleOptionTab,
  QStyleOptionTabBarBase,
} from '../../style/families/containers/tabOptions';
export { QStyleOptionTabWidgetFrame } from '../../style/families/containers/tabWidget';
export { QStyleOptionToolBox } from '../../style/families/containers/toolBox';
export {
  QToolBox,
  QToolBoxPage,
  type QToolBoxHandle,
  type QToolBoxPageProps,
  type QToolBoxProps,
} from './QToolBox';
export { QTabBar } from './tabs/QTabBar';
export { QTabPage, type QTabPageProps } from './tabs/QTabPage';
export { QTabWidget } from './tabs/QTabWidget';
export type { QTabBarHandle, QTabBarProps, QTabBarTab } from './tabs/tabBarProps';
export type { QTabWidgetHandle, QTabWidgetProps } from './tabs/tabWidgetProps';
