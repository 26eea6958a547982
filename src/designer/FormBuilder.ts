import { createElement, type ReactElement, type ReactNode, type RefObject } from 'react';
import type { Translator } from '../core/locale/translation';
import type { QMargins } from '../core/QMargins';
import { QRect } from '../core/QRect';
import { quote } from '../qss/diagnostics';
import type { WidgetClass } from '../widgets/base/WidgetClass';
import { ADAPTERS } from './adapters';
import { joinProps } from './applicationProps';
import { FormClasses } from './classes';
import { Connections } from './Connections';
import type { Diagnostics } from './diagnostics';
import { FormObjects } from './FormObjects';
import { keptProperties } from './keptProperties';
import { buildLayout } from './layouts';
import type { Component, Props } from './library';
import { toProps } from './properties';
import { UiNode } from './UiNode';
import { childOf, textOf, type XmlElement } from '../core/xml';

/** What a form takes from the place where it is rendered. */
export interface FormSettings {
  readonly components: ReadonlyMap<string, Component>;
  /** The style's margins for the layout of a child widget, and of the form itself. */
  readonly childMargins: QMargins;
  readonly rootMargins: QMargins;
  readonly translator: Translator | undefined;
}

// A plain QWidget in one of these is a page. Elsewhere Designer made it, only to hold a layout.
const PAGE_CONTAINERS =
  /^Q(MainWindow|TabWidget|StackedWidget|ToolBox|ScrollArea|DockWidget|MdiArea|Wizard)$/;

// Read without nodes, or of use only to Designer and to code generators.
const UI_SECTIONS =
  /^(class|author|comment|exportmacro|layoutdefault|pixmapfunction|customwidgets|tabstops|includes|resources|connections|designerdata|slots)$/;

/** Turns the nodes of a form into React elements, once for each mounted form. */
export class FormBuilder {
  readonly ui: UiNode;
  readonly root: UiNode;
  readonly objects = new FormObjects();
  readonly connections: Connections;
  readonly layoutDefaults: { margin?: number; spacing?: number } = {};
  private readonly classes: FormClasses;
  private readonly nodes: UiNode[] = [];
  private readonly built = new Set<UiNode>();
  private readonly references: [name: string, from: UiNode][] = [];
  private readonly shared = new Map<unknown, unknown>();

  constructor(
    ui: XmlElement,
    private readonly settings: FormSettings,
    diagnostics: Diagnostics,
  ) {
    const context = textOf(ui, 'class') ?? childOf(ui, 'widget')!.attributes.get('name') ?? '';
    const translate = ({ text, attributes: own }: XmlElement, list?: XmlElement): string => {
      const attributes = list?.attributes ?? own;
      const isTranslated = text && attributes.get('notr') !== 'true';
      const comment = attributes.get('comment') ?? '';
      return (isTranslated && settings.translator?.translate(context, text, comment, -1)) || text;
    };
    this.ui = new UiNode(ui, undefined, { diagnostics, nodes: this.nodes, translate });
    this.root = this.ui.children('widget')[0]!;
    this.connections = new Connections(ui, this.objects, diagnostics);
    this.classes = new FormClasses(ui, settings.components);
    for (const name of ['margin', 'spacing'] as const) {
      const value = Number(childOf(ui, 'layoutdefault')?.attributes.get(name));
      if (value >= 0 && value < 10_000) this.layoutDefaults[name] = Math.trunc(value);
    }
  }

