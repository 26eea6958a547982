import { useImperativeHandle } from 'react';
import { USUAL_LOCALE } from '../../core/locale/localeName';
import { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { StyledWidget } from '../../style/StyledWidget';
import { hintsOf } from '../geometry/tree';
import type { Controls } from './Controls';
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
  return {
    ...(forward(STYLED_WIDGET_METHODS, controls, (widget) => widget) as unknown as StyledWidget),
    element: () => elementRef.current,
    setFocus: () => focusTarget()?.focus(),
    focus: (options) => focusTarget()?.focus(options),
    clearFocus: () => focusTarget()?.blur(),
    update: () => controls.update(),
    size,
    rect: () => new QRect(new QPoint(), size()),
    width: () => size().width(),
    height: () => size().height(),
    geometry: () =>
      new QRect(
        new QPoint(elementRef.current?.offsetLeft ?? 0, elementRef.current?.offsetTop ?? 0),
        size(),
      ),
    sizeHint: hint('sizeHint'),
    minimumSizeHint: hint('minimumSizeHint'),
    isVisible: () =>
      elementRef.current?.checkVisibility?.() ??
      (!!elementRef.current && controls.widget.common.visible !== false),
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
