export { QStyleOptionGroupBox } from '../../style/options/QStyleOptionGroupBox';
export { QGroupBox, type QGroupBoxHandle, type QGroupBoxProps } from './QGroupBox';
export {
  QStackedWidget,
  type QStackedWidgetHandle,
  type QStackedWidgetProps,
} from './QStackedWidget';
export { QStyleOptionTab } from '../../style/options/QStyleOptionTab';
export { QStyleOptionTabBarBase } from '../../style/options/QStyleOptionTabBarBase';
export { QStyleOptionTabWidgetFrame } from '../../style/options/QStyleOptionTabWidgetFrame';
export { QStyleOptionToolBox } from '../../style/options/QStyleOptionToolBox';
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
export {
  QStackedLayout,
  type QStackedLayoutHandle,
  type QStackedLayoutProps,
} from './QStackedLayout';
