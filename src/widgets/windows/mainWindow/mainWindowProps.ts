import type { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QWidgetHandle } from '../../base/handle';
import type { ContainerProps } from '../../base/props';
import { subclass, WIDGET } from '../../base/WidgetClass';
import type { QMenuBarHandle } from '../menus/QMenuBar';
import type { GeometryMethods } from '../savedGeometry';
import type { QStatusBarHandle } from '../status/QStatusBar';

/** The methods on the `ref` of a `QMainWindow`. Tool bars and dock widgets are given by their handles. */
export interface QMainWindowHandle extends QWidgetHandle, GeometryMethods {
  /** The places of the tool bars and dock widgets that have an `objectName`. `version` is the application's own. */
  saveState(version?: number): string;
  /** Returns false and changes nothing if the state is damaged, or was saved with another `version`. */
  restoreState(state: string | null | undefined, version?: number): boolean;
  /** Moves a dock widget to the end of an area. */
  addDockWidget(area: Qt.DockWidgetAreas, dock: QWidgetHandle): void;
  /** Moves a tool bar to the end of an area. */
  addToolBar(area: Qt.ToolBarAreas, toolBar: QWidgetHandle): void;
  /** Puts `second` on top of `first`, as tabs. */
  tabifyDockWidget(first: QWidgetHandle, second: QWidgetHandle): void;
  /** Puts `second` after `first`, in a row or a column of their own if need be; as a tab, if `first` is one. */
  splitDockWidget(first: QWidgetHandle, second: QWidgetHandle, orientation: Qt.Orientation): void;
  /** Sets the widths or the heights of dock widgets, as far as there is room. */
  resizeDocks(
    docks: readonly QWidgetHandle[],
    sizes: readonly number[],
    orientation: Qt.Orientation,
  ): void;
  /** The widget among its children that is no bar and no dock; null if that is a layout or HTML. */
  centralWidget(): QWidgetHandle | null;
  menuBar(): QMenuBarHandle | null;
  statusBar(): QStatusBarHandle | null;
  dockWidgetArea(dock: QWidgetHandle): Qt.DockWidgetAreas;
  toolBarArea(toolBar: QWidgetHandle): Qt.ToolBarAreas;
}

/**
 * The props of `QMainWindow`. Its children are a menu bar, tool bars, dock widgets and a status bar, in
 * any order; what else it holds is the central widget.
 */
export interface QMainWindowProps extends ContainerProps<QMainWindowHandle> {
  /**
   * The name for screen readers.
   * @default ''
   */
  windowTitle?: string;
  /** For the tool bars that give none; the style's, unless given. */
  iconSize?: Const<QSize>;
  /**
   * For the tool bars that give none.
   * @default Qt.ToolButtonIconOnly
   */
  toolButtonStyle?: Qt.ToolButtonStyle;
  /** The dock area that takes each corner, by `Qt.Corner`. The top and the bottom, unless given. */
  corners?: Readonly<Record<number, Qt.DockWidgetAreas>>;
  /**
   * Lets the user put dock widgets side by side across an area, and not only along it.
   * @default false
   */
  dockNestingEnabled?: boolean;
  /**
   * Draws the tabs of dock widgets without a frame, as a `QTabBar` of that mode.
   * @default false
   */
  documentMode?: boolean;
  /** A result of `saveState()` to start from. A damaged one is passed over. */
  defaultState?: string | null;
  /** Called with `saveState()` whenever that changes. */
  onStateChanged?: (state: string) => void;
}

export const MAIN_WINDOW = /* @__PURE__ */ subclass(WIDGET, 'QMainWindow', {
  defaults: {
    windowTitle: '',
    iconSize: undefined,
    toolButtonStyle: Qt.ToolButtonIconOnly,
    dockNestingEnabled: false,
    documentMode: false,
  },
  styledBackground: true,
  fillsAsWindow: true,
});
