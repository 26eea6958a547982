import { Qt } from '../../core/Qt';
import type { ItemKey } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { findByKeys, keyOfRow } from '../../model/traversal';
import { QAbstractItemDelegate } from '../delegates/QAbstractItemDelegate';
import type { ItemView } from '../view/ItemView';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { ViewExtension } from '../view/ViewExtension';
import { ItemEditor } from './ItemEditor';

/** An editor and all that its view knows of it. */
export interface OpenEditor {
  readonly id: number;
  readonly editor: ItemEditor;
  readonly delegate: QAbstractItemDelegate;
  readonly disconnects: (() => void)[];
  item: QPersistentModelIndex;
  isPersistent: boolean;
  /** Whether the user changed the value since the model last gave or took it. */
  isModified: boolean;
  isRefused: boolean;
  wantsFocus: boolean;
  /** Set by the editor's element while it has the focus: hands that back to the view. */
  yieldFocus?: () => void;
}

/** A click on a selected item edits it only once it is too late for a double click. */
const DOUBLE_CLICK_MS = 400;

/** The open editors of a view. An editor is not part of its row, so it keeps its state when the row is unmounted. */
export class Editors implements ViewExtension {
  open: OpenEditor[] = [];
  /** True from a key that opened an editor until the browser has been allowed to type it there. */
  awaitsKey = false;
  private serial = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly view: ItemView) {}

  at(index: QModelIndex): OpenEditor | undefined {
    return this.open.find(({ item }) => item.equals(index));
  }

  isEditing(index: QModelIndex): boolean {
    return !!this.at(index);
  }

  edit(given: QModelIndex, trigger: QAbstractItemView.EditTriggers): boolean {
    const { CurrentChanged, SelectedClicked, AnyKeyPressed } = QAbstractItemView;
    const index = this.view.model!.buddy(given);
    clearTimeout(this.timer);
    if (trigger === CurrentChanged) {
      for (const each of this.open)
        if (!each.isPersistent && !each.isRefused && !each.item.equals(index)) this.finish(each);
    }
    if (!((this.view.options.editTriggers ?? 0) & trigger) || !isEditable(index)) return false;
    if (trigger !== SelectedClicked) {
      const isOpen = this.begin(index);
      this.awaitsKey = isOpen && trigger === AnyKeyPressed;
      return isOpen;
    }
    const item = new QPersistentModelIndex(given);
    this.timer = setTimeout(() => {
      if (this.view.focus && item.equals(this.view.selection.current()))
        this.begin(this.view.model!.buddy(item.toModelIndex()));
    }, DOUBLE_CLICK_MS);
    return true;
  }

  /** Opens an item's editor if it can be edited, and gives it the focus. */
  begin(index: QModelIndex): boolean {
    const open = this.at(index) ?? (isEditable(index) ? this.create(index) : undefined);
    if (!open) return false;
    open.wantsFocus = true;
    this.view.scrollTo(index);
    this.view.frames.refresh();
    return true;
  }

  setPersistent(index: QModelIndex, isPersistent: boolean): void {
    const open = this.at(index) ?? (isPersistent && index.isValid() && this.create(index));
    if (!open || open.isPersistent === isPersistent) return;
    open.isPersistent = isPersistent;
    if (!isPersistent) this.remove(open);
    this.view.frames.refresh();
  }

  /** The user's change of the value. */
  change(open: OpenEditor, value: unknown): void {
    open.isModified = true;
    open.isRefused = false;
    open.editor.setValue(value);
  }

  /** Commits and closes, through the delegate's signals. */
  finish(open: OpenEditor, hint = QAbstractItemDelegate.NoHint): void {
    if (hint !== QAbstractItemDelegate.RevertModelCache) open.delegate.commitData.emit(open.editor);
    open.delegate.closeEditor.emit(open.editor, hint);
  }

  refuse(open: OpenEditor): void {
    open.isRefused = true;
    this.view.frames.scrolled();
  }

  committed(): void {
    const { model } = this.view;
    for (const each of this.open) if (each.item.model() !== model) this.remove(each);
  }

  release(): void {
    clearTimeout(this.timer);
    for (const each of this.open.splice(0)) for (const end of each.disconnects) end();
  }

  /** Calls a method of the delegate. What it throws is reported, and costs nothing else. */
  attempt<Result>(
    { delegate, item }: Pick<OpenEditor, 'delegate' | 'item'>,
    method: string,
    call: (index: QModelIndex) => Result,
  ): Result | false {
    const index = item.toModelIndex();
    try {
      return call(index);
    } catch (cause) {
      this.view.delegates.report(`${delegate.constructor.name}.${method}()`, index, cause);
      return false;
    }
  }

  private create(index: QModelIndex): OpenEditor | undefined {
    const { view } = this;
    const [delegate, item] = [view.delegates.for(index), new QPersistentModelIndex(index)];
    const component = this.attempt({ delegate, item }, 'createEditor', () => {
      const made = delegate.createEditor(view.host.widget, view.delegates.optionFor(index), index);
      if (made && typeof made === 'object' && 'props' in made)
        throw new TypeError('It must return a component, such as MyEditor, and not <MyEditor />.');
      return made;
    });
    if (!component) return undefined;
    const editor = new ItemEditor(component);
    const flags = { isPersistent: false, isModified: false, isRefused: false, wantsFocus: false };
    const open: OpenEditor = {
      id: this.serial++,
      editor,
      delegate,
      item,
      disconnects: [],
      ...flags,
    };
    this.open.push(open);
    this.connect(open);
    this.load(open);
    return open;
  }

  private connect(open: OpenEditor): void {
    const { editor, delegate } = open;
    const model = this.view.model!;
    let key: ItemKey | undefined;
    let column = 0;
    open.disconnects.push(
      editor.changed.connect(() => this.view.frames.scrolled()),
      delegate.commitData.connect((given) => void (given === editor && this.commit(open))),
      delegate.closeEditor.connect(
        (given, hint) => void (given === editor && this.close(open, hint)),
      ),
      model.dataChanged.connect((from, to) => {
        const [row, at] = [open.item.row(), open.item.column()];
        const isHit =
          row >= from.row() && row <= to.row() && at >= from.column() && at <= to.column();
        if (isHit && !open.isModified && from.parent().equals(open.item.parent())) this.load(open);
      }),
      // An item with a key keeps its editor through a reset.
      model.modelAboutToBeReset.connect(() => {
        [key, column] = [keyOfRow(open.item.toModelIndex()), open.item.column()];
      }),
      model.modelReset.connect(() => {
        const found = key === undefined ? undefined : findByKeys(model, new Set([key])).get(key);
        open.item = new QPersistentModelIndex(found?.siblingAtColumn(column));
        if (found && !open.isModified) this.load(open);
      }),
    );
  }

  private load(open: OpenEditor): void {
    open.isModified = open.isRefused = false;
    this.attempt(open, 'setEditorData', (index) => open.delegate.setEditorData(open.editor, index));
  }

  private commit(open: OpenEditor): void {
    if (!open.item.isValid()) return;
    const result = this.attempt(open, 'setModelData', (index) =>
      open.delegate.setModelData(open.editor, this.view.model!, index),
    );
    // Models also answer false to a value that they have already.
    if (result === false && open.isModified) return this.refuse(open);
    open.isModified = open.isRefused = false;
    if (open.isPersistent && open.item.isValid()) this.load(open);
  }

  private close(open: OpenEditor, hint = QAbstractItemDelegate.NoHint): void {
    const { view } = this;
    const { EditNextItem, EditPreviousItem, SubmitModelCache, RevertModelCache } =
      QAbstractItemDelegate;
    if (open.isRefused && hint !== RevertModelCache) return;
    if (!open.isPersistent) this.remove(open);
    else if (hint === RevertModelCache) this.load(open);
    if (hint === SubmitModelCache) view.model?.submit();
    if (hint === RevertModelCache) view.model?.revert();
    if (hint !== EditNextItem && hint !== EditPreviousItem) return;
    if (view.keys.move(hint === EditNextItem ? 'next' : 'previous', Qt.NoModifier))
      this.begin(view.model!.buddy(view.selection.current()));
  }

  private remove(open: OpenEditor): void {
    this.open = this.open.filter((each) => each !== open);
    for (const end of open.disconnects) end();
    open.yieldFocus?.();
    open.item.release();
    this.view.frames.refresh();
  }
}

export function isEditable(index: QModelIndex): boolean {
  const needed = Qt.ItemIsEditable | Qt.ItemIsEnabled;
  return (index.flags() & needed) === needed;
}

/** The editors of a view. The first call adds editing to it. */
export function editorsOf(view: ItemView): Editors {
  let editors = view.extensions.find((extension) => extension instanceof Editors);
  if (!editors) view.extensions.push((editors = new Editors(view)));
  return editors;
}
