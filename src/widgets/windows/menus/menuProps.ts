import type { IconLike } from '../../../core/QIcon';
import type { QPoint } from '../../../core/QPoint';
import type { Const } from '../../../core/readOnly';
import type { QWidgetHandle } from '../../base/handle';
import type { ContainerProps } from '../../base/props';
import { subclass, WIDGET } from '../../base/WidgetClass';
import type { QActionHandle } from '../actions/actionOptions';

/** The methods on the `ref` of a `QMenu`. */
export interface QMenuHandle extends QWidgetHandle {
  /** Opens it at a point in client coordinates. */
  popup(globalPos: Const<QPoint>): void;
  /** Opens it, and resolves to the action that is chosen, if any. */
  exec(globalPos: Const<QPoint>): Promise<QActionHandle | undefined>;
  close(): boolean;
  /** Those that are visible, in their order. */
  actions(): QActionHandle[];
  activeAction(): QActionHandle | undefined;
  isEmpty(): boolean;
  title(): string;
  /** The action that stands for it in a menu, a menu bar or a tool bar. */
  menuAction(): QActionHandle;
}

/** The signals of a menu or a menu bar, for its own actions and those of the menus in it. */
export interface ActionSignals {
  /** Called when an action is chosen in it. */
  onTriggered?: (action: QActionHandle) => void;
  /** Called when an action becomes the current item. */
  onHovered?: (action: QActionHandle) => void;
}

/** The props of `QMenu`. Its children are actions, action groups and submenus. */
export interface QMenuProps extends ContainerProps<QMenuHandle>, ActionSignals {
  /**
   * The label of its item in a menu, a menu bar or a tool bar. `&` marks the mnemonic.
   * @default ''
   */
  title?: string;
  /** The icon of that item: a `QIcon` or an image URL. */
  icon?: IconLike;
  /** Shows it at this point, in client coordinates; controlled. Set it to null in `onAboutToHide`. */
  popupPos?: Const<QPoint> | null;
  /**
   * Makes it the context menu of the widget that it is in, for the mouse and the Menu key.
   * @default false
   */
  isContextMenu?: boolean;
  /**
   * Shows one separator for several in a row, and none at either end.
   * @default true
   */
  separatorsCollapsible?: boolean;
  /**
   * Shows the tool tip of the current action.
   * @default false
   */
  toolTipsVisible?: boolean;
  /** Called as it opens, before it is painted. */
  onAboutToShow?: () => void;
  /** Called as it closes, or asks to be closed, and before the chosen action is triggered. */
  onAboutToHide?: () => void;
}

export const MENU = /* @__PURE__ */ subclass(WIDGET, 'QMenu', {
  defaults: { title: '', icon: undefined, separatorsCollapsible: true, toolTipsVisible: false },
  fillsAsWindow: true,
});
