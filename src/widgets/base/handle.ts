import { useImperativeHandle, type RefObject } from 'react';
import { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { StyledWidget } from '../../style/StyledWidget';
import { hintsOf } from '../geometry/tree';
import { useLatest } from './hooks';
import type { Widget } from './useWidget';

/** The methods on the `ref` of every widget. Global points are the browser's client coordinates. */
export interface QWidgetHandle extends StyledWidget {
  /** The root element, or null once the widget is unmounted. */
  element(): HTMLElement | null;
  setFocus(): void;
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
  mapToGlobal(point: Const<QPoint>): QPoint;
  mapFromGlobal(point: Const<QPoint>): QPoint;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

// prettier-ignore
const STYLED_WIDGET_METHODS = [
  'style', 'font', 'fontMetrics', 'palette', 'objectName', 'inherits', 'property', 'isEnabled', 'isWindow',
  'hasFocus', 'underMouse', 'layoutDirection', 'styleState', 'pseudoStates',
] as const;

const widgets = new WeakMap<StyledWidget, () => Widget>();

/** Methods that call those of whichever object `target` gives at the time. */
function forward(names: readonly string[], target: () => object): Methods {
  return Object.fromEntries(
    names.map((name) => [name, (...args) => (target() as Methods)[name]!(...args)]),
  );
}

function baseHandle(latest: () => Widget): QWidgetHandle {
  const { elementRef, focusRef, update } = latest().controls;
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
      : latest().rect().size();
  };
  const hint = (name: 'sizeHint' | 'minimumSizeHint') => (): QSize =>
    new QSize(elementRef.current ? hintsOf(elementRef.current)[name] : undefined);
  return {
    ...(forward(STYLED_WIDGET_METHODS, latest) as unknown as StyledWidget),
    element: () => elementRef.current,
    setFocus: () => focusTarget()?.focus(),
    clearFocus: () => focusTarget()?.blur(),
    update: () => update(),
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
      (!!elementRef.current && latest().common.visible !== false),
    mapToGlobal: (point) => point.plus(origin()),
    mapFromGlobal: (point) => point.minus(origin()),
  };
}

/** Makes a widget's handle when it is first asked for, as most never are. */
export class LazyHandle<Own extends object = object> {
  private made?: QWidgetHandle & Own;

  constructor(private readonly latest: RefObject<{ widget: Widget; methods: Own }>) {}

  get handle(): QWidgetHandle & Own {
    if (this.made) return this.made;
    const { latest } = this;
    const current = (): Widget => latest.current.widget;
    this.made = {
      ...baseHandle(current),
      ...(forward(Object.keys(latest.current.methods), () => latest.current.methods) as Own),
    };
    widgets.set(this.made, current);
    return this.made;
  }
}

/**
 * Gives the widget's `ref` one lasting handle: the methods of every widget and `methods`, each of
 * which runs as the last committed render defined it. The names must not change between renders.
 */
export function useWidgetHandle<Own extends object>(widget: Widget, methods: Own): LazyHandle<Own> {
  const latest = useLatest({ widget, methods });
  const { controls } = widget;
  useImperativeHandle(widget.common.ref, () => handleOf({ controls }), [controls]);
  return (controls.lazy ??= new LazyHandle(latest)) as LazyHandle<Own>;
}

/** The handle of a widget that has called `useWidgetHandle`. */
export function handleOf({ controls }: Pick<Widget, 'controls'>): QWidgetHandle {
  return controls.lazy!.handle as QWidgetHandle;
}

/** The last committed render of the widget behind a handle. */
export function widgetOf(handle: StyledWidget): Widget | undefined {
  return widgets.get(handle)?.();
}
