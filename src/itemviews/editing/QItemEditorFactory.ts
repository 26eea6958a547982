import { createElement } from 'react';
import { DefaultEditor, hasDefaultEditor } from './DefaultEditor';
import type { ItemEditorComponent } from './ItemEditor';

/** A kind of value: a class, such as `Date` or `QColor`, or a name. `'number'` also serves for `'integer'`. */
export type EditorValueType =
  | 'string'
  | 'integer'
  | 'number'
  | 'bigint'
  | 'boolean'
  | (abstract new (...args: never[]) => object);

let defaultFactory: QItemEditorFactory | undefined;

/** Chooses the editor of an item by the type of its `EditRole`. */
export class QItemEditorFactory {
  readonly #editors = new Map<EditorValueType, ItemEditorComponent>();

  /** The factory of every delegate that has none of its own. */
  static defaultFactory(): QItemEditorFactory {
    return (defaultFactory ??= new QItemEditorFactory());
  }
  /** `null` brings back the built-in editors. */
  static setDefaultFactory(factory: QItemEditorFactory | null): void {
    defaultFactory = factory ?? undefined;
  }

  registerEditor(type: EditorValueType, editor: ItemEditorComponent): void {
    this.#editors.set(type, editor);
  }

  /**
   * The editor for a value: a registered one, else the default factory's, else a built-in one.
   * It is null for other objects, which editing as text would destroy.
   */
  createEditor(value: unknown): ItemEditorComponent | null {
    const type = value == null ? 'string' : typeof value;
    const matches = ([key]: [EditorValueType, unknown]): boolean =>
      typeof key === 'string' ? key === type : value instanceof key;
    const registered =
      (Number.isInteger(value) && this.#editors.get('integer')) ||
      [...this.#editors].find(matches)?.[1];
    if (registered) return registered;
    const fallback = QItemEditorFactory.defaultFactory();
    if (fallback !== this) return fallback.createEditor(value);
    const name = value instanceof Date ? 'Date' : type;
    if (!hasDefaultEditor(name)) return null;
    return (props) => createElement(DefaultEditor, { ...props, type: name });
  }
}
