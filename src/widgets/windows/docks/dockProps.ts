import type { ReactNode } from 'react';
import { enumeration, type Enum } from '../../../core/enumeration';
import { Qt } from '../../../core/Qt';
import type { QWidgetHandle } from '../../base/handle';
import type { ContainerProps } from '../../base/props';
import { subclass, WIDGET } from '../../base/WidgetClass';
import type { QActionHandle } from '../actions/actionOptions';

/** The methods that tool bars and dock widgets share. */
export interface DockableHandle extends QWidgetHandle {
  /** A checkable action that shows and hides it. */
  toggleViewAction(): QActionHandle;
  setVisible(visible: boolean): void;
  show(): void;
  hide(): void;
}

/** The props that tool bars and dock widgets share. Their `visible` is controlled. */
export interface DockableProps {
  /**
   * Its title, the text of its `toggleViewAction()`, and its name for screen readers.
   * @default ''
   */
  windowTitle?: string;
  /**
   * Whether it shows at the start.
   * @default true
   */
  defaultVisible?: boolean;
  /** Called when it is closed or opened, or asks to be. */
  onVisibilityChanged?: (visible: boolean) => void;
}

/** The methods on the `ref` of a `QDockWidget`. */
export interface QDockWidgetHandle extends DockableHandle {
  close(): boolean;
  /** Brings its tab to the front. */
  raise(): void;
  isFloating(): boolean;
  setFloating(floating: boolean): void;
}

/** The props of `QDockWidget`. Its child is the widget that it holds. */
export interface QDockWidgetProps extends ContainerProps<QDockWidgetHandle>, DockableProps {
  /**
   * Where it starts in its main window, and goes when this changes.
   * @default Qt.LeftDockWidgetArea
   */
  area?: Qt.DockWidgetAreas;
  /** The `objectName` of an earlier dock widget, behind which it starts as a tab. */
  tabifiedWith?: string;
  /** The `objectName` of an earlier dock widget, after which it starts, as with `splitDockWidget`. */
  splitWith?: string;
  /**
   * Whether it starts beside or under `splitWith`.
   * @default Qt.Horizontal
   */
  splitOrientation?: Qt.Orientation;
  /** The width, or in the top and bottom areas the height, that its area starts with. */
  defaultExtent?: number;
  /**
   * Where the user may move it to.
   * @default Qt.AllDockWidgetAreas
   */
  allowedAreas?: Qt.DockWidgetAreas;
  /**
   * What the user may do with it.
   * @default DockWidgetClosable | DockWidgetMovable | DockWidgetFloatable
   */
  features?: Enum<'DockWidgetFeatures'>;
  /** Whether it floats above the page; controlled. */
  floating?: boolean;
  /**
   * Whether it floats at the start.
   * @default false
   */
  defaultFloating?: boolean;
  /** Replaces the title bar, and is dragged like it. `null` leaves none. */
  titleBarWidget?: ReactNode;
  /** Called when it starts or stops floating, or asks to. */
  onTopLevelChanged?: (floating: boolean) => void;
  /** Called when it has moved to another area. */
  onDockLocationChanged?: (area: Qt.DockWidgetAreas) => void;
}

export const DOCK_WIDGET = /* @__PURE__ */ subclass(WIDGET, 'QDockWidget', {
  defaults: {
    windowTitle: '',
    defaultVisible: true,
    defaultFloating: false,
    area: Qt.LeftDockWidgetArea,
    allowedAreas: Qt.AllDockWidgetAreas,
    features: 7,
  },
  enums: /* @__PURE__ */ enumeration('DockWidgetFeatures', {
    NoDockWidgetFeatures: 0,
    DockWidgetClosable: 1,
    DockWidgetMovable: 2,
    DockWidgetFloatable: 4,
    AllDockWidgetFeatures: 7,
  }),
  fillsAsWindow: true,
});
