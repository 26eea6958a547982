import type { ColorLike } from '../../../core/QColor';
import type { QPoint } from '../../../core/QPoint';
import type { QRect } from '../../../core/QRect';
import type { QSize } from '../../../core/QSize';
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { TabShape } from '../../../style/looks/containers/tabShape';
import type { QWidgetHandle } from '../../base/handle';
import type { WidgetProps } from '../../base/props';
import type { OwnProps, Widget } from '../../base/useWidget';
import { subclass, WIDGET } from '../../base/WidgetClass';
import type { PageLabelProps } from '../pages';
import type { CurrentPageMethods, CurrentPageProps } from '../useCurrentPage';

/** What a tab can have besides its text. */
export interface TabOptions extends PageLabelProps {
  /** Gives this tab a close button, or none, whatever `tabsClosable` says. */
  closable?: boolean;
  /** The colour of the text, if it is not the palette's. */
  textColor?: ColorLike;
}

/** One tab of a `QTabBar`. */
export interface QTabBarTab extends TabOptions {
  /** `&` marks the letter that selects the tab with Alt. */
  text: string;
  /** Tells the tab from the others when they change. By default its text does. */
  key?: string;
  /** The `id` of the tab's element. */
  id?: string;
  /** The `id` of the element that the tab shows, for screen readers. */
  controls?: string;
}

/** The props that `QTabBar` and `QTabWidget` share. */
export interface TabsProps extends CurrentPageProps {
  /**
   * Gives each tab a close button. It only calls `onTabCloseRequested`, as the Delete key does.
   * @default false
   */
  tabsClosable?: boolean;
  /**
   * Lets the user move tabs, by dragging or with Ctrl+Shift and an arrow key.
   * @default false
   */
  movable?: boolean;
  /**
   * For tabs of documents: a tab widget has no frame, and its bar runs its whole length.
   * @default false
   */
  documentMode?: boolean;
  /**
   * How texts are shortened when the tabs do not fit.
   * @default Qt.ElideNone
   */
  elideMode?: Qt.TextElideMode;
  /**
   * Scrolls tabs that do not fit, instead of cutting them off.
   * @default true
   */
  usesScrollButtons?: boolean;
  /** The style's size for tab icons, unless given. */
  iconSize?: Const<QSize>;
  /** Called when the user wants a tab closed. Remove the tab here. */
  onTabCloseRequested?: (index: number) => void;
  /** Called when the user has moved a tab; reorder your tabs here. Without it, the bar keeps the order itself and the indexes stay yours. */
  onTabMoved?: (from: number, to: number) => void;
  /** Called on a press in the bar, with -1 beside the tabs. */
  onTabBarClicked?: (index: number) => void;
  /** Called on a double click in the bar, with -1 beside the tabs. */
  onTabBarDoubleClicked?: (index: number) => void;
}

/** The methods on the `ref` of a `QTabBar`. */
export interface QTabBarHandle extends QWidgetHandle, CurrentPageMethods {
  tabText(index: number): string;
  /** A null rectangle for a tab that is hidden or not there. */
  tabRect(index: number): QRect;
  /** -1 if no tab is at the point. */
  tabAt(point: Const<QPoint>): number;
  /** Moves a tab as the user would. */
  moveTab(from: number, to: number): void;
}

/** The props of `QTabBar`. */
export interface QTabBarProps extends WidgetProps<QTabBarHandle>, TabsProps {
  /**
   * The tabs, or just their texts.
   * @default []
   */
  tabs?: readonly (string | QTabBarTab)[];
  /**
   * The outline of the tabs, and the side of the page that they are on.
   * @default QTabBar.RoundedNorth
   */
  shape?: TabShape;
  /**
   * Widens the tabs to fill the bar.
   * @default true
   */
  expanding?: boolean;
  /**
   * Draws the line that the tabs stand on.
   * @default true
   */
  drawBase?: boolean;
  /**
   * Hides the bar while it has fewer than two tabs.
   * @default false
   */
  autoHide?: boolean;
}

export const TABS_DEFAULTS = {
  defaultCurrentIndex: 0,
  tabsClosable: false,
  movable: false,
  documentMode: false,
  elideMode: undefined as Qt.TextElideMode | undefined,
  usesScrollButtons: undefined as boolean | undefined,
  iconSize: undefined as Const<QSize> | undefined,
};

export const TAB_BAR = /* @__PURE__ */ subclass(WIDGET, 'QTabBar', {
  defaults: {
    ...TABS_DEFAULTS,
    shape: TabShape.RoundedNorth,
    expanding: true,
    drawBase: true,
    autoHide: false,
  },
  enums: TabShape,
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Fixed),
  focusPolicy: Qt.TabFocus,
  styledBackground: true,
});

export type TabBarWidget = Widget<OwnProps<QTabBarProps, typeof TAB_BAR.defaults>>;

/** A tab with its key, and its index among the application's tabs. */
export interface Tab extends QTabBarTab {
  readonly key: string;
  readonly index: number;
}

export function toTabs(given: readonly (string | QTabBarTab)[]): Tab[] {
  const counts = new Map<string, number>();
  return given.map((each, index) => {
    const tab = typeof each === 'string' ? { text: each } : each;
    if (typeof tab?.text !== 'string')
      throw new TypeError(
        `Tab ${index} of a QTabBar must be a string or have a string as its text.`,
      );
    const name = tab.key ?? tab.text;
    const earlier = counts.get(name) ?? 0;
    counts.set(name, earlier + 1);
    return { ...tab, index, key: `${earlier}:${name}` };
  });
}
