import type { ReactElement, RefObject } from 'react';
import type { WidgetClass } from '../widgets/base/WidgetClass';
import type { UiNode } from './UiNode';

/** A widget, layout, action or group of a mounted form. */
export interface FormObject {
  readonly node: UiNode;
  /** The handle of a component, or the object itself. */
  readonly ref: RefObject<unknown>;
  /** Whether it is rendered, and so takes props. An action is not: it has setters and signals. */
  readonly isElement: boolean;
  readonly widgetClass?: WidgetClass;
}

/** The objects of a form, by name and by element. Of several with one name, the first in the file counts. */
export class FormObjects {
  private readonly byName = new Map<string, FormObject>();
  private readonly byElement = new Map<ReactElement, FormObject>();

  get(name: string): FormObject | undefined {
    return this.byName.get(name);
  }

  ofElement(element: ReactElement): FormObject | undefined {
    return this.byElement.get(element);
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  refTo(name: string): RefObject<unknown> {
    const current = (): unknown => this.get(name)?.ref.current ?? null;
    return Object.defineProperty({ current: null }, 'current', { get: current });
  }

  addElement(node: UiNode, element: ReactElement, widgetClass?: WidgetClass): void {
    const object = { node, ref: { current: null }, isElement: true, widgetClass };
    this.byElement.set(element, object);
    this.add(object);
  }

  /** Makes an instance with Qt's signals and slots, such as an action, known by the node's name. */
  addInstance(node: UiNode, instance: object): void {
    this.add({ node, ref: { current: instance }, isElement: false });
  }

  private add(object: FormObject): void {
    const { name, element } = object.node;
    const other = this.byName.get(name);
    if (!other || element.offset < other.node.element.offset) this.byName.set(name, object);
  }
}
