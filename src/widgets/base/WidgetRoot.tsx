import {
  useId,
  type CSSProperties,
  type ElementType,
  type HTMLAttributes,
  type ReactNode,
} from 'react';
import { QMargins } from '../../core/QMargins';
import type { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import type { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { DisplayList } from '../../painting/displayList';
import { fontShorthand } from '../../painting/fontCss';
import type { QPainter } from '../../painting/QPainter';
import { record } from '../../painting/record';
import { renderDisplayList } from '../../painting/renderDisplayList';
import { useCssRules } from '../../painting/useCssRules';
import { cssClass, cssTemplate, type CssRule } from '../../qss/cssRule';
import { Group } from '../../qss/propertyGroups';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import { QStylePainter } from '../../style/QStylePainter';
import { QWIDGETSIZE_MAX } from '../geometry/hints';
import { useGeometry, type GeometrySpec } from '../geometry/useGeometry';
import { served, servedCss } from '../server/served';
import { EnvironmentContext } from './Environment';
import { mergeProps } from './mergeProps';
import {
  contextMenuHandlers,
  eventFilterHandlers,
  stateHandlers,
  WIDGET_ATTRIBUTE,
} from './rootEvents';
import { sizeLimits } from './sizeLimits';
import { usePolish } from './usePolish';
import { useToolTip } from './useToolTip';
import type { Widget } from './useWidget';

// What `:where` holds has no specificity, so that the application's own classes override it.
const ROOT = /* @__PURE__ */ cssTemplate(
  '&{box-sizing:border-box;border:0;padding:0;background:none;outline:0;isolation:isolate;text-align:start}' +
    ':where(&){display:inline-grid;grid-template-columns:minmax(0,1fr);grid-auto-rows:minmax(0,auto);' +
    'position:relative;margin:0;vertical-align:middle;overflow:clip}' +
    // What only a background shows would vanish.
    '@media(forced-colors:active){&[popover]::after{content:"";position:absolute;inset:0;border:1px solid;pointer-events:none}' +
    '&[aria-pressed=true]::after{content:"";position:absolute;inset:2px;border:2px solid Highlight}' +
    '& [role=tab][aria-selected=true]::after{content:"";position:absolute;inset:auto 4px 2px;border-top:3px solid Highlight}' +
    '&:focus-visible{outline:2px solid;outline-offset:-2px}}',
);
// Behind the children, also those that are not positioned.
const PAINT_LAYER = /* @__PURE__ */ cssClass('position:absolute;inset:0;z-index:-1');
// Indexed by Qt.CursorShape.
const CURSORS =
  'default n-resize crosshair wait text ns-resize ew-resize nesw-resize nwse-resize move none row-resize ' +
  'col-resize pointer not-allowed help progress grab grabbing copy move alias';
const NO_HINTS = {
  sizeHint: /* @__PURE__ */ new QSize(),
  minimumSizeHint: /* @__PURE__ */ new QSize(),
};
const NO_MARGINS = /* @__PURE__ */ new QMargins();

export interface WidgetRootProps {
  widget: Widget;
  /** The application's DOM props: what is left of `widget.props`. */
  rest: object;
  /** The widget's own attributes and handlers for the root. Handlers are dropped while it is disabled. */
  dom?: HTMLAttributes<HTMLElement> & Record<string, unknown>;
  as?: ElementType;
  hints?: GeometrySpec['hints'];
  /** Where the class's default depends on the props, such as an orientation. */
  sizePolicy?: Const<QSizePolicy>;
  /** The room around the children. */
  contentsMargins?: Const<QMargins>;
  arrange?: GeometrySpec['arrange'];
  paint?: (painter: QPainter) => void;
  /** The rules that the widget's own elements use. */
  css?: readonly CssRule[];
  children?: ReactNode;
}

function paintBackground(widget: Widget, painter: QPainter): void {
  const { widgetClass, environment, common } = widget;
  const isStyled = environment.rules.rule('', widget.pseudoStates()).sets(Group.paint);
  if (
    widget.isWindow()
      ? widgetClass.fillsAsWindow || common.autoFillBackground
      : common.autoFillBackground && !isStyled
  ) {
    const palette = isStyled ? environment.inheritedPalette : environment.palette;
    painter.fillRect(widget.rect(), palette.brush(widgetClass.backgroundRole));
  }
  if (widgetClass.styledBackground)
    widget.style().drawPrimitive(QStyle.PE_Widget, widget.option(QStyleOption), painter, widget);
}

/** The class's hints, with those that the application gives in their place. */
function hintsFor(
  { common }: Widget,
  hints: GeometrySpec['hints'] = NO_HINTS,
): GeometrySpec['hints'] {
  const { sizeHint, minimumSizeHint } = common;
  if (!sizeHint && !minimumSizeHint) return hints;
  const given = { ...(sizeHint && { sizeHint }), ...(minimumSizeHint && { minimumSizeHint }) };
  return typeof hints === 'function'
    ? (content) => ({ ...hints(content), ...given })
    : { ...hints, ...given };
}

function rootStyle(
  { common: { geometry, visible, cursor } }: Widget,
  spec: Omit<GeometrySpec, 'onResize'>,
): CSSProperties {
  const { hints, minimumSize, maximumSize, contentsMargins: margins } = spec;
  const limit = (size: number): number | undefined =>
    size > 0 && size < QWIDGETSIZE_MAX ? size : undefined;
  const style: CSSProperties = {
    minWidth: limit(minimumSize.width()),
    minHeight: limit(minimumSize.height()),
    maxWidth: maximumSize.width() && limit(maximumSize.width()),
    maxHeight: maximumSize.height() && limit(maximumSize.height()),
    display: visible === false ? 'none' : undefined,
    cursor: cursor === undefined ? undefined : CURSORS.split(' ')[cursor],
  };
  if (!margins.isNull())
    style.padding = `${margins.top()}px ${margins.right()}px ${margins.bottom()}px ${margins.left()}px`;
  if (typeof hints !== 'function' && hints.sizeHint.isValid()) {
    const inner = hints.sizeHint.shrunkBy(margins).expandedTo(new QSize(0, 0));
    style.contain = 'size';
    style.containIntrinsicSize = `${inner.width()}px ${inner.height()}px`;
  }
  if (geometry)
    Object.assign(style, {
      position: 'absolute',
      left: geometry.x(),
      top: geometry.y(),
      width: geometry.width(),
      height: geometry.height(),
    });
  return style;
}

const withoutHandlers = (props: object): object =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !/^on[A-Z]/.test(name)));

