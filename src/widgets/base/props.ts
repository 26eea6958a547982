import type { HTMLAttributes, ReactNode, Ref, RefObject } from 'react';
import type { LocaleLike } from '../../core/locale/localeName';
import type { QFont } from '../../core/QFont';
import type { QPalette } from '../../core/QPalette';
import type { QRect } from '../../core/QRect';
import type { QSize } from '../../core/QSize';
import type { QSizePolicy } from '../../core/QSizePolicy';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QPaintEvent } from '../../core/widgetEvents';
import type { StyleLike } from '../../style/namedStyles';
import type { QStylePainter } from '../../style/QStylePainter';
import type { StyledWidget } from '../../style/StyledWidget';
import type { QWidgetHandle } from './handle';
import { EVENT_PROPS } from './handlers/eventHandlers';
import type { EventProps } from './handlers/eventProps';

/** The props that decide how a widget and its descendants look. */
export interface AppearanceProps {
  /** The name that `#name` selectors match; also the root's `data-object-name`. */
  objectName?: string;
  /** The name of a subclass for type selectors, or several with the most derived first. */
  subclassName?: string | readonly string[];
  /** Dynamic properties: `[name="value"]` selectors test them, `qproperty-name` sets them, and `property(name)` reads them. */
  properties?: Readonly<Record<string, unknown>>;
  /** QSS for this widget and its descendants. It beats any ancestor's sheet. */
  styleSheet?: string;
  /** The attributes that this font sets replace the parent's, for this widget and its descendants. */
  font?: Const<QFont>;
  /** The brushes that this palette sets replace the parent's, for this widget and its descendants. */
  palette?: Const<QPalette>;
  /** The style of this widget and its descendants: a `QStyle` or its name. */
  widgetStyle?: StyleLike;
  /** The parent's, unless given. */
  layoutDirection?: Qt.LayoutDirection;
  /** How this widget and its descendants show and read numbers and dates: a `QLocale` or its name. The parent's, unless given. */
  locale?: LocaleLike;
  /**
   * `false` disables the descendants too.
   * @default true
   */
  enabled?: boolean;
}

/** Qt's properties of every widget. */
export interface CommonProps extends AppearanceProps, EventProps {
  /**
   * A hidden widget keeps its state and takes no room.
   * @default true
   */
  visible?: boolean;
  /** Shown when the pointer rests on the widget, and given to screen readers as its description. */
  toolTip?: string;
  /** The milliseconds after which the tool tip goes. Unless given, it stays while the pointer does. */
  toolTipDuration?: number;
  /** Shown in the main window's status bar while the pointer is over the widget. */
  statusTip?: string;
  /** The name for screen readers, where the widget's own text is not one. */
  accessibleName?: string;
  /** A longer text for screen readers. */
  accessibleDescription?: string;
  /** How layouts may resize the widget. Each class has Qt's default. */
  sizePolicy?: Const<QSizePolicy>;
  /** The least size, in a layout or outside one. */
  minimumSize?: Const<QSize>;
  /** The greatest size, in a layout or outside one. */
  maximumSize?: Const<QSize>;
  /** Replaces the width of `minimumSize`. */
  minimumWidth?: number;
  /** Replaces the height of `minimumSize`. */
  minimumHeight?: number;
  /** Replaces the width of `maximumSize`. */
  maximumWidth?: number;
  /** Replaces the height of `maximumSize`. */
  maximumHeight?: number;
  /** An absolute place within the parent widget, for a widget that is in no layout. */
  geometry?: Const<QRect>;
  /** Whether Tab and a click give the widget the focus. Each class has Qt's default. */
  focusPolicy?: Qt.FocusPolicy;
  /** The shape of the pointer over the widget, or a `QCursor`. */
  cursor?: Qt.CursorShape | { toCss(): string; shape(): Qt.CursorShape };
  /**
   * Fills the background from the palette before anything else is painted.
   * @default false
   */
  autoFillBackground?: boolean;
  /** Paints the widget in place of its class. Call `paintBase` for the class's own painting, before or after yours. */
  paintEvent?: (
    painter: QStylePainter,
    widget: StyledWidget,
    paintBase: () => void,
    event?: QPaintEvent,
  ) => void;
  /** Replaces the size that the class would like to have. */
  sizeHint?: Const<QSize>;
  /** Replaces the least size that the class would like to have. */
  minimumSizeHint?: Const<QSize>;
  /** The role of the palette that fills the background. Each class has Qt's default. */
  backgroundRole?: QPalette.ColorRole;
  /** The widget or the element that gets the focus when this one is given it by `setFocus()`. */
  focusProxy?: RefObject<{ focus(options?: FocusOptions): void } | null>;
}

/** HTML attributes that reach the root element. Those that clash with Qt's names are left out. */
export type DomProps = Omit<
  HTMLAttributes<HTMLElement>,
  | 'children'
  | 'color'
  | 'defaultValue'
  | 'defaultChecked'
  | 'title'
  | 'prefix'
  | 'dangerouslySetInnerHTML'
>;

/** The props of every widget, whose `ref` is a `Handle`. */
export interface WidgetProps<Handle = QWidgetHandle> extends CommonProps, DomProps {
  /** The widget's slots and methods. */
  ref?: Ref<Handle>;
}

/** The props of a widget that holds others. */
export interface ContainerProps<Handle = QWidgetHandle> extends WidgetProps<Handle> {
  /** A layout, widgets or plain HTML. */
  children?: ReactNode;
}

// prettier-ignore
export const COMMON_PROP_NAMES: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'objectName', 'subclassName', 'properties', 'styleSheet', 'font', 'palette', 'widgetStyle', 'layoutDirection', 'locale',
  'enabled', 'visible', 'toolTip', 'toolTipDuration', 'statusTip', 'accessibleName', 'accessibleDescription', 'sizePolicy', 'minimumSize',
  'maximumSize', 'minimumWidth', 'minimumHeight', 'maximumWidth', 'maximumHeight', 'geometry', 'focusPolicy',
  'cursor', 'autoFillBackground', 'paintEvent', 'sizeHint', 'minimumSizeHint', 'backgroundRole', 'focusProxy', 'ref',
  ...(/* @__PURE__ */ Object.keys(EVENT_PROPS) as (keyof EventProps)[]),
] satisfies (keyof WidgetProps)[]);
