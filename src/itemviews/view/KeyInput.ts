import type { QKeyEvent } from '../../core/QEvent';
import { Qt } from '../../core/Qt';
import type { QModelIndex } from '../../model/QModelIndex';
import { toText } from '../../model/values';
import type { CursorAction, ItemView } from './ItemView';
import { QAbstractItemView } from './QAbstractItemView';
import { TypeAhead } from './TypeAhead';

function actionOf(key: Qt.Key, isRightToLeft: boolean): CursorAction | undefined {
  const actions: Record<number, CursorAction> = {
    [Qt.Key_Up]: 'up',
    [Qt.Key_Down]: 'down',
    [Qt.Key_Left]: isRightToLeft ? 'right' : 'left',
    [Qt.Key_Right]: isRightToLeft ? 'left' : 'right',
    [Qt.Key_Home]: 'home',
    [Qt.Key_End]: 'end',
    [Qt.Key_PageUp]: 'pageUp',
    [Qt.Key_PageDown]: 'pageDown',
    [Qt.Key_Tab]: 'next',
    [Qt.Key_Backtab]: 'previous',
  };
  return actions[key];
}

/** What keys do in a view. The actions `left` and `right` mean towards the leading and trailing edge. */
export class KeyInput {
  /** True from Escape to the next key or press: Tab then leaves the view. */
  letsTabOut = false;
  readonly typeAhead = new TypeAhead();

  constructor(private readonly view: ItemView) {}

  /** Returns whether the key was used, so that the browser and outer widgets must not act on it. */
  press(event: QKeyEvent): boolean {
    const { view } = this;
    const { selection } = view;
    const [key, modifiers] = [event.key(), event.modifiers()];
    if (key !== Qt.Key_Shift) this.letsTabOut = key === Qt.Key_Escape;
    if (view.extensions.some((extension) => extension.keyEvent?.(event))) return true;
    if (!view.model || view.link.isChanging || modifiers & Qt.AltModifier) return false;
    const control = !!(modifiers & (Qt.ControlModifier | Qt.MetaModifier));
    if (!control) view.ownKeyEvent(event);
    const action = actionOf(key, view.isRightToLeft());
    if (action === 'next' || action === 'previous') {
      return !!view.options.tabKeyNavigation && !control && this.move(action, Qt.NoModifier);
    }
    if (action) {
      this.move(action, modifiers);
      return true;
    }
    const current = selection.current();
    if (key === Qt.Key_F2) return view.edit(current, QAbstractItemView.EditKeyPressed, event);
    if (key === Qt.Key_Return || key === Qt.Key_Enter) {
      // As in Qt, Enter goes on to a dialog's default button.
      if (current.isValid()) view.options.onActivated?.(current);
      return false;
    }
    if (key === Qt.Key_Space) return this.space(current, event);
    if (control && key === Qt.Key_A) {
      selection.selectAll();
      return true;
    }
    if (control || event.text() < ' ') return false;
    if (!view.edit(current, QAbstractItemView.AnyKeyPressed, event)) {
      this.search(event.text());
    }
    return true;
  }

  /** Qt's `keyboardSearch`. With `goesOn`, it adds to the last search even after a pause. */
  search(text: string, goesOn = false): void {
    const { view } = this;
    if (goesOn) this.typeAhead.resume();
    const current = view.selection.current();
    const column = Math.max(0, current.column());
    const from = view.rowOf(current);
    const row = this.typeAhead.find(text, from, view.rowCount(), (each) => {
      const index = view.indexOf(each, column);
      try {
        return index.flags() & Qt.ItemIsEnabled ? toText(index.data()) : undefined;
      } catch {
        // Painting that item reports it.
        return undefined;
      }
    });
    if (row >= 0) view.selection.setCurrent(view.indexOf(row, column));
  }

  /** Moves the current item and selects as the mode asks. Returns whether it moved. */
  move(action: CursorAction, modifiers: Qt.KeyboardModifiers): boolean {
    const { selection } = this.view;
    const from = selection.current();
    const to = this.view.moveCursor(action, modifiers);
    if (!(to.flags() & Qt.ItemIsEnabled)) return false;
    if (to.equals(from)) {
      if (action === 'home' || action === 'end') this.view.scrollTo(to);
      return false;
    }
    selection.byKey('arrow', to, modifiers);
    return true;
  }

  private space(current: QModelIndex, event: QKeyEvent): boolean {
    if (this.view.edit(current, QAbstractItemView.AnyKeyPressed, event)) return true;
    this.view.selection.byKey('space', current, event.modifiers());
    if (this.typeAhead.isActive()) this.search(' ');
    return true;
  }
}
