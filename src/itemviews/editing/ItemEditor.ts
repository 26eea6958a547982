import type { ReactNode } from 'react';
import { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import { Signal } from '../../core/Signal';
import type { QModelIndex } from '../../model/QModelIndex';

/** What a view gives to the component that edits an item. */
export interface ItemEditorProps<Value = unknown> {
  /** The value being edited. The view keeps it, so it outlives the component. */
  value: Value;
  /** Changes `value`. The model gets it on Enter, on Tab and when the focus leaves. */
  onChange(value: Value): void;
  /** Writes the value to the model now, and closes the editor. */
  onCommit(): void;
  /** Closes the editor and drops its value, as Escape does. */
  onCancel(): void;
  /** The item, where it is now. */
  index: QModelIndex;
  /** True after the model refused the value, until it changes. */
  isRefused: boolean;
  /** A name for screen readers: the item's text. */
  label: string;
}

/** A component that edits items. Method syntax makes the props bivariant, so that it can name its value's type. */
export type ItemEditorComponent = {
  render(props: ItemEditorProps): ReactNode | Promise<ReactNode>;
}['render'];

/** One open editor, as the methods of a delegate see it: what Qt passes as the editor's `QWidget`. */
export class ItemEditor<Value = unknown> {
  /** @internal */
  readonly changed = new Signal();
  /** @internal */
  rect = new QRect();
  #value: Value | undefined;

  /** @internal */
  constructor(
    /** What `createEditor` returned. */
    readonly component: ItemEditorComponent,
  ) {}

  value(): Value {
    return this.#value as Value;
  }
  setValue(value: Value): void {
    this.#value = value;
    this.changed.emit();
  }
  /** The place in the viewport. */
  geometry(): QRect {
    return new QRect(this.rect);
  }
  /** For `updateEditorGeometry`. */
  setGeometry(rect: Const<QRect>): void {
    this.rect = new QRect(rect);
  }
}
