import type { Enum } from '../core/enumeration';
import { Qt } from '../core/Qt';
import { Signal } from '../core/Signal';
import type { QAbstractItemDelegate } from '../itemviews/delegates/QAbstractItemDelegate';
import { ItemEditor } from '../itemviews/editing/ItemEditor';
import type { QAbstractItemModel } from '../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../model/QModelIndex';
import { QPersistentModelIndex } from '../model/QPersistentModelIndex';
import type { QWidgetHandle } from '../widgets/base/handle';
import { widgetProperty, type WidgetProperty } from './widgetProperty';

interface Mapping {
  readonly section: number;
  readonly property: WidgetProperty;
  /** The widget's value when it last agreed with the model, as JSON. */
  agreed?: string;
  release(): void;
}

/** Shows one row of a model in a set of widgets, and writes their changes back. Give them no controlled value. */
export class QDataWidgetMapper {
  static readonly AutoSubmit: QDataWidgetMapper.SubmitPolicy = 0;
  static readonly ManualSubmit: QDataWidgetMapper.SubmitPolicy = 1;

  readonly currentIndexChanged = new Signal<[index: number]>();

  readonly #mappings = new Map<QWidgetHandle, Mapping>();
  readonly #refs = new Map<string, (widget: QWidgetHandle | null) => (() => void) | undefined>();
  #model: QAbstractItemModel | null = null;
  #delegate: QAbstractItemDelegate | null = null;
  #root = new QPersistentModelIndex();
  #current = new QPersistentModelIndex();
  #orientation: Qt.Orientation = Qt.Horizontal;
  #policy = QDataWidgetMapper.AutoSubmit;
  #isSubmitting = false;

  constructor(model: QAbstractItemModel | null = null) {
    this.#model = model;
  }

