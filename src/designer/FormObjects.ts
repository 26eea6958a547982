import type { RefObject } from 'react';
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

/** The objects of a form. Of several with one name, the first in the file counts. */
export class FormObjects {
  private readonly byName = new Map<string, FormObject>();
  private readonly byRef = new Map<unknown, FormObject>();
  private readonly firstSteps = new Map<UiNode, (handle: never) => void>();

  get(name: string): FormObject | undefined {
    return this.byName.get(name);
  }

  /** The object whose element has this `ref` prop. */
  withRef(ref: unknown): FormObject | undefined {
    return this.byRef.get(ref);
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  widgets(): FormObject[] {
    return [...this.byRef.values()].filter(({ widgetClass }) => widgetClass);
  }

  refTo(name: string): RefObject<unknown> {
    const current = (): unknown => this.get(name)?.ref.current ?? null;
    return Object.defineProperty({ current: null }, 'current', { get: current });
  }

  /** For a property that only a method of the widget's handle sets. */
  whenMounted<Handle>(node: UiNode, step: (handle: Handle) => void): void {
    this.firstSteps.set(node, step);
  }

  mounted(): void {
    // The application's component for a promoted class may have another handle.
    for (const { node, ref } of this.byRef.values())
      if ((ref.current as { inherits?: unknown } | null)?.inherits)
        this.firstSteps.get(node)?.(ref.current as never);
  }

  /** Returns the `ref` for the node's element. */
  addElement(node: UiNode, widgetClass?: WidgetClass): RefObject<unknown> {
    return this.add({ node, ref: { current: null }, isElement: true, widgetClass }).ref;
  }

  /** Makes an instance with Qt's signals and slots, such as an action, known by the node's name. */
  addInstance(node: UiNode, instance: object): void {
    this.add({ node, ref: { current: instance }, isElement: false });
  }

  private add(object: FormObject): FormObject {
    const { name, element } = object.node;
    const other = this.byName.get(name);
    if (name && (!other || element.offset < other.node.element.offset))
      this.byName.set(name, object);
    this.byRef.set(object.ref, object);
    return object;
  }
}