/** The root element of a widget: paints it, gives its hints to layouts, and styles its children. */
export function WidgetRoot(props: WidgetRootProps): ReactNode {
  const { widget, rest, dom = {}, as: Tag = 'div', paint, css = [], children } = props;
  const { common, controls, environment, widgetClass } = widget;
  const { font, palette, direction, enabled } = environment;
  const hints = hintsFor(widget, props.hints);
  const spec = {
    ...sizeLimits(widget),
    hints,
    sizePolicy: common.sizePolicy ?? props.sizePolicy ?? widgetClass.sizePolicy,
    classNames: widgetClass.classNames,
    contentsMargins: props.contentsMargins ?? NO_MARGINS,
    visible: common.visible !== false,
    arrange: props.arrange,
  };
  const rect = widget.rectOr(
    typeof hints !== 'function' && hints.sizeHint.isValid() ? hints.sizeHint : new QSize(100, 100),
  );
  const { resolveUrl } = environment.application;
  const paintIn = (area: QRect): DisplayList =>
    record(
      { rect: area, font, palette, layoutDirection: direction, widget, resolveUrl },
      (painter) => {
        paintBackground(widget, painter);
        if (common.paintEvent)
          common.paintEvent(new QStylePainter(painter), widget, () => paint?.(painter));
        else paint?.(painter);
      },
    );
  const list = paintIn(rect);
  // For plain HTML inside the widget.
  const text = cssClass(
    `font:${fontShorthand(font)};color:${palette.color(widgetClass.foregroundRole).toCss()}`,
  );
  const rules = [ROOT, PAINT_LAYER, text, ...css, ...list.rules];
  const styles = useCssRules(controls.elementRef, rules);
  const id = useId();
  useGeometry(controls.elementRef, { ...spec, onResize: (size) => widget.resize(size) });
  usePolish(widget);
  const [toolTipHandlers, toolTip] = useToolTip(widget);

  const attributes = mergeProps(
    {
      [WIDGET_ATTRIBUTE]: environment.description.classNames[0],
      'data-object-name': common.objectName || undefined,
      'data-served': styles ? id : undefined,
      // Within a Suspense boundary it hydrates later than its layout, which has placed it by then.
      suppressHydrationWarning: true,
      // Lets server-rendered layouts come close to their final tracks in CSS alone.
      'data-size-policy': `${spec.sizePolicy.horizontalPolicy()} ${spec.sizePolicy.verticalPolicy()}`,
      // React leaves no trace of `autoFocus` in the DOM, and a dialog needs one when it opens.
      'data-autofocus': (widget.props as { autoFocus?: boolean }).autoFocus ? '' : undefined,
      'data-status-tip': common.statusTip || undefined,
      'aria-label': common.accessibleName || undefined,
      'aria-description':
        common.accessibleDescription ||
        common.toolTip?.replace(/<\/?[a-z][^<>]*>/gi, '') ||
        undefined,
      'aria-disabled': enabled ? undefined : true,
      dir:
        direction === widget.parentEnvironment.direction && !widget.isWindow()
          ? undefined
          : direction === Qt.RightToLeft
            ? 'rtl'
            : 'ltr',
      className: `${ROOT.className} ${text.className}`,
      style: rootStyle(widget, spec),
    },
    enabled && contextMenuHandlers(widget),
    enabled ? dom : withoutHandlers(dom),
    rest,
    stateHandlers(widget),
    toolTipHandlers,
    eventFilterHandlers(widget),
  );
  const painted = renderDisplayList(list, { stretch: true });
  return (
    <>
      {styles}
      {served(
        <Tag {...attributes} ref={controls.elementRef}>
          {children === undefined ? (
            painted
          ) : (
            <span className={PAINT_LAYER.className}>{painted}</span>
          )}
          {children !== undefined && (
            <EnvironmentContext value={environment}>{children}</EnvironmentContext>
          )}
        </Tag>,
        { rules, painting: { list, paintIn } },
      )}
      {servedCss(controls.elementRef)}
      {toolTip}
    </>
  );
}