  /** The element of a `<widget>`. `extra` props win over the form's. */
  widget(node: UiNode, extra?: Props): ReactElement {
    const { component, widgetClass, subclassNames, isCustom, standIn, signals } =
      this.classes.resolve(node.className);
    if (standIn) node.warn(`There is no component for this class, so it is a ${standIn}.`);
    this.built.add(node);
    node.enums = widgetClass.enums;
    let adapted: Props = {};
    for (const name of new Set([node.className, ...subclassNames, ...widgetClass.classNames])) {
      if (Object.hasOwn(ADAPTERS, name)) adapted = { ...ADAPTERS[name]!(node, this), ...adapted };
    }
    // Only a parent that places it by `geometry` passes that on.
    node.property('geometry');
    // There is no What's This mode, but screen readers can still give the text.
    const accessibleDescription = node.property('whatsThis', 'string') || undefined;
    const kept = keptProperties(node, widgetClass, isCustom || subclassNames.length > 0);
    const own = toProps(node, widgetClass);
    const props: Props = {
      ...(accessibleDescription && { accessibleDescription }),
      ...own,
      ...(kept.length && {
        properties: { ...Object.fromEntries(kept), ...(own.properties as Props) },
      }),
      ...adapted,
      ...extra,
    };
    if (!('children' in props)) props.children = this.contents(node);
    if (props.children === undefined) delete props.children;
    if (subclassNames.length) props.subclassName = subclassNames;
    const handlers = this.connections.handlers(node.name, widgetClass.classNames, signals);
    return this.named(node, component, { ...props, ...joinProps(props, [handlers]) }, widgetClass);
  }

  /** The layout of a widget, and those of its child widgets that were not yet built, at their geometry. */
  contents(node: UiNode): ReactNode {
    const [layout, second] = node.children('layout');
    second?.warn('A widget has one layout, so this one is left out.');
    const margin = this.layoutDefaults.margin ?? (this.holdsOnlyLayout(node) ? 0 : undefined);
    const raised = new Map(
      node.children('zorder').map(({ element }, at) => [element.text.trim(), at + 1]),
    );
    const children = node
      .children('widget')
      .filter((child) => !this.built.has(child))
      .map((child) => {
        const geometry = child.property('geometry', QRect);
        const zIndex = raised.get(child.name);
        const style = geometry ? { zIndex } : { zIndex, position: 'absolute', left: 0, top: 0 };
        return this.widget(child, { geometry, style });
      });
    if (layout) children.unshift(buildLayout(layout, this, margin));
    return children.length ? children : undefined;
  }

  /** The class of the component that renders a `<widget>`. */
  classOf(node: UiNode): WidgetClass {
    return this.classes.resolve(node.className).widgetClass;
  }

  inherits(node: UiNode, className: string): boolean {
    return node.className === className || this.classOf(node).classNames.includes(className);
  }

  /** A ref that holds the handle of the named widget while it is mounted. */
  refTo(name: string, from: UiNode): RefObject<unknown> {
    this.references.push([name, from]);
    return this.objects.refTo(name);
  }

  /** One value for the whole form, such as its actions by name, made at the first call with `key`. */
  once<Value>(key: unknown, make: (form: FormBuilder) => Value): Value {
    if (!this.shared.has(key)) this.shared.set(key, make(this));
    return this.shared.get(key) as Value;
  }

  styleMargins(isRoot: boolean): QMargins {
    return isRoot ? this.settings.rootMargins : this.settings.childMargins;
  }

  /** An element that the application and connections can reach by the node's name. */
  named(node: UiNode, component: Component, props: Props, widgetClass?: WidgetClass): ReactElement {
    const ref = this.objects.addElement(node, widgetClass);
    return createElement(component, {
      ...props,
      key: node.element.offset,
      ref,
      objectName: node.name || undefined,
    });
  }

  /** Reports what was never used. */
  finish(): void {
    this.connections.finish();
    for (const [name, from] of this.references)
      if (!this.objects.get(name)) from.warn(`The form has no widget ${quote(name)}.`);
    for (const node of this.nodes) {
      if (node === this.ui) this.ui.reportUnused(UI_SECTIONS);
      else if (node.tag === 'widget' && !this.built.has(node))
        node.warn('It has no place in its parent, and is left out.');
      else node.reportUnused();
    }
  }

  private holdsOnlyLayout({ className, parent }: UiNode): boolean {
    if (className === 'QLayoutWidget') return true;
    if (className !== 'QWidget' || parent?.tag !== 'widget') return false;
    return !this.classOf(parent).classNames.some((name) => PAGE_CONTAINERS.test(name));
  }
}
