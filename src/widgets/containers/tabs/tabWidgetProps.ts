import type { ReactNode } from 'react';
import { enumeration, type Enum } from '../../../core/enumeration';
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import type { QWidgetHandle } from '../../base/handle';
import type { WidgetProps } from '../../base/props';
import { subclass, WIDGET } from '../../base/WidgetClass';
import type { PageWidgetMethods } from '../pageElements';
import type { CurrentPageMethods } from '../useCurrentPage';
import { TABS_DEFAULTS, type QTabBarHandle, type TabsProps } from './tabBarProps';

const TabPosition = /* @__PURE__ */ enumeration('TabPosition', {
  North: 0,
  South: 1,
  West: 2,
  East: 3,
});
const TabShape = /* @__PURE__ */ enumeration('TabShape', { Rounded: 0, Triangular: 1 });

/** The methods on the `ref` of a `QTabWidget`. */
export interface QTabWidgetHandle extends QWidgetHandle, CurrentPageMethods, PageWidgetMethods {
  tabText(index: number): string;
  /** The handle of the bar, or null once the widget is unmounted. */
  tabBar(): QTabBarHandle | null;
}

/** The props of `QTabWidget`. */
export interface QTabWidgetProps extends WidgetProps<QTabWidgetHandle>, TabsProps {
  /** The pages: `QTabPage` elements, or your own that have its props. */
  children?: ReactNode;
  /**
   * `QTabWidget.North`, `South`, `West` or `East`.
   * @default QTabWidget.North
   */
  tabPosition?: Enum<'TabPosition'>;
  /**
   * `QTabWidget.Rounded` or `Triangular`.
   * @default QTabWidget.Rounded
   */
  tabShape?: Enum<'TabShape'>;
  /**
   * Hides the bar while it has fewer than two tabs.
   * @default false
   */
  tabBarAutoHide?: boolean;
  /** Shown before the tabs, if they are at the top or the bottom. */
  leftCornerWidget?: ReactNode;
  /** Shown at the far end of the tabs, if they are at the top or the bottom. */
  rightCornerWidget?: ReactNode;
}

export const TAB_WIDGET = /* @__PURE__ */ subclass(WIDGET, 'QTabWidget', {
  defaults: {
    ...TABS_DEFAULTS,
    tabPosition: TabPosition.North,
    tabShape: TabShape.Rounded,
    tabBarAutoHide: false,
  },
  enums: { ...TabPosition, ...TabShape },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Expanding, QSizePolicy.Expanding),
  focusPolicy: Qt.TabFocus,
});
