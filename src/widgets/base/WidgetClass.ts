import type { ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import type { QStyle } from '../../style/QStyle';
import type { Const } from '../../core/readOnly';
import { measuring } from './measuring';
import { skippingRepeats } from './skippingRepeats';

/** What all widgets of one class have in common: the part of Qt's meta-object that we need. */
export interface WidgetClass<Defaults extends object = object, Enums extends object = object> {
  /** For type selectors; the most derived comes first. */
  readonly classNames: readonly string[];
  /**
   * Every Qt property of the class, with its default; `undefined` if it has none. Selectors, `qproperty-*`
   * and forms know a property by this table. For state, list `defaultText` and not `text`.
   */
  readonly defaults: Defaults;
  /** Becomes the component's statics, such as `QFrame.Box`. */
  readonly enums: Enums;
  readonly sizePolicy: Const<QSizePolicy>;
  readonly focusPolicy: Qt.FocusPolicy;
  readonly foregroundRole: QPalette.ColorRole;
  readonly backgroundRole: QPalette.ColorRole;
  /** Whether `PE_Widget`, and so a style sheet's background, is drawn under what the widget paints. */
  readonly styledBackground: boolean;
  /** Whether it fills its background when it has no parent widget. A lone button on a page does not. */
  readonly fillsAsWindow: boolean;
  /** Whether it counts as focused while a widget inside it is, as a spin box does for its line edit. */
  readonly focusWithin: boolean;
  /** The metric for the width of a border that a style sheet leaves native, if it is not `PM_DefaultFrameWidth`. */
  readonly frameMetric?: QStyle.PixelMetric;
}

export const WIDGET: WidgetClass = {
  classNames: ['QWidget'],
  defaults: {},
  enums: {},
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Preferred),
  focusPolicy: Qt.NoFocus,
  foregroundRole: QPalette.WindowText,
  backgroundRole: QPalette.Window,
  styledBackground: false,
  fillsAsWindow: false,
  focusWithin: false,
};

/** A class named `name` that has all of `base`, with `own` added or replaced. */
export function subclass<
  BaseDefaults extends object,
  BaseEnums extends object,
  Defaults extends object = object,
  Enums extends object = object,
>(
  base: WidgetClass<BaseDefaults, BaseEnums>,
  name: string,
  own: Partial<Omit<WidgetClass<Defaults, Enums>, 'classNames'>> = {},
): WidgetClass<BaseDefaults & Defaults, BaseEnums & Enums> {
  return {
    ...base,
    ...own,
    classNames: [name, ...base.classNames],
    defaults: { ...base.defaults, ...own.defaults } as BaseDefaults & Defaults,
    enums: { ...base.enums, ...own.enums } as BaseEnums & Enums,
  };
}

const classes = new WeakMap<object, WidgetClass>();

/** Ties a component to its class, and gives it the class's enums as statics. */
export function defineWidget<Component extends (props: never) => ReactNode, Enums extends object>(
  widgetClass: WidgetClass<object, Enums>,
  component: Component,
): Component & Readonly<Enums> {
  const defined = skippingRepeats(measuring(component));
  classes.set(defined, widgetClass);
  return Object.assign(defined, widgetClass.enums);
}

export function widgetClassOf(component: object): WidgetClass | undefined {
  return classes.get(component);
}

/** The name of the prop that holds the first value of a stateful property: `text` gives `defaultText`. */
export function defaultPropName(property: string): string {
  return `default${property.charAt(0).toUpperCase()}${property.slice(1)}`;
}
