import { WIDGET, widgetClassOf, type WidgetClass } from '../widgets/base/WidgetClass';
import { stockWidget, type Component } from './library';
import { parseSignature } from './signals';
import { childOf, childrenOf, textOf, type XmlElement } from '../core/xml';

/** How the widgets of one class of a form are rendered. */
export interface ResolvedClass {
  readonly component: Component;
  readonly widgetClass: WidgetClass;
  /** The classes between the form's and the component's, the most derived first. */
  readonly subclassNames: readonly string[];
  /** Whether the component is the application's. */
  readonly isCustom: boolean;
  /** The signals that the form declares for the application's component. */
  readonly signals: ReadonlySet<string> | undefined;
  /** The class that stands in, if the form's has no component. */
  readonly standIn: string | undefined;
}

// Classes of Qt that have a closer stand-in than QWidget.
// prettier-ignore
const STOCK_BASES = {
  QGraphicsView: 'QScrollArea', QMdiArea: 'QScrollArea', QUndoView: 'QListView',
};
// Designer's own names, which no selector matches.
const ALIASES = { Line: 'QFrame', QLayoutWidget: 'QWidget' };
const LONGEST_CHAIN = 32;

/** Finds the component for each class of a form. */
export class FormClasses {
  private readonly bases = new Map(Object.entries({ ...STOCK_BASES, ...ALIASES }));
  private readonly signals = new Map<string, Set<string>>();
  private readonly resolved = new Map<string, ResolvedClass>();

  constructor(
    ui: XmlElement,
    private readonly components: ReadonlyMap<string, Component>,
  ) {
    for (const custom of childrenOf(childOf(ui, 'customwidgets'), 'customwidget')) {
      const name = textOf(custom, 'class') ?? '';
      const signals = childrenOf(childOf(custom, 'slots'), 'signal');
      this.bases.set(name, textOf(custom, 'extends') || 'QWidget');
      this.signals.set(
        name,
        new Set(signals.flatMap(({ text }) => parseSignature(text.trim())?.name ?? [])),
      );
    }
  }

  resolve(className: string): ResolvedClass {
    const found = this.resolved.get(className) ?? this.search(className);
    this.resolved.set(className, found);
    return found;
  }

  private search(className: string): ResolvedClass {
    const chain: string[] = [];
    let name = className;
    while (!stockWidget(name)) {
      if (!Object.hasOwn(ALIASES, name)) chain.push(name);
      const base = this.bases.get(name);
      name = base && !chain.includes(base) && chain.length < LONGEST_CHAIN ? base : 'QWidget';
    }
    const stock = stockWidget(name)!;
    const supplied = [...chain, name].find((each) => this.components.has(each));
    const component = supplied === undefined ? stock : this.components.get(supplied)!;
    return {
      component,
      widgetClass: widgetClassOf(component) ?? widgetClassOf(stock) ?? WIDGET,
      subclassNames: chain,
      isCustom: supplied !== undefined,
      signals: supplied === undefined ? undefined : this.signals.get(supplied),
      standIn: chain.length && supplied !== className ? (supplied ?? name) : undefined,
    };
  }
}
