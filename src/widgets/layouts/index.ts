export { QHBoxLayout, QVBoxLayout, type QBoxLayoutProps } from './QBoxLayout';
export { QFormLayout, type QFormLayoutProps } from './QFormLayout';
export { QGridLayout, type QGridLayoutProps } from './QGridLayout';
export { QLayout, type QLayoutHandle, type QLayoutProps } from './QLayout';
export { QLayoutItem, type QLayoutItemProps } from './QLayoutItem';
export { QSpacerItem, type QSpacerItemProps } from './QSpacerItem';