  model(): QAbstractItemModel | null {
    return this.#model;
  }
  /** Unlike Qt's, it keeps the mappings, which refs have made. No row is current afterwards. */
  setModel(model: QAbstractItemModel | null): void {
    if (model === this.#model) return;
    this.#model = model;
    this.setRootIndex(invalidIndex);
    for (const [widget, { section, property }] of [...this.#mappings])
      this.addMapping(widget, section, property.name);
  }
  rootIndex(): QModelIndex {
    return this.#root.toModelIndex();
  }
  setRootIndex(index: QModelIndex): void {
    this.#root.release();
    this.#root = new QPersistentModelIndex(index);
    this.#setCurrent(invalidIndex);
  }
  orientation(): Qt.Orientation {
    return this.#orientation;
  }
  /** With `Qt.Vertical`, sections are rows and the current index is a column. */
  setOrientation(orientation: Qt.Orientation): void {
    this.#orientation = orientation;
    this.revert();
  }
  submitPolicy(): QDataWidgetMapper.SubmitPolicy {
    return this.#policy;
  }
  /** With `AutoSubmit`, the default, a widget's change is written when it loses the focus, and on Enter. */
  setSubmitPolicy(policy: QDataWidgetMapper.SubmitPolicy): void {
    this.#policy = policy;
  }
  itemDelegate(): QAbstractItemDelegate | null {
    return this.#delegate;
  }
  /** Its `setEditorData` and `setModelData` then convert the values, through the editor's `value`. */
  setItemDelegate(delegate: QAbstractItemDelegate | null): void {
    this.#delegate = delegate;
    this.revert();
  }

  /** A `ref` that maps its widget for as long as it is mounted. It keeps its identity. Not in Qt. */
  refFor(
    section: number,
    propertyName?: string,
  ): (widget: QWidgetHandle | null) => (() => void) | undefined {
    const key = `${section} ${propertyName}`;
    if (!this.#refs.has(key))
      this.#refs.set(key, (widget) => {
        if (!widget) return undefined;
        this.addMapping(widget, section, propertyName);
        return () => this.removeMapping(widget);
      });
    return this.#refs.get(key)!;
  }

  /** Without a `propertyName`, it is the widget's main one, such as `text` or `value`. */
  addMapping(widget: QWidgetHandle, section: number, propertyName?: string): void {
    const property = widgetProperty(widget, propertyName);
    this.removeMapping(widget);
    const element = widget.element();
    const finish = (event: Event): void => {
      const { key, isComposing, relatedTarget } = event as KeyboardEvent & FocusEvent;
      const isDone = key
        ? key === 'Enter' && !isComposing
        : !element?.contains(relatedTarget as Node | null);
      if (isDone && this.#policy === QDataWidgetMapper.AutoSubmit) this.#write(mapping);
    };
    // On the window, so that the widget has handled the event by then.
    const listener = (event: Event): void =>
      void (event.composedPath().includes(element!) && finish(event));
    const page = element?.ownerDocument.defaultView;
    for (const type of ['focusout', 'keydown']) page?.addEventListener(type, listener);
    const disconnect = this.#model?.dataChanged.connect((first, last) => {
      const cell = this.#cellOf(section);
      const isWithin = (place: 'row' | 'column'): boolean =>
        first[place]() <= cell[place]() && cell[place]() <= last[place]();
      if (
        !this.#isSubmitting &&
        isWithin('row') &&
        isWithin('column') &&
        first.parent().equals(cell.parent())
      )
        this.#show(mapping);
    });
    const mapping: Mapping = {
      section,
      property,
      release() {
        for (const type of ['focusout', 'keydown']) page?.removeEventListener(type, listener);
        disconnect?.();
      },
    };
    this.#mappings.set(widget, mapping);
    this.#show(mapping);
  }
  removeMapping(widget: QWidgetHandle): void {
    this.#mappings.get(widget)?.release();
    this.#mappings.delete(widget);
  }
  clearMapping(): void {
    for (const widget of this.#mappings.keys()) this.removeMapping(widget);
  }
  /** -1 for a widget that is not mapped. */
  mappedSection(widget: QWidgetHandle): number {
    return this.#mappings.get(widget)?.section ?? -1;
  }
  mappedPropertyName(widget: QWidgetHandle): string {
    return this.#mappings.get(widget)?.property.name ?? '';
  }
  mappedWidgetAt(section: number): QWidgetHandle | null {
    return [...this.#mappings].find(([, each]) => each.section === section)?.[0] ?? null;
  }

  /** It follows its row when rows move, and is -1 once that row is gone. */
  currentIndex(): number {
    const current = this.#current.toModelIndex();
    return this.#orientation === Qt.Horizontal ? current.row() : current.column();
  }
  /** An index that the model does not have is ignored. */
  setCurrentIndex(index: number): void {
    if (index < 0 || index >= this.#count()) return;
    this.#setCurrent(this.#indexAt(index, 0));
    this.revert();
    this.currentIndexChanged.emit(index);
  }
  /** Takes the row of an index under the root, such as a view's current one. */
  setCurrentModelIndex(index: QModelIndex): void {
    if (index.model() === this.#model && index.parent().equals(this.rootIndex()))
      this.setCurrentIndex(this.#orientation === Qt.Horizontal ? index.row() : index.column());
  }
  toFirst(): void {
    this.setCurrentIndex(0);
  }
  toLast(): void {
    this.setCurrentIndex(this.#count() - 1);
  }
  toNext(): void {
    this.setCurrentIndex(this.currentIndex() + 1);
  }
  toPrevious(): void {
    this.setCurrentIndex(this.currentIndex() - 1);
  }

  /** Writes the widgets that were changed, and calls the model's `submit`. False if the model refused a value. */
  submit(): boolean {
    // The model may announce the whole row for one value, while other widgets are still to be written.
    this.#isSubmitting = true;
    try {
      const results = [...this.#mappings.values()].map((each) => this.#write(each));
      return results.every(Boolean) && !!this.#model?.submit();
    } finally {
      this.#isSubmitting = false;
    }
  }
  /** Shows the model's values again. */
  revert(): void {
    for (const mapping of this.#mappings.values()) this.#show(mapping);
  }

  #count(): number {
    return (
      this.#model?.[this.#orientation === Qt.Horizontal ? 'rowCount' : 'columnCount'](
        this.rootIndex(),
      ) ?? 0
    );
  }
  #indexAt(record: number, section: number): QModelIndex {
    const [row, column] =
      this.#orientation === Qt.Horizontal ? [record, section] : [section, record];
    return this.#model!.index(row, column, this.rootIndex());
  }
  #cellOf(section: number): QModelIndex {
    return this.currentIndex() < 0 ? invalidIndex : this.#indexAt(this.currentIndex(), section);
  }
  #setCurrent(index: QModelIndex): void {
    this.#current.release();
    this.#current = new QPersistentModelIndex(index);
  }

  #show(mapping: Mapping): void {
    const cell = this.#cellOf(mapping.section);
    if (!cell.isValid()) return;
    const editor = new ItemEditor(() => null);
    if (this.#delegate) this.#delegate.setEditorData(editor, cell);
    else editor.setValue(cell.data(Qt.EditRole));
    mapping.property.write(editor.value());
    mapping.agreed = JSON.stringify(mapping.property.read());
  }

  /** A widget may round or cut what it shows, so one that was not changed is not written. */
  #write(mapping: Mapping): boolean {
    const [cell, value] = [this.#cellOf(mapping.section), mapping.property.read()];
    if (!cell.isValid()) return false;
    if (JSON.stringify(value) === mapping.agreed) return true;
    const editor = new ItemEditor(() => null);
    editor.setValue(value);
    const isTaken = this.#delegate
      ? this.#delegate.setModelData(editor, this.#model!, cell) !== false
      : this.#model!.setData(cell, value, Qt.EditRole);
    if (isTaken) this.#show(mapping);
    return isTaken;
  }
}

export declare namespace QDataWidgetMapper {
  type SubmitPolicy = Enum<'SubmitPolicy'>;
}
