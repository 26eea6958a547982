import { useImperativeHandle } from 'react';
import { USUAL_LOCALE } from '../../core/locale/localeName';
import { QMargins } from '../../core/QMargins';
import { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import { QCloseEvent } from '../../core/widgetEvents';
import type { StyledWidget } from '../../style/StyledWidget';
import { hintsOf } from '../geometry/tree';
import type { Controls } from './Controls';
import { focusedNear, holdsFocus, tabStopsIn } from './focus';
import { controlsAt, WIDGET_ATTRIBUTE } from './rootEvents';
import type { Widget } from './Widget';

/** The methods on the `ref` of every widget. Global points are the browser's client coordinates. */
export interface QWidgetHandle extends StyledWidget {
  /** The root element, or null once the widget is unmounted. */
  element(): HTMLElement | null;
  setFocus(): void;
  /** The same as `setFocus`, under the name that form libraries call. */
  focus(options?: FocusOptions): void;
  clearFocus(): void;
  /** Paints the widget again. */
  update(): void;
  size(): QSize;
  width(): number;
  height(): number;
  /** The place within the parent widget. */
  geometry(): QRect;
  sizeHint(): QSize;
  minimumSizeHint(): QSize;
  isVisible(): boolean;
  /** Like `hide`, it yields to a `visible` prop. */
  show(): void;
  hide(): void;
  /** Hides the widget unless its `closeEvent` refuses, and returns whether it did. */
  close(): boolean;
  pos(): QPoint;
  x(): number;
  y(): number;
  /** The room between the widget's edges and its contents. */
  contentsMargins(): QMargins;
  contentsRect(): QRect;
  /** -1 if the height does not depend on the width. */
  heightForWidth(width: number): number;
  parentWidget(): QWidgetHandle | null;
  /** The dialog, the popup or the outermost widget that it is in, or is. */
  window(): QWidgetHandle;
  /** The widget in it that has the focus, which may be itself. */
  focusWidget(): QWidgetHandle | null;
  /** Whether the focus is in its window. */
  isActiveWindow(): boolean;
  /** Moves the focus into its window, unless it is there. */
  activateWindow(): void;
  /** The name of the widget's locale. Pass it to `new QLocale()`. */
  locale(): string;
  mapToGlobal(point: Const<QPoint>): QPoint;
  mapFromGlobal(point: Const<QPoint>): QPoint;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

// prettier-ignore
const STYLED_WIDGET_METHODS = [
  'style', 'font', 'fontMetrics', 'palette', 'objectName', 'inherits', 'property', 'isEnabled', 'isWindow',
  'hasFocus', 'underMouse', 'layoutDirection', 'styleState', 'pseudoStates',
] as const;

const HIDDEN_UNDER_JSDOM =
  '[style*="display: none"],[style*="visibility: hidden"],dialog:not([open])';

const controlsByHandle = new WeakMap<object, Controls>();

/** Methods that call those of the last committed render, or of what `target` picks from it. */
function forward(
  names: readonly string[],
  controls: Controls,
  target: (widget: Widget) => object,
): Methods {
  const call = (name: string, args: unknown[]): unknown => {
    const { widget } = controls;
    return widget.unnoted(() => (target(widget) as Methods)[name]!(...args));
  };
  return Object.fromEntries(names.map((name) => [name, (...args) => call(name, args)]));
}

/** The handle of the innermost widget around an element. */
export function handleAround(element: Element | null | undefined): QWidgetHandle | null {
  const root = element?.closest(`[${WIDGET_ATTRIBUTE}]`);
  const controls = root && controlsAt(root);
  return controls ? handleOf({ controls }) : null;
}

/** Asks the widget's `closeEvent`. As in Qt, a filter that stops the event does not refuse it. */
export function mayClose(controls: Controls): boolean {
  const { eventFilter, closeEvent } = controls.widget.common;
  const [event, handle] = [new QCloseEvent(), handleOf({ controls })];
  if (!eventFilter?.(handle, event)) closeEvent?.(event, handle);
  return event.isAccepted();
}

/** The handle's methods for the widgets around it, and for the focus among them. */
function relatives(
  controls: Controls,
): Pick<
  QWidgetHandle,
  'parentWidget' | 'window' | 'focusWidget' | 'isActiveWindow' | 'activateWindow'
> {
  const { elementRef } = controls;
  const parentWidget = (): QWidgetHandle | null => handleAround(elementRef.current?.parentElement);
  const window = (): QWidgetHandle =>
    (!controls.widget.isWindow() && parentWidget()?.window()) || handleOf({ controls });
  const focusWidget = (): QWidgetHandle | null =>
    holdsFocus(elementRef.current) ? handleAround(focusedNear(elementRef.current!)) : null;
  const isActiveWindow = (): boolean => window().focusWidget()?.window() === window();
  function activateWindow(): void {
    const root = window().element();
    if (root && !isActiveWindow()) (tabStopsIn(root)[0] ?? root).focus();
  }
  return { parentWidget, window, focusWidget, isActiveWindow, activateWindow };
}

function baseHandle(controls: Controls): QWidgetHandle {
  const { elementRef, focusRef } = controls;
  const focusTarget = (): HTMLElement | null => focusRef.current ?? elementRef.current;
  const origin = (): QPoint => {
    const { x = 0, y = 0 } = elementRef.current?.getBoundingClientRect() ?? {};
    return new QPoint(x, y);
  };
  // From the DOM, because the state catches up with a new size only after the layout effects.
  const size = (): QSize => {
    const element = elementRef.current;
    return element?.offsetWidth
      ? new QSize(element.offsetWidth, element.offsetHeight)
      : controls.widget.unnoted(() => controls.widget.rect().size());
  };
  const hint = (name: 'sizeHint' | 'minimumSizeHint') => (): QSize =>
    new QSize(elementRef.current ? hintsOf(elementRef.current)[name] : undefined);
  const focus = (options?: FocusOptions): void =>
    (controls.widget.common.focusProxy?.current ?? focusTarget())?.focus(options);
  const pos = (): QPoint =>
    new QPoint(elementRef.current?.offsetLeft ?? 0, elementRef.current?.offsetTop ?? 0);
  const setVisible = (visible: boolean): void =>
    controls.set('polished', { ...controls.polished, visible });
  function contentsMargins(): QMargins {
    const side = (name: string): number =>
      parseInt(elementRef.current?.style.getPropertyValue(`padding-${name}`) || '0');
    return new QMargins(side('left'), side('top'), side('right'), side('bottom'));
  }
  return {
    ...relatives(controls),
    show: () => setVisible(true),
    hide: () => setVisible(false),
    close: () => mayClose(controls) && (handleOf({ controls }).hide(), true),
    pos,
    x: () => pos().x(),
    y: () => pos().y(),
    contentsMargins,
    contentsRect: () => new QRect(new QPoint(), size()).marginsRemoved(contentsMargins()),
    heightForWidth: (width) =>
      (elementRef.current && hintsOf(elementRef.current).heightForWidth?.(width)) ?? -1,
    ...(forward(STYLED_WIDGET_METHODS, controls, (widget) => widget) as unknown as StyledWidget),
    element: () => elementRef.current,
    setFocus: () => focus(),
    focus,
    clearFocus: () => focusTarget()?.blur(),
    update: () => controls.update(),
    size,
    rect: () => new QRect(new QPoint(), size()),
    width: () => size().width(),
    height: () => size().height(),
    geometry: () => new QRect(pos(), size()),
    sizeHint: hint('sizeHint'),
    minimumSizeHint: hint('minimumSizeHint'),
    isVisible: () =>
      !!elementRef.current &&
      (elementRef.current.checkVisibility?.({ visibilityProperty: true }) ??
        !elementRef.current.closest(HIDDEN_UNDER_JSDOM)),
    locale: () => controls.widget.environment.locale ?? USUAL_LOCALE,
    mapToGlobal: (point) => point.plus(origin()),
    mapFromGlobal: (point) => point.minus(origin()),
  };
}

/** The handle that a widget has for its whole life. Each method runs as the last committed render defined it. */
export function handleOf<Own extends object = object>({
  controls,
}: Pick<Widget, 'controls'>): QWidgetHandle & Own {
  if (!controls.handle) {
    const own = Object.keys(controls.widget.methods ?? {});
    const handle = {
      ...baseHandle(controls),
      ...forward(own, controls, (widget) => widget.methods!),
    };
    controlsByHandle.set(handle, controls);
    controls.handle = handle;
  }
  return controls.handle as QWidgetHandle & Own;
}

/** Gives a widget's handle when it is asked for. */
export class LazyHandle<Own extends object = object> {
  constructor(readonly controls: Controls) {}

  get handle(): QWidgetHandle & Own {
    return handleOf<Own>(this);
  }
}

/** Adds `methods` to those that every widget's `ref` has. The names must not change between renders. */
export function useWidgetHandle<Own extends object>(widget: Widget, methods: Own): LazyHandle<Own> {
  const { controls } = widget;
  widget.methods = methods;
  useImperativeHandle(widget.common.ref, () => handleOf({ controls }), [controls]);
  return new LazyHandle(controls);
}

/** The last committed render of the widget behind a handle. */
export function widgetOf(handle: StyledWidget): Widget | undefined {
  return controlsByHandle.get(handle)?.widget;
}
