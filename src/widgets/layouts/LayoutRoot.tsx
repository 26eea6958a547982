import {
  createContext,
  use,
  useId,
  useImperativeHandle,
  useMemo,
  useRef,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { QMargins } from '../../core/QMargins';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { ensureCssRules } from '../../painting/sheets';
import { styleElements } from '../../painting/useCssRules';
import { useIsServerRender } from '../../painting/useIsServerRender';
import { cssTemplate, yieldingClass, type CssRule } from '../../qss/cssRule';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import {
  useWidgetEnvironment,
  type Environment,
  type WidgetEnvironment,
} from '../base/Environment';
import { WidgetState } from '../base/WidgetState';
import { hintsOf } from '../geometry/tree';
import { useParticipant } from '../base/useParticipant';
import { recordForServer, serverLayoutCss } from '../server/serverLayout';
import type { Axis, Pair } from '../geometry/box';
import { pairSpacing, type PairSpacing } from './engine/pairSpacing';
import { layoutParticipant, type LayoutSpec } from './layoutParticipant';
import { QLayout, type QLayoutHandle, type QLayoutProps } from './QLayout';

/** What a layout tells the layouts and spacers in it. */
interface EnclosingLayout {
  /** That of its widget: a layout with another environment belongs to a child widget. */
  environment: Environment;
  /** The direction of a box layout. */
  axis?: Axis;
  /** Its spacing, if that is the same both ways. */
  spacing?: number;
}

// Once the browser arranges a layout, it needs none of the rules that stand in for that on a server.
const ARRANGED = 'display:grid;box-sizing:border-box;min-width:0;min-height:0';
const GRID = /* @__PURE__ */ cssTemplate(`:where(&){${ARRANGED}}`);
const YIELDING_GRID = /* @__PURE__ */ yieldingClass(ARRANGED);

export const LayoutContext = /* @__PURE__ */ createContext<EnclosingLayout | undefined>(undefined);

/** What a layout takes from its place in the tree and from the style. */
export interface LayoutDefaults {
  environment: Environment;
  margins: QMargins;
  spacing(axis: Axis, given?: number): number;
  /** The spacing by control types, if the style asks for that and none is given. */
  pairs(axis: Axis, given?: number): PairSpacing | undefined;
  hint(hint: QStyle.StyleHint): number;
}

function defaultsFor(environment: Environment, enclosing?: EnclosingLayout): LayoutDefaults {
  const { description, baseStyle } = environment;
  const isDialog = description?.classNames.includes('QDialog');
  const widget =
    description &&
    new WidgetState(
      environment as WidgetEnvironment,
      undefined,
      isDialog ? QStyle.State_Window : 0,
    );
  const style = widget?.style() ?? baseStyle;
  const option = new QStyleOption();
  if (widget) option.initFrom(widget);
  const metric = (id: QStyle.PixelMetric): number => style.pixelMetric(id, option, widget);
  const spacings = [QStyle.PM_LayoutHorizontalSpacing, QStyle.PM_LayoutVerticalSpacing].map(metric);
  const pairs = [Qt.Horizontal, Qt.Vertical].map((orientation, axis) =>
    spacings[axis]! < 0 && !enclosing?.spacing
      ? pairSpacing((first, second) =>
          style.layoutSpacing(first, second, orientation, option, widget),
        )
      : undefined,
  );
  return {
    environment,
    pairs: (axis, given = -1) => (given < 0 ? pairs[axis] : undefined),
    margins:
      widget && !enclosing
        ? new QMargins(
            metric(QStyle.PM_LayoutLeftMargin),
            metric(QStyle.PM_LayoutTopMargin),
            metric(QStyle.PM_LayoutRightMargin),
            metric(QStyle.PM_LayoutBottomMargin),
          )
        : new QMargins(),
    // As in Qt, a negative spacing asks for the default.
    spacing: (axis, given = -1) =>
      given >= 0 ? Math.round(given) : (enclosing?.spacing ?? Math.max(0, spacings[axis] ?? 0)),
    hint: (id) => style.styleHint(id, option, widget),
  };
}

/** The defaults of a layout at this place. */
export function useLayoutDefaults(): LayoutDefaults {
  const environment = useWidgetEnvironment();
  const nearest = use(LayoutContext);
  const enclosing = nearest?.environment === environment ? nearest : undefined;
  return useMemo(() => defaultsFor(environment, enclosing), [environment, enclosing]);
}

function handleFor(element: () => HTMLElement | null): QLayoutHandle {
  const hints = (): ReturnType<typeof hintsOf> | undefined => {
    const root = element();
    return root ? hintsOf(root) : undefined;
  };
  return {
    element,
    sizeHint: () => new QSize(hints()?.sizeHint),
    minimumSize: () => new QSize(hints()?.minimumSize),
    maximumSize: () => new QSize(hints()?.maximumSize),
    heightForWidth: (width) => hints()?.heightForWidth?.(width) ?? -1,
  };
}

interface LayoutRootProps
  extends Omit<QLayoutProps, 'spacing'>, Pick<LayoutSpec, 'settings' | 'plan'> {
  defaults: LayoutDefaults;
  css: readonly CssRule[];
  axis?: Axis;
  gaps: Pair<number>;
}

/** The element of a layout, and its part in the geometry pass. */
export function LayoutRoot(props: LayoutRootProps): ReactNode {
  const { defaults, css, axis, gaps, settings, plan, ...common } = props;
  const {
    contentsMargins: given = defaults.margins,
    sizeConstraint = QLayout.SetDefaultConstraint,
    objectName,
    ref,
    className,
    style,
    children,
    ...rest
  } = common;
  const { environment } = defaults;
  const margins = typeof given === 'number' ? new QMargins(given, given, given, given) : given;
  const rightToLeft = environment.direction === Qt.RightToLeft;
  const spacing = gaps[0] === gaps[1] ? gaps[0] : undefined;

  const elementRef = useRef<HTMLDivElement>(null);
  const isServerRender = useIsServerRender();
  const rules = isServerRender ? css : [className ? YIELDING_GRID : GRID];
  const enclosing = useMemo(() => ({ environment, axis, spacing }), [environment, axis, spacing]);
  const id = useId();
  useParticipant(
    elementRef,
    layoutParticipant({
      settings: [settings, axis, gaps],
      plan,
      margins,
      sizeConstraint,
      rightToLeft,
    }),
    (element) => ensureCssRules(element, rules),
  );
  useImperativeHandle(ref, () => handleFor(() => elementRef.current), []);

  const padding = `${margins.top()}px ${margins.right()}px ${margins.bottom()}px ${margins.left()}px`;
  return (
    <>
      {isServerRender && styleElements(rules)}
      {recordForServer(
        <div
          data-layout=""
          data-served={isServerRender ? id : undefined}
          suppressHydrationWarning
          data-arranged={isServerRender ? undefined : ''}
          data-object-name={objectName}
          dir={rightToLeft ? 'rtl' : undefined}
          {...rest}
          ref={elementRef}
          className={[...rules.map((rule) => rule.className), className ?? ''].join(' ').trim()}
          style={
            {
              padding,
              '--q-gap': `${gaps[1]}px ${gaps[0]}px`,
              ...style,
              ...(rest.hidden && { display: 'none' }),
            } as CSSProperties
          }
        >
          <LayoutContext value={enclosing}>{children}</LayoutContext>
        </div>,
      )}
      {serverLayoutCss(elementRef)}
    </>
  );
}
