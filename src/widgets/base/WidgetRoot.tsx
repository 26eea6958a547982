import { useId, type ElementType, type HTMLAttributes, type ReactNode } from 'react';
import { QMargins } from '../../core/QMargins';
import { QSize } from '../../core/QSize';
import type { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import { renderDisplayList } from '../../painting/renderDisplayList';
import { styleElements } from '../../painting/useCssRules';
import { cssClass, type CssRule } from '../../qss/cssRule';
import { WidgetParticipant, type GeometrySpec } from '../geometry/widgetParticipant';
import { recordForServer, serverLayoutCss } from '../server/serverLayout';
import { EnvironmentContext } from './Environment';
import { eventHandlers } from './handlers/eventHandlers';
import { mergeProps } from './mergeProps';
import { paintWidget } from './paintWidget';
import { Picture } from './Picture';
import { rootClasses, rootStyle } from './rootCss';
import { STATE_HANDLERS, WIDGET_ATTRIBUTE } from './rootEvents';
import { sizeLimits } from './sizeLimits';
import { descriptionOf, ShownToolTip, TOOL_TIP_HANDLERS } from './toolTips';
import { useCommit } from './useCommit';
import type { Widget } from './Widget';

// Behind the children, also those that are not positioned.
const PAINT_LAYER = /* @__PURE__ */ cssClass('position:absolute;inset:0;z-index:-1');
const NO_HINTS = {
  sizeHint: /* @__PURE__ */ new QSize(),
  minimumSizeHint: /* @__PURE__ */ new QSize(),
};
const NO_MARGINS = /* @__PURE__ */ new QMargins();
const USUAL_SIZE = /* @__PURE__ */ new QSize(100, 100);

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
  /** It may be called again at another size, hover or focus, so it should read these from the widget each time. */
  paint?: (painter: QPainter) => void;
  /** The rules that the widget's own elements use. */
  css?: readonly CssRule[];
  children?: ReactNode;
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

const withoutHandlers = (props: object): object =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !/^on[A-Z]/.test(name)));

/** The root element of a widget: paints it, gives its hints to layouts, and styles its children. */
export function WidgetRoot(props: WidgetRootProps): ReactNode {
  const { widget, rest, dom = {}, as: Tag = 'div', paint, css = [], children } = props;
  const { common, controls, environment, widgetClass, isServerRender } = widget;
  const { direction, enabled } = environment;
  const hints = hintsFor(widget, props.hints);
  const { minimumSize, maximumSize } = sizeLimits(widget);
  const spec: GeometrySpec = {
    minimumSize,
    maximumSize,
    hints,
    sizePolicy: common.sizePolicy ?? props.sizePolicy ?? widgetClass.sizePolicy,
    classNames: widgetClass.classNames,
    contentsMargins: props.contentsMargins ?? NO_MARGINS,
    visible: common.visible !== false,
    arrange: props.arrange,
  };

  const assumed =
    typeof hints !== 'function' && hints.sizeHint.isValid() ? hints.sizeHint : USUAL_SIZE;
  const size = widget.unnoted(() => widget.rectOr(assumed).size());
  const picture = new Picture(paintWidget(widget, paint, size), (other) =>
    paintWidget(widget, paint, other),
  );
  widget.picture = common.paintEvent ? undefined : picture;

  const classes = rootClasses(widget);
  const rules = classes.concat(PAINT_LAYER, css, picture.list.rules);
  const id = useId();
  const events = eventHandlers(widget);
  useCommit(widget, rules, new WidgetParticipant(spec, controls, widget.reader));

  const attributes = mergeProps(
    {
      [WIDGET_ATTRIBUTE]: environment.description.classNames[0],
      'data-object-name': common.objectName || undefined,
      'data-served': isServerRender ? id : undefined,
      // Within a Suspense boundary it hydrates later than its layout, which has placed it by then.
      suppressHydrationWarning: true,
      // Lets server-rendered layouts come close to their final tracks in CSS alone.
      'data-size-policy': `${spec.sizePolicy.horizontalPolicy()} ${spec.sizePolicy.verticalPolicy()}`,
      // React leaves no trace of `autoFocus` in the DOM, and a dialog needs one when it opens.
      'data-autofocus': (widget.props as { autoFocus?: boolean }).autoFocus ? '' : undefined,
      'data-status-tip': common.statusTip || undefined,
      'aria-label': common.accessibleName || undefined,
      'aria-description': descriptionOf(widget),
      'aria-disabled': enabled ? undefined : true,
      dir:
        direction === widget.parentEnvironment.direction && !widget.isWindow()
          ? undefined
          : direction === Qt.RightToLeft
            ? 'rtl'
            : 'ltr',
      className: classes.map((rule) => rule.className).join(' '),
      style: rootStyle(widget, spec, children === undefined),
    },
    events?.[0],
    enabled ? dom : withoutHandlers(dom),
    rest,
    STATE_HANDLERS,
    !!common.toolTip && TOOL_TIP_HANDLERS,
    events?.[1],
  );
  const painted = renderDisplayList(picture.list, { stretch: true });
  const content =
    children === undefined ? (
      painted
    ) : (
      <>
        <span className={PAINT_LAYER.className}>{painted}</span>
        <EnvironmentContext value={environment}>{children}</EnvironmentContext>
      </>
    );
  return (
    <>
      {isServerRender && styleElements(rules)}
      {recordForServer(
        <Tag {...attributes} ref={controls.elementRef}>
          {content}
        </Tag>,
        {
          rules,
          painting: { list: picture.list, paintIn: (rect) => picture.paintAt(rect.size()) },
        },
      )}
      {serverLayoutCss(controls.elementRef)}
      {controls.shownToolTip && <ShownToolTip widget={widget} {...controls.shownToolTip} />}
    </>
  );
}
