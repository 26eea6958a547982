import type { QSize } from '../../../core/QSize';
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { ContainerProps } from '../../base/props';
import { subclass, WIDGET } from '../../base/WidgetClass';
import type { QToolButtonHandle } from '../../buttons/QToolButton';
import type { QActionHandle } from '../actions/actionOptions';
import type { DockableHandle, DockableProps } from '../docks/dockProps';

/** The methods on the `ref` of a `QToolBar`. */
export interface QToolBarHandle extends DockableHandle {
  /** Those that have a button, in their order. */
  actions(): QActionHandle[];
  /** The button of an action, if it has one here. */
  widgetForAction(action: QActionHandle): QToolButtonHandle | null;
  orientation(): Qt.Orientation;
}

/** The props of `QToolBar`. Its children are actions, menus and any widgets. */
export interface QToolBarProps extends ContainerProps<QToolBarHandle>, DockableProps {
  /**
   * Where it starts in its main window, and goes when this changes.
   * @default Qt.TopToolBarArea
   */
  area?: Qt.ToolBarAreas;
  /**
   * Starts a new line in that area.
   * @default false
   */
  toolBarBreak?: boolean;
  /**
   * Where the user may move it to.
   * @default Qt.AllToolBarAreas
   */
  allowedAreas?: Qt.ToolBarAreas;
  /**
   * Gives it a handle, in a main window.
   * @default true
   */
  movable?: boolean;
  /**
   * Outside a main window; in one, its area decides.
   * @default Qt.Horizontal
   */
  orientation?: Qt.Orientation;
  /** The main window's, or else the style's, unless given. */
  iconSize?: Const<QSize>;
  /** The main window's, or else `Qt.ToolButtonIconOnly`, unless given. */
  toolButtonStyle?: Qt.ToolButtonStyle;
  /** Called when one of its buttons is clicked. */
  onActionTriggered?: (action: QActionHandle) => void;
}

export const TOOL_BAR = /* @__PURE__ */ subclass(WIDGET, 'QToolBar', {
  defaults: {
    windowTitle: '',
    defaultVisible: true,
    area: Qt.TopToolBarArea,
    toolBarBreak: false,
    allowedAreas: Qt.AllToolBarAreas,
    movable: true,
    orientation: Qt.Horizontal,
    iconSize: undefined,
    toolButtonStyle: undefined,
  },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Fixed),
});
